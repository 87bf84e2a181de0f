import type { SttsTag, Upos } from '../../treebank/tagsets';
import { BIT, MASK } from '../morphology';
import type { Matrix } from '../network/workspace';
import { byProbability } from '../ranking';
import type { Lattice, Reading, ScoredReading, Tagging } from '../reading';
import type { ErrorScores } from '../trace';
import { ChoiceColumns } from './choice-columns';
import type { Arc, ArcScores, Body, Encoder, EncoderName, Opinion, Trust } from './encoder';
import type { Heads } from './heads';

/** No inflection that the lexicon allows is less likely than this. */
const LEAST_INFLECTION = 1e-4;
/** The weight of a reading without inflection beside inflected ones, and of a comparative beside a positive. */
const UNINFLECTED = 0.3;
const GRADED = 0.3;
const LIKELY_TAG = 0.25;
/** Chosen on the development data. */
const TRUST: Readonly<Record<EncoderName, Trust>> = {
  quick: { temperature: 2.1, rules: 0.6 },
  thorough: { temperature: 1.8, rules: 0.65 },
};

/** The first columns of each row, as one array that outlasts the workspace. It spoils the matrix. */
function kept({ values, rows, columns }: Matrix, used: number): Float32Array {
  if (used === columns) return values.slice();
  for (let row = 1; row < rows; row++) values.copyWithin(row * used, row * columns, row * columns + used);
  return values.slice(0, rows * used);
}

/** A row for each token, in which each group of columns adds up to 1. */
function choiceProbabilities(network: Heads, columns: ChoiceColumns, states: Matrix): Float32Array {
  const scores = network.choices(states);
  const { kernels } = network.pass.workspace;
  for (const { start, labels } of columns.groups.values())
    for (let row = 0; row < scores.rows; row++)
      kernels.softmax(scores.rowAddress(row) + 4 * start, labels.length, 1);
  return kept(scores, columns.count);
}

/** What the heads make of one sentence's states. */
class HeadsOpinion implements Opinion, ArcScores {
  readonly heads: Float32Array;
  readonly relations: readonly string[];
  protected readonly choices: Float32Array;
  private readonly labelDependents: Float32Array;
  private readonly labelHeads: Float32Array;

  constructor(
    private readonly network: Heads,
    protected readonly columns: ChoiceColumns,
    readonly trust: Trust,
    states: Matrix,
  ) {
    this.relations = network.header.relations;
    this.choices = choiceProbabilities(network, columns, states);
    const views = network.views(states);
    const arcs = network.arcs(views);
    network.pass.workspace.softmax(arcs, states.rows + 1, 1);
    this.heads = kept(arcs, states.rows + 1);
    this.labelDependents = views.labelDependents.values.slice();
    this.labelHeads = views.labelHeads.values.slice();
  }

  readings(lattice: Lattice): Tagging {
    return lattice.map((readings, token) =>
      readings.length === 1 ? [{ reading: readings[0]!, probability: 1 }] : this.scored(readings, token),
    );
  }

  /** The probability of the tag, times that of the inflection among those that the word has with this tag. */
  private scored(readings: readonly Reading[], token: number): ScoredReading[] {
    const { choices, columns } = this;
    const row = token * columns.count;
    const shares = TAG_SUMS.fill(0);
    const scored = readings.map((reading) => {
      const groups = columns.inflection(reading);
      let probability = groups.length === 0 ? UNINFLECTED : 1;
      for (const group of groups) {
        let sum = LEAST_INFLECTION;
        for (const column of group) sum += choices[row + column]!;
        probability *= sum;
      }
      if (reading.morphology & MASK.Degree & ~BIT.Pos) probability *= GRADED;
      shares[columns.ofTag(reading.tag)]! += probability;
      return { reading, probability };
    });
    let total = 0;
    for (const entry of scored) {
      const column = columns.ofTag(entry.reading.tag);
      total += entry.probability *= (choices[row + column]! + 1e-9) / shares[column]!;
    }
    for (const entry of scored) entry.probability /= total;
    return byProbability(scored);
  }

  likelyTag(token: number): SttsTag | undefined {
    const { tags, count } = this.columns;
    let best = 0;
    for (let tag = 1; tag < tags.length; tag++)
      if (this.choices[token * count + tag]! > this.choices[token * count + best]!) best = tag;
    return this.choices[token * count + best]! > LIKELY_TAG ? tags[best] : undefined;
  }

  uposProbability(token: number, upos: Upos): number {
    return this.choices[token * this.columns.count + this.columns.ofUpos(upos)]!;
  }

  arcs(): ArcScores {
    return this;
  }

  label(arcs: readonly Arc[]): Float32Array {
    const { workspace } = this.network.pass;
    const size = this.labelHeads.length - this.labelDependents.length;
    return workspace.scoped(() => {
      const views = {
        labelDependents: workspace.holding(this.labelDependents, size),
        labelHeads: workspace.holding(this.labelHeads, size),
      };
      const scores = this.network.relations(views, arcs);
      workspace.softmax(scores, this.relations.length, 1);
      return kept(scores, this.relations.length);
    });
  }
}

class OpinionOnErrors extends HeadsOpinion {
  errors(): ErrorScores[] {
    const { choices, columns } = this;
    const { start, labels } = columns.groups.get('error')!;
    return Array.from({ length: choices.length / columns.count }, (_, token) => {
      const scores = labels.map((kind, place) => [kind, choices[token * columns.count + start + place]]);
      return Object.fromEntries(scores) as ErrorScores;
    });
  }
}

const TAG_SUMS = new Float64Array(64);

export function encoderOf(name: EncoderName, body: Body, heads: Heads): Encoder {
  const columns = new ChoiceColumns(heads.header);
  const { workspace } = heads.pass;
  const Kind = name === 'thorough' ? OpinionOnErrors : HeadsOpinion;
  return {
    name,
    read: (sentences) =>
      body
        .states(sentences.map((tokens) => tokens.map(({ form }) => form)))
        .map((states) =>
          workspace.scoped(() => new Kind(heads, columns, TRUST[name], workspace.holding(states, body.size))),
        ),
  };
}
