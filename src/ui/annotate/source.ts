/** A sentence as text to edit, and the way back. */
import { parseConllu, writeConllu } from '../../formats/conllu';
import type { FormatName } from '../../formats/format';
import { FormatError } from '../../formats/problem';
import { readBlock } from '../../formats/reader';
import { LAYERS, type Sentence, type Word } from '../../treebank/sentence';
import { messages } from './messages';

export function sourceOf(sentence: Sentence): string {
  const text = sentence.unreadable
    ? sentence.source!.text
    : writeConllu([{ ...sentence, source: undefined }]);
  return text.replace(/\r\n?/g, '\n').replace(/\n+$/, '\n');
}

/** For each new word, the old one that it continues: by position, or else where start and end have kept their forms. */
function predecessors(before: readonly Word[], after: readonly Word[]): (Word | undefined)[] {
  const shift = before.length - after.length;
  if (shift === 0) return [...before];
  const firstChange = after.findIndex((word, at) => word.form !== before[at]?.form);
  const lastChange = after.findLastIndex((word, at) => word.form !== before[at + shift]?.form);
  return after.map((_, at) =>
    firstChange < 0 || at < firstChange ? before[at] : at > lastChange ? before[at + shift] : undefined,
  );
}

/** A value that was left alone keeps its state, and one that was typed is a correction. */
function withStates(word: Word, old: Word | undefined): Word {
  const states: { -readonly [Layer in keyof Word['states']]: Word['states'][Layer] } = {};
  for (const layer of LAYERS) {
    const state =
      word[layer] === old?.[layer]
        ? old.states[layer]
        : word[layer] !== null || (old && layer === 'features')
          ? 'corrected'
          : undefined;
    if (state) states[layer] = state;
  }
  return { ...word, states, ...(old?.columns && { columns: old.columns }) };
}

function mended({ source }: Sentence, text: string): Sentence {
  const { format, columns, joined } = source!;
  const newline = source!.text.includes('\r\n') ? '\r\n' : '\n';
  const ending = /[\r\n]*$/.exec(source!.text)![0];
  const block = { text: text.replace(/\n*$/, '').replaceAll('\n', newline) + ending, line: 1, joined };
  const { sentence, problems } = readBlock(block, { format: format as FormatName, columns, newline });
  const problem = problems.find(({ severity }) => severity === 'unreadable');
  if (problem) throw new FormatError(problem.en, problem.de, { line: problem.line });
  return sentence;
}

/** Throws a `FormatError`, with the line, unless the text is one sentence. */
export function sentenceFromSource(before: Sentence, text: string): Sentence {
  if (before.unreadable) return mended(before, text);
  const [read, ...others] = parseConllu(text);
  if (!read || others.length > 0) throw new FormatError(messages.en.oneSentence, messages.de.oneSentence);
  const old = predecessors(before.words, read.words);
  const words = read.words.map((word, at) => withStates(word, old[at]));
  const sameTree = JSON.stringify(read.tree) === JSON.stringify(parseConllu(sourceOf(before))[0]?.tree);
  const tree = sameTree && words.length === before.words.length ? before.tree : read.tree;
  const treeState = !tree ? undefined : sameTree ? before.treeState : 'corrected';
  return { ...read, words, tree, treeState, source: before.source };
}
