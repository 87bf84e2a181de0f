import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Finding } from '../../../teaching/check/check';
import { fitsWorksheet, LIMITS } from '../../../teaching/worksheet';
import { surfaceText, type Sentence } from '../../../treebank/sentence';
import { ThoroughNotice } from '../../engine/ThoroughNotice';
import { Button } from '../../shared/Button';
import { useLanguage, useMessages } from '../../shared/messages';
import { notifyError } from '../../shared/notices';
import { analyseText, prepareEngine, sentencesIn } from '../analysis';
import { FieldTable } from '../explain/FieldTable';
import { useLevel } from '../level';
import { reasonOf, useLoaded } from '../loading';
import { Findings } from './Findings';
import { findingsIn, meantBy, useIsThorough } from './found';
import { checkMessages } from './messages';
import './check.css';

/** In characters: about ten pages. */
const LONGEST_TEXT = 20_000;

/** The text outlasts a visit to another page. It is stored nowhere, since a device may be shared. */
const useText = create(() => ({ text: '', checked: '' }));

interface Checked {
  readonly sentence: Sentence;
  /** Null for a sentence that is too long. */
  readonly findings: readonly Finding[] | null;
}

function Explained({ text }: { text: string }): ReactNode {
  const t = useMessages(checkMessages);
  const naming = { terms: 'school', level: useLevel().level, language: useLanguage() } as const;
  const { value, error } = useLoaded(useCallback(() => analyseText(text), [text]));
  if (!value) return <p className="muted">{error ? reasonOf(error) : t.analysing}</p>;
  return <FieldTable lines={value.map((sentence, key) => ({ key, sentence }))} naming={naming} />;
}

/** Puts the correction in place of the sentence, whatever spaces and line breaks that was typed with. */
function mend(sentence: Sentence, meant: string): void {
  const pattern = new RegExp(
    sentence.words.map(({ form }) => form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('\\s*'),
  );
  const text = useText.getState().text.replace(pattern, () => meant);
  useText.setState({ text, checked: text });
}

function CheckedSentence({ sentence, findings }: Checked): ReactNode {
  const t = useMessages(checkMessages);
  const [isShown, setShown] = useState(false);
  const meant = meantBy(sentence, findings ?? []);
  const toggle = (
    <Button variant="quiet" aria-expanded={isShown} onClick={() => setShown(!isShown)}>
      {meant ? t.showMeant : t.showAnalysis}
    </Button>
  );
  return (
    <li className="card stack">
      {findings?.length ? (
        <Findings {...{ sentence, findings }}>
          {meant && <Button onClick={() => mend(sentence, meant)}>{t.useCorrection}</Button>}
          {toggle}
        </Findings>
      ) : (
        <div className="row">
          <p className="grow findings-sentence" lang="de">
            {surfaceText(sentence)}
          </p>
          {findings ? toggle : <span className="badge">{t.tooLong(LIMITS.words)}</span>}
        </div>
      )}
      {isShown && <Explained text={meant ?? surfaceText(sentence)} />}
    </li>
  );
}

/** Where a pupil pastes a text of their own. */
export function CheckPage(): ReactNode {
  const t = useMessages(checkMessages);
  const { text, checked } = useText();
  const isThorough = useIsThorough();
  const [{ results, count }, setProgress] = useState({ results: [] as readonly Checked[], count: 0 });
  useEffect(() => {
    let isWanted = true;
    async function run(sentences: readonly Sentence[]): Promise<void> {
      const done: Checked[] = [];
      setProgress((old) => ({ results: sentences.length > 0 ? old.results : [], count: sentences.length }));
      for (const sentence of sentences) {
        done.push({ sentence, findings: fitsWorksheet(sentence) ? await findingsIn(sentence) : null });
        if (!isWanted) return;
        setProgress({ results: [...done], count: sentences.length });
      }
    }
    run(sentencesIn(checked)).catch(notifyError);
    return () => void (isWanted = false);
  }, [checked, isThorough]);
  const errors = results.flatMap(({ findings }) => findings ?? []).length;

  return (
    <div className="class-page narrow">
      <h1>{t.title}</h1>
      <label className="field">
        {t.yourText}
        <textarea
          className="own-text"
          lang="de"
          rows={6}
          value={text}
          spellCheck={false}
          onFocus={prepareEngine}
          onChange={(event) => useText.setState({ text: event.target.value })}
        />
      </label>
      <div className="row">
        <Button
          variant="primary"
          disabled={text.trim() === '' || text.length > LONGEST_TEXT}
          onClick={() => useText.setState({ checked: text })}
        >
          {t.check}
        </Button>
        <strong role="status">
          {text.length > LONGEST_TEXT
            ? t.textTooLong(LONGEST_TEXT)
            : results.length < count
              ? t.checking(results.length, count)
              : count > 0 && t.errors(errors)}
        </strong>
        <ThoroughNotice />
      </div>
      <p className="muted">{t.limits}</p>
      <ol className="checked-sentences">
        {results.map((result, place) => (
          <CheckedSentence key={place} {...result} />
        ))}
      </ol>
    </div>
  );
}
