/** The search for errors in what is settled, and its results. */
import { create } from 'zustand';
import type { Suspect } from '../../analysis/suspects/finder';
import { BATCH_SIZE, projectOptions } from '../engine/client';
import { engineWorker } from '../engine/workers';
import { allSentences, goTo, loadSentences, onEdited, summaryOf, useProject } from '../project/store';
import { notifyError } from '../shared/notices';
import { isCancellation } from '../shared/restarting-worker';
import { moveCursor, uncoverSentence, useDesk } from './desk';

const MOST_SUSPECTS = 300;

interface Search {
  /** Between 0 and 1 while the search runs. */
  readonly progress: number | null;
  readonly suspects: readonly Suspect[] | null;
  /** The one that was visited last. */
  readonly visited: Suspect | null;
  /** Those that have been dealt with. They keep their place, so that the list holds still. */
  readonly resolved: ReadonlySet<Suspect>;
}

const NO_SEARCH: Search = { progress: null, suspects: null, visited: null, resolved: new Set() };
export const useSuspects = create<Search>(() => NO_SEARCH);

let run: AbortController | undefined;

/** Ends the search after the sentences at hand, and shows what it has found so far. */
export function stopSearch(): void {
  run?.abort();
}

export async function searchForErrors(): Promise<void> {
  stopSearch();
  const own = (run = new AbortController());
  const worker = engineWorker();
  const total = useProject.getState().order.length;
  useSuspects.setState({ ...NO_SEARCH, progress: 0 });
  let suspects: Suspect[] | null = null;
  try {
    let done = 0;
    for await (const page of allSentences()) {
      for (let start = 0; start < page.length && !own.signal.aborted; start += BATCH_SIZE) {
        const batch = page.slice(start, start + BATCH_SIZE);
        await worker.call((api) => api.examine(batch, projectOptions()));
        done += batch.length;
        if (run === own) useSuspects.setState({ progress: done / total });
      }
      if (own.signal.aborted) break;
    }
    suspects = await worker.call((api) => api.suspects(MOST_SUSPECTS));
  } catch (error) {
    if (!isCancellation(error)) notifyError(error);
  }
  worker.stop();
  if (run === own) useSuspects.setState({ progress: null, suspects });
}

export async function visit(suspect: Suspect): Promise<void> {
  await goTo(suspect.id);
  moveCursor({ word: suspect.word });
  useSuspects.setState({ visited: suspect });
  uncoverSentence();
}

/** Goes down or up the list, while it is what the screen shows. Undefined if it is not. */
export function stepThroughSuspects(step: number): Promise<void> | undefined {
  const { suspects, visited } = useSuspects.getState();
  if (useDesk.getState().listMode !== 'suspects' || !suspects?.length) return undefined;
  return visit(suspects[Math.max(0, Math.min(suspects.indexOf(visited!) + step, suspects.length - 1))]!);
}

/** A suspect counts as dealt with once a person has accepted or corrected its word, or the word is gone. */
async function noteResolved(ids: readonly number[]): Promise<void> {
  const touched =
    useSuspects.getState().suspects?.filter(({ id }) => ids.includes(id) && summaryOf(id)) ?? [];
  if (touched.length === 0) return;
  const sentences = await loadSentences(touched.map(({ id }) => id));
  const resolved = new Set(useSuspects.getState().resolved);
  for (const [at, suspect] of touched.entries()) {
    const word = sentences[at]!.words[suspect.word];
    const reviewed = Object.values(word?.states ?? {}).some(
      (state) => state === 'accepted' || state === 'corrected',
    );
    if (reviewed || word?.form !== suspect.form) resolved.add(suspect);
    else resolved.delete(suspect);
  }
  useSuspects.setState({ resolved });
}

onEdited((ids) => void noteResolved(ids).catch(notifyError));
useProject.subscribe(({ project }, before) => {
  if (project?.id === before.project?.id) return;
  stopSearch();
  run = undefined;
  useSuspects.setState(NO_SEARCH);
});
