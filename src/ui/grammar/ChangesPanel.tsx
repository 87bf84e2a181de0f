import { useState, type ReactNode } from 'react';
import { GERMAN_SOURCES } from '../../engine/rules/german';
import { surfaceText, type Sentence } from '../../treebank/sentence';
import { SentenceDrawing } from '../drawing/SentenceDrawing';
import { goTo, useProject, type SentenceId } from '../project/store';
import { Button } from '../shared/Button';
import { useMessages } from '../shared/messages';
import { notifyError } from '../shared/notices';
import { Progress } from '../shared/Progress';
import { navigate } from '../shared/route';
import { verdictOf, type Verdict } from './change';
import { compareProject, stopComparing, useComparison, type ProjectComparison } from './comparison';
import { isSameGrammar, useDraft } from './draft';
import { messages } from './messages';
import { Runaways } from './RuleLink';

const VERDICTS: readonly Verdict[] = ['worse', 'better', 'mixed', 'unjudged'];
const LAYERS = { states: false, punctuationArcs: false };

interface ChangesPanelProps {
  readonly hasErrors: boolean;
  readonly onStepThrough: (sentence: Sentence) => void;
}

export function ChangesPanel({ hasErrors, onStepThrough }: ChangesPanelProps): ReactNode {
  const t = useMessages(messages);
  const hasProject = useProject((state) => state.project !== null);
  const { draft, applied } = useDraft();
  const { comparison } = useComparison();
  if (!hasProject) return <p className="empty muted">{t.needsProject}</p>;
  const isEdited = !isSameGrammar(draft, applied);
  const baseline = isEdited ? applied : GERMAN_SOURCES;
  const isComparable = !isSameGrammar(draft, baseline);
  return (
    <>
      {comparison?.isRunning ? (
        <Progress
          label={t.compared(comparison.done, comparison.total)}
          share={comparison.done / Math.max(comparison.total, 1)}
          onCancel={stopComparing}
        />
      ) : (
        <div className="row">
          <p className="grow muted">
            {isEdited ? t.againstApplied : isComparable ? t.againstStandard : t.nothingEdited}
          </p>
          <Button disabled={hasErrors || !isComparable} onClick={() => void compareProject(baseline, draft)}>
            {t.findChanges}
          </Button>
        </div>
      )}
      {comparison && !isSameGrammar(comparison.draft, draft) && <p className="callout">{t.outdated}</p>}
      {comparison && <Changes comparison={comparison} onStepThrough={onStepThrough} />}
    </>
  );
}

function Changes({
  comparison,
  onStepThrough,
}: { readonly comparison: ProjectComparison } & Pick<ChangesPanelProps, 'onStepThrough'>): ReactNode {
  const t = useMessages(messages);
  const [open, setOpen] = useState<SentenceId>();
  const { counts, changes, done, runaways } = comparison;
  const changed = VERDICTS.reduce((sum, verdict) => sum + counts[verdict], 0);
  const annotate = (id: SentenceId): void => void goTo(id).then(() => navigate('annotate'), notifyError);
  return (
    <>
      <Runaways rules={runaways} />
      <div className="row" role="status">
        <h2>{t.changed(changed, done)}</h2>
        {VERDICTS.filter((verdict) => counts[verdict] > 0).map((verdict) => (
          <span key={verdict} className={`badge ${verdict}`}>
            {counts[verdict]} {t.verdicts[verdict]}
          </span>
        ))}
      </div>
      <ul className="grammar-changes">
        {VERDICTS.flatMap((verdict) => changes.filter((change) => verdictOf(change) === verdict)).map(
          (change) => {
            const { id, before, after, gains, losses } = change;
            const verdict = verdictOf(change);
            return (
              <li key={id}>
                <button
                  type="button"
                  aria-expanded={open === id}
                  onClick={() => setOpen(open === id ? undefined : id)}
                >
                  <span className="grow serif" lang="de">
                    {surfaceText(after)}
                  </span>
                  <span className={`badge ${verdict}`}>{t.verdicts[verdict]}</span>
                </button>
                {open === id && (
                  <div className="stack">
                    <div className="grammar-picture">
                      <SentenceDrawing sentence={after} rival={before} layers={LAYERS} />
                    </div>
                    <div className="row">
                      <p className="grow muted">
                        {t.rivalMeans} {verdict !== 'unjudged' && t.gainsAndLosses(gains, losses)}
                      </p>
                      <Button onClick={() => onStepThrough(after)}>{t.stepThrough}</Button>
                      <Button onClick={() => annotate(id)}>{t.openSentence}</Button>
                    </div>
                  </div>
                )}
              </li>
            );
          },
        )}
      </ul>
      {changes.length < changed && <p className="muted">{t.notListed(changed - changes.length)}</p>}
    </>
  );
}
