import type { Command } from 'commander';
import { TreebankWriter } from '../../formats/writer';
import type { Sentence } from '../../treebank/sentence';
import { addEngineOptions } from '../engine-options';
import { addInputOptions, type InputOptions, readBatches, writeOutput } from '../files';
import { inThreads, threadsOption } from '../thread-pool';
import type { AnnotationSettings } from '../threads/annotate';

export interface AnnotateOptions extends AnnotationSettings, Omit<InputOptions, 'scheme'> {
  readonly threads: number;
  readonly output?: string;
}

const SENTENCES_PER_JOB = 50;

async function* jobsIn(
  files: readonly string[],
  options: AnnotateOptions,
): AsyncGenerator<readonly Sentence[]> {
  for await (const { sentences } of readBatches(files, options)) {
    for (let start = 0; start < sentences.length; start += SENTENCES_PER_JOB)
      yield sentences.slice(start, start + SENTENCES_PER_JOB);
  }
}

/** The files as annotated CoNLL-U, piece by piece. */
export async function* annotated(files: readonly string[], options: AnnotateOptions): AsyncGenerator<string> {
  const writer = new TreebankWriter({ format: 'conllu' });
  yield writer.begin();
  for await (const sentences of inThreads<readonly Sentence[], Sentence[]>(
    'annotate',
    options,
    options.threads,
    jobsIn(files, options),
  )) {
    yield sentences.map((sentence) => writer.write(sentence)).join('');
  }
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
