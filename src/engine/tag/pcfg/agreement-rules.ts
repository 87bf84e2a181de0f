import { agree, BIT, MASK, type Morphology } from '../../morphology';
import type { Reading } from '../../reading';
import { parseFullTag, type FullTag } from '../full-tag';
import { Tallies, Tally } from '../tally';
import type { Move, Rules } from './grammar';
import type { Terminals } from './pcfg';
import { ROOT } from './productions';
import type { StepModel } from './step-model';
import {
  after,
  CLAUSE_FAMILIES,
  END,
  featuresOf,
  LINKS,
  modelOf,
  startOf,
  type Progress,
  type Step,
} from './steps';
import { CASES, cellsOf, NOUN_CELLS, WORD_CLASSES, wordClassOf } from './word-classes';

/** What the agreement grammar learns from a treebank. */
export interface AgreementStatistics {
  /** By `modelOf` a family. */
  readonly models: ReadonlyMap<string, StepModel>;
  readonly families: readonly (readonly [family: string, count: number])[];
  readonly words: readonly (readonly [wordClass: string, tag: FullTag, count: number])[];
}

/** Categories that stand for one of several families, so that their parents need not tell these apart. */
export const COVERS: ReadonlyMap<string, readonly string[]> = new Map([
  ['NP0', ['NCX0', 'NX0']],
  ['NP', ['NCX', 'NX']],
  ...CLAUSE_FAMILIES.map((type): [string, string[]] => [`S-${type}`, [type, `${type}+`]]),
]);

/** Children first. A 0 marks a phrase whose head does not inflect, a + a coordination of clauses. */
export const FAMILIES: readonly string[] = [
  ...'ADVX DM ADJX0 ADJX NCX0 NCX NX0 NX NP0 NP PX'.split(' '),
  ...CLAUSE_FAMILIES.flatMap((type) => [type, `${type}+`, `S-${type}`]),
  ROOT,
];

const INFLECTED_FAMILIES: ReadonlyMap<string, readonly Morphology[]> = new Map([
  ['ADJX', NOUN_CELLS],
  ['NCX', NOUN_CELLS],
  ['NX', NOUN_CELLS],
  ['NP', [...NOUN_CELLS, ...CASES, BIT.Nom | BIT.Sing | BIT[3]]],
]);

/** The weight of a subject that disagrees with its verb: writers err, and so does the analyser. */
const DISAGREEMENT = 0.003;
/** Steps less probable than this are no rules, except below the root, which takes anything. */
const LEAST_PROBABILITY = 0.0001;
/** How many words' worth of belief that a word class inflects as noun phrases at large do. */
const CELL_SMOOTHING = 20;
/** Bounds the memory of a long run. */
const MOST_DISTRIBUTIONS = 10_000;

interface Child extends Move {
  readonly step: Step;
  readonly morphology: Morphology;
  /** Its probability, given the step. */
  readonly share: number;
}

const symbolOf = (name: string, morphology: Morphology): string => `${name} ${morphology}`;
const symbolsOf = (name: string, cells: readonly Morphology[] = [0]): string[] =>
  cells.map((cell) => symbolOf(name, cell));

function cellsFor(wordClass: string, morphology: Morphology): readonly Morphology[] {
  const cells = cellsOf(wordClass);
  const fitting = cells.filter((cell) => agree(cell, morphology));
  return fitting.length > 0 ? fitting : cells;
}

/**
 * The default tagger's PCFG. Its rules are Markov chains of steps, smoothed by a log-linear model,
 * and each stands for all the inflections in which its children agree. So it generalises from a
 * treebank that shows most rules in one case or gender only, or not at all.
 */
export class AgreementRules implements Rules<Progress, Child>, Terminals {
  readonly terminals: readonly string[] = WORD_CLASSES.flatMap((name) => symbolsOf(name, cellsOf(name)));
  readonly categories: readonly string[] = FAMILIES.flatMap((name) =>
    symbolsOf(name, INFLECTED_FAMILIES.get(name)),
  );
  private readonly families: Tally<string> = new Tally();
  private readonly wordClasses: Tally<string> = new Tally();
  private readonly cells: Tallies<string, Morphology> = new Tallies();
  private readonly nounCells: Tally<Morphology> = new Tally();
  private readonly distributions: Map<string, Float64Array> = new Map();
  private readonly children: Map<Step, Map<Morphology, Child[]>> = new Map();

  constructor(private readonly statistics: AgreementStatistics) {
    for (const [family, count] of statistics.families) this.families.add(family, count);
    for (const cell of NOUN_CELLS) this.nounCells.add(cell);
    for (const [wordClass, tag, count] of statistics.words) {
      this.wordClasses.add(wordClass, count);
      const cells = cellsFor(wordClass, parseFullTag(tag).morphology);
      for (const cell of cells) {
        this.cells.add(wordClass, cell, count / cells.length);
        if (/^N[NE]$/.test(wordClass)) this.nounCells.add(cell, count / cells.length);
      }
    }
  }

