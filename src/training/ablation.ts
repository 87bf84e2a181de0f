import type { AssetReader } from '../engine/engine';
import { loadModels } from '../engine/models';
import { CONTEXT_SIZE } from '../engine/network/context';
import { Pass } from '../engine/network/pass';
import { VECTOR_SIZE } from '../engine/network/vectors';
import type { Evidence } from '../engine/parse/features';
import { parse } from '../engine/parse/parse';
import { REFINEMENT } from '../engine/parse/refine';
import { germanGrammar } from '../engine/rules/german';
import { runAlone } from '../engine/staged';
import { type Corpus, hasDependencyTree } from './corpus';
import type { Progress } from './network/fit';
import type { ParserExample } from './network/train-parser';
import { seededRandom } from './random';
import { fitParser, isTrainable, parserExample } from './train-networks';

export interface Ablation {
  readonly parser: string;
  readonly uas: number;
  readonly las: number;
}

const EPOCHS = 8;

const withContextUpTo =
  (columns: number) =>
  (evidence: Evidence): Evidence => ({
    ...evidence,
    context: evidence.context.map((value, index) => (index % CONTEXT_SIZE < columns ? value : 0)),
  });

const VARIANTS: Readonly<Record<string, (evidence: Evidence) => Evidence>> = {
  'short training, no refinement': (evidence) => evidence,
  'that without fields, chunks and frame': (evidence) => ({
    ...evidence,
    frame: [],
    tree: { label: 'VROOT', children: evidence.tokens.map((_, index) => ({ index })) },
  }),
  'that without the context model': withContextUpTo(VECTOR_SIZE),
  'that without context model and vectors': withContextUpTo(0),
};

function scoresOf(parser: Pass, examples: readonly ParserExample[]): Omit<Ablation, 'parser'> {
  const pairs = examples.flatMap(({ evidence, gold }) =>
    runAlone(parse(parser, evidence[0]!)).map(([found], index) => ({ found: found!, wanted: gold[index]! })),
  );
  const attached = pairs.filter(({ found, wanted }) => found.head === wanted.head);
  const labelled = attached.filter(
    ({ found, wanted }) => found.relation.split(':')[0] === wanted.relation!.split(':')[0],
  );
  return { uas: (100 * attached.length) / pairs.length, las: (100 * labelled.length) / pairs.length };
}

/** What each input gives the parser, over tokens. The tagger stays the shipped one throughout. */
export async function* ablate(
  readAsset: AssetReader,
  corpora: readonly Corpus[],
  test: Corpus,
  progress: Progress,
): AsyncGenerator<Ablation> {
  const models = await loadModels(readAsset, 1024);
  const examplesOf = ({ sentences, foreign }: Corpus): ParserExample[] =>
    sentences
      .filter((sentence) => isTrainable(sentence) && hasDependencyTree(sentence))
      .map((sentence) => parserExample(models, germanGrammar(), sentence, 0, seededRandom(1), foreign));
  const [training, testing] = [corpora.flatMap(examplesOf), examplesOf(test)];
  yield { parser: 'shipped', ...scoresOf(models.parser, testing) };
  const weights = models.parser.allWeights();
  weights.delete(REFINEMENT.name);
  yield {
    parser: 'shipped, without the refinement',
    ...scoresOf(new Pass(models.workspace, weights), testing),
  };
  for (const [name, change] of Object.entries(VARIANTS)) {
    const changed = (examples: readonly ParserExample[]): ParserExample[] =>
      examples.map(({ evidence, gold }) => ({ evidence: evidence.map(change), gold }));
    const parser = fitParser(models, new Map(), changed(training), {
      epochs: EPOCHS,
      rate: 0.003,
      random: seededRandom(1),
      progress,
    });
    yield { parser: name, ...scoresOf(parser, changed(testing)) };
  }
}
