import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { MAIN_FILE } from '../../engine/rules/compile';
import { tokenise } from '../../engine/tokenise/tokenise';
import { surfaceText, type Sentence } from '../../treebank/sentence';
import { useProject } from '../project/store';
import { useLanguage, useMessages } from '../shared/messages';
import { notifyError } from '../shared/notices';
import { navigate, parseRoute, useRoute } from '../shared/route';
import { Tabs } from '../shared/Tabs';
import { ChangesPanel } from './ChangesPanel';
import { liveWorker, useAnswer, type Question } from './client';
import { flushDraft, loadDraft, useDraft } from './draft';
import './grammar.css';
import { messages } from './messages';
import { PANELS } from './panels';
import { RuleEditor, type Cursor } from './RuleEditor';
import { PlaceLink } from './RuleLink';
import { RulesPanel } from './RulesPanel';
import type { Checkup } from './service';
import { StepsPanel } from './StepsPanel';
import { Toolbar } from './Toolbar';

const FIRST_FILE = 'concord.rules';
const FIRST_SENTENCE = 'Den alten Turm hat die Stadt verkauft, weil ihr das Geld fehlte.';
const MOST_PROBLEMS_LISTED = 50;

export function GrammarScreen(): ReactNode {
  const projectId = useProject((state) => (state.opening ? undefined : (state.project?.id ?? null)));
  const isLoaded = useDraft((state) => projectId !== undefined && state.projectId === projectId);
  useEffect(() => {
    if (projectId === undefined) return;
    loadDraft().catch(notifyError);
    addEventListener('pagehide', flushDraft);
    return () => {
      removeEventListener('pagehide', flushDraft);
      flushDraft();
      liveWorker.stop();
    };
  }, [projectId]);
  return isLoaded && <Workshop key={projectId} />;
}

interface Place {
  readonly file: string;
  readonly cursor?: Cursor;
}

/** The place that `#/grammar?file=case.rules&line=14` names. */
function linkedPlace(): Place | undefined {
  const { query } = parseRoute(location.hash);
  const file = query.get('file');
  const number = (name: string): number => Math.max(1, Math.trunc(Number(query.get(name))) || 1);
  return file === null ? undefined : { file, cursor: { line: number('line'), column: number('column') } };
}

function Workshop(): ReactNode {
  const t = useMessages(messages);
  const draft = useDraft((state) => state.draft);
  const [place, setPlace] = useState<Place>(() => linkedPlace() ?? { file: FIRST_FILE });
  useEffect(() => {
    const follow = (): void => setPlace((before) => linkedPlace() ?? before);
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const file = Object.hasOwn(draft, place.file) ? place.file : MAIN_FILE;

  const { result, failure, isCurrent } = useAnswer(
    useMemo((): Question<Checkup> => (api) => api.check(draft), [draft]),
  );
  const errors = result?.problems.filter(({ severity }) => severity === 'error').length ?? 0;

  return (
    <div className="grammar-screen">
      <h1 className="visually-hidden">{t.grammar}</h1>
      <section className="grammar-source" aria-label={t.ruleFiles}>
        <Toolbar
          file={file}
          onFile={(name) => setPlace({ file: name })}
          isSound={isCurrent && !!result && errors === 0}
        />
        <RuleEditor
          file={file}
          text={draft[file] ?? ''}
          problems={isCurrent ? result?.problems : undefined}
          cursor={place.cursor}
        />
        <div className="grammar-problems" aria-busy={!isCurrent}>
          <p className={errors > 0 || failure ? 'error' : 'muted'} role="status">
            {failure ??
              (result ? t.checked(result.rules.length, errors, result.problems.length - errors) : t.checking)}
          </p>
          <ul>
            {result?.problems.slice(0, MOST_PROBLEMS_LISTED).map((problem, index) => (
              <li key={index} className={problem.severity}>
                <PlaceLink place={problem}>{`${problem.file}:${problem.line}:${problem.column}`}</PlaceLink>{' '}
                <span lang="en">{problem.message}</span>
              </li>
            ))}
          </ul>
        </div>
      </section>
      <Trials checkup={result} hasErrors={errors > 0} />
    </div>
  );
}

/** The panels beside the editor, and the sentence that they share. */
function Trials({
  checkup,
  hasErrors,
}: {
  readonly checkup?: Checkup;
  readonly hasErrors: boolean;
}): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const [tab = 'steps'] = useRoute().path;
  // A sentence of the project keeps its own words until its text is edited.
  const [trial, setTrial] = useState<Sentence | string>(
    () => useProject.getState().current ?? FIRST_SENTENCE,
  );
  const sentence = useMemo(() => {
    const chosen = typeof trial === 'string' ? tokenise(trial, { sentencePerLine: true })[0] : trial;
    return chosen?.words.length ? chosen : undefined;
  }, [trial]);
  const tabs = [
    { id: 'steps', label: t.steps },
    { id: 'changes', label: t.changes },
    { id: 'rules', label: t.allRules },
    ...PANELS.map(({ name, title }) => ({ id: name, label: title[language] })),
  ];
  const shown = tabs.some(({ id }) => id === tab) ? tab : 'steps';
  const Panel = PANELS.find(({ name }) => name === shown)?.Content ?? StepsPanel;
  const stepThrough = (chosen: Sentence): void => {
    setTrial(chosen);
    navigate('grammar/steps');
  };

  return (
    <section className="grammar-trials" aria-label={t.trials}>
      <div className="grammar-bar row">
        <Tabs label={t.trials} tabs={tabs} value={shown} onChange={(id) => navigate(`grammar/${id}`)} />
      </div>
      <div
        className="grammar-panel stack"
        role="tabpanel"
        tabIndex={0}
        aria-label={tabs.find(({ id }) => id === shown)!.label}
      >
        {shown === 'changes' ? (
          <ChangesPanel hasErrors={hasErrors} onStepThrough={stepThrough} />
        ) : shown === 'rules' ? (
          <RulesPanel rules={checkup?.rules ?? []} />
        ) : (
          <>
            <input
              className="serif"
              lang="de"
              aria-label={t.sentence}
              placeholder={t.sentence}
              value={typeof trial === 'string' ? trial : surfaceText(trial)}
              onChange={(event) => setTrial(event.target.value)}
            />

            <Panel sentence={sentence} />
          </>
        )}
      </div>
    </section>
  );
}
