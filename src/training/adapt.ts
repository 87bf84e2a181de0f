import { score, type Scores } from '../analysis/compare/scores';
import { encodeAdapted, withAdapted } from '../engine/adapted';
import type { AssetReader, Engine, EngineOptions } from '../engine/engine';
import { loadModels } from '../engine/models';
import { CONTEXT_ASSET } from '../engine/network/context';
import { VECTORS_ASSET } from '../engine/network/vectors';
import { encodeWeights } from '../engine/network/weights';
import { PARSER_ASSET, PARSER_FORMAT } from '../engine/parse/network';
import { createEngine, grammarFor, loadEngine } from '../engine/pipeline';
import { annotateAll, withoutValues } from '../engine/proposal';
import { TAGGERS_ASSET } from '../engine/tag/model';
import { TAGGER_ASSET, TAGGER_FORMAT } from '../engine/tag/neural';
import { withoutProposals } from '../formats/writer';
import { InputError } from '../treebank/input-error';
import { isSettled, type Scheme, type Sentence } from '../treebank/sentence';
import { RELATIONS } from '../treebank/tagsets';
import { goldSentence, type GoldSentence, hasTags } from './corpus';
import type { Progress } from './network/fit';
import { seededRandom, shuffled } from './random';
import { trainTaggers } from './taggers/train';
import {
  BATCH_TOKENS,
  fitParser,
  fitTagger,
  isTrainable,
  parserExample,
  type Schedule,
  taggerExample,
} from './train-networks';

export interface AdaptationOptions extends Pick<EngineOptions, 'grammar'> {
  readonly scheme?: Scheme;
  readonly progress?: Progress;
}

export interface Adaptation {
  /** For `EngineOptions.adapted`. */
  readonly model: Uint8Array;
  /** Numbers of sentences. */
  readonly trained: number;
  readonly heldOut: number;
  /** On the sentences held out. */
  readonly before: Scores;
  readonly after: Scores;
}

export const FEWEST_SENTENCES = 10;
const HELD_OUT_SHARE = 0.2;
const MOST_HELD_OUT = 500;
/** The networks train on a sample of this many sentences, which bounds memory and time. */
const MOST_TRAINED = 8000;
/** With this many constituency trees, more than the shipped grammar was read off, the PCFG is read off them instead. */
const TREES_FOR_A_GRAMMAR = 2500;
const TRAINING_MEGABYTES = 320;
const RATE = 0.0006;
/** Few sentences are repeated more often, toward this many updates. */
const UPDATES = 150;

/** A sentence counts once each of its words has a settled tag. */
export function canTeach({ words }: Sentence): boolean {
  return words.length > 0 && words.every(({ states }) => isSettled(states.tag));
}

function scoresOf(engine: Engine, gold: readonly Sentence[], scheme: Scheme): Scores {
  return score(gold.map(withoutProposals), annotateAll(engine, gold.map(withoutValues), { scheme }));
}

function hasUdArcs({ gold }: GoldSentence): boolean {
  return gold.filter(({ relation }) => RELATIONS.ud.includes(relation ?? '')).length > gold.length / 2;
}

/** Trains the given models further on settled sentences, less some that show what it gained. Deterministic. */
export async function adapt(
  readAsset: AssetReader,
  sentences: readonly Sentence[],
  options: AdaptationOptions = {},
): Promise<Adaptation> {
  const { scheme = 'ud', progress = () => {} } = options;
  const random = seededRandom(1);
  const settled = shuffled(sentences.filter(canTeach), random);
  if (settled.length < FEWEST_SENTENCES) {
    throw new InputError(
      `training needs ${FEWEST_SENTENCES} sentences with all their tags settled; there are ${settled.length}`,
    );
  }
  const heldOut = settled.splice(0, Math.min(MOST_HELD_OUT, Math.round(HELD_OUT_SHARE * settled.length)));
  const all = settled.map(goldSentence).filter(isTrainable);
  const sample = all.slice(0, MOST_TRAINED);
  const grammar = grammarFor(options);
  const models = await loadModels(readAsset, TRAINING_MEGABYTES);
  const before = scoresOf(createEngine(models, grammar), heldOut, scheme);

  const tokens = sample.reduce((sum, sentence) => sum + sentence.tokens.length, 1);
  const epochs = Math.max(2, Math.min(12, Math.round((UPDATES * BATCH_TOKENS) / tokens)));
  const scheduleFrom = (start: number): Schedule => ({
    epochs,
    rate: RATE,
    random,
    progress: (share, note) => progress(start + share / 2, note),
  });
  // The parser's examples come first, while the tagger still errs on them as it will on new sentences.
  const trees = sample
    .filter(hasUdArcs)
    .map((sentence) => parserExample(models, grammar, sentence, 0, random));
  fitTagger(
    models,
    models.tagger.allWeights(),
    sample.map((sentence) => taggerExample(models, sentence, false)),
    [],
    scheduleFrom(0),
  );
  fitParser(models, models.parser.allWeights(), trees, scheduleFrom(0.5));

  const hasGrammar =
    all.filter((sentence) => sentence.tree && hasTags(sentence)).length >= TREES_FOR_A_GRAMMAR;
  const model = encodeAdapted({
    [VECTORS_ASSET]: await readAsset(VECTORS_ASSET),
    [CONTEXT_ASSET]: await readAsset(CONTEXT_ASSET),
    [TAGGERS_ASSET]: hasGrammar
      ? trainTaggers([{ name: 'settled', sentences: all }], models.analyser)
      : await readAsset(TAGGERS_ASSET),
    [TAGGER_ASSET]: encodeWeights(TAGGER_FORMAT, models.tagger.allWeights()),
    [PARSER_ASSET]: encodeWeights(PARSER_FORMAT, models.parser.allWeights()),
  });
  const after = scoresOf(await loadEngine(withAdapted(readAsset, model), options), heldOut, scheme);
  return { model, trained: hasGrammar ? all.length : sample.length, heldOut: heldOut.length, before, after };
}
