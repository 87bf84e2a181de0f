import type { BaseModels, Models } from '../engine/models';
import { Pass } from '../engine/network/pass';
import type { Weights } from '../engine/network/weights';
import type { Grammar } from '../engine/rules/grammar';
import { runAlone } from '../engine/staged';
import { shallowStages } from '../engine/stages';
import { unconstrained } from '../engine/token';
import { type GoldSentence } from './corpus';
import { fit, inBatches, type Progress } from './network/fit';
import { Tape } from './network/tape';
import { taggerTargets } from './network/tagger-targets';
import { type ParserExample, parserLesson } from './network/train-parser';
import { type TaggerExample, taggerLesson } from './network/train-tagger';
import { type Random, shuffled } from './random';

export interface Schedule {
  /** How often the fully annotated sentences come up. */
  readonly epochs: number;
  readonly rate: number;
  readonly random: Random;
  readonly progress: Progress;
}

const LONGEST_SENTENCE = 150;
export const BATCH_TOKENS = 320;
const WEIGHT_DECAY = 0.03;

export const isTrainable = ({ tokens }: GoldSentence): boolean => tokens.length <= LONGEST_SENTENCE;

/** Each epoch has all of `full`, and as many again from `weak`, which are taken in turn. */
function batchesOf<Example>(
  full: readonly Example[],
  weak: readonly Example[],
  { epochs, random }: Schedule,
  lengthOf: (example: Example) => number,
): Example[][] {
  const queue = shuffled(weak, random);
  const share = Math.min(queue.length, full.length);
  return Array.from({ length: epochs }, (_, epoch) => {
    // The last epochs belong to the sentences that are surely right.
    const drawn =
      epoch >= 0.9 * epochs
        ? []
        : Array.from({ length: share }, (__, index) => queue[(epoch * share + index) % queue.length]!);
    return inBatches(shuffled([...full, ...drawn], random), BATCH_TOKENS, lengthOf);
  }).flat();
}

export function taggerExample(
  base: BaseModels,
  sentence: GoldSentence,
  mendFeatures: boolean,
): TaggerExample {
  const lattice = base.analyser.analyse(sentence.tokens);
  const context = base.readContext(sentence.tokens.map(({ form }) => form));
  return { ...sentence, context, lattice, targets: taggerTargets(sentence, lattice, mendFeatures) };
}

/** Trains `weights` further, or from nothing if they are empty. Sentences without STTS tags are the weak ones. */
export function fitTagger(
  base: BaseModels,
  weights: Weights,
  examples: readonly TaggerExample[],
  weak: readonly TaggerExample[],
  schedule: Schedule,
): Pass {
  const batches = batchesOf(examples, weak, schedule, ({ tokens }) => tokens.length);
  const course = {
    name: 'tagger',
    batches,
    rate: schedule.rate,
    weightDecay: WEIGHT_DECAY,
    teach: taggerLesson(base.vectors, schedule.random),
  };
  fit(base.workspace, weights, schedule.random, course, schedule.progress);
  return new Pass(base.workspace, weights);
}

/**
 * The tagger knows its training sentences too well to err on them as it will on new ones, so the
 * parser also sees what it says with dropout on.
 */
export function parserExample(
  models: Omit<Models, 'parser'>,
  grammar: Grammar,
  sentence: GoldSentence,
  draws: number,
  random: Random,
  foreign?: boolean,
): ParserExample {
  const { tokens, gold } = sentence;
  const context = models.readContext(tokens.map(({ form }) => form));
  const evidence = Array.from({ length: 1 + draws }, (_, draw) => {
    const tagger =
      draw === 0 ? models.tagger : new Tape(models.workspace, models.tagger.allWeights(), random);
    const found = runAlone(
      shallowStages({ ...models, tagger, readContext: () => context }, tokens, unconstrained(tokens), {
        grammar,
        scheme: 'ud',
      }),
    );
    return { ...found.evidence, foreign };
  });
  return { evidence, gold };
}

export function fitParser(
  base: BaseModels,
  weights: Weights,
  examples: readonly ParserExample[],
  schedule: Schedule,
): Pass {
  const batches = batchesOf(examples, [], schedule, ({ gold }) => gold.length);
  const course = {
    name: 'parser',
    batches,
    rate: schedule.rate,
    weightDecay: WEIGHT_DECAY,
    teach: parserLesson(schedule.random),
  };
  fit(base.workspace, weights, schedule.random, course, schedule.progress);
  return new Pass(base.workspace, weights);
}
