import type { Edit } from '../../treebank/edits/edit';
import { editCurrent } from '../project/store';
import { messageOf, notify } from '../shared/notices';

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
