import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { engineSetup, useEngineRevision } from '../engine/workers';
import { useProject } from '../project/store';
import { messageOf } from '../shared/notices';
import { isCancellation, RestartingWorker } from '../shared/restarting-worker';
import type { VerbService } from './service';

const TIMEOUT_MS = 120_000;

export function verbWorker(): RestartingWorker<VerbService> {
  return new RestartingWorker<VerbService>(
    () => new Worker(new URL('../../../workers/verbs.ts', import.meta.url), { type: 'module' }),
    async (api) => {
      const { base, learned } = await engineSetup();
      await api.load({ base, learned });
    },
  );
}

const worker = verbWorker();
let loadedWith: Uint8Array | undefined;

export type Query<Result> = (api: Remote<VerbService>) => Promise<Result>;

/** The worker starts afresh when the project's own counts have changed. */
async function ask<Result>(query: Query<Result>): Promise<Result> {
  const { learned } = await engineSetup();
  if (learned !== loadedWith) worker.stop();
  loadedWith = learned;
  return worker.call(query, { timeoutMs: TIMEOUT_MS });
}

/** The latest answer to a memoised query, which stays until the next has come. */
export function useQuery<Result>(query: Query<Result>): {
  readonly result?: Result;
  readonly failure?: string;
} {
  const [answer, setAnswer] = useState<{ result?: Result; failure?: string }>({});
  const revision = useEngineRevision();
  const projectId = useProject((state) => state.project?.id);
  useEffect(() => {
    let isWanted = true;
    ask(query).then(
      (result) => isWanted && setAnswer({ result }),
      (error: unknown) => isWanted && !isCancellation(error) && setAnswer({ failure: messageOf(error) }),
    );
    return () => {
      isWanted = false;
    };
  }, [query, revision, projectId]);
  return answer;
}
