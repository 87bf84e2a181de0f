import { STTS_TAGS, type SttsTag, type Upos } from '../treebank/tagsets';

/** The UPOS tags that UD German gives the words of an STTS tag, the usual one first. */
const UPOS_BY_TAG: readonly (readonly [RegExp, readonly Upos[]])[] = [
  [/^ADJA$/, ['ADJ', 'DET', 'NUM']],
  [/^ADJD$/, ['ADJ', 'ADV']],
  [/^(ADV|PAV|PWAV)$/, ['ADV']],
  [/^(APPR|APPRART|APPO)$/, ['ADP']],
  [/^(APZR|PTKVZ)$/, ['ADP', 'ADV']],
  [/^(ART|P[A-Z]*AT)$/, ['DET', 'PRON']],
  [/^CARD$/, ['NUM']],
  [/^FM$/, ['X']],
  [/^XY$/, ['X', 'SYM']],
  [/^ITJ$/, ['INTJ']],
  [/^KOUS$/, ['SCONJ']],
  [/^KOUI$/, ['SCONJ', 'ADP']],
  [/^KON$/, ['CCONJ']],
  [/^KOKOM$/, ['ADP', 'CCONJ', 'SCONJ']],
  [/^(NN|TRUNC)$/, ['NOUN', 'PROPN', 'SYM']],
  [/^NE$/, ['PROPN']],
  [/^(PDS|PIS|PPOSS)$/, ['PRON', 'DET']],
  [/^(PPER|PRELS|PRF|PWS)$/, ['PRON']],
  [/^(PTKZU|PTKNEG)$/, ['PART']],
  [/^PTKANT$/, ['INTJ', 'PART']],
  [/^PTKA$/, ['ADV', 'PART']],
  [/^VV/, ['VERB']],
  [/^V[AM]/, ['AUX', 'VERB']],
  [/^\$/, ['PUNCT']],
];

const UPOS_OF = new Map(
  STTS_TAGS.map((tag) => [tag, UPOS_BY_TAG.find(([pattern]) => pattern.test(tag))![1]]),
);

/** The UPOS tags that a word with this tag can have, the usual one first. */
export function uposCandidates(tag: SttsTag): readonly Upos[] {
  return UPOS_OF.get(tag)!;
}

export function fitsUpos(tag: SttsTag, upos: string, usually: boolean = false): boolean {
  const candidates: readonly string[] = uposCandidates(tag);
  return usually ? candidates[0] === upos : candidates.includes(upos);
}
