import type { Sentence } from '../treebank/sentence';
import { encode } from './bytes/code-pages';
import type { Layout } from './format';
import { columnsFor, TreebankWriter, type WriteOptions } from './writer';

const PART_CHARACTERS = 1 << 20;

/** The layout, if the export is to keep its encoding. */
export function exactLayout({ format, layout, tidy }: WriteOptions): Layout | undefined {
  return layout?.format === format && !tidy ? layout : undefined;
}

/** CoNLL-U Plus that has no layout to follow gets the columns that the sentences need. */
export function withColumns(sentences: readonly Sentence[], options: WriteOptions): WriteOptions {
  return options.format === 'conllup'
    ? { ...options, columns: options.columns ?? columnsFor(sentences) }
    : options;
}

function* textParts(sentences: readonly Sentence[], options: WriteOptions): Generator<string> {
  const writer = new TreebankWriter(options);
  let text = (exactLayout(options)?.byteOrderMark ? '\uFEFF' : '') + writer.begin();
  for (const sentence of sentences) {
    text += writer.write(sentence);
    if (text.length < PART_CHARACTERS) continue;
    yield text;
    text = '';
  }
  yield text + writer.end();
}

/**
 * The bytes of a file, in parts. They are in the layout's encoding, unless that lacks one of the
 * characters: then the file is tidy UTF-8, which `lossesOf` announces.
 */
export function exportTreebank(
  sentences: readonly Sentence[],
  options: WriteOptions,
): Uint8Array<ArrayBuffer>[] {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  for (const text of textParts(sentences, withColumns(sentences, options))) {
    const bytes = encode(text, exactLayout(options)?.encoding ?? 'utf-8');
    if (!bytes) return exportTreebank(sentences, { ...options, tidy: true });
    parts.push(bytes);
  }
  return parts;
}
