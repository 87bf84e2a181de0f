import { Numbering } from '../tally';
import { traitsOf, type Step } from './steps';

export interface StepInventory {
  readonly steps: readonly Step[];
  readonly features: readonly string[];
}

/** P(step | progress) for one family of categories: log-linear, with a weight per feature and trait. */
export class StepModel {
  readonly steps: readonly Step[];
  readonly features: Numbering<string>;
  readonly traits: Numbering<string> = new Numbering();
  /** Per step, the numbers of its traits. */
  readonly stepTraits: readonly (readonly number[])[];
  /** A row of traits per feature. */
  readonly weights: Float32Array;

  constructor({ steps, features }: StepInventory, weights?: Float32Array) {
    this.steps = steps;
    this.features = new Numbering(features);
    this.stepTraits = steps.map((step) => traitsOf(step).map((trait) => this.traits.number(trait)));
    this.weights = weights ?? new Float32Array(features.length * this.traits.keys.length);
  }

  /** Where the weights of the known ones among the features begin. */
  rowsOf(features: readonly string[]): number[] {
    const width = this.traits.keys.length;
    return features.flatMap((feature) => this.features.find(feature) ?? []).map((row) => row * width);
  }

  probabilities(rows: readonly number[]): Float64Array {
    const { weights, stepTraits } = this;
    const sums = new Float64Array(this.traits.keys.length);
    for (const row of rows) {
      for (let trait = 0; trait < sums.length; trait++) sums[trait]! += weights[row + trait]!;
    }
    const probabilities = new Float64Array(stepTraits.length);
    let total = 0;
    for (let step = 0; step < stepTraits.length; step++) {
      let score = 0;
      for (const trait of stepTraits[step]!) score += sums[trait]!;
      total += probabilities[step] = Math.exp(score);
    }
    for (let step = 0; step < stepTraits.length; step++) probabilities[step]! /= total;
    return probabilities;
  }
}
