import type { ExportOptions } from './origin';

/** The file on disk that a project saves back to, in browsers that hand out file handles. */
export interface LinkedFile {
  readonly handle: FileSystemFileHandle;
  /** When Feldwerk last read or wrote it. Another time means that something else has changed the file. */
  readonly lastModified: number;
  readonly options: ExportOptions;
}

export async function hasChangedOnDisk({ handle, lastModified }: LinkedFile): Promise<boolean> {
  return (await handle.getFile()).lastModified !== lastModified;
}

/** The browser swaps the file in whole, so a failure leaves the old content. */
export async function overwrite(handle: FileSystemFileHandle, content: Blob): Promise<number> {
  const writable = await handle.createWritable();
  await writable.write(content);
  await writable.close();
  return (await handle.getFile()).lastModified;
}
