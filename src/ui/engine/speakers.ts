/** Which encoder speaks for a sentence. The better one takes over only while the person has not begun it. */
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { EncoderName } from '../../engine/encode/encoder';
import type { ProposalOptions } from '../../engine/engine';
import type { Proposal } from '../../engine/proposal';
import type { Sentence } from '../../treebank/sentence';
import { type SentenceId, summaryOf, useProject } from '../project/store';
import { propose, proposeThoroughly } from './client';
import { rememberedWith } from './memory';
import { useThorough } from './thorough';

const MOST_REMEMBERED = 500;

/** The sentences whose proposal is the thorough encoder's. It outlasts a reload, as the proposals do. */
const useSpoken = create<{ keys: readonly string[] }>()(
  persist(() => ({ keys: [] as readonly string[] }), { name: 'feldwerk.thorough-sentences', version: 1 }),
);

const keyOf = (id: SentenceId): string => `${useProject.getState().project?.id}/${id}`;

export function speakerOf(id: SentenceId): EncoderName {
  return useSpoken.getState().keys.includes(keyOf(id)) ? 'thorough' : 'quick';
}

export function noteSpeaker(id: SentenceId, speaker: EncoderName): void {
  if (speaker === speakerOf(id)) return;
  const { keys } = useSpoken.getState();
  const key = keyOf(id);
  try {
    useSpoken.setState({
      keys:
        speaker === 'quick' ? keys.filter((other) => other !== key) : [...keys, key].slice(-MOST_REMEMBERED),
    });
  } catch {
    // The browser's storage is full or closed. The note still holds until the page is left.
  }
}

/** A key or the pointer has been pressed since the current sentence came on screen. */
let isTouched = false;
for (const sign of ['keydown', 'pointerdown'])
  globalThis.addEventListener?.(sign, () => (isTouched = true), { capture: true });
useProject.subscribe(({ currentId, project }, before) => {
  if (currentId !== before.currentId || project?.id !== before.project?.id) isTouched = false;
});

/** The person has asked for another encoder, which may then speak for the sentence on screen. */
export function letSpeakerChange(): void {
  isTouched = false;
}

export function isBegun(id: SentenceId): boolean {
  const status = summaryOf(id)?.status;
  return status === 'started' || status === 'done' || (isTouched && id === useProject.getState().currentId);
}

export async function proposeBy(
  speaker: EncoderName,
  sentence: Sentence,
  options: ProposalOptions,
): Promise<Proposal> {
  return (
    (speaker === 'thorough' && (await proposeThoroughly(sentence, options))) || propose(sentence, options)
  );
}

export function speakerFor(id: SentenceId): EncoderName {
  if (isBegun(id)) return speakerOf(id);
  return useThorough.getState().state === 'ready' ? 'thorough' : 'quick';
}

/** With its trace, which names the speaker. Whoever stores the proposal notes that. */
export async function proposeFor(id: SentenceId, sentence: Sentence): Promise<Proposal> {
  const speaker = speakerFor(id);
  const proposal = await proposeBy(speaker, sentence, {
    trace: true,
    corrections: rememberedWith(id, sentence),
  });
  return isBegun(id) && speaker !== speakerOf(id) ? proposeFor(id, sentence) : proposal;
}
