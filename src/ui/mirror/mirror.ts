import { type Remote, transfer } from 'comlink';
import { encodeSentences, PAGE_SIZE } from '../../storage/codec';
import { requireProject } from '../project/state';
import { loadSentences, summaryOf, useProject, type SentenceId, type Summary } from '../project/store';
import type { ProjectCopy } from './project-copy';

type Copy = Pick<Remote<ProjectCopy>, 'receive' | 'receivePage' | 'arrange'>;

/** What a worker has been sent. A sentence gets a new summary with each change, so that tells what is stale. */
interface Sent {
  summaries: Map<SentenceId, Summary | undefined>;
  order: readonly SentenceId[];
  latest: Promise<void>;
}

const sentTo = new WeakMap<Copy, Sent>();

/** With more stale sentences than these, a page is sent whole. */
const MOST_SINGLE_SENTENCES = 20;
/** So many pages are on their way at a time, so that reading and decoding overlap. */
const PAGES_AT_ONCE = 10;

/** A whole page goes as it is stored, so that only the worker decodes it. */
async function sendPage(copy: Copy, page: number, ids: readonly SentenceId[]): Promise<void> {
  if (ids.length <= MOST_SINGLE_SENTENCES)
    return copy.receive(ids, encodeSentences(await loadSentences(ids)));
  const { journal } = requireProject().corpus;
  const first = page * PAGE_SIZE;
  const [imported, changed] = await Promise.all([
    journal.rawPage(page),
    journal.range('sentence', first, first + PAGE_SIZE - 1),
  ]);
  const sent = imported instanceof Uint8Array ? transfer(imported, [imported.buffer]) : imported;
  return copy.receivePage(first, sent, changed);
}

async function update(copy: Copy, sent: Sent, onProgress?: (share: number) => void): Promise<void> {
  const { order } = useProject.getState();
  const current = new Map(order.map((id) => [id, summaryOf(id)]));
  const stale = order.filter((id) => sent.summaries.get(id) !== current.get(id));
  if (stale.length === 0 && order === sent.order) return;
  const byPage = new Map<number, SentenceId[]>();
  for (const id of stale) {
    const page = Math.floor(id / PAGE_SIZE);
    if (!byPage.get(page)?.push(id)) byPage.set(page, [id]);
  }
  const pages = [...byPage];
  for (let start = 0; start < pages.length; start += PAGES_AT_ONCE) {
    onProgress?.(start / pages.length);
    await Promise.all(
      pages.slice(start, start + PAGES_AT_ONCE).map(([page, ids]) => sendPage(copy, page, ids)),
    );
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
