import { mkdir } from 'node:fs/promises';
import { readWhole } from '../formats/bytes/chunks';
import { LIMITS } from '../formats/limits';
import { inFile } from '../formats/problem';
import { InputError } from '../treebank/input-error';
import { readChunks } from './files';

export function readBytes(path: string): Promise<Uint8Array> {
  return readWhole(readChunks(path), LIMITS.wholeFileBytes).catch((error: unknown) => {
    throw inFile(error, path);
  });
}

export async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`this folder cannot be made (${error.code})`, { file: path });
  });
}
