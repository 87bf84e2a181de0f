/** Keeps the engine's answer for the sentence on screen up to date. */
import { create } from 'zustand';
import type { Correction } from '../../engine/corrections';
import type { Proposal } from '../../engine/proposal';
import { isSettled, type Sentence } from '../../treebank/sentence';
import type { Part } from '../drawing/geometry';
import { summaryOf, takeProposal, useProject, type SentenceId } from '../project/store';
import { messageOf } from '../shared/notices';
import { proposeLater } from './backlog';
import { changedParts } from './changes';
import { foreseen } from './foresight';
import { rememberedWith } from './memory';
import { isBegun, noteSpeaker, proposeBy, proposeFor } from './speakers';
import { useThorough } from './thorough';
import { useEngineRevision } from './workers';

export interface Analysis {
  readonly id: SentenceId;
  /** Says which words and which engine it is about; see `subjectOf`. */
  readonly subject: string;
  /** Tells one answer from the next. */
  readonly serial: number;
  /** Around what is settled. */
  readonly proposal: Proposal;
  /** From the words alone. It follows the proposal a moment later. */
  readonly opinion?: Proposal;
  /** The earlier corrections of the sentence's words. */
  readonly remembered: readonly Correction[];
  /** What the last edit made the engine change. */
  readonly changed: readonly Part[];
}

interface AnalysisState {
  readonly analysis: Analysis | null;
  readonly busy: boolean;
  readonly failure: string | null;
}

export const useAnalysis = create<AnalysisState>(() => ({ analysis: null, busy: false, failure: null }));

function subjectOf({ words, multiwordTokens }: Sentence): string {
  const { project, currentId } = useProject.getState();
  const forms = words.map(({ form, misc }) => [form, misc]);
  return JSON.stringify([project?.id, currentId, useEngineRevision.getState(), forms, multiwordTokens]);
}

/** Whether the analysis has one entry for each word of the current sentence, as it is now. */
export function isAbout(analysis: Analysis, current: Sentence): boolean {
  return analysis.subject === subjectOf(current);
}

function hasSettledValues({ words, treeState }: Sentence): boolean {
  return isSettled(treeState) || words.some(({ states }) => Object.values(states).some(isSettled));
}

let outdated = false;

async function analyse(id: SentenceId, basis: Sentence): Promise<void> {
  const projectId = useProject.getState().project?.id;
  const subject = subjectOf(basis);
  const proposal = foreseen({ id, sentence: basis }) ?? (await proposeFor(id, basis));
  const speaker = proposal.trace?.encoder ?? 'quick';
  const { project, currentId } = useProject.getState();
  if (project?.id !== projectId) return;
  const taken = takeProposal(id, basis, proposal);
  if (taken) noteSpeaker(id, speaker);
  if (!taken && id !== currentId) proposeLater(id);
  if (!taken || id !== currentId) return;

  const remembered = rememberedWith(id, basis);
  const earlier = useAnalysis.getState().analysis;
  const known =
    earlier?.subject === subject && earlier.proposal.trace?.encoder === proposal.trace?.encoder
      ? earlier.opinion
      : undefined;
  const opinion = hasSettledValues(basis) || remembered.length > 0 ? known : proposal;
  const changed = earlier?.id === id ? changedParts(basis, useProject.getState().current!) : [];
  const analysis = {
    id,
    subject,
    serial: (earlier?.serial ?? 0) + 1,
    proposal,
    opinion,
    remembered,
    changed,
  };
  useAnalysis.setState({ analysis });
  if (opinion || outdated) return;
  useAnalysis.setState({
    analysis: { ...analysis, opinion: await proposeBy(speaker, basis, { unconstrained: true, trace: true }) },
  });
}

/** Asks again. At most one question is under way, so a burst of edits costs two answers, not one each. */
export async function refreshAnalysis(): Promise<void> {
  outdated = true;
  if (useAnalysis.getState().busy) return;
  while (outdated) {
    outdated = false;
    useAnalysis.setState({ busy: true, failure: null });
    const { currentId, current } = useProject.getState();
    if (currentId === null || !current?.words.length) continue;
    await analyse(currentId, current).catch((error: unknown) =>
      useAnalysis.setState({ failure: messageOf(error) }),
    );
  }
  useAnalysis.setState({ busy: false });
}

const isDone = (id: SentenceId | null): boolean => id !== null && summaryOf(id)?.status === 'done';

export function followCurrentSentence(): void {
  useProject.subscribe(({ currentId, revision }, before) => {
    if (currentId === before.currentId && revision === before.revision) return;
    // An edit that was made while the engine was busy has had no answer yet.
    if (outdated && before.currentId !== null && currentId !== before.currentId)
      proposeLater(before.currentId);
    // The key that accepts a sentence also leaves it, and the next one should not wait behind it.
    if (currentId === before.currentId && isDone(currentId)) queueMicrotask(() => void refreshAnalysis());
    else void refreshAnalysis();
  });
  useEngineRevision.subscribe(() => void refreshAnalysis());
  useThorough.subscribe(({ state }, before) => {
    const { currentId } = useProject.getState();
    const isSwitched = (state === 'ready') !== (before.state === 'ready');
    if (isSwitched && currentId !== null && !isBegun(currentId)) void refreshAnalysis();
  });
  void refreshAnalysis();
}
