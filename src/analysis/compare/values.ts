import type { Word } from '../../treebank/sentence';
import { toStts } from '../../treebank/tagsets';

/** Stands for a value that a word does not have, as in CoNLL-U. */
export const BLANK = '_';

export const SCORED_FEATURES = ['case', 'number', 'gender', 'person', 'tense', 'mood'] as const;
export type ScoredFeature = (typeof SCORED_FEATURES)[number];
export type Inflection = Readonly<Partial<Record<ScoredFeature, string>>>;

const UD_SPELLINGS = new Map([
  ['Sg', 'Sing'],
  ['Pl', 'Plur'],
  ['Subj', 'Sub'],
]);

/** A treebank has a few hundred different feature strings, and each is asked for many times. */
const inflections = new Map<string | null, Inflection>();

/** The scored features that a word specifies, in UD spelling whichever the file has. */
export function inflectionOf({ features }: Pick<Word, 'features'>): Inflection {
  const known = inflections.get(features);
  if (known) return known;
  // All have the same shape, which keeps reading them fast.
  const inflection: Partial<Record<ScoredFeature, string>> = Object.fromEntries(
    SCORED_FEATURES.map((name) => [name, undefined]),
  );
  for (const item of features?.split('|') ?? []) {
    const [name = '', spelling = ''] = item.split('=');
    const feature = SCORED_FEATURES.find((scored) => scored === name.toLowerCase());
    const value = spelling.charAt(0).toUpperCase() + spelling.slice(1);
    if (feature && value !== '*') inflection[feature] = UD_SPELLINGS.get(value) ?? value;
  }
  inflections.set(features, inflection);
  return inflection;
}

/** One spelling for the tags that treebanks spell differently. */
export function tagOf({ tag }: Word): string {
  return toStts(tag) ?? tag ?? BLANK;
}

/** The features that the gold word specifies, and the other does not have. */
export function wrongFeatures(wanted: Inflection, found: Inflection): ScoredFeature[] {
  if (wanted === found) return [];
  return SCORED_FEATURES.filter((name) => wanted[name] !== undefined && wanted[name] !== found[name]);
}

/** True if the word has the gold tag, and each scored feature that the gold word specifies. */
export function hasFullTag(gold: Word, system: Word): boolean {
  return (
    tagOf(gold) === tagOf(system) && wrongFeatures(inflectionOf(gold), inflectionOf(system)).length === 0
  );
}

/** The relation without its subtype: `nsubj` for `nsubj:pass`. */
export function baseRelationOf({ relation }: Pick<Word, 'relation'>): string {
  const colon = relation?.indexOf(':') ?? -1;
  return colon < 0 ? (relation ?? BLANK) : relation!.slice(0, colon);
}

const ROLES = new Map(
  Object.entries({
    subject: ['nsubj', 'nsubj:pass', 'subj', 'SUBJ'],
    accusative: ['obj', 'DOBJ'],
    oblique: ['iobj', 'obl:arg', 'OD', 'OG'],
  }).flatMap(([role, relations]) => relations.map((relation) => [relation, role] as const)),
);

/** The argument role that a relation stands for, in any of the schemes. */
export function roleOf({ relation }: Word): string | undefined {
  return ROLES.get(relation ?? '');
}
