import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { Option } from 'commander';
import { InputError } from '../treebank/input-error';
import { wholeNumber } from './options';

type Answer<Result> = { readonly result: Result } | { readonly badInput: string };

/** Each thread holds its own models, so by default there are no more than this. */
const MOST_DEFAULT_THREADS = 4;
/** A thread has its next job at hand when it finishes one, even while another's result is overdue. */
const JOBS_PER_THREAD = 3;
/** Four times Node's default, so that most of what a job makes is dead by the next collection. */
const YOUNG_MEGABYTES = 192;

export function threadsOption(): Option {
  return new Option('--threads <number>', 'how many threads work at once')
    .default(Math.min(availableParallelism(), MOST_DEFAULT_THREADS))
    .argParser(wholeNumber(1, 999));
}

/** The body of a file in threads/: `prepare` gets the settings, and gives the function that does a job. */
export function serveJobs<Settings, Job, Result>(
  prepare: (settings: Settings) => Promise<(job: Job) => Result>,
): void {
  let prepared: Promise<(job: Job) => Result> | undefined;
  parentPort!.on('message', async (job: Job) => {
    try {
      prepared ??= prepare(workerData as Settings);
      parentPort!.postMessage({ result: (await prepared)(job) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      parentPort!.postMessage({ badInput: error.message });
    }
  });
}

/** V8 compiles and collects garbage on threads of its own, which pays only while a core is free. */
function spareTheCores(): void {
  setFlagsFromString('--no-parallel-scavenge');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=250');
}

class Thread<Job, Result> {
  readonly waiting: { resolve: (result: Result) => void; reject: (error: unknown) => void }[] = [];
  readonly worker: Worker;

  constructor(name: string, settings: unknown) {
    this.worker = new Worker(join(dirname(fileURLToPath(import.meta.url)), `${name}-thread.js`), {
      workerData: settings,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    });
    this.worker.on('message', (answer: Answer<Result>) => {
      const { resolve, reject } = this.waiting.shift()!;
      if ('result' in answer) resolve(answer.result);
      else reject(new InputError(answer.badInput));
    });
    this.worker.on('error', (error) => this.waiting.splice(0).forEach(({ reject }) => reject(error)));
  }

  run(job: Job): Promise<Result> {
    this.worker.postMessage(job);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }
}

/**
 * Has threads/NAME.ts do the jobs, and gives the results in order. Only a few jobs are read
 * ahead, and a further thread starts only when the others are busy.
 */
export async function* inThreads<Job, Result>(
  name: string,
  settings: unknown,
  count: number,
  jobs: AsyncIterable<Job> | Iterable<Job>,
): AsyncGenerator<Result> {
  // By default a heap grows to four times what is in use before it is collected.
  setFlagsFromString('--heap-growing-percent=50');
  if (count > 1 && count >= availableParallelism()) spareTheCores();
  const threads: Thread<Job, Result>[] = [];
  const results: Promise<Result>[] = [];
  try {
    for await (const job of jobs) {
      if (threads.length < count && threads.every(({ waiting }) => waiting.length > 0))
        threads.push(new Thread(name, settings));
      const result = threads.reduce((a, b) => (b.waiting.length < a.waiting.length ? b : a)).run(job);
      // A failure surfaces when its turn comes, not before.
      result.catch(() => {});
      results.push(result);
      if (results.length > JOBS_PER_THREAD * count) yield await results.shift()!;
    }
    for (const result of results) yield await result;
  } finally {
    await Promise.all(threads.map(({ worker }) => worker.terminate()));
  }
}
