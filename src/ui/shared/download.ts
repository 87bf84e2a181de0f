const KEPT_FOR_MS = 60_000;

/** Hands a file to the browser to save. */
export function download(
  name: string,
  content: BlobPart | Uint8Array,
  type: string = 'text/plain;charset=utf-8',
): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    content instanceof Blob ? content : new Blob([content as BlobPart], { type }),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_FOR_MS);
}

/** Opens the browser's file chooser; no files if it is cancelled. */
export function chooseFiles({ accept = '', multiple = false } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}
