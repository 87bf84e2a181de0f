import type { Message } from '../../formats/problem';
import { InputError } from '../../treebank/input-error';

/** A mistake in a request, at an offset in its text. */
export class QueryError extends InputError {
  constructor(
    readonly wording: Message,
    text: string,
    readonly offset: number,
  ) {
    const lines = text.slice(0, offset).split('\n');
    super(wording.en, { line: lines.length, column: lines.at(-1)!.length + 1 });
  }
}

/** What the parser may find missing, beside a sign. */
export const EXPECTED = {
  item: {
    en: 'pattern, with, without, global or commands',
    de: 'pattern, with, without, global oder commands',
  },
  name: { en: 'a name', de: 'ein Name' },
  feature: { en: 'a feature', de: 'ein Merkmal' },
  value: { en: 'a value', de: 'ein Wert' },
  label: { en: 'a relation', de: 'eine Relation' },
  clause: {
    en: 'a test such as [upos=VERB], -[obj]-> or <<',
    de: 'ein Test wie [upos=VERB], -[obj]-> oder <<',
  },
  comparator: { en: '=, <>, < or >', de: '=, <>, < oder >' },
  separator: { en: '";" or "}"', de: '„;“ oder „}“' },
  key: { en: 'a key such as X.lemma', de: 'ein Schlüssel wie X.lemma' },
  end: { en: 'the end', de: 'das Ende' },
} satisfies Record<string, Message>;

export const MISTAKES = {
  expected: (wanted: Message, found: string): Message => ({
    en: `expected ${wanted.en}, but ${found ? `found "${found}"` : 'the request ends'}`,
    de: `hier fehlt ${wanted.de}, ${found ? `stattdessen steht „${found}“` : 'aber die Anfrage endet'}`,
  }),
  empty: { en: 'the request is empty', de: 'die Anfrage ist leer' },
  openQuote: {
    en: 'this quotation mark is never closed',
    de: 'dieses Anführungszeichen wird nie geschlossen',
  },
  expression: (source: string): Message => ({
    en: `"${source}" is no valid regular expression`,
    de: `„${source}“ ist kein gültiger regulärer Ausdruck`,
  }),
  shape: (name: string): Message => ({
    en: `"${name}" is unknown; there are is_tree, is_forest, is_cyclic and is_projective, each also with is_not_`,
    de: `„${name}“ ist unbekannt; es gibt is_tree, is_forest, is_cyclic und is_projective, jeweils auch mit is_not_`,
  }),
  undeclared: (name: string): Message => ({
    en: `${name} is not declared; write ${name} [] or use it in an edge`,
    de: `${name} ist nicht deklariert; schreiben Sie ${name} [] oder verwenden Sie es in einer Kante`,
  }),
  notANode: (name: string): Message => ({
    en: `${name} is an edge, but a node is needed here`,
    de: `${name} ist eine Kante, hier wird aber ein Knoten gebraucht`,
  }),
  notAnEdge: (name: string): Message => ({
    en: `${name} is a node, but an edge is needed here`,
    de: `${name} ist ein Knoten, hier wird aber eine Kante gebraucht`,
  }),
  taken: (name: string): Message => ({
    en: `the name ${name} is already in use`,
    de: `der Name ${name} ist schon vergeben`,
  }),
  unsupported: (command: string): Message => ({
    en: `the command ${command} is not supported`,
    de: `der Befehl ${command} wird nicht unterstützt`,
  }),
  readOnly: (target: string): Message => ({
    en: `${target} cannot be changed by a command`,
    de: `${target} lässt sich nicht per Befehl ändern`,
  }),
};
