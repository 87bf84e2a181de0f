/** Writes a project as a treebank file, a page at a time, so that the sentences are never all in memory. */
import { encode } from '../formats/bytes/code-pages';
import { exactLayout } from '../formats/export';
import { LossCounter, type Loss } from '../formats/losses';
import { columnsFor, TreebankWriter, type WriteOptions } from '../formats/writer';
import type { Sentence } from '../treebank/sentence';
import { PAGE_SIZE } from './codec';
import type { Corpus } from './corpus';
import { defaultExportOptions, readOrigin, type ExportOptions, type Origin } from './origin';

export interface Watcher {
  readonly signal?: AbortSignal;
  readonly onProgress?: (share: number) => void;
}

const SLICE_MS = 25;

/** Whether the export is the opened file again: nobody has edited it, and the options are the file's own. */
export function givesOriginal(
  { contents }: Corpus,
  origin: Origin | undefined,
  options: ExportOptions,
): boolean {
  const own = defaultExportOptions(origin);
  return (
    origin?.layout?.format === options.format &&
    origin.files.length === 1 &&
    options.proposals === own.proposals &&
    options.states === own.states &&
    contents.order.length === origin.sentences &&
    contents.order.every((id) => !contents.get(id)!.edited)
  );
}

/** Lets the page paint and take keys in between. */
async function* batchesOf(corpus: Corpus, original: boolean, watcher: Watcher): AsyncGenerator<Sentence[]> {
  const { order } = corpus.contents;
  let restedAt = performance.now();
  for (let start = 0; start < order.length; start += PAGE_SIZE) {
    watcher.signal?.throwIfAborted();
    const ids = order.slice(start, start + PAGE_SIZE);
    yield await (original ? corpus.loadOriginals(ids) : corpus.load(ids));
    if (performance.now() - restedAt < SLICE_MS) continue;
    watcher.onProgress?.(start / order.length);
    await new Promise((resolve) => setTimeout(resolve));
    restedAt = performance.now();
  }
}

interface Plan {
  readonly options: WriteOptions;
  batches(): AsyncGenerator<Sentence[]>;
}

async function plan(corpus: Corpus, chosen: ExportOptions, watcher: Watcher): Promise<Plan> {
  const origin = await readOrigin(corpus.journal);
  // A file may bring proposed values of its own, which the engine has replaced since.
  const original = givesOriginal(corpus, origin, chosen);
  const batches = (): AsyncGenerator<Sentence[]> => batchesOf(corpus, original, watcher);
  const options = { ...chosen, layout: origin?.layout };
  if (options.format !== 'conllup' || exactLayout(options)) return { options, batches };
  const columns = new Set<string>();
  for await (const batch of batches()) for (const column of columnsFor(batch)) columns.add(column);
  return { options: { ...options, columns: [...columns] }, batches };
}

/** Null if the layout's encoding lacks a character. */
async function write({ options, batches }: Plan): Promise<Blob | null> {
  const layout = exactLayout(options);
  const writer = new TreebankWriter(options);
  const parts: (Uint8Array<ArrayBuffer> | null | undefined)[] = [];
  const add = (text: string): void => void parts.push(encode(text, layout?.encoding ?? 'utf-8'));
  add((layout?.byteOrderMark ? '\uFEFF' : '') + writer.begin());
  for await (const batch of batches()) add(batch.map((sentence) => writer.write(sentence)).join(''));
  add(writer.end());
  return parts.every((part) => !!part) ? new Blob(parts, { type: 'application/octet-stream' }) : null;
}

/** In the encoding of the opened file if it can be, otherwise in UTF-8. */
export async function exportCorpus(
  corpus: Corpus,
  chosen: ExportOptions,
  watcher: Watcher = {},
): Promise<Blob> {
  const { options, batches } = await plan(corpus, chosen, watcher);
  return (
    (await write({ options, batches })) ?? (await write({ options: { ...options, tidy: true }, batches }))!
  );
}

/** What an export would leave out. */
export async function findLosses(
  corpus: Corpus,
  chosen: ExportOptions,
  watcher: Watcher = {},
): Promise<Loss[]> {
  const { options, batches } = await plan(corpus, chosen, watcher);
  const counter = new LossCounter(options);
  for await (const batch of batches()) for (const sentence of batch) counter.add(sentence);
  return counter.losses;
}
