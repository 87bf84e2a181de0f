import { fromCluster, toCluster } from '../../treebank/features';
import type { SttsTag } from '../../treebank/tagsets';
import { BIT, featuresOf, MASK, morphologyOf, type Morphology } from '../morphology';

/** An STTS tag with its TüBa-D/Z cluster, if it has one: `ART:nsm`, `VVFIN:3sis`, `ADV`. */
export type FullTag = string;

export interface Inflected {
  readonly tag: SttsTag;
  readonly morphology: Morphology;
}

const spellings = new Map<SttsTag, Map<Morphology, FullTag>>();
const meanings = new Map<FullTag, Inflected>();

/** Of plural words only nouns keep their gender: no other form shows it. */
export function fullTagOf({ tag, morphology }: Inflected): FullTag {
  let known = spellings.get(tag);
  if (!known) spellings.set(tag, (known = new Map()));
  let fullTag = known.get(morphology);
  if (fullTag === undefined) {
    const isGenderless = morphology & BIT.Plur && tag !== 'NN' && tag !== 'NE';
    const cluster = toCluster(tag, featuresOf(isGenderless ? morphology & ~MASK.Gender : morphology));
    known.set(morphology, (fullTag = cluster ? `${tag}:${cluster}` : tag));
  }
  return fullTag;
}

export function parseFullTag(fullTag: FullTag): Inflected {
  let meaning = meanings.get(fullTag);
  if (!meaning) {
    const [tag, cluster = ''] = fullTag.split(':') as [SttsTag, string?];
    meanings.set(fullTag, (meaning = { tag, morphology: morphologyOf(fromCluster(tag, cluster) ?? {}) }));
  }
  return meaning;
}
