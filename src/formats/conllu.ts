import type { Sentence } from '../treebank/sentence';
import { declaredColumns } from './conll/splitter';
import { FormatError } from './problem';
import { readText, type Treebank } from './reader';
import { writeText, type WriteOptions } from './writer';

function conlluDialect(text: string): 'conllu' | 'conllup' {
  return declaredColumns(/\S.*/.exec(text)?.[0] ?? '') ? 'conllup' : 'conllu';
}

/** Reads CoNLL-U, or CoNLL-U Plus if the text declares its columns. */
export function readConllu(text: string): Treebank {
  return readText(text, conlluDialect(text));
}

/** For callers that need every sentence but not its source: throws at the first one that cannot be read. */
export function parseConllu(text: string, file?: string): Sentence[] {
  const { sentences, problems } = readText(text, conlluDialect(text), { sources: false });
  const problem = problems.find(({ severity }) => severity === 'unreadable');
  if (problem) throw new FormatError(problem.en, problem.de, { file, line: problem.line });
  return sentences;
}

/** Writes CoNLL-U, or CoNLL-U Plus if the layout is of that format. */
export function writeConllu(
  sentences: readonly Sentence[],
  options: Omit<WriteOptions, 'format'> = {},
): string {
  return writeText(sentences, {
    ...options,
    format: options.layout?.format === 'conllup' ? 'conllup' : 'conllu',
  });
}
