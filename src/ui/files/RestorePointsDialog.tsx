import { useState, type ReactNode } from 'react';
import { notifyFailure } from '../project/messages';
import { openedProject } from '../project/state';
import { returnToRestorePoint, setRestorePoint, undo, useProject } from '../project/store';
import { Button } from '../shared/Button';
import { Dialog } from '../shared/Dialog';
import { formatTime, useMessages } from '../shared/messages';
import { notify } from '../shared/notices';
import { dialogMessages } from './dialog-messages';
import { closeDialog } from './dialogs';
import { messages } from './messages';

export function RestorePointsDialog(): ReactNode {
  const t = { ...useMessages(messages), ...useMessages(dialogMessages) };
  const points = useProject(() => openedProject()?.corpus.journal.project.restorePoints) ?? [];
  const [busy, setBusy] = useState(false);
  const run = (task: () => Promise<void>): void => {
    setBusy(true);
    void task()
      .catch(notifyFailure)
      .finally(() => setBusy(false));
  };
  const goBack = async (key: number, time: string): Promise<void> => {
    const { revision } = useProject.getState();
    await returnToRestorePoint(key);
    closeDialog();
    const action =
      useProject.getState().revision > revision ? { label: t.undo, run: () => void undo() } : undefined;
    notify({ kind: 'success', text: t.wentBack(time), action });
  };
  const footer = (
    <Button icon="plus" data-autofocus disabled={busy} onClick={() => run(setRestorePoint)}>
      {t.setRestorePoint}
    </Button>
  );
  return (
    <Dialog title={t.restorePoints} onClose={closeDialog} footer={footer}>
      <p className="muted">{t.restorePointsExplained}</p>
      {points.length === 0 && <p>{t.noRestorePoints}</p>}
      <ul className="restore-points">
        {points.map(({ key, time, reason, sentences }) => (
          <li key={key} className="row">
            <span className="grow">
              {formatTime(time, 'medium')}
              <small>{t.reasons[reason](sentences)}</small>
            </span>
            <Button
              icon="undo"
              disabled={busy}
              onClick={() => run(() => goBack(key, formatTime(time, 'medium')))}
            >
              {t.goBack}
            </Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
