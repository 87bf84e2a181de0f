import { seededRandom } from '../../training/random';
import { sum, type Tally } from './scores';

/** A 95% interval, in percent. */
export interface Interval {
  readonly low: number;
  readonly high: number;
}

export interface PairedTest {
  /** The second system's score less the first one's, in points. */
  readonly difference: number;
  readonly interval: Interval;
  /** The chance of a difference this large, either way, if the two systems were equally good. */
  readonly p: number;
}

const RESAMPLES = 1000;
const SHUFFLES = 2000;
/** A larger treebank is resampled in runs of neighbouring sentences, which bounds the time. */
const MOST_UNITS = 1000;
/** The same files must give the same intervals. */
const SEED = 1;

type Counts = Pick<Tally, 'right' | 'total'>;

/** The counts of the units that are resampled. Sentences in which no system has an item are none. */
function unitsOf(tallies: readonly Counts[]): Counts[] {
  const sentences = [...tallies[0]!.total.keys()].filter((index) =>
    tallies.some(({ total }) => total[index]),
  );
  const units = Math.min(sentences.length, MOST_UNITS);
  const pool = (counts: Float64Array): Float64Array => {
    const pooled = new Float64Array(units);
    for (const [place, sentence] of sentences.entries()) {
      pooled[Math.floor((place * units) / sentences.length)]! += counts[sentence]!;
    }
    return pooled;
  };
  return tallies.map(({ right, total }) => ({ right: pool(right), total: pool(total) }));
}

function rate(right: number, total: number): number {
  return total > 0 ? (100 * right) / total : 0;
}

function rateOfDraw({ right, total }: Counts, draw: Int32Array): number {
  let rightSum = 0;
  let totalSum = 0;
  for (let place = 0; place < draw.length; place++) {
    rightSum += right[draw[place]!]!;
    totalSum += total[draw[place]!]!;
  }
  return rate(rightSum, totalSum);
}

function bootstrap(units: number, statistic: (draw: Int32Array) => number): Interval {
  const random = seededRandom(SEED);
  const draw = new Int32Array(units);
  const values = Float64Array.from({ length: RESAMPLES }, () => {
    for (let place = 0; place < units; place++) draw[place] = random() * units;
    return statistic(draw);
  }).sort();
  const tail = Math.floor(0.025 * RESAMPLES);
  return { low: values[tail]!, high: values[RESAMPLES - 1 - tail]! };
}

/** The percentile bootstrap over sentences. */
export function confidenceInterval(tally: Counts): Interval {
  const [units] = unitsOf([tally]) as [Counts];
  return bootstrap(units.total.length, (draw) => rateOfDraw(units, draw));
}

/** Approximate randomisation: each shuffle swaps the two systems' analyses of a sentence on a coin's toss. */
export function pairedTest(first: Counts, second: Counts): PairedTest {
  const [a, b] = unitsOf([first, second]) as [Counts, Counts];
  const units = a.total.length;
  const [rightA, totalA, rightB, totalB] = [sum(a.right), sum(a.total), sum(b.right), sum(b.total)];
  const difference = rate(rightB, totalB) - rate(rightA, totalA);

  const random = seededRandom(SEED);
  let asLarge = 0;
  for (let shuffle = 0; shuffle < SHUFFLES; shuffle++) {
    let right = 0;
    let total = 0;
    for (let unit = 0; unit < units; unit++) {
      if (random() < 0.5) continue;
      right += b.right[unit]! - a.right[unit]!;
      total += b.total[unit]! - a.total[unit]!;
    }
    const shuffled = rate(rightB - right, totalB - total) - rate(rightA + right, totalA + total);
    if (Math.abs(shuffled) >= Math.abs(difference) - 1e-9) asLarge++;
  }
  return {
    difference,
    interval: bootstrap(units, (draw) => rateOfDraw(b, draw) - rateOfDraw(a, draw)),
    p: (asLarge + 1) / (SHUFFLES + 1),
  };
}
