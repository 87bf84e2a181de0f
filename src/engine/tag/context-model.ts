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
  const total = weighted.reduce((sum, { probability }) => sum + probability, 0);
  const scored = weighted
    .map(({ reading, probability }) => ({
      reading,
      probability: total > 0 ? probability / total : 1 / weighted.length,
    }))
    .sort((a, b) => b.probability - a.probability);
  if (scored[0]!.probability >= 0.5) return scored;

  // Readings that differ only in lemma or declension stand together for one tag.
  const tags = scored.map(({ reading }) => fullTagOf(reading));
  const masses = tags.map((tag) =>
    scored.reduce((sum, { probability }, place) => (tags[place] === tag ? sum + probability : sum), 0),
  );
  return withFirst(scored, masses.indexOf(Math.max(...masses)));
}

function withFirst(scored: ScoredReading[], place: number): ScoredReading[] {
  if (place > 0) scored.unshift(...scored.splice(place, 1));
  return scored;
}

/** Each reading's weight as one of its terminals: P(word | terminal) / P(word). */
function likelihoods(model: ContextModel, word: readonly ScoredReading[], priorWeight: number): number[] {
  let total = 0;
  const weights = word.map(({ reading, probability }) => {
    let prior = 0;
    for (const terminal of model.terminalsOf(reading)) prior += model.prior(terminal);
    const weight = prior > 0 ? probability / prior ** priorWeight : 0;
    total += weight * prior;
    return weight;
  });
  return weights.map((weight) => weight / total);
}

/**
 * Turns P(reading | word) into P(reading | sentence) by inside and outside probabilities.
 * Undefined if the model has no analysis for the words.
 */
export function inContext(model: ContextModel, lexical: Tagging, decoding: Decoding): Tagging | undefined {
  const weights = lexical.map((word) => likelihoods(model, word, decoding.priorWeight ?? 1));
  for (const [attempt, beam] of decoding.beams.entries()) {
    forest.clear();
    const words = lexical.map((word, index) => {
      const emissions: (Emission & { weight: number })[] = [];
      word.forEach(({ reading }, place) => {
        const weight = weights[index]![place]!;
        for (const terminal of weight > 0 ? model.terminalsOf(reading) : []) {
          let emission = emissions.find((known) => known.terminal === terminal);
          if (!emission) emissions.push((emission = { terminal, node: forest.addNode(), weight: 0 }));
          forest.inside[emission.node] = emission.weight += weight;
        }
      });
      return emissions;
    });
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
      const scored = ranked(
        word.map(({ reading }, place) => {
          const terminals = model.terminalsOf(reading);
          let share = 0;
          for (const { terminal, node, weight } of emissions) {
            if (terminals.includes(terminal)) share += posteriors[node]! / weight;
          }
          return { reading, probability: share * weights[index]![place]! };
        }),
      );
      if (!best) return scored;
      const { terminal } = emissions.find(({ node }) => best.has(node))!;
      return withFirst(
        scored,
        scored.findIndex(({ reading }) => model.terminalsOf(reading).includes(terminal)),
      );
    });
  }
  return undefined;
}
