/**
 * A backup is gzip around lines of JSON: a head with the format version and the project, then one line
 * `[kind, key, text]` for each stored record. Bytes are written as `[kind, key, text, "base64"]`.
 */
import { FORMAT_VERSION, PAGE_SIZE } from './codec';
import type { RecordKey, RecordKind } from './database';
import type { Journal } from './journal';

export const BACKUP_EXTENSION = '.feldwerk';
/** What the unpacked text of a backup starts with, in every version. */
export const BACKUP_SIGNATURE = '{"feldwerk":"backup",';

/** A link to a file means nothing on another machine, so it stays behind. */
export interface BackupRecord {
  readonly kind: Exclude<RecordKind, 'file'>;
  readonly key: RecordKey;
  readonly value: string | Uint8Array;
}

const BASE64_PIECE = 3 * 4096;

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += BASE64_PIECE) {
    text += btoa(String.fromCharCode(...bytes.subarray(start, start + BASE64_PIECE)));
  }
  return text;
}

function lineOf({ kind, key, value }: BackupRecord): string {
  return `${JSON.stringify(typeof value === 'string' ? [kind, key, value] : [kind, key, toBase64(value), 'base64'])}\n`;
}

async function* textOf(journal: Journal): AsyncGenerator<string> {
  const blocks = await journal.range('block', 0, Infinity);
  const { name, scheme, labels, tagger, lowestId, bookmark, incomplete, attachments, restorePoints } =
    journal.project;
  const project = {
    name,
    scheme,
    labels,
    tagger,
    lowestId,
    bookmark,
    incomplete,
    attachments,
    restorePoints,
  };
  yield `${JSON.stringify({ feldwerk: 'backup', version: FORMAT_VERSION, project })}\n`;

  for (let number = Math.floor(lowestId / PAGE_SIZE); ; number++) {
    const page = await journal.get('page', number);
    if (page !== undefined) yield lineOf({ kind: 'page', key: number, value: page });
    else if (number >= 0) break;
    const sentences = await journal.range('sentence', number * PAGE_SIZE, (number + 1) * PAGE_SIZE - 1);
    yield [...sentences].map(([key, value]) => lineOf({ kind: 'sentence', key, value })).join('');
  }
  for (const [key, value] of blocks) yield lineOf({ kind: 'block', key, value });
  for (const [kind, keys] of [
    ['attachment', attachments],
    ['restorePoint', restorePoints.map((point) => point.key)],
  ] as const) {
    for (const key of keys) {
      const value = await journal.get(kind, key);
      if (value !== undefined) yield lineOf({ kind, key, value });
    }
  }
}

/** The whole project, with whatever could not be saved yet. */
export async function writeBackup(journal: Journal): Promise<Blob> {
  const text = textOf(journal);
  const encoder = new TextEncoder();
  const plain = new ReadableStream<BufferSource>({
    async pull(controller) {
      const { done, value } = await text.next();
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    },
  });
  // Collected here, because a Response would need room on the disk, which may be what is missing.
  const reader = plain.pipeThrough(new CompressionStream('gzip')).getReader();
  const parts: BlobPart[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) parts.push(part.value);
  return new Blob(parts, { type: 'application/octet-stream' });
}
