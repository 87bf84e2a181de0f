import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { engineSetup } from '../engine/workers';
import { messageOf } from '../shared/notices';
import { isCancellation, RestartingWorker } from '../shared/restarting-worker';
import type { GrammarService } from './service';

/** The rules stop themselves when they run away; this is for whatever else may hang. */
export const TIMEOUT_MS = 60_000;
const TYPING_PAUSE_MS = 350;

export function grammarWorker(): RestartingWorker<GrammarService> {
  return new RestartingWorker<GrammarService>(
    () => new Worker(new URL('../../../workers/grammar.ts', import.meta.url), { type: 'module' }),
    async (api) => api.load(await engineSetup()),
  );
}

/** For what follows the typing. Comparing a whole project has a worker of its own. */
export const liveWorker = grammarWorker();

export type Question<Result> = (api: Remote<GrammarService>) => Promise<Result>;

interface Answer<Result> {
  /** The latest answer, which stays until the next has come. */
  readonly result?: Result;
  readonly failure?: string;
  readonly isCurrent: boolean;
}

/** Asks the worker whenever the question changes and the typing pauses. */
export function useAnswer<Result>(question: Question<Result> | undefined): Answer<Result> {
  const [answer, setAnswer] = useState<{ question?: Question<Result>; result?: Result; failure?: string }>(
    {},
  );
  useEffect(() => {
    if (!question) return;
    let isWanted = true;
    const timer = setTimeout(() => {
      liveWorker.call(question, { timeoutMs: TIMEOUT_MS }).then(
        (result) => isWanted && setAnswer({ question, result }),
        (error: unknown) =>
          isWanted && !isCancellation(error) && setAnswer({ question, failure: messageOf(error) }),
      );
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [question]);
  return question ? { ...answer, isCurrent: answer.question === question } : { isCurrent: true };
}
