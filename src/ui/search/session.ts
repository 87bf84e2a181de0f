/** The search that is on screen. It outlasts a visit to the editor. */
import type { Remote } from 'comlink';
import { create } from 'zustand';
import { mirrorProject } from '../mirror/mirror';
import { editSentences, useProject } from '../project/store';
import { messageOf } from '../shared/notices';
import { isCancellation, RestartingWorker } from '../shared/restarting-worker';
import type { Choice, Found, SearchService } from './service';

export interface Asked {
  readonly text: string;
  readonly groupBy: string;
}

interface SearchState {
  /** What the form holds. */
  readonly draft: Asked;
  readonly asked: Asked | null;
  /** The project's revision that was searched. */
  readonly revision: number;
  readonly status:
    | { readonly state: 'idle' | 'cancelled' }
    | { readonly state: 'working'; readonly copied?: number }
    | { readonly state: 'failed'; readonly reason: string }
    | { readonly state: 'found'; readonly found: Found; readonly run: number };
  readonly position: number;
  readonly choice: Choice;
}

const MOST_WORDS_AHEAD = 500_000;
const ALL: Choice = { group: null, chosen: true, except: [] };

export const useSearch = create<SearchState>(() => ({
  draft: { text: '', groupBy: '' },
  asked: null,
  revision: 0,
  status: { state: 'idle' },
  position: 0,
  choice: ALL,
}));

const worker = new RestartingWorker<SearchService>(
  () => new Worker(new URL('../../../workers/search.ts', import.meta.url), { type: 'module' }),
);
let runs = 0;
let pendingCalls = 0;

export async function ask<Result>(
  task: (service: Remote<SearchService>) => Promise<Result>,
): Promise<Result> {
  pendingCalls++;
  return worker.call(task).finally(() => pendingCalls--);
}

/** Copies the project to the worker while the request is being typed. A failure shows when the search tries again. */
export function prepareSearch(): void {
  worker.call((service) => mirrorProject(service)).catch(() => {});
}

/** The same for a person who may not search after all, so only where the copy takes little memory. */
export function expectSearch(): void {
  const { project, totals } = useProject.getState();
  if (project && totals.words <= MOST_WORDS_AHEAD) prepareSearch();
}

/** Ends the worker, which is the only way to stop a regular expression that runs away. */
export function cancelSearch(): void {
  runs++;
  worker.stop();
  useSearch.setState({ status: { state: 'cancelled' } });
}

/** The matches of an earlier request must not stand, ready to be rewritten, under one that was refused. */
export function forgetSearch(): void {
  runs++;
  useSearch.setState({ asked: null, status: { state: 'idle' } });
}

/** With `again`, the place in the list stays. */
export async function runSearch(asked: Asked, { again = false } = {}): Promise<void> {
  if (pendingCalls > 0) worker.stop();
  const run = ++runs;
  const report = (status: SearchState['status']): void => {
    if (run === runs) useSearch.setState({ status });
  };
  const { revision } = useProject.getState();
  const { choice, position, status } = useSearch.getState();
  const shownGroup = again && status.state === 'found' ? status.found.groups[choice.group ?? -1] : undefined;
  useSearch.setState({
    asked,
    revision,
    choice: ALL,
    position: again ? position : 0,
    status: { state: 'working' },
  });
  try {
    const found = await ask(async (service) => {
      await mirrorProject(service, (copied) => report({ state: 'working', copied }));
      report({ state: 'working' });
      const ownLayers = useProject.getState().project?.ownLayers ?? [];
      const columns = ownLayers.flatMap(({ name, place }) => (place === 'column' ? [name] : []));
      return service.search(asked.text, asked.groupBy, columns);
    });
    const group = found.groups.findIndex(({ values }) => values.join('\t') === shownGroup?.values.join('\t'));
    if (run === runs && group >= 0) useSearch.setState({ choice: { ...ALL, group } });
    report({ state: 'found', found, run });
  } catch (error) {
    if (!isCancellation(error)) report({ state: 'failed', reason: messageOf(error) });
  }
}

export function showGroup(group: number | null): void {
  useSearch.setState({ choice: { ...ALL, group }, position: 0 });
}

export function toggleHit(hit: number): void {
  useSearch.setState(({ choice: { except, ...choice } }) => ({
    choice: {
      ...choice,
      except: except.includes(hit) ? except.filter((other) => other !== hit) : [...except, hit],
    },
  }));
}

/** Rewrites the chosen matches as one step to undo. Returns the number of sentences that it changed. */
export async function rewriteChosen(): Promise<number> {
  const { choice, revision } = useSearch.getState();
  const changes = await ask((service) => service.edits(choice));
  // The edits fit only the sentences as they were searched.
  if (useProject.getState().revision !== revision) return 0;
  await editSentences(changes);
  return useProject.getState().revision === revision ? 0 : changes.length;
}
