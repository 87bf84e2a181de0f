/** Writes a project as a treebank file, a page at a time, so that the sentences are never all in memory. */
import { exportTreebank, type SentenceBatches } from '../formats/export';
import { lossesOf, type Loss } from '../formats/losses';
import type { WriteOptions } from '../formats/writer';
import type { Sentence } from '../treebank/sentence';
import { PAGE_SIZE } from './codec';
import type { Corpus } from './corpus';
import { defaultExportOptions, readOrigin, type ExportOptions, type Origin } from './origin';

export interface Watcher {
  readonly signal?: AbortSignal;
  readonly onProgress?: (share: number) => void;
}

const SLICE_MS = 25;

/** Whether the export is the opened CoNLL file again: nobody has edited it, and the options are the file's own. */
export function givesOriginal(
  { contents }: Corpus,
  origin: Origin | undefined,
  options: ExportOptions,
): boolean {
  const own = defaultExportOptions(origin);
  return (
    origin?.layout?.format === options.format &&
    options.format.startsWith('conll') &&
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

async function prepare(
  corpus: Corpus,
  chosen: ExportOptions,
  watcher: Watcher,
): Promise<[SentenceBatches, WriteOptions]> {
  const origin = await readOrigin(corpus.journal);
  // A file may bring proposed values of its own, which the engine has replaced since.
  const original = givesOriginal(corpus, origin, chosen);
  return [() => batchesOf(corpus, original, watcher), { ...chosen, layout: origin?.layout }];
}

export async function exportCorpus(
  corpus: Corpus,
  chosen: ExportOptions,
  watcher: Watcher = {},
): Promise<Blob> {
  const parts = await exportTreebank(...(await prepare(corpus, chosen, watcher)));
  return new Blob(parts, { type: 'application/octet-stream' });
}

/** What an export would leave out. */
export async function findLosses(
  corpus: Corpus,
  chosen: ExportOptions,
  watcher: Watcher = {},
): Promise<Loss[]> {
  return lossesOf(...(await prepare(corpus, chosen, watcher)));
}
