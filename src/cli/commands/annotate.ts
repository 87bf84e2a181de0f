import type { Command } from 'commander';
import { LossCounter } from '../../formats/losses';
import { TreebankWriter } from '../../formats/writer';
import type { Sentence } from '../../treebank/sentence';
import { addEngineOptions } from '../engine-options';
import { addInputOptions, type InputOptions, readBatches, warnOfLosses, writeOutput } from '../files';
import { inThreads, threadsOption } from '../thread-pool';
import type { AnnotationSettings } from '../threads/annotate';

interface ThreadedSettings extends AnnotationSettings {
  readonly threads: number;
}

interface AnnotateOptions extends ThreadedSettings, Omit<InputOptions, 'scheme'> {
  readonly output?: string;
}

type Batch = readonly Sentence[];

const SENTENCES_PER_JOB = 50;

export function annotateInThreads(
  batches: AsyncIterable<Batch> | Iterable<Batch>,
  settings: ThreadedSettings,
): AsyncGenerator<Batch> {
  async function* jobs(): AsyncGenerator<Batch> {
    for await (const batch of batches) {
      for (let start = 0; start < batch.length; start += SENTENCES_PER_JOB)
        yield batch.slice(start, start + SENTENCES_PER_JOB);
    }
  }
  return inThreads<Batch, Batch>('annotate', settings, settings.threads, jobs());
}

async function* annotated(files: readonly string[], options: AnnotateOptions): AsyncGenerator<string> {
  async function* batches(): AsyncGenerator<Batch> {
    for await (const { sentences } of readBatches(files, options)) yield sentences;
  }
  const writer = new TreebankWriter({ format: 'conllu' });
  const counter = new LossCounter({ format: 'conllu' });
  yield writer.begin();
  for await (const batch of annotateInThreads(batches(), options)) {
    for (const sentence of batch) counter.add(sentence);
    yield batch.map((sentence) => writer.write(sentence)).join('');
  }
  warnOfLosses(counter, 'conllu');
  yield writer.end();
}

export function register(program: Command): void {
  addEngineOptions(addInputOptions(program.command('annotate')))
    .description('tag and parse text or a treebank, and write CoNLL-U')
    .argument('<file...>', 'text or any treebank format; - is standard input')
    .option(
      '--overwrite',
      'drop the values that are in the file; without it they stay, and constrain the rest',
    )
    .option('--confidence', 'add TagConf= and ArcConf= to MISC')
    .addOption(threadsOption())
    .option('-o, --output <file>', 'write there instead of to standard output')
    .action((files: string[], options: AnnotateOptions) =>
      writeOutput(options.output, annotated(files, options)),
    );
}
