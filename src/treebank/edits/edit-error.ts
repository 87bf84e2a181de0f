const REASONS = {
  noSuchWord: 'The sentence has no such word.',
  noSuchNode: 'The tree has no such node.',
  noSuchToken: 'The sentence has no such multiword token or empty node.',
  badValue: 'A value cannot be empty or contain a tab or a line break.',
  badLabel: 'A label cannot be empty or contain spaces or brackets.',
  badMisc: 'A MISC item cannot be empty or contain |, a tab or a line break.',
  needsTwo: 'This needs at least two words.',
  lastWord: 'A sentence keeps at least one word.',
  insideToken: 'This would cut through a multiword token.',
  crossesNode: 'These words cross the boundary of another node.',
  rootNode: 'The root of the tree stays as it is.',
  intoItself: 'A node cannot move into itself.',
  lastSentence: 'There is no further sentence.',
  unreadable: 'Mend this sentence in the source view first.',
} as const;

export type EditRefusal = keyof typeof REASONS;

/** The edit does not fit the sentence; nothing was changed. */
export class EditError extends Error {
  override readonly name: string = 'EditError';

  constructor(readonly code: EditRefusal) {
    super(REASONS[code]);
  }
}

/** Returns text that fits one cell of a treebank file. */
export function checkedValue(value: string): string {
  if (value.trim() === '' || /[\t\n\r]/.test(value)) throw new EditError('badValue');
  return value.trim();
}
