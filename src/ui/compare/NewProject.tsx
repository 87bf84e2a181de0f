import { useState, type ReactNode } from 'react';
import { notifyFailure } from '../project/messages';
import { Button } from '../shared/Button';
import { useMessages } from '../shared/messages';
import { messages } from './messages';
import { useSideNames } from './parts';
import { startProject } from './session';

/** Only a project can be edited. This makes one of the gold standard, or with `merged` of what all sides agree on. */
export function NewProject({ merged = false }: { merged?: boolean }): ReactNode {
  const t = useMessages(messages);
  const gold = useSideNames()[0]!;
  const [isBusy, setBusy] = useState(false);
  function start(): void {
    setBusy(true);
    const name = gold.replace(/\.\w+$/, '');
    startProject(merged ? t.mergedName(name) : name, merged, t.differences)
      .catch(notifyFailure)
      .finally(() => setBusy(false));
  }
  return (
    <Button disabled={isBusy} title={merged ? t.mergeHint : undefined} onClick={start}>
      {merged ? t.merge : t.correct(gold)}
    </Button>
  );
}
