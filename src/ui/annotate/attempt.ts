import type { Edit } from '../../treebank/edits/edit';
import { editCurrent, undo, useProject } from '../project/store';
import { currentMessages } from '../shared/messages';
import { dismiss, messageOf, notify } from '../shared/notices';
import { messages } from './messages';

/** Says why something was refused, such as an edit that does not fit. */
export function refuse(error: unknown): void {
  notify({ kind: 'warning', text: messageOf(error) });
}

/** Edits the current sentence as one step to undo. If that is refused, it says why and returns false. */
export function attemptEdit(...edits: Edit[]): boolean {
  try {
    editCurrent(...edits);
    return true;
  } catch (error) {
    refuse(error);
    return false;
  }
}

/** Reports the last step, and offers to undo it for as long as it is the last. */
export function reportStep(text: string): void {
  const notice = {
    text,
    action: { label: currentMessages(messages).undo, run: () => void undo().catch(refuse) },
  };
  notify(notice);
  const stop = useProject.subscribe(({ revision }, before) => {
    if (revision === before.revision) return;
    dismiss(notice);
    stop();
  });
}
