/** The work on one sentence. It yields the name of each stage before it does that stage. */
export type Staged<Result> = Generator<string, Result, void>;

/** Runs a step of a stage; a benchmark passes one that times it. */
export type Stopwatch = <Result>(stage: string, run: () => Result) => Result;

const untimed: Stopwatch = (_, run) => run();

/**
 * Does one stage for all sentences before the next. A stage's code and tables then stay in the
 * processor's caches, which makes most stages about twice as fast.
 */
export function runTogether<Result>(runs: readonly Staged<Result>[], time: Stopwatch = untimed): Result[] {
  const steps = runs.map((run) => run.next());
  while (steps.some(({ done }) => !done)) {
    for (const [index, step] of steps.entries())
      if (!step.done) steps[index] = time(step.value, () => runs[index]!.next());
  }
  return steps.map(({ value }) => value as Result);
}

export function runAlone<Result>(run: Staged<Result>): Result {
  return runTogether([run])[0]!;
}
