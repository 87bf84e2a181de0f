import type { Task } from '../../../teaching/tasks';
import { newMaster, withSentences, type Master } from '../../../teaching/worksheet';
import type { Sentence } from '../../../treebank/sentence';
import { notifyFailure } from '../../project/messages';
import { navigate } from '../../shared/route';
import { masters, newId } from '../shelf';

/** Keeps a teacher's worksheet and goes to it. */
export async function openMaster(master: Master): Promise<void> {
  await masters.write(master.id, master);
  navigate(`class/worksheets/${master.id}`);
}

export function startMaster(
  title: string,
  sentences: readonly Sentence[],
  checked: boolean,
  tasks?: readonly Task[],
): void {
  openMaster(withSentences(newMaster(newId(), title, tasks), sentences, checked)).catch(notifyFailure);
}