  start(category: string): Progress {
    const [family, morphology] = category.split(' ');
    return startOf(family!, Number(morphology));
  }

  keyOf({ field, previous, roles, finite, nonFinite, register }: Progress): string {
    return `${field} ${previous} ${roles} ${finite} ${nonFinite} ${register}`;
  }

  forEachMove(progress: Progress, visit: (child: Child, probability: number) => void): void {
    if (COVERS.has(progress.family)) {
      if (!progress.previous) for (const child of this.covered(progress)) visit(child, child.share);
      return;
    }
    const least = progress.family === ROOT ? 0 : LEAST_PROBABILITY;
    const distribution = this.distribution(progress);
    this.stepsOf(progress).forEach((step, place) => {
      if (distribution[place]! < least || step.name === END.name) return;
      for (const child of this.childrenFor(step, progress.register)) {
        const probability = distribution[place]! * child.share;
        if (probability >= least / 10) visit(child, probability);
      }
    });
  }

  after(progress: Progress, { step, morphology }: Child): Progress {
    return after(progress, step, morphology);
  }

  stop(progress: Progress): number {
    if (!progress.previous) return 0;
    if (COVERS.has(progress.family)) return 1;
    return this.distribution(progress)[this.stepsOf(progress).findIndex((step) => step.name === END.name)]!;
  }

  terminalsOf(reading: Reading): string[] {
    const wordClass = wordClassOf(reading);
    return symbolsOf(wordClass, cellsFor(wordClass, reading.morphology));
  }

  prior(terminal: string): number {
    const [wordClass, cell] = terminal.split(' ') as [string, string];
    const { length } = WORD_CLASSES;
    return this.wordClasses.share(wordClass, 1 / length, length) * this.cellShare(wordClass, Number(cell));
  }

  private cellShare(wordClass: string, cell: Morphology): number {
    const cells = cellsOf(wordClass);
    const usual = cells === NOUN_CELLS ? this.nounCells.share(cell) : 1 / cells.length;
    return this.cells.given(wordClass).share(cell, usual, CELL_SMOOTHING);
  }

  private stepsOf({ family }: Progress): readonly Step[] {
    return this.statistics.models.get(modelOf(family))?.steps ?? [];
  }

  private distribution(progress: Progress): Float64Array {
    const features = featuresOf(progress);
    const key = `${progress.family} ${features.join()}`;
    let distribution = this.distributions.get(key);
    if (!distribution) {
      const model = this.statistics.models.get(modelOf(progress.family));
      distribution = model?.probabilities(model.rowsOf(features)) ?? new Float64Array();
      if (this.distributions.size === MOST_DISTRIBUTIONS) this.distributions.clear();
      this.distributions.set(key, distribution);
    }
    return distribution;
  }

  private covered({ family: cover, register }: Progress): Child[] {
    const weights = new Tally<string>();
    for (const family of COVERS.get(cover)!.filter((name) => this.families.has(name))) {
      for (const cell of (INFLECTED_FAMILIES.get(family) ?? [0]).filter((own) => agree(own, register))) {
        weights.add(
          symbolOf(family, cell),
          this.families.count(family) * (cell ? this.nounCells.share(cell) : 1),
        );
      }
    }
    return [...weights.keys()].map((symbol) => ({
      symbol,
      step: END,
      morphology: 0,
      share: weights.share(symbol),
    }));
  }

  /** The symbols that can take the step, given what they must agree with. */
  private childrenFor(step: Step, register: Morphology): Child[] {
    const mask = LINKS[step.link];
    if (!this.children.has(step)) this.children.set(step, new Map());
    const known = this.children.get(step)!;
    if (known.has(register & mask)) return known.get(register & mask)!;

    const isFamily = FAMILIES.includes(step.name);
    const cells = !isFamily ? cellsOf(step.name) : INFLECTED_FAMILIES.has(step.name) ? NOUN_CELLS : [0];
    // A noun phrase's parent chooses only as much of its inflection as it has to remember.
    const chosen = step.name === 'NP' ? mask | MASK.Case : ~0;
    const weights = new Tally<Morphology>();
    let greatestFit = 0;
    for (const cell of cells) {
      if (step.case && !agree(cell, BIT[step.case])) continue;
      const fit = agree(cell, register, mask) ? 1 : step.link === 'subject' ? DISAGREEMENT : 0;
      const share = !isFamily ? this.cellShare(step.name, cell) : cell ? this.nounCells.share(cell) : 1;
      if (fit > 0) weights.add(cell & chosen, fit * share);
      greatestFit = Math.max(greatestFit, fit);
    }
    const children = [...weights.keys()].map((morphology) => ({
      symbol: symbolOf(step.name, morphology),
      step,
      morphology,
      share: weights.share(morphology) * greatestFit,
    }));
    known.set(register & mask, children);
    return children;
  }
}
