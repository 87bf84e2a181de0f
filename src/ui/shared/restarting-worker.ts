import { wrap, type Remote } from 'comlink';

/** The worker ended before it answered. An error thrown by the called function arrives as itself. */
export class WorkerStopped extends Error {
  override readonly name: string = 'WorkerStopped';

  constructor(
    readonly reason: 'crashed' | 'timeout' | 'cancelled',
    detail?: string,
  ) {
    super(`The background task stopped (${detail ?? reason}).`);
  }
}

export function isCancellation(error: unknown): boolean {
  return error instanceof WorkerStopped && error.reason === 'cancelled';
}

export interface CallOptions {
  /** Aborting ends the worker, and with it every call that is waiting for it. */
  readonly signal?: AbortSignal;
  /** Counted from when the worker is prepared. */
  readonly timeoutMs?: number;
}

interface Life<Api> {
  readonly worker: Worker;
  readonly api: Remote<Api>;
  readonly prepared: Promise<unknown>;
  isPrepared?: boolean;
  readonly waiting: Set<(error: WorkerStopped) => void>;
}

/** A comlink worker that starts at the first call, and again at the next call after it has ended. */
export class RestartingWorker<Api> {
  private life: Life<Api> | undefined;

  /** `prepare` runs after each start, before any call: the place to hand over state. */
  constructor(
    private readonly spawn: () => Worker,
    private readonly prepare?: (api: Remote<Api>) => Promise<unknown>,
  ) {}

  async call<Result>(
    task: (api: Remote<Api>) => Promise<Result>,
    { signal, timeoutMs }: CallOptions = {},
  ): Promise<Result> {
    if (signal?.aborted) throw new WorkerStopped('cancelled');
    const life = (this.life ??= this.start());
    const cancel = (): void => this.end(life, new WorkerStopped('cancelled'));
    let fail!: (error: WorkerStopped) => void;
    const ended = new Promise<never>((_, reject) => (fail = reject));
    let timer: ReturnType<typeof setTimeout> | undefined;
    life.waiting.add(fail);
    signal?.addEventListener('abort', cancel);
    try {
      // Without a wait the message leaves at once, and the worker works while the page renders.
      if (!life.isPrepared) await Promise.race([life.prepared, ended]);
      if (timeoutMs) timer = setTimeout(() => this.end(life, new WorkerStopped('timeout')), timeoutMs);
      return await Promise.race([task(life.api), ended]);
    } finally {
      clearTimeout(timer);
      life.waiting.delete(fail);
      signal?.removeEventListener('abort', cancel);
    }
  }

  /** Ends the worker at once; waiting calls fail as cancelled. */
  stop(): void {
    if (this.life) this.end(this.life, new WorkerStopped('cancelled'));
  }

  private start(): Life<Api> {
    const worker = this.spawn();
    const api = wrap<Api>(worker);
    const life: Life<Api> = {
      worker,
      api,
      prepared: Promise.resolve(this.prepare?.(api)),
      waiting: new Set(),
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.end(life, new WorkerStopped('crashed', event.message));
    });
    // The waiting calls fail with the same error; the next call starts afresh.
    life.prepared.then(
      () => (life.isPrepared = true),
      () => this.discard(life),
    );
    return life;
  }

  private end(life: Life<Api>, error: WorkerStopped): void {
    this.discard(life);
    for (const fail of life.waiting) fail(error);
  }

  private discard(life: Life<Api>): void {
    life.worker.terminate();
    if (this.life === life) this.life = undefined;
  }
}
