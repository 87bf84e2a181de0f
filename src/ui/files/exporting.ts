import { proxy } from 'comlink';
import { FORMAT_INFO } from '../../formats/format';
import { BACKUP_EXTENSION, backupSource, packBackup } from '../../storage/backup';
import { exportCorpus, type Watcher } from '../../storage/export';
import { Journal } from '../../storage/journal';
import { hasChangedOnDisk, overwrite } from '../../storage/linked-file';
import type { ExportOptions } from '../../storage/origin';
import type { Project } from '../../storage/project';
import { openedProject, requireProject } from '../project/state';
import { download } from '../shared/download';
import { currentMessages } from '../shared/messages';
import { notify } from '../shared/notices';
import { showDialog } from './dialogs';
import { mayWrite } from './file-handles';
import { messages } from './messages';
import { filesWorker } from './worker';

/** A project's name as a file name that every system takes, without the ending of the file that it came from. */
function stemOf(name: string): string {
  const endings = [
    ...Object.values(FORMAT_INFO).map((info) => info.extension),
    'conllx',
    'txt',
    'docx',
    'zip',
    'gz',
  ];
  const bare = name.replace(new RegExp(`(\\.(${endings.join('|')}))+$`, 'i'), '');
  return (
    bare
      .replace(/[\p{Cc}<>:"/\\|?*…\s]+/gu, ' ')
      .replace(/^[. ]+|[. ]+$/g, '')
      .slice(0, 100) || 'treebank'
  );
}

export function fileNameFor(name: string, { format }: ExportOptions): string {
  return `${stemOf(name)}.${FORMAT_INFO[format].extension}`;
}

/** Downloads a backup of a project, open or not. */
export async function backUp(project: Pick<Project, 'id'> | Project): Promise<void> {
  const open = openedProject()?.corpus.journal;
  const journal = open?.project.id === project.id ? open : new Journal(project as Project, true);
  const name = `${stemOf(journal.project.name)} ${new Date().toISOString().slice(0, 10)}${BACKUP_EXTENSION}`;
  if (journal.project.totals.sentences > 5000) notify({ text: currentMessages(messages).backingUp });
  const worker = filesWorker();
  const packed = await worker
    .call((api) => api.packBackup(proxy(backupSource(journal))))
    // A backup is the last resort, so it must not depend on a worker that may fail to load.
    .catch(() => packBackup(backupSource(journal)))
    .finally(() => worker.stop());
  download(name, packed);
}

/** Writes the open project to a file on disk, and remembers the file for `saveBack`. */
export async function saveTo(
  handle: FileSystemFileHandle,
  options: ExportOptions,
  watcher?: Watcher,
): Promise<void> {
  const { corpus } = requireProject();
  const lastModified = await overwrite(handle, await exportCorpus(corpus, options, watcher));
  corpus.journal.put('file', 0, () => ({ handle, lastModified, options }), 'work');
  notify({ kind: 'success', text: currentMessages(messages).savedTo(handle.name) });
}

/** Saves to the project's file, or offers an export if it has none. */
export async function saveBack(): Promise<void> {
  const t = currentMessages(messages);
  const { journal } = requireProject().corpus;
  const linked = await journal.get('file', 0);
  if (!linked || journal.project.incomplete) return showDialog({ name: 'export' });
  const { handle, options } = linked;
  try {
    if (!(await mayWrite(handle))) return notify({ kind: 'warning', text: t.mayNotWrite(handle.name) });
    if ((await hasChangedOnDisk(linked)) && !confirm(t.changedOnDisk(handle.name))) return;
    await saveTo(handle, options);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    const action = { label: t.export, run: () => showDialog({ name: 'export' }) };
    notify({ kind: 'error', text: t.couldNotWrite(handle.name), action });
  }
}
