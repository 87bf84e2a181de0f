import { loadAnalyser } from '../engine/analyse/analyser';
import type { AssetReader } from '../engine/engine';
import { type BaseModels, loadBaseModels, loadModels } from '../engine/models';
import { StoredPass } from '../engine/network/stored-pass';
import { CONTEXT_ASSET, CONTEXT_FORMAT } from '../engine/network/context';
import { Vectors, VECTORS_ASSET } from '../engine/network/vectors';
import { encodeWeights } from '../engine/network/weights';
import { loadWorkspace } from '../engine/network/workspace';
import { PARSER_ASSET, PARSER_FORMAT } from '../engine/parse/network';
import { REFINEMENT } from '../engine/parse/refine';
import { germanGrammar } from '../engine/rules/german';
import { TAGGERS_ASSET } from '../engine/tag/model';
import { TAGGER_ASSET, TAGGER_FORMAT } from '../engine/tag/neural';
import { loadTaggers } from '../engine/tag/taggers';
import { InputError } from '../treebank/input-error';
import { type Corpus, type GoldSentence, hasDependencyTree } from './corpus';
import type { Progress } from './network/fit';
import { trainContext } from './network/train-context';
import type { ParserExample } from './network/train-parser';
import { refinementExamples, trainRefinement } from './network/train-refinement';
import { trainVectors } from './network/train-vectors';
import { seededRandom, shuffled } from './random';
import { labelledByEngine } from './self-training';
import { trainTaggers } from './taggers/train';
import { type TextCorpus, textCorpus } from './text-corpus';
import {
  fitParser,
  fitTagger,
  isTrainable,
  parserExample,
  type Schedule,
  taggerExample,
} from './train-networks';

export const TRAINING_STEPS = ['vectors', 'context', 'taggers', 'tagger', 'parser', 'self-training'] as const;
export type TrainingStep = (typeof TRAINING_STEPS)[number];

export interface TrainingJob {
  readonly corpora: readonly Corpus[];
  /** Model-labelled sentences of the kinds that the corpora lack. */
  readonly supplement: Corpus;
  /** A sentence a line. */
  readonly text: () => Iterable<string>;
  /** Must give what `writeAsset` has written. */
  readonly readAsset: AssetReader;
  readonly writeAsset: (path: string, bytes: Uint8Array) => Promise<void>;
  readonly progress: Progress;
  /** Scales the epochs of tagger and parser; 1 gives the shipped models. */
  readonly effort: number;
}

const MEGABYTES = 1024;
const RATE = 0.003;
const EPOCHS = { tagger: 10, parser: 20, half: 14, secondTagger: 12 };
/** How many further, noisy taggings of each sentence the parser sees. */
const DRAWS = 2;
const SELF_TRAINED_SENTENCES = 12_000;

const hasSttsTags = ({ gold }: GoldSentence): boolean => gold.some(({ tag }) => tag !== undefined);

/** The supplement's sentences are short and few, so they count twice. */
function sentencesOf({ corpora, supplement }: TrainingJob): GoldSentence[] {
  return [...corpora, supplement, supplement].flatMap(({ sentences }) => sentences).filter(isTrainable);
}

function scheduleOf({ effort, progress }: TrainingJob, epochs: number): Schedule {
  return { epochs: Math.ceil(effort * epochs), rate: RATE, random: seededRandom(1), progress };
}

function rawText({ text, corpora }: TrainingJob): TextCorpus {
  function* lines(): Generator<string> {
    yield* text();
    for (const { sentences } of corpora)
      for (const { tokens } of sentences) yield tokens.map(({ form }) => form).join(' ');
  }
  return textCorpus(lines());
}

async function trainTagger(job: TrainingJob, weak: readonly GoldSentence[], epochs: number): Promise<void> {
  const base = await loadBaseModels(job.readAsset, MEGABYTES);
  const schedule = scheduleOf(job, epochs);
  const tagged = sentencesOf(job).filter(hasSttsTags);
  const [examples, weakExamples] = [
    tagged.map((sentence) => taggerExample(base, sentence, true)),
    weak.slice(0, schedule.epochs * tagged.length).map((sentence) => taggerExample(base, sentence, false)),
  ];
  await job.writeAsset(
    TAGGER_ASSET,
    encodeWeights(TAGGER_FORMAT, fitTagger(base, new Map(), examples, weakExamples, schedule).allWeights()),
  );
}

