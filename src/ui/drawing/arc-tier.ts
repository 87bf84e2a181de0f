import type { Word } from '../../treebank/sentence';
import {
  boxAround,
  extentBetween,
  FURTHEST_LABEL,
  labelWidth,
  type Demand,
  type Label,
  type Line,
  type Part,
  type Standing,
  type Tier,
} from './geometry';
import type { Settings } from './options';
import type { Slot } from './slots';

const LEVEL_HEIGHT = 25;
const LABEL_HEIGHT = 17;
const CLEARANCE = 6;
const CORNER = 9;
const LEG_GAP = 8;

/** From the column of the head to that of the dependent. With one column for both, it is a stem from above. */
interface Arc {
  readonly part: Part;
  readonly standing: Standing;
  readonly relation: string | null;
  readonly text: string;
  readonly head: number;
  readonly dependent: number;
  level: number;
  /** How far from its column's centre each leg stands. */
  headOffset: number;
  dependentOffset: number;
}

/** The ids of the words that are their own ancestors. */
function idsInCycles(words: readonly Word[]): Set<number> {
  const found = new Set<number>();
  const reachedFrom = new Map<number, number>();
  for (let start = 1; start <= words.length; start++) {
    let id = start;
    for (; words[id - 1] && !reachedFrom.has(id); id = words[id - 1]!.head ?? 0) reachedFrom.set(id, start);
    for (; reachedFrom.get(id) === start && !found.has(id); id = words[id - 1]!.head!) found.add(id);
  }
  return found;
}

function arcsOf(words: readonly Word[], slots: readonly Slot[], { layers, rival, rename }: Settings): Arc[] {
  const columnOf = new Map(slots.map(({ id }, column) => [id, column]));
  const cyclic = idsInCycles(words);
  const arcs: Arc[] = [];
  function add(
    part: Part,
    dependent: number,
    headId: string,
    relation: string | null,
    standing: Standing,
  ): void {
    if (relation === 'punct' && !layers.punctuationArcs) return;
    const head = columnOf.get(headId) ?? dependent;
    const name = relation === null ? '?' : rename('relation', relation);
    const lost = head === dependent && headId !== '0';
    const text = lost ? `${name} (${headId})` : name;
    const place = { level: 0, headOffset: 0, dependentOffset: 0 };
    arcs.push({ part, standing: lost ? 'broken' : standing, relation, text, head, dependent, ...place });
  }
  for (const [column, { kind, index, word }] of slots.entries()) {
    if (kind === 'word' && word.head !== null) {
      const proposed = layers.states && [word.states.head, word.states.relation].includes('proposed');
      const standing = cyclic.has(index + 1) ? 'broken' : proposed ? 'proposed' : 'settled';
      add(`arc:${index}`, column, `${word.head}`, word.relation, standing);
    }
    const other = kind === 'word' ? rival?.words[index] : undefined;
    if (other && other.head !== null && (other.head !== word.head || other.relation !== word.relation)) {
      add(`rival-arc:${index}`, column, `${other.head}`, other.relation, 'rival');
    }
    for (const { head, relation } of layers.furtherArcs ? word.furtherArcs : []) {
      if (head === `${word.head}` && relation === word.relation) continue;
      add(kind === 'word' ? `further:${index}` : `empty:${index}`, column, head, relation, 'further');
    }
  }
  return arcs;
}

const firstOf = (arc: Arc): number => Math.min(arc.head, arc.dependent);
const lastOf = (arc: Arc): number => Math.max(arc.head, arc.dependent);
const isStem = (arc: Arc): boolean => arc.head === arc.dependent;

/** Short arcs lie low, and arcs over the same gap never share a level, so crossing arcs stay apart. */
function assignLevels(arcs: readonly Arc[], columnCount: number): void {
  const heightBefore = Array.from({ length: columnCount + 1 }, () => 0);
  const lengthOf = (arc: Arc): number => lastOf(arc) - firstOf(arc);
  for (const arc of arcs.filter((other) => !isStem(other)).sort((a, b) => lengthOf(a) - lengthOf(b))) {
    const [start, end] = [firstOf(arc) + 1, lastOf(arc) + 1];
    arc.level = Math.max(...heightBefore.slice(start, end)) + 1;
    heightBefore.fill(arc.level, start, end);
  }
  const heightOver = heightBefore.map((height, column) => Math.max(height, heightBefore[column + 1] ?? 0));
  for (const stem of arcs.filter(isStem)) stem.level = ++heightOver[stem.head]!;
}

