import { LAYERS, type Sentence, type Word } from '../treebank/sentence';
import { ColumnSurvey } from './conll/columns';
import { CONLLU_COLUMNS } from './conll/table';
import { conlluDialect } from './conllu';
import type { Entry, FormatName } from './format';
import { READERS } from './registry';
import { readBlock, TreebankReader } from './reader';
import { writeBrackets } from './trees/bracket-notation';
import { writeText } from './writer';

/** The text to edit: CoNLL-U, with any extra columns, or the raw text of an unreadable sentence. */
export function sourceOf(sentence: Sentence): string {
  if (sentence.unreadable) return sentence.source!.text;
  const columns = new ColumnSurvey(CONLLU_COLUMNS).add([sentence]).columns;
  const format = columns.length > CONLLU_COLUMNS.length ? 'conllup' : 'conllu';
  return writeText([{ ...sentence, source: undefined }], { format, columns }).replace(/\n$/, '');
}

/** A value that the text left alone keeps its state, and one that it changed is corrected. */
function withStates(word: Word, old: Word | undefined, sameHead: boolean): Word {
  const states: Partial<Word['states']> = {};
  for (const layer of LAYERS) {
    const isSame = old && (layer === 'head' ? sameHead : old[layer] === word[layer]);
    const state = isSame
      ? old.states[layer]
      : word[layer] !== null || (old && layer === 'features')
        ? 'corrected'
        : undefined;
    if (state) Object.assign(states, { [layer]: state });
  }
  return { ...word, states };
}

/** For each new word, the index of the old one that it continues. Lines may have come or gone in one place. */
function align(words: readonly Word[], old: readonly Word[]): (number | undefined)[] {
  const shift = old.length - words.length;
  const firstChange = words.findIndex((word, index) => word.form !== old[index]?.form);
  return words.map((word, index) => {
    if (shift === 0 || firstChange < 0 || index < firstChange) return index;
    return index + shift >= firstChange && old[index + shift]?.form === word.form ? index + shift : undefined;
  });
}

function continued(sentence: Sentence, old: Sentence): Sentence {
  const origins = align(sentence.words, old.words);
  const words = sentence.words.map((word, index) => {
    const before = old.words[origins[index] ?? -1];
    const oldHead = word.head ? (origins[word.head - 1] ?? NaN) + 1 : word.head;
    return withStates(word, before, oldHead === before?.head);
  });
  const { tree, treeState: _state, source: _source, ...rest } = sentence;
  const isSameTree =
    tree &&
    old.tree &&
    words.length === old.words.length &&
    writeBrackets(tree, words) === writeBrackets(old.tree, words);
  return {
    ...rest,
    words,
    tree,
    ...(tree && { treeState: isSameTree ? old.treeState : 'corrected' }),
    ...(old.source && { source: old.source }),
  };
}

function readAll(text: string, format: FormatName): Entry[] {
  const reader = new TreebankReader(format);
  return [...reader.push(text), ...reader.end()];
}

function mend(text: string, { source }: Sentence): Entry[] {
  const format = source!.format as FormatName;
  const { columns } = source!;
  // The columns of CoNLL-U Plus stand in the file's first line, which is no part of the sentence.
  const heading = columns ? `# global.columns = ${columns.join(' ')}\n` : '';
  const splitter = READERS[format].split();
  const blocks = [...splitter.push(heading + text), ...splitter.end()];
  const layout = { format, columns, newline: '\n' };
  if (blocks.length <= 1) return [readBlock({ text, line: 1 }, layout)];
  return blocks.map((block) => readBlock({ ...block, line: block.line - (heading ? 1 : 0) }, layout));
}

/**
 * Reads what a person made of `sourceOf(old)`: one sentence as a rule, several if they added some.
 * Lines count from the start of the text. A text that cannot be read comes back as an unreadable entry.
 */
export function readSource(text: string, old: Sentence): Entry[] {
  if (old.unreadable) return mend(text, old);
  const entries = readAll(text, conlluDialect(text));
  const [first = readBlock({ text, line: 1 }, { format: 'conllu', newline: '\n' }), ...others] = entries;
  return [
    first.sentence.unreadable ? first : { ...first, sentence: continued(first.sentence, old) },
    ...others,
  ];
}
