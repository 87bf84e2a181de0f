import type { Engine, ProposalOptions } from '../engine/engine';
import { applyProposal, withoutValues } from '../engine/proposal';
import type { Layer, Sentence, Word } from '../treebank/sentence';
import { areaUnderCurve, calibrationError, type Forecast } from './calibration';
import { baseRelationOf, hasFullTag, tagOf } from './compare/values';

type Kind = 'tags' | 'arcs';

/** One kind of decision: what makes it right, and the layers that a correction of it sets. */
interface Decision {
  readonly kind: Kind;
  readonly layers: readonly Layer[];
  readonly isRight: (gold: Word, word: Word) => boolean;
}

export interface Effort {
  /** Corrections if the first proposal is mended value by value. */
  readonly once: number;
  /** Corrections if the engine proposes again after each. */
  readonly again: number;
  /** Of the first proposal's confidence, as a detector of its errors. */
  readonly auroc: number | undefined;
  readonly calibrationError: number;
}

export interface Simulation {
  readonly words: number;
  readonly tags: Effort;
  readonly arcs: Effort;
  /** The share of all corrections that proposing again saves, in percent. */
  readonly saved: number;
}

export interface SimulationOptions extends ProposalOptions {
  /** False judges and corrects the STTS tag alone, for a file whose features are not to be trusted. */
  readonly features?: boolean;
  /** By default one correction sets tag and features, or head and relation, as a number key does. */
  readonly singleValues?: boolean;
}

const TAG: Decision = { kind: 'tags', layers: ['tag'], isRight: (gold, word) => tagOf(gold) === tagOf(word) };
const FEATURES: Decision = {
  kind: 'tags',
  layers: ['features'],
  isRight: (gold, word) => hasFullTag(gold, { ...word, tag: gold.tag }),
};
const HEAD: Decision = { kind: 'arcs', layers: ['head'], isRight: (gold, word) => gold.head === word.head };
const RELATION: Decision = {
  kind: 'arcs',
  layers: ['relation'],
  isRight: (gold, word) => baseRelationOf(gold) === baseRelationOf(word),
};

function atOnce(decisions: readonly Decision[]): Decision {
  return {
    kind: decisions[0]!.kind,
    layers: decisions.flatMap(({ layers }) => layers),
    isRight: (gold, word) => decisions.every(({ isRight }) => isRight(gold, word)),
  };
}

const isAnnotated = (kind: Kind, gold: Word): boolean => (kind === 'tags' ? gold.tag : gold.head) !== null;

function settle(sentence: Sentence, index: number, layers: readonly Layer[], source: Word): Sentence {
  const word = sentence.words[index]!;
  const values = Object.fromEntries(layers.map((layer) => [layer, source[layer]]));
  const states = { ...word.states, ...Object.fromEntries(layers.map((layer) => [layer, 'accepted'])) };
  return { ...sentence, words: sentence.words.with(index, { ...word, ...values, states }) };
}

/**
 * Plays an annotator who goes from left to right, accepts what is right, corrects the first wrong
 * tag or attachment, and takes the new proposal.
 */
export function simulate(
  engine: Engine,
  treebank: Iterable<Sentence>,
  { features = true, singleValues = false, ...options }: SimulationOptions = {},
): Simulation {
  const groups = [features ? [TAG, FEATURES] : [TAG], [HEAD, RELATION]];
  const choices = groups.map(atOnce);
  const decisions = singleValues ? groups.flat() : choices;
  const errors = { tags: 0, arcs: 0 };
  const forecasts = { tags: [] as Forecast[], arcs: [] as Forecast[] };
  const corrections = { tags: 0, arcs: 0 };
  let words = 0;
  for (const gold of treebank) {
    const first = engine.propose(gold, { ...options, unconstrained: true });
    const proposed = applyProposal(withoutValues(gold), first);
    let sentence = proposed;
    words += gold.words.length;
    for (const [index, wanted] of gold.words.entries()) {
      for (const { kind, isRight } of choices) {
        const confidence = first.words[index]![kind][0]?.probability ?? 0;
        if (isAnnotated(kind, wanted))
          forecasts[kind].push({ confidence, right: isRight(wanted, proposed.words[index]!) });
      }
      for (const { kind, layers, isRight } of decisions) {
        if (!isAnnotated(kind, wanted)) continue;
        if (!isRight(wanted, proposed.words[index]!)) errors[kind]++;
        const right = isRight(wanted, sentence.words[index]!);
        sentence = settle(sentence, index, layers, right ? sentence.words[index]! : wanted);
        if (right) continue;
        corrections[kind]++;
        sentence = applyProposal(sentence, engine.propose(sentence, options));
      }
    }
  }
  const effortFor = (kind: Kind): Effort => ({
    once: errors[kind],
    again: corrections[kind],
    auroc: areaUnderCurve(forecasts[kind]),
    calibrationError: calibrationError(forecasts[kind]),
  });
  const [tags, arcs] = [effortFor('tags'), effortFor('arcs')];
  const once = tags.once + arcs.once;
  return { words, tags, arcs, saved: once > 0 ? 100 * (1 - (tags.again + arcs.again) / once) : 0 };
}
