const REASONS = {
  noSuchWord: { en: 'The sentence has no such word.', de: 'Dieses Wort gibt es im Satz nicht.' },
  noSuchNode: { en: 'The tree has no such node.', de: 'Diesen Knoten gibt es im Baum nicht.' },
  noSuchToken: {
    en: 'There is no multiword token or empty node here.',
    de: 'Hier steht kein Mehrworttoken und kein leerer Knoten.',
  },
  badValue: {
    en: 'A value cannot be empty or contain a tab or a line break.',
    de: 'Ein Wert darf nicht leer sein und weder Tabulator noch Zeilenumbruch enthalten.',
  },
  badLabel: {
    en: 'A label cannot be empty or contain spaces, brackets or |.',
    de: 'Ein Label darf nicht leer sein und weder Leerzeichen noch Klammern noch | enthalten.',
  },
  badMisc: {
    en: 'A MISC item cannot be empty or contain |, a tab or a line break.',
    de: 'Ein MISC-Eintrag darf nicht leer sein und weder | noch Tabulator noch Zeilenumbruch enthalten.',
  },
  treeComment: {
    en: 'The comment “constituency” is written from the tree. Change the tree instead.',
    de: 'Der Kommentar „constituency“ entsteht aus dem Baum. Bitte den Baum ändern.',
  },
  needsTwo: { en: 'This needs at least two words.', de: 'Dafür braucht es mindestens zwei Wörter.' },
  lastWord: { en: 'A sentence keeps at least one word.', de: 'Ein Satz behält mindestens ein Wort.' },
  insideToken: {
    en: 'This would cut through a multiword token.',
    de: 'Das würde ein Mehrworttoken zerschneiden.',
  },
  crossesNode: {
    en: 'These words cross the boundary of another node.',
    de: 'Diese Wörter kreuzen die Grenze eines anderen Knotens.',
  },
  rootNode: { en: 'The root of the tree stays as it is.', de: 'Die Wurzel des Baums bleibt, wie sie ist.' },
  intoItself: {
    en: 'A node cannot move into itself.',
    de: 'Ein Knoten kann nicht unter sich selbst hängen.',
  },
  lastSentence: { en: 'There is no further sentence.', de: 'Es gibt keinen weiteren Satz.' },
  unreadable: {
    en: 'Mend this sentence in the source view first.',
    de: 'Bitte diesen Satz zuerst in der Quellansicht reparieren.',
  },
} as const;

export type EditRefusal = keyof typeof REASONS;

/** The edit does not fit the sentence; nothing was changed. */
export class EditError extends Error {
  override readonly name: string = 'EditError';
  /** The message in German. */
  readonly de: string;

  constructor(readonly code: EditRefusal) {
    super(REASONS[code].en);
    this.de = REASONS[code].de;
  }
}

/** Returns text that fits one cell of a treebank file. */
export function checkedValue(value: string): string {
  if (value.trim() === '' || /[\t\n\r]/.test(value)) throw new EditError('badValue');
  return value.trim().normalize();
}
