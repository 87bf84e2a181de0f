import { availableParallelism, cpus } from 'node:os';
import type { Command } from 'commander';
import { benchmarkAnalysis } from '../../analysis/benchmark';
import type { EncoderName } from '../../engine/encode/encoder';
import { loadModels } from '../../engine/models';
import { loadEngine } from '../../engine/pipeline';
import { annotateAll } from '../../engine/engine';
import { withoutValues } from '../../engine/proposal';
import { DEFAULT_TAGGER } from '../../engine/tag/names';
import { InputError } from '../../treebank/input-error';
import { type Sentence, surfaceText } from '../../treebank/sentence';
import { readAsset } from '../assets';
import { countWords, engineSpeed, quantile } from '../bench/engine-speed';
import { commandMilliseconds } from '../bench/peer-command';
import { compareTaggers } from '../bench/peer-tagger';
import { readBatches, readSentences, writeOutput } from '../files';
import { encoderOption } from '../options';
import { annotateInThreads } from './annotate';

interface BenchOptions {
  readonly encoder: EncoderName;
  readonly gold?: string;
  readonly peer?: string;
  readonly json?: boolean;
  readonly output?: string;
}

const SAMPLE_WORDS: Readonly<Record<EncoderName, number>> = { quick: 200_000, thorough: 8000 };
const FEWEST_WORDS = 3000;

async function sampleOf(file: string, size: number): Promise<Sentence[]> {
  const sample: Sentence[] = [];
  let words = 0;
  for await (const { sentences } of readBatches([file])) {
    for (const sentence of sentences) {
      sample.push(withoutValues(sentence));
      if ((words += sentence.words.length) >= size) return sample;
    }
  }
  if (words < FEWEST_WORDS)
    throw new InputError(`a benchmark needs ${FEWEST_WORDS} words; there are ${words}`, { file });
  return sample;
}

/** As `annotate` works: the median speed over each tenth of the sample, which leaves out the start-up. */
async function speedInThreads(
  sample: readonly Sentence[],
  threads: number,
  encoder: EncoderName,
): Promise<number> {
  const speeds: number[] = [];
  const tenth = countWords(sample) / 10;
  let [start, words] = [performance.now(), 0];
  for await (const conllu of annotateInThreads([sample], {
    scheme: 'ud',
    tagger: DEFAULT_TAGGER,
    threads,
    encoder,
  })) {
    if ((words += conllu.match(/^\d+\t/gm)!.length) < tenth) continue;
    speeds.push((1000 * words) / (performance.now() - start));
    [start, words] = [performance.now(), 0];
  }
  return quantile(speeds, 0.5);
}

async function againstGold(file: string, encoder: EncoderName): Promise<object> {
  const gold = await readSentences(file);
  const engine = await loadEngine(readAsset, { encoder });
  const system = annotateAll(engine, gold.map(withoutValues));
  return {
    taggers: await compareTaggers(await loadModels(readAsset, { encoder }), gold),
    analysis: benchmarkAnalysis(gold, system),
  };
}

function asLines(figures: object, indent: string = ''): string {
  return Object.entries(figures)
    .map(([key, value]) => {
      const name = indent + key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
      if (typeof value === 'object') return `${name}\n${asLines(value, `${indent}  `)}`;
      return `${name.padEnd(32)}${typeof value === 'number' ? value.toFixed(value < 100 ? 2 : 0) : value}\n`;
    })
    .join('');
}

export function register(program: Command): void {
  program
    .command('bench')
    .description('measure speed')
    .argument(
      '<file>',
      `German text; its first ${SAMPLE_WORDS.quick} words are used, or ${SAMPLE_WORDS.thorough} with thorough`,
    )
    .addOption(encoderOption())
    .option('--gold <file>', 'a treebank: also compare taggers on it, and time comparing and searching')
    .option('--peer <command>', 'also time another tool, which reads the text on standard input')
    .option('--json', 'write JSON')
    .option('-o, --output <file>', 'write there instead of to standard output')
    .action(async (file: string, { encoder, gold, peer, json, output }: BenchOptions) => {
      const sample = await sampleOf(file, SAMPLE_WORDS[encoder]);
      const lines = sample.map(surfaceText);
      const peerTime = peer === undefined ? undefined : commandMilliseconds(peer, lines.join('\n'));
      const figures = {
        machine: `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`,
        engine: engineSpeed(await loadModels(readAsset, { encoder }), lines),
        annotateWordsPerSecond: {
          oneThread: await speedInThreads(sample, 1, encoder),
          twoThreads: await speedInThreads(sample, 2, encoder),
        },
        ...(peerTime !== undefined && { peerWordsPerSecond: (1000 * countWords(sample)) / peerTime }),
        ...(gold !== undefined && (await againstGold(gold, encoder))),
      };
      await writeOutput(output, json ? `${JSON.stringify(figures)}\n` : asLines(figures));
    });
}