/** Spreads the legs over each word with the highest innermost, so that its own arcs never cross. */
function spreadLegs(arcs: readonly Arc[], columnCount: number): Demand[] {
  const legs = Array.from({ length: columnCount }, (): { arc: Arc; order: number }[] => []);
  for (const arc of arcs) {
    if (isStem(arc)) legs[arc.head]!.push({ arc, order: 0 });
    else {
      legs[firstOf(arc)]!.push({ arc, order: 1 / arc.level });
      legs[lastOf(arc)]!.push({ arc, order: -1 / arc.level });
    }
  }
  return legs.map((atColumn, column) => {
    for (const [place, { arc }] of atColumn.sort((a, b) => a.order - b.order).entries()) {
      const offset = (place - (atColumn.length - 1) / 2) * LEG_GAP;
      if (arc.head === column) arc.headOffset = offset;
      if (arc.dependent === column) arc.dependentOffset = offset;
    }
    return { first: column, last: column, width: atColumn.length * LEG_GAP };
  });
}

function demandOf(arc: Arc): Demand {
  const span = { first: firstOf(arc), last: lastOf(arc) };
  const width = labelWidth(arc.text, 'arc');
  if (isStem(arc)) return { ...span, width: width + 2 * Math.abs(arc.headOffset) };
  const lostToLegs = (arc.headOffset - arc.dependentOffset) * Math.sign(arc.dependent - arc.head);
  return { ...span, width: width + 2 * CORNER + lostToLegs, reach: true };
}

/** The place nearest the arc's middle, or nearer its dependent `to`, where a label of this width covers none of the legs. */
function labelCentre(from: number, to: number, width: number, legs: readonly number[]): number {
  const [left, right] = [Math.min(from, to), Math.max(from, to)];
  const middle = Math.min(Math.max((from + to) / 2, to - FURTHEST_LABEL), to + FURTHEST_LABEL);
  const stops = [left, ...legs.filter((x) => x > left && x < right).sort((a, b) => a - b), right];
  const margin = width / 2 + CORNER / 2;
  let best: number | undefined;
  for (let at = 1; at < stops.length; at++) {
    const [first, last] = [stops[at - 1]! + margin, stops[at]! - margin];
    const x = Math.min(Math.max(middle, first), last);
    if (first <= last && (best === undefined || Math.abs(x - middle) < Math.abs(best - middle))) best = x;
  }
  return best ?? middle;
}

/** Rises at `from`, runs along at height `y`, and comes down at `to`. */
function arcPath(from: number, to: number, base: number, y: number): string {
  const bend = Math.sign(to - from) * Math.min(CORNER, Math.abs(to - from) / 2);
  return `M${from} ${base}V${y + CORNER}Q${from} ${y} ${from + bend} ${y}H${to - bend}Q${to} ${y} ${to} ${y + CORNER}V${base - 4}`;
}

/** The dependency arcs. It takes any heads at all: cycles, several roots, words that do not exist. */
export function arcTier(words: readonly Word[], slots: readonly Slot[], settings: Settings): Tier {
  const arcs = settings.layers.arcs ? arcsOf(words, slots, settings) : [];
  assignLevels(arcs, slots.length);
  const legDemands = spreadLegs(arcs, slots.length);
  const levels = arcs.reduce((most, arc) => Math.max(most, arc.level), 0);
  const height = levels > 0 ? levels * LEVEL_HEIGHT + CLEARANCE + LABEL_HEIGHT / 2 : 0;
  return {
    height,
    demands: [...legDemands, ...arcs.map(demandOf)],
    place(columns, top) {
      const base = top + height;
      const legsOf = (arc: Arc): [number, number] => [
        columns[arc.head]!.centre + arc.headOffset,
        columns[arc.dependent]!.centre + arc.dependentOffset,
      ];
      const labels: Label[] = [];
      const lines: Line[] = [];
      for (const arc of arcs) {
        const { part, standing, relation, text } = arc;
        const [from, to] = legsOf(arc);
        const y = base - CLEARANCE - arc.level * LEVEL_HEIGHT;
        const width = labelWidth(text, 'arc');
        const passing: number[] = [];
        for (const other of arcs) {
          if (other.level > arc.level && firstOf(other) <= lastOf(arc) && lastOf(other) >= firstOf(arc))
            passing.push(...legsOf(other));
        }
        const x = labelCentre(from, to, width, passing);
        const value = { kind: 'relation', label: relation ?? '' } as const;
        labels.push({ part, standing, text, style: 'arc', value, box: boxAround(x, y, width, LABEL_HEIGHT) });
        const path = isStem(arc) ? `M${to} ${y}V${base - 4}` : arcPath(from, to, base, y);
        lines.push({
          part,
          standing,
          style: 'arc',
          path,
          extent: extentBetween(from, to),
          arrow: { x: to, y: base, points: 'down' },
        });
      }
      return { labels, lines };
    },
  };
}