/** Each half of the trees is parsed by a network that learned from the other, so that the refinement meets real errors. */
function refinementFrom(
  job: TrainingJob,
  base: BaseModels,
  examples: readonly ParserExample[],
): Float32Array {
  const schedule = scheduleOf(job, EPOCHS.half);
  const halves = [0, 1].map((half) => examples.filter((_, index) => index % 2 === half));
  const parsed = halves.flatMap((half, index) => {
    const parser = fitParser(base, new Map(), halves[1 - index]!, schedule);
    return half.flatMap((example) => refinementExamples(parser, example, schedule.random));
  });
  return trainRefinement(parsed, schedule.random);
}

async function trainParser(job: TrainingJob): Promise<void> {
  const base = await loadBaseModels(job.readAsset, MEGABYTES);
  const tagger = new StoredPass(base.workspace, TAGGER_FORMAT, await job.readAsset(TAGGER_ASSET));
  const models = { ...base, tagger, taggers: await loadTaggers(job.readAsset) };
  const schedule = scheduleOf(job, EPOCHS.parser);
  const examples = [...job.corpora, job.supplement].flatMap(({ sentences, foreign }) =>
    sentences
      .filter((sentence) => isTrainable(sentence) && hasDependencyTree(sentence))
      .map((sentence) => parserExample(models, germanGrammar(), sentence, DRAWS, schedule.random, foreign)),
  );
  const weights = fitParser(base, new Map(), examples, schedule).allWeights();
  const stored = base.workspace.permanent(REFINEMENT.rows, REFINEMENT.columns);
  stored.values.set(refinementFrom(job, base, examples));
  await job.writeAsset(PARSER_ASSET, encodeWeights(PARSER_FORMAT, weights.set(REFINEMENT.name, stored)));
}

function untagged(job: TrainingJob): GoldSentence[] {
  return shuffled(
    sentencesOf(job).filter((sentence) => !hasSttsTags(sentence)),
    seededRandom(1),
  );
}

const STEPS: Readonly<Record<TrainingStep, (job: TrainingJob) => Promise<void>>> = {
  async vectors(job) {
    const vectors = trainVectors(
      await loadWorkspace(job.readAsset, MEGABYTES),
      rawText(job),
      seededRandom(1),
      job.progress,
    );
    await job.writeAsset(VECTORS_ASSET, vectors.encode());
  },
  async context(job) {
    const vectors = Vectors.decode(await job.readAsset(VECTORS_ASSET));
    const weights = trainContext(
      await loadWorkspace(job.readAsset, MEGABYTES),
      rawText(job),
      vectors,
      seededRandom(1),
      job.progress,
    );
    await job.writeAsset(CONTEXT_ASSET, encodeWeights(CONTEXT_FORMAT, weights));
  },
  async taggers(job) {
    await job.writeAsset(
      TAGGERS_ASSET,
      trainTaggers([...job.corpora, job.supplement], await loadAnalyser(job.readAsset)),
    );
  },
  tagger: (job) => trainTagger(job, untagged(job), EPOCHS.tagger),
  parser: trainParser,
  async 'self-training'(job) {
    const teacher = await loadModels(job.readAsset);
    const sentences = untagged(job).slice(0, Math.ceil(job.effort * SELF_TRAINED_SENTENCES));
    const labelled = sentences.map((sentence, index) => {
      job.progress(index / sentences.length, 'labelling sentences');
      return labelledByEngine(teacher, germanGrammar(), sentence);
    });
    await trainTagger(job, labelled, EPOCHS.secondTagger);
  },
};

/** Runs the steps in their order. Each builds on the models before it, and the same data give the same bytes. */
export async function train(
  job: TrainingJob,
  steps: readonly TrainingStep[] = TRAINING_STEPS,
): Promise<void> {
  if (
    !job.corpora.some(({ sentences }) =>
      sentences.some((sentence) => hasSttsTags(sentence) && hasDependencyTree(sentence)),
    )
  ) {
    throw new InputError('training needs sentences that have both STTS tags and a UD tree');
  }
  for (const step of TRAINING_STEPS) if (steps.includes(step)) await STEPS[step](job);
}
