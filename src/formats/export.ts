import type { Sentence } from '../treebank/sentence';
import { encode } from './bytes/code-pages';
import { ColumnSurvey } from './conll/columns';
import { tableOf } from './conll/table';
import type { Layout } from './format';
import { TreebankWriter, withoutProposals, type WriteOptions } from './writer';

/** Gives the sentences of a treebank in batches, from the start each time it is called. */
export type SentenceBatches = () => AsyncIterable<readonly Sentence[]> | Iterable<readonly Sentence[]>;

/** The layout, if the export is to keep its encoding. */
export function exactLayout({ format, layout, tidy }: WriteOptions): Layout | undefined {
  return layout?.format === format && !tidy ? layout : undefined;
}

/** CoNLL-U Plus gets the columns that its sentences need. A file that gains one is written tidily. */
export async function withColumns(batches: SentenceBatches, options: WriteOptions): Promise<WriteOptions> {
  if (options.format !== 'conllup') return options;
  const declared =
    options.layout?.format === 'conllup' ? tableOf('conllup', options.layout.columns).columns : undefined;
  const survey = new ColumnSurvey(declared);
  for await (const sentences of batches())
    survey.add(options.proposals === false ? sentences.map(withoutProposals) : sentences);
  const { columns } = survey;
  return columns.length === declared?.length ? options : { ...options, layout: undefined, columns };
}

async function* textParts(batches: SentenceBatches, options: WriteOptions): AsyncGenerator<string> {
  const writer = new TreebankWriter(options);
  yield (exactLayout(options)?.byteOrderMark ? '\uFEFF' : '') + writer.begin();
  for await (const sentences of batches()) yield sentences.map((sentence) => writer.write(sentence)).join('');
  yield writer.end();
}

/**
 * The bytes of a file, in parts. They are in the layout's encoding, unless that lacks one of the
 * characters: then the file is tidy UTF-8, which `lossesOf` announces.
 */
export async function exportTreebank(
  batches: SentenceBatches,
  wanted: WriteOptions,
): Promise<Uint8Array<ArrayBuffer>[]> {
  const options = await withColumns(batches, wanted);
  const parts: Uint8Array<ArrayBuffer>[] = [];
  for await (const text of textParts(batches, options)) {
    const bytes = encode(text, exactLayout(options)?.encoding ?? 'utf-8');
    if (!bytes) return exportTreebank(batches, { ...options, tidy: true });
    parts.push(bytes);
  }
  return parts;
}
