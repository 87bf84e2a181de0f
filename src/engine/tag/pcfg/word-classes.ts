import { clusterFeatures } from '../../../treebank/features';
import { STTS_TAGS } from '../../../treebank/tagsets';
import { BIT, MORPHOLOGY_VALUES, type Morphology } from '../../morphology';
import type { Reading } from '../../reading';

/** Tags too rare to learn about, by a tag that is used in the same places. */
const STAND_INS: Readonly<Record<string, string>> = {
  VAIMP: 'VVIMP',
  VMPP: 'VVPP',
  PPOSS: 'PIS',
  ITJ: 'PTKANT',
  XY: 'FM',
};

const { Nom, Dat, Acc, Sing, Plur, Masc, Fem, Neut } = BIT;
export const CASES: readonly Morphology[] = MORPHOLOGY_VALUES.Case.map((value) => BIT[value]);
const PERSONS = [BIT[1], BIT[2], BIT[3]].flatMap((person) => [person | Sing, person | Plur]);
const SUBJECTS: readonly Morphology[] = PERSONS.map((person) => person | Nom);

/** The inflections of a noun phrase. Gender matters only in the singular, and person only in the nominative. */
export const NOUN_CELLS: readonly Morphology[] = CASES.flatMap((value) =>
  [Sing | Masc, Sing | Fem, Sing | Neut, Plur].map((rest) => value | rest | (value === Nom ? BIT[3] : 0)),
);
const PRONOUN_CELLS = [...NOUN_CELLS, ...SUBJECTS.filter((cell) => !(cell & BIT[3]))];
const ES_CELLS = NOUN_CELLS.filter((cell) => cell & Neut && cell & (Nom | Acc));
const REFLEXIVE_CELLS = PERSONS.flatMap((person) => [person | Dat, person | Acc]);

/** The verbs that take a second nominative. */
const VERB_KINDS: ReadonlyMap<string, string> = new Map([
  ['sein', 'copula'],
  ['bleiben', 'copula'],
  ['heißen', 'copula'],
  ['werden', 'werden'],
]);

const KINDED_VERBS = [...VERB_KINDS.keys()];

/** A small number for all that `wordClassOf` takes from the lemma. */
export function verbKindOf({ tag, lemma }: Reading): number {
  return tag[0] === 'V' ? KINDED_VERBS.indexOf(lemma) + 1 : 0;
}

/**
 * The name of a terminal of the agreement grammar, without its inflection: `ART`, `VAFIN-copula`.
 * `es` has a class of its own, since it alone can stand beside a subject.
 */
export function wordClassOf({ tag, lemma, morphology }: Omit<Reading, 'origin'>): string {
  const name = STAND_INS[tag] ?? tag;
  if (name === 'PPER') return morphology & Neut && morphology & (Nom | Acc) ? 'PPER-es' : name;
  const kind = name.startsWith('V') && name !== 'VVIMP' ? VERB_KINDS.get(lemma) : undefined;
  return kind ? `VA${name.slice(2)}-${kind}` : name;
}

export const WORD_CLASSES: readonly string[] = [
  ...new Set(
    STTS_TAGS.flatMap((tag) =>
      ['', ...VERB_KINDS.keys()].map((lemma) => wordClassOf({ tag, lemma, morphology: 0 })),
    ),
  ),
  'PPER-es',
];

/** The inflections that the grammar tells apart for a word class; just 0 if it does not inflect. */
export function cellsOf(wordClass: string): readonly Morphology[] {
  if (wordClass === 'PPER') return PRONOUN_CELLS;
  if (wordClass === 'PPER-es') return ES_CELLS;
  if (wordClass === 'PRF') return REFLEXIVE_CELLS;
  if (wordClass.includes('FIN')) return PERSONS;
  const features = clusterFeatures(wordClass);
  return features.includes('Gender') ? NOUN_CELLS : features.includes('Case') ? CASES : [0];
}
