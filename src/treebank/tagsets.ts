import type { Scheme } from './sentence';

// prettier-ignore
export const STTS_TAGS = [
  'ADJA', 'ADJD', 'ADV', 'APPR', 'APPRART', 'APPO', 'APZR', 'ART', 'CARD', 'FM', 'ITJ',
  'KOUI', 'KOUS', 'KON', 'KOKOM', 'NN', 'NE',
  'PDS', 'PDAT', 'PIS', 'PIAT', 'PPER', 'PPOSS', 'PPOSAT', 'PRELS', 'PRELAT', 'PRF',
  'PWS', 'PWAT', 'PWAV', 'PAV', 'PTKZU', 'PTKNEG', 'PTKVZ', 'PTKANT', 'PTKA', 'TRUNC',
  'VVFIN', 'VVIMP', 'VVINF', 'VVIZU', 'VVPP', 'VAFIN', 'VAIMP', 'VAINF', 'VAPP', 'VMFIN', 'VMINF', 'VMPP',
  'XY', '$,', '$.', '$(',
] as const;
export type SttsTag = (typeof STTS_TAGS)[number];

const STTS_SPELLINGS = new Map<string, SttsTag>([
  ...STTS_TAGS.map((tag): [string, SttsTag] => [tag, tag]),
  ['PROAV', 'PAV'],
  ['PROP', 'PAV'],
  ['PIDAT', 'PIAT'],
  ['$LRB', '$('],
  ['$-LRB-', '$('],
]);

/** The tag under the name we use, whichever treebank's spelling it has; undefined if it is not STTS. */
export function toStts(tag: string | null): SttsTag | undefined {
  return STTS_SPELLINGS.get(tag ?? '');
}

// prettier-ignore
export const UPOS_TAGS = [
  'ADJ', 'ADP', 'ADV', 'AUX', 'CCONJ', 'DET', 'INTJ', 'NOUN', 'NUM', 'PART', 'PRON', 'PROPN',
  'PUNCT', 'SCONJ', 'SYM', 'VERB', 'X',
] as const;
export type Upos = (typeof UPOS_TAGS)[number];

const UPOS: ReadonlySet<string> = new Set(UPOS_TAGS);

export function isUpos(tag: string): boolean {
  return UPOS.has(tag);
}

// prettier-ignore
export const RELATIONS: Readonly<Record<Scheme, readonly string[]>> = {
  ud: [
    'acl', 'acl:relcl', 'advcl', 'advmod', 'amod', 'appos', 'aux', 'aux:pass', 'case', 'cc', 'ccomp', 'clf',
    'compound', 'compound:prt', 'conj', 'cop', 'csubj', 'csubj:pass', 'dep', 'det', 'det:poss', 'discourse',
    'dislocated', 'expl', 'expl:pv', 'fixed', 'flat', 'flat:name', 'goeswith', 'iobj', 'list', 'mark', 'nmod',
    'nmod:poss', 'nsubj', 'nsubj:pass', 'nummod', 'obj', 'obl', 'obl:agent', 'obl:arg', 'obl:tmod', 'orphan',
    'parataxis', 'punct', 'reparandum', 'root', 'vocative', 'xcomp',
  ],
  grip: ['ROOT', 'SUBJ', 'DOBJ', 'OD', 'OG', 'OS', 'OV', 'PRED', 'VPT', 'APP', 'KONJ'],
};
