import type { Remote } from 'comlink';
import { encodeSentences, PAGE_SIZE } from '../../storage/codec';
import { loadSentences, summaryOf, useProject, type SentenceId, type Summary } from '../project/store';
import type { ProjectCopy } from './project-copy';

type Copy = Pick<Remote<ProjectCopy>, 'receive' | 'arrange'>;

/** What a worker has been sent. A sentence gets a new summary with each change, so that tells what is stale. */
interface Sent {
  summaries: Map<SentenceId, Summary | undefined>;
  order: readonly SentenceId[];
  latest: Promise<void>;
}

const sentTo = new WeakMap<Copy, Sent>();

async function update(copy: Copy, sent: Sent, onProgress?: (share: number) => void): Promise<void> {
  const { order } = useProject.getState();
  const current = new Map(order.map((id) => [id, summaryOf(id)]));
  const stale = order.filter((id) => sent.summaries.get(id) !== current.get(id));
  if (stale.length === 0 && order === sent.order) return;
  // A page at a time, so that the screen stays responsive.
  for (let start = 0; start < stale.length; start += PAGE_SIZE) {
    onProgress?.(start / stale.length);
    const ids = stale.slice(start, start + PAGE_SIZE);
    await copy.receive(ids, encodeSentences(await loadSentences(ids)));
  }
  await copy.arrange(order);
  Object.assign(sent, { summaries: current, order });
}

/** Sends a worker what has changed in the open project since the last time. */
export function mirrorProject(copy: Copy, onProgress?: (share: number) => void): Promise<void> {
  let sent = sentTo.get(copy);
  if (!sent) sentTo.set(copy, (sent = { summaries: new Map(), order: [], latest: Promise.resolve() }));
  const next = (): Promise<void> => update(copy, sent, onProgress);
  return (sent.latest = sent.latest.then(next, next));
}
