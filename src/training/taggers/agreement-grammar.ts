import { COVERS, type AgreementStatistics } from '../../engine/tag/pcfg/agreement-rules';
import { ROOT, type Production } from '../../engine/tag/pcfg/productions';
import { StepModel } from '../../engine/tag/pcfg/step-model';
import { after, END, featuresOf, modelOf, startOf, traitsOf, type Step } from '../../engine/tag/pcfg/steps';
import { WORD_CLASSES } from '../../engine/tag/pcfg/word-classes';
import { Numbering, Tallies, Tally } from '../../engine/tag/tally';
import { derivationsOf, withComparisonsApart, type Derivation } from './derivations';

const ROUNDS = 60;
const LEARNING_RATE = 0.1;
const MOMENTUM = 0.85;
const MEMORY = 0.95;
/** The inverse variance of the weights' Gaussian prior. */
const REGULARISATION = 1.5;
/** Below the root anything may stand, as if it had been seen this often. */
const ROOT_PSEUDO_COUNT = 0.2;

/** The steps that were taken after each progress, by its features. */
class Observations {
  readonly steps: Map<string, Step> = new Map();
  readonly counts: Tallies<string, string> = new Tallies();

  add(features: readonly string[], step: Step, count: number): void {
    const [name] = traitsOf(step) as [string];
    this.steps.set(name, step);
    this.counts.add(features.join('\n'), name, count);
  }
}

/** Maximises the penalised likelihood by Adam on the whole data, with a rate that falls to zero. */
function fit({ steps, counts }: Observations): StepModel {
  const features = new Set([...counts.keys()].flatMap((key) => key.split('\n')));
  const model = new StepModel({ steps: [...steps.values()], features: [...features] });
  const stepNumbers = new Numbering(steps.keys());
  const examples = [...counts].map(([key, taken]) => ({ rows: model.rowsOf(key.split('\n')), taken }));

  const { weights, stepTraits } = model;
  const gradient = new Float64Array(weights.length);
  const mean = new Float64Array(weights.length);
  const square = new Float64Array(weights.length);
  const surprise = new Float64Array(model.traits.keys.length);
  for (let round = 1; round <= ROUNDS; round++) {
    for (let place = 0; place < weights.length; place++) gradient[place] = -REGULARISATION * weights[place]!;
    for (const { rows, taken } of examples) {
      const errors = model.probabilities(rows).map((probability) => -probability * taken.total);
      for (const [name, count] of taken) errors[stepNumbers.find(name)!]! += count;
      surprise.fill(0);
      for (let step = 0; step < errors.length; step++)
        for (const trait of stepTraits[step]!) surprise[trait]! += errors[step]!;
      for (const row of rows)
        for (let trait = 0; trait < surprise.length; trait++) gradient[row + trait]! += surprise[trait]!;
    }
    const rate = LEARNING_RATE * (1 - (round - 1) / ROUNDS);
    for (let place = 0; place < weights.length; place++) {
      const slope = gradient[place]!;
      mean[place] = MOMENTUM * mean[place]! + (1 - MOMENTUM) * slope;
      square[place] = MEMORY * square[place]! + (1 - MEMORY) * slope * slope;
      weights[place]! += (rate * mean[place]!) / (Math.sqrt(square[place]!) + 0.01);
    }
  }
  return model;
}

const wordsOf = (node: Production): Production[] => node.children?.flatMap(wordsOf) ?? [node];

/** Learns the default tagger's grammar from annotated trees without quotation marks. */
export function trainAgreementGrammar(trees: readonly Production[]): AgreementStatistics {
  const observations = new Map<string, Observations>();
  const observe = ({ family, morphology, steps }: Derivation, count: number): void => {
    if (!observations.has(modelOf(family))) observations.set(modelOf(family), new Observations());
    let progress = startOf(family, morphology);
    for (const [step, inflection] of steps) {
      observations.get(modelOf(family))!.add(featuresOf(progress), step, count);
      progress = after(progress, step, inflection);
    }
  };
  const families = new Tally<string>();
  for (const derivation of trees.map(withComparisonsApart).flatMap(derivationsOf)) {
    observe(derivation, 1);
    families.add(derivation.family);
  }
  for (const name of [...WORD_CLASSES, ...COVERS.keys()]) {
    observe(
      {
        family: ROOT,
        morphology: 0,
        steps: [
          [{ ...END, name }, 0],
          [END, 0],
        ],
      },
      ROOT_PSEUDO_COUNT,
    );
  }

  const words = new Tallies<string, string>();
  for (const word of trees.flatMap(wordsOf)) words.add(word.kind!, word.tag!);
  return {
    models: new Map([...observations].map(([name, observed]) => [name, fit(observed)])),
    families: [...families],
    words: [...words].flatMap(([wordClass, tags]) =>
      [...tags].map(([tag, count]) => [wordClass, tag, count] as const),
    ),
  };
}
