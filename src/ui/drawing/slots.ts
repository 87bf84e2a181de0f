import type { Sentence, Word } from '../../treebank/sentence';

/** What stands in one column: a word or an empty node. */
export interface Slot {
  readonly kind: 'word' | 'empty';
  /** Among the sentence's words, or among its empty nodes. */
  readonly index: number;
  /** As in CoNLL-U: `3` or `3.1`. */
  readonly id: string;
  readonly word: Word;
}

/** Words and empty nodes in reading order. */
export function slotsOf({ words, emptyNodes }: Sentence): Slot[] {
  const emptyAfter = (id: number): Slot[] =>
    [...emptyNodes.entries()]
      .filter(([, { after }]) => Math.min(after, words.length) === id)
      .map(([index, { word }], place) => ({ kind: 'empty', index, id: `${id}.${place + 1}`, word }));
  return [
    ...emptyAfter(0),
    ...words.flatMap((word, index): Slot[] => [
      { kind: 'word', index, id: `${index + 1}`, word },
      ...emptyAfter(index + 1),
    ]),
  ];
}

/** For each word, its column. */
export function wordColumns(slots: readonly Slot[]): number[] {
  return slots.flatMap(({ kind }, column) => (kind === 'word' ? [column] : []));
}
