/**
 * Asks the engine, while it is idle, about the sentences that the person's next key is likely to make.
 * If one of them comes, its proposal is drawn in the same frame.
 */
import type { EncoderName } from '../../engine/encode/encoder';
import type { Proposal } from '../../engine/proposal';
import { isSettled, LAYERS } from '../../treebank/sentence';
import { type NumberedSentence, useProject } from '../project/store';
import { projectOptions } from './client';
import { rememberedWith } from './memory';
import { proposeBy, speakerFor } from './speakers';
import { useEngineRevision } from './workers';

/** A person who is only passing a word stays on it for less. */
const DWELL_MS = 60;
const KEPT = 24;

const answers = new Map<string, Proposal>();

/** All that the engine's answer depends on. Proposed values are no part of it. */
function questionOf({ id, sentence }: NumberedSentence, speaker: EncoderName): string {
  const { words, multiwordTokens, tree, treeState } = sentence;
  return JSON.stringify([
    [speaker, useEngineRevision.getState(), useProject.getState().project?.id, projectOptions()],
    words.map((word) => [
      word.form,
      word.misc,
      LAYERS.map((layer) => isSettled(word.states[layer]) && word[layer]),
    ]),
    multiwordTokens,
    isSettled(treeState) && tree,
    rememberedWith(id, sentence),
  ]);
}

/** What `proposeFor` would answer, if that is known already. */
export function foreseen(asked: NumberedSentence): Proposal | undefined {
  return answers.size > 0 ? answers.get(questionOf(asked, speakerFor(asked.id))) : undefined;
}

async function answer(asked: NumberedSentence): Promise<Proposal> {
  const speaker = speakerFor(asked.id);
  const question = questionOf(asked, speaker);
  const options = { trace: true, corrections: rememberedWith(asked.id, asked.sentence) };
  const proposal = answers.get(question) ?? (await proposeBy(speaker, asked.sentence, options));
  answers.delete(question);
  answers.set(question, proposal);
  if (answers.size > KEPT) answers.delete(answers.keys().next().value!);
  return proposal;
}

/**
 * Runs `work` after a moment. It should ask one by one, so that a real question waits for one answer at most.
 * Returns how to stop it, which makes `ask` fail.
 */
export function foresee(work: (ask: typeof answer) => Promise<void>): () => void {
  const control = new AbortController();
  async function ask(asked: NumberedSentence): Promise<Proposal> {
    control.signal.throwIfAborted();
    const proposal = await answer(asked);
    control.signal.throwIfAborted();
    return proposal;
  }
  // A failure shows if the person does make that sentence.
  const timer = setTimeout(() => work(ask).catch(() => {}), DWELL_MS);
  return () => {
    control.abort();
    clearTimeout(timer);
  };
}
