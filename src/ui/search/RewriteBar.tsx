import { useState, type ReactNode } from 'react';
import { OBSTACLES, type Obstacle } from '../../analysis/search/rewrite';
import { useAnswer } from '../mirror/use-answer';
import { notifyFailure } from '../project/messages';
import { undo, useProject } from '../project/store';
import { Button } from '../shared/Button';
import { useLanguage, useMessages } from '../shared/messages';
import { notify } from '../shared/notices';
import { Progress } from '../shared/Progress';
import { messages } from './messages';
import { ask, cancelSearch, rewriteChosen, useSearch } from './session';

/** Says what the request's commands would do to the chosen matches, and does it. */
export function RewriteBar(): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const choice = useSearch((state) => state.choice);
  const { value: plan, isCurrent } = useAnswer(choice, () => ask((service) => service.plan(choice)));
  const [isBusy, setBusy] = useState(false);

  async function rewrite(): Promise<void> {
    setBusy(true);
    const sentences = await rewriteChosen().finally(() => setBusy(false));
    const { revision } = useProject.getState();
    // After a later edit, undoing would take back that one instead.
    const run = (): void => void (useProject.getState().revision === revision && undo().catch(notifyFailure));
    notify({
      kind: 'success',
      text: t.rewritten(sentences),
      action: sentences > 0 ? { label: t.undo, run } : undefined,
    });
  }

  return (
    <div className="row listing-bar search-rewrite">
      {plan ? (
        <Button
          variant="primary"
          disabled={!isCurrent || isBusy || plan.sentences === 0}
          onClick={() => void rewrite().catch(notifyFailure)}
        >
          {t.rewrite(plan.matches)}
        </Button>
      ) : (
        <Progress label={t.planning} onCancel={cancelSearch} />
      )}
      {[true, false].map((chosen) => (
        <Button
          key={`${chosen}`}
          variant="quiet"
          onClick={() => useSearch.setState({ choice: { ...choice, chosen, except: [] } })}
        >
          {chosen ? t.chooseAll : t.chooseNone}
        </Button>
      ))}
      {Object.entries(plan?.obstacles ?? {}).map(([obstacle, count]) => (
        <span key={obstacle} className="muted">
          {t.skipped(count, OBSTACLES[obstacle as Obstacle][language])}
        </span>
      ))}
    </div>
  );
}
