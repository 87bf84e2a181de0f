import { parseConllu, writeConllu } from '../formats/conllu';
import type { Sentence } from '../treebank/sentence';
import { Comparison } from './compare/comparison';
import { sum } from './compare/scores';
import { compileQuery, search } from './search/search';

const BENCHMARK_REQUEST = 'pattern { V -[obj]-> O; V -[nsubj]-> S; O << S }';

export interface AnalysisTimes {
  /** In each of the two files. */
  readonly words: number;
  /** Parsing both files from CoNLL-U text. */
  readonly readSeconds: number;
  /** Aligning them, every score with its interval, and the figures for each tag and relation. */
  readonly compareSeconds: number;
  /** `BENCHMARK_REQUEST` on one of them. */
  readonly searchSeconds: number;
  readonly matches: number;
}

/**
 * Times comparing and searching, on two analyses of a sample that is repeated up to `words` words.
 * `clock` gives milliseconds.
 */
export function benchmarkAnalysis(
  gold: readonly Sentence[],
  system: readonly Sentence[],
  { words = 300_000, clock = (): number => performance.now() } = {},
): AnalysisTimes {
  const sampleWords = sum(gold.map((sentence) => sentence.words.length));
  const copies = Math.ceil(words / sampleWords);
  const texts = [gold, system].map((sample) => writeConllu(sample).repeat(copies));
  const timed = <Result>(work: () => Result): [Result, number] => {
    const start = clock();
    return [work(), (clock() - start) / 1000];
  };

  const [sides, readSeconds] = timed(() => texts.map((text) => ({ name: '', sentences: parseConllu(text) })));
  const [, compareSeconds] = timed(() => {
    const comparison = new Comparison(sides);
    return [comparison.summary(), comparison.labels(1, 'stts'), comparison.labels(1, 'las')];
  });
  const [{ count }, searchSeconds] = timed(() =>
    search(sides[0]!.sentences, compileQuery(BENCHMARK_REQUEST)),
  );
  return { words: copies * sampleWords, readSeconds, compareSeconds, searchSeconds, matches: count };
}
