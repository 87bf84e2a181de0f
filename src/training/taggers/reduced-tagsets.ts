import { MASK, type Feature } from '../../engine/morphology';
import { fullTagOf, parseFullTag, type FullTag } from '../../engine/tag/full-tag';
import { Tally } from '../../engine/tag/tally';
import { clusterFeatures } from '../../treebank/features';

/** The tags that one word form can have. */
export type AmbiguityClass = readonly FullTag[];

/** The share of the ambiguous words that may lose a distinction (Tufiş 2000). */
const TOLERATED_LOSS = 0.1;

const tagsIn = (classes: readonly AmbiguityClass[]): FullTag[] => [...new Set(classes.flat())].sort();

/**
 * Tiered tagging (thesis, appendix G.1): drops one feature of one STTS tag after another, always
 * the one that the lexicon can best restore, until too many words would stay ambiguous.
 */
export function tieredTagset(classes: readonly AmbiguityClass[]): Record<FullTag, string> {
  const withinTag = new Map<string, Tally<string>>();
  for (const tags of classes) {
    for (const stts of new Set(tags.map((tag) => parseFullTag(tag).tag))) {
      const own = tags.filter((tag) => parseFullTag(tag).tag === stts);
      if (!withinTag.has(stts)) withinTag.set(stts, new Tally());
      if (own.length > 1) withinTag.get(stts)!.add(own.join(' '));
    }
  }
  const reduce = (fullTag: FullTag, mask: number): string => {
    const { tag, morphology } = parseFullTag(fullTag);
    return fullTagOf({ tag, morphology: morphology & ~mask });
  };
  const lossOf = (stts: string, mask: number): number =>
    [...withinTag.get(stts)!].reduce((loss, [key, words]) => {
      const tags = key.split(' ');
      return new Set(tags.map((tag) => reduce(tag, mask))).size < tags.length ? loss + words : loss;
    }, 0);

  const dropped = new Map([...withinTag.keys()].map((stts) => [stts, 0]));
  let allowance = TOLERATED_LOSS * [...withinTag.values()].reduce((sum, { total }) => sum + total, 0);
  for (;;) {
    const [cheapest] = [...dropped]
      .flatMap(([stts, mask]) =>
        clusterFeatures(stts)
          .map((feature) => mask | MASK[feature as Feature])
          .filter((wider) => wider !== mask)
          .map((wider) => ({ stts, wider, loss: lossOf(stts, wider) - lossOf(stts, mask) })),
      )
      .sort((a, b) => a.loss - b.loss);
    if (!cheapest || cheapest.loss > allowance) break;
    allowance -= cheapest.loss;
    dropped.set(cheapest.stts, cheapest.wider);
  }
  return Object.fromEntries(
    tagsIn(classes).map((tag) => [tag, reduce(tag, dropped.get(parseFullTag(tag).tag)!)]),
  );
}

/**
 * Bottom-up design (thesis, appendix G.2): colours the tags so that no word has two of one colour,
 * which loses nothing. Tags of different groups never share a colour.
 */
export function bottomUpTagset(
  classes: readonly AmbiguityClass[],
  groupOf: (tag: FullTag) => string = () => '',
): Record<FullTag, string> {
  const rivals = new Map(tagsIn(classes).map((tag) => [tag, new Set<FullTag>()]));
  for (const key of new Set(classes.map((tags) => tags.join(' ')))) {
    const tags = key.split(' ');
    for (const tag of tags) for (const rival of tags) rivals.get(tag)!.add(rival);
  }
  const colours: Record<FullTag, string> = {};
  for (const [tag, others] of rivals) {
    const taken = new Set([...others].map((rival) => colours[rival]));
    let colour = 0;
    while (taken.has(`${groupOf(tag)}/${colour}`)) colour++;
    colours[tag] = `${groupOf(tag)}/${colour}`;
  }
  return colours;
}
