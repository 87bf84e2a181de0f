/** The corrections of the open project. They are read off its sentences, so undo, backups and exports carry them. */
import { correctableForms, correctionsIn, type Correction } from '../../engine/corrections';
import type { Sentence } from '../../treebank/sentence';
import { notifyFailure } from '../project/messages';
import {
  loadSentences,
  onEdited,
  summaryOf,
  useProject,
  type SentenceId,
  type Summary,
} from '../project/store';

const SENTENCES_AT_ONCE = 200;

/** By form, then by sentence; the latest comes last. */
const byForm = new Map<string, Map<SentenceId, Correction[]>>();
const formsOf = new Map<SentenceId, string[]>();

function remember(id: SentenceId, sentence: Sentence): void {
  for (const form of formsOf.get(id) ?? []) byForm.get(form)?.delete(id);
  const corrections = correctionsIn(sentence);
  formsOf.set(
    id,
    corrections.map(({ form }) => form),
  );
  for (const correction of corrections) {
    const known = byForm.get(correction.form) ?? new Map<SentenceId, Correction[]>();
    byForm.set(correction.form, known.set(id, [...(known.get(id) ?? []), correction]));
  }
}

function correctionsOf(form: string, except?: SentenceId): Correction[] {
  return [...(byForm.get(form) ?? [])].flatMap(([id, corrections]) =>
    id !== except && summaryOf(id) ? corrections : [],
  );
}

function formsIn(sentences: readonly Sentence[]): string[] {
  return formsOf.size === 0 ? [] : [...new Set(sentences.flatMap(correctableForms))];
}

/** Those that bear on the sentences. */
export function rememberedFor(sentences: readonly Sentence[]): Correction[] {
  return formsIn(sentences).flatMap((form) => correctionsOf(form));
}

/** The same, as it will be once `id` has become this sentence. */
export function rememberedWith(id: SentenceId, sentence: Sentence): Correction[] {
  return [...formsIn([sentence]).flatMap((form) => correctionsOf(form, id)), ...correctionsIn(sentence)];
}

export function rememberedCount(): number {
  return [...byForm.keys()].flatMap((form) => correctionsOf(form)).length;
}

const isTouched = ({ status }: Summary): boolean => status === 'started' || status === 'done';

async function read(ids: readonly SentenceId[]): Promise<void> {
  const projectId = useProject.getState().project?.id;
  for (let start = 0; start < ids.length; start += SENTENCES_AT_ONCE) {
    const batch = ids.slice(start, start + SENTENCES_AT_ONCE).filter((id) => summaryOf(id));
    const sentences = await loadSentences(batch);
    if (useProject.getState().project?.id !== projectId) return;
    for (const [at, id] of batch.entries()) remember(id, sentences[at]!);
  }
}

/** Calls `onRead` when the corrections of a newly opened project have come in, if there are any. */
export function followCorrections(onRead: () => void): void {
  async function readProject(): Promise<void> {
    const { order, reading } = useProject.getState();
    const touched = reading ? [] : order.filter((id) => isTouched(summaryOf(id)!) && !formsOf.has(id));
    await read(touched);
    if (touched.some((id) => formsOf.get(id)?.length)) onRead();
  }
  useProject.subscribe((state, before) => {
    const opened = state.project?.id !== before.project?.id;
    if (opened) for (const index of [byForm, formsOf]) index.clear();
    if (opened || state.reading !== before.reading) readProject().catch(notifyFailure);
  });
  onEdited((ids) => {
    const { currentId, current } = useProject.getState();
    // At once, so that the engine's next answers know of it.
    if (current && ids.includes(currentId!)) remember(currentId!, current);
    read(ids.filter((id) => id !== currentId)).catch(notifyFailure);
  });
  readProject().catch(notifyFailure);
}
