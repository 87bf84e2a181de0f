import type { packBackup } from '../../storage/backup';
import type { readFiles } from '../../storage/import';
import { RestartingWorker } from '../shared/restarting-worker';

interface FilesApi {
  readonly readFiles: typeof readFiles;
  readonly packBackup: typeof packBackup;
}

/** Each job has a worker of its own, and stops it afterwards to free its memory. */
export function filesWorker(): RestartingWorker<FilesApi> {
  return new RestartingWorker(
    () => new Worker(new URL('../../../workers/files.ts', import.meta.url), { type: 'module' }),
  );
}
