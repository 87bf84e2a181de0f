import { byProbability, withFirst } from '../ranking';
import type { Reading, ScoredReading, Tagging } from '../reading';
import { Forest } from './forest';
import { fullTagOf } from './full-tag';

/** One of the model's terminals that a word may be, and its leaf in the forest. */
export interface Emission {
  readonly terminal: number;
  readonly node: number;
}

/** A probability distribution over sequences of terminals, such as an HMM or a PCFG. */
export interface ContextModel {
  /** The terminals that the reading may be: several if it leaves features open, none if it is unknown. */
  terminalsOf(reading: Reading): readonly number[];
  /** The terminal's probability regardless of context. */
  prior(terminal: number): number;
  /**
   * Adds the analyses of the words to the forest and returns their root, if there are any. A path
   * less probable than `beam` times the words so far is given up, and all may be if the context
   * makes a word less probable than `least`. May rescale a word's leaves.
   */
  analyse(
    words: readonly (readonly Emission[])[],
    forest: Forest,
    beam: number,
    least: number,
  ): number | undefined;
}

export interface Decoding {
  /** Tried in turn until one gives an analysis. */
  readonly beams: readonly number[];
  /** Chooses the readings of the best analysis, not each word's most probable one. */
  readonly viterbi?: boolean;
  /** The power of the prior by which a lexical probability is divided: 1, as Bayes has it, unless given. */
  readonly priorWeight?: number;
}

/**
 * If the context makes a word less probable than this many times the first beam, the paths that the
 * beam cut off may have been the better ones, and the next beam is tried.
 */
const GARDEN_PATH = 15;

const forest = new Forest();

/** Sums to one, the most probable full tag first. Readings that all have no weight share alike. */
export function ranked(weighted: readonly ScoredReading[]): ScoredReading[] {
  if (weighted.length === 1) return [{ reading: weighted[0]!.reading, probability: 1 }];
  let total = 0;
  for (const { probability } of weighted) total += probability;
  const scored = byProbability(
    weighted.map(({ reading, probability }) => ({
      reading,
      probability: total > 0 ? probability / total : 1 / weighted.length,
    })),
  );
  if (scored[0]!.probability >= 0.5) return scored;

  // Readings that differ only in lemma or declension stand together for one tag.
  const tags = scored.map(({ reading }) => fullTagOf(reading));
  const masses = tags.map((tag) =>
    scored.reduce((sum, { probability }, place) => (tags[place] === tag ? sum + probability : sum), 0),
  );
  return withFirst(scored, scored[masses.indexOf(Math.max(...masses))]!);
}

/** A word's readings as the model's terminals. */
interface Observation {
  readonly terminals: readonly (readonly number[])[];
  /** Each reading's weight as one of its terminals: P(word | terminal) / P(word). */
  readonly weights: readonly number[];
}

interface Leaf extends Emission {
  weight: number;
}

function observe(model: ContextModel, word: readonly ScoredReading[], priorWeight: number): Observation {
  const terminals = word.map(({ reading }) => model.terminalsOf(reading));
  const weights: number[] = [];
  let total = 0;
  for (let place = 0; place < word.length; place++) {
    let prior = 0;
    for (const terminal of terminals[place]!) prior += model.prior(terminal);
    const weight = prior > 0 ? word[place]!.probability / prior ** priorWeight : 0;
    total += weight * prior;
    weights.push(weight);
  }
  for (let place = 0; place < word.length; place++) weights[place]! /= total;
  return { terminals, weights };
}

/** Adds a leaf to the forest for each terminal that the word may be. */
function leavesOf({ terminals, weights }: Observation): Leaf[] {
  const leaves: Leaf[] = [];
  for (let place = 0; place < weights.length; place++) {
    if (!(weights[place]! > 0)) continue;
    for (const terminal of terminals[place]!) {
      let leaf = leaves.find((known) => known.terminal === terminal);
      if (!leaf) leaves.push((leaf = { terminal, node: forest.addNode(), weight: 0 }));
      forest.inside[leaf.node] = leaf.weight += weights[place]!;
    }
  }
  return leaves;
}

/**
 * Turns P(reading | word) into P(reading | sentence) by inside and outside probabilities.
 * Undefined if the model has no analysis for the words.
 */
export function inContext(model: ContextModel, lexical: Tagging, decoding: Decoding): Tagging | undefined {
  const observations = lexical.map((word) => observe(model, word, decoding.priorWeight ?? 1));
  for (const [attempt, beam] of decoding.beams.entries()) {
    forest.clear();
    const words = observations.map(leavesOf);
    const root = model.analyse(
      words,
      forest,
      beam,
      attempt === 0 && decoding.beams.length > 1 ? GARDEN_PATH * beam : 0,
    );
    if (root === undefined || !(forest.inside[root]! > 0)) continue;

    const posteriors = forest.posteriors(root);
    const best = decoding.viterbi ? forest.best(root) : undefined;
    return lexical.map((word, index) => {
      const emissions = words[index]!;
      const { terminals, weights } = observations[index]!;
      const scored = ranked(
        word.map(({ reading }, place) => {
          let share = 0;
          for (const { terminal, node, weight } of emissions) {
            if (terminals[place]!.includes(terminal)) share += posteriors[node]! / weight;
          }
          return { reading, probability: share * weights[place]! };
        }),
      );
      if (!best) return scored;
      const { terminal } = emissions.find(({ node }) => best.has(node))!;
      return withFirst(
        scored,
        scored.find(({ reading }) => model.terminalsOf(reading).includes(terminal))!,
      );
    });
  }
  return undefined;
}
