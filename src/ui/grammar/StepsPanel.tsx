import { useMemo, useState, type ReactNode } from 'react';
import type { Sentence } from '../../treebank/sentence';
import { SentenceDrawing } from '../drawing/SentenceDrawing';
import { projectOptions } from '../engine/client';
import { useActions } from '../shared/actions';
import { Button } from '../shared/Button';
import { formatNumber, useLanguage, useMessages } from '../shared/messages';
import { Progress } from '../shared/Progress';
import { useAnswer, type Question } from './client';
import { useDraft } from './draft';
import { messages } from './messages';
import type { PanelProps } from './panels';
import { ReadingsTable } from './ReadingsTable';
import { PlaceLink, reasonOf, Runaways } from './RuleLink';
import { fatesAfter, type Step, type Walkthrough } from './steps';

const LAYERS = { states: false };
/** The engine takes longer sentences in stretches, which cannot be shown as one. */
const MOST_WORDS = 300;

function useWalkthrough(sentence: Sentence | undefined): ReturnType<typeof useAnswer<Walkthrough>> {
  const draft = useDraft((state) => state.draft);
  const question = useMemo(
    (): Question<Walkthrough> | undefined =>
      sentence && ((api) => api.walkThrough(draft, sentence, projectOptions())),
    [draft, sentence],
  );
  return useAnswer(question);
}

export function StepsPanel({ sentence }: PanelProps): ReactNode {
  const t = useMessages(messages);
  const isTooLong = sentence !== undefined && sentence.words.length > MOST_WORDS;
  const { result, failure } = useWalkthrough(isTooLong ? undefined : sentence);
  if (isTooLong) return <p className="callout warning">{t.tooLong(MOST_WORDS)}</p>;
  if (!sentence) return <p className="empty muted">{t.typeSentence}</p>;
  if (failure) return <p className="callout error">{failure}</p>;
  return result ? <Steps walkthrough={result} /> : <Progress label={t.analysing} />;
}

const keyOf = ({ stage, layer }: Step): string => `${stage} ${layer}`;

function Steps({ walkthrough }: { readonly walkthrough: Walkthrough }): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const { steps, forms, runaways } = walkthrough;
  // The layer is remembered by name, so that an edit or another sentence leaves the view on it.
  const [chosen, setChosen] = useState({ key: '', count: 0 });
  const count =
    steps.findIndex((step) => keyOf(step) === chosen.key) + 1 || Math.min(chosen.count, steps.length);
  const step = steps[count - 1];
  const go = (to: number): void => setChosen({ key: steps[to - 1] ? keyOf(steps[to - 1]!) : '', count: to });
  const fates = useMemo(() => fatesAfter(walkthrough, count), [walkthrough, count]);
  const kept = fates.flat().filter(({ state }) => state === 'kept').length;

  const previous = { label: t.previousLayer, enabled: count > 0, run: () => go(count - 1) };
  const next = { label: t.nextLayer, enabled: count < steps.length, run: () => go(count + 1) };
  useActions([
    { ...previous, id: 'grammar.previous', group: t.grammar, keys: [','] },
    { ...next, id: 'grammar.next', group: t.grammar, keys: ['.'] },
  ]);

  return (
    <>
      <Runaways rules={runaways} />
      <div className="row">
        <Button icon="left" label={previous.label} disabled={!previous.enabled} onClick={previous.run} />
        <input
          className="grow"
          type="range"
          aria-label={t.layer}
          aria-valuetext={step?.layer ?? t.lexicon}
          min={0}
          max={steps.length}
          value={count}
          onChange={(event) => go(event.target.valueAsNumber)}
        />
        <Button icon="right" label={next.label} disabled={!next.enabled} onClick={next.run} />
      </div>
      <div className="row" aria-live="polite">
        <h2>{step ? t.stages[step.stage] : t.lexicon}</h2>
        {step && <code>{step.layer}</code>}
        {step?.heuristic && (
          <span className="badge" title={t.heuristicMeans}>
            {t.heuristic}
          </span>
        )}
        <span className="grow" />
        <span className="muted">
          {step?.sentence
            ? t.stepOf(count, steps.length)
            : t.readingsLeft(kept, formatNumber(kept / forms.length, 1))}
        </span>
      </div>
      {step?.sentence ? (
        <div className="grammar-picture">
          <SentenceDrawing sentence={step.sentence} layers={LAYERS} />
        </div>
      ) : (
        <ReadingsTable forms={forms} fates={fates} />
      )}
      {!step && <p className="muted">{t.lexiconMeans}</p>}
      <ul className="applied-rules">
        {step?.rules.map(({ rule, times }) => (
          <li key={rule.name}>
            <PlaceLink place={rule}>{rule.name}</PlaceLink>
            {times > 1 && <span className="badge">{times}×</span>}
            <span className="muted">{reasonOf(rule, language)}</span>
          </li>
        ))}
      </ul>
    </>
  );
}
