/** The File System Access API, which only some browsers have. */

interface Pickers {
  showOpenFilePicker?: () => Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?: (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;
}

const pickers = globalThis as Pickers;

export const HAS_FILE_HANDLES = pickers.showOpenFilePicker !== undefined;

export function isAbort(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}

function unlessCancelled(error: unknown): undefined {
  if (!isAbort(error)) throw error;
}

export function pickFileToOpen(): Promise<FileSystemFileHandle | undefined> {
  return pickers.showOpenFilePicker!().then(([handle]) => handle, unlessCancelled);
}

export function pickFileToSave(suggestedName: string): Promise<FileSystemFileHandle | undefined> {
  return pickers.showSaveFilePicker!({ suggestedName }).catch(unlessCancelled);
}

/** Must be called during the drop event. Gives a handle only for a single file. */
export async function droppedHandle({
  items,
  files,
}: DataTransfer): Promise<FileSystemFileHandle | undefined> {
  type Item = DataTransferItem & { getAsFileSystemHandle?: () => Promise<FileSystemHandle | null> };
  const item: Item | undefined = [...items].find(({ kind }) => kind === 'file');
  if (files.length !== 1 || !isSecureContext) return undefined;
  const handle = await item?.getAsFileSystemHandle?.().catch(() => null);
  return handle?.kind === 'file' ? (handle as FileSystemFileHandle) : undefined;
}

/** Asks while the key press or click still counts as the user's wish. */
export async function mayWrite(handle: FileSystemFileHandle): Promise<boolean> {
  type Asking = { requestPermission?: (options: { mode: 'readwrite' }) => Promise<PermissionState> };
  return ((await (handle as Asking).requestPermission?.({ mode: 'readwrite' })) ?? 'granted') === 'granted';
}
