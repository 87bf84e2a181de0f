import type { Sentence } from '../../treebank/sentence';
import { arcTier } from './arc-tier';
import type { Box, Column, Demand, Part, Shapes, Tier } from './geometry';
import { settingsOf, type LayoutOptions, type Settings } from './options';
import { slotsOf, type Slot } from './slots';
import { treeTier } from './tree-tier';
import { multiwordTier, rivalWordTier, wordTier } from './word-tier';

const MARGIN = 12;
const COLUMN_GAP = 5;
const NARROWEST_COLUMN = 22;

export interface Layout extends Shapes {
  readonly width: number;
  readonly height: number;
  /** Around each word or empty node with its tags, in reading order. */
  readonly cells: readonly { readonly part: Part; readonly box: Box }[];
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Meets the narrowest demands first, and spreads what each lacks evenly. */
function placeColumns(count: number, demands: readonly Demand[]): Column[] {
  const widths = Array.from({ length: count }, () => NARROWEST_COLUMN);
  const gaps = widths.map(() => COLUMN_GAP);
  for (const { first, last, width, reach } of demands.toSorted(
    (a, b) => a.last - a.first - (b.last - b.first),
  )) {
    const extent = sum(widths.slice(first, last + 1)) + sum(gaps.slice(first, last));
    const lacking = width - extent + (reach ? (widths[first]! + widths[last]!) / 2 : 0);
    const [sizes, end] = reach ? [gaps, last] : [widths, last + 1];
    for (let at = first; at < end && lacking > 0; at++) sizes[at]! += Math.ceil(lacking / (end - first));
  }
  let next = MARGIN;
  return widths.map((width, at) => {
    const left = next;
    next += width + gaps[at]!;
    return { left, centre: left + width / 2, right: left + width };
  });
}

function treeTiers(sentence: Sentence, slots: readonly Slot[], settings: Settings): Tier[] {
  const proposed = settings.layers.states && sentence.treeState === 'proposed';
  const own = treeTier(sentence, slots, proposed ? 'proposed' : 'settled', settings);
  const { rival } = settings;
  if (!rival?.tree || JSON.stringify(rival.tree) === JSON.stringify(sentence.tree)) return [own];
  const other = treeTier(rival, slots, 'rival', settings);
  return other.height > 0 ? [own, rivalWordTier(slots), other] : [own];
}

/** The geometry of a sentence's picture: arcs above the words, the tree below, all on the same columns. */
export function layoutSentence(sentence: Sentence, options: LayoutOptions = {}): Layout {
  const settings = settingsOf(sentence, options);
  const slots = slotsOf(sentence);
  const arcs = arcTier(sentence.words, slots, settings);
  const words = wordTier(slots, settings);
  const tiers = [arcs, words, multiwordTier(sentence, slots), ...treeTiers(sentence, slots, settings)];
  const columns = placeColumns(
    slots.length,
    tiers.flatMap((tier) => tier.demands),
  );
  let bottom = MARGIN;
  const shapes = tiers.map((tier) => {
    bottom += tier.height;
    return tier.place(columns, bottom - tier.height);
  });
  return {
    width: (columns.at(-1)?.right ?? MARGIN) + MARGIN,
    height: bottom + MARGIN,
    labels: shapes.flatMap(({ labels }) => labels),
    lines: shapes.flatMap(({ lines }) => lines),
    cells: slots.map(({ kind, index }, at) => {
      const { left, right } = columns[at]!;
      return {
        part: `${kind}:${index}`,
        box: { x: left, y: MARGIN + arcs.height, width: right - left, height: words.height },
      };
    }),
  };
}

/** Where a part is: a word's cell, or else its label. */
export function boxOf(layout: Layout, part: Part): Box | undefined {
  return (
    layout.cells.find((cell) => cell.part === part) ?? layout.labels.find((label) => label.part === part)
  )?.box;
}
