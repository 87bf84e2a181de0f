import { startTransition, useEffect, useEffectEvent, useState } from 'react';
import { applyProposal, type Proposal } from '../../engine/proposal';
import { applyEdits, type Edit } from '../../treebank/edits/edit';
import { acceptedLayersOf } from '../../treebank/project-layers';
import type { Sentence } from '../../treebank/sentence';
import { SteadyFit } from '../drawing/fit';
import { foresee } from '../engine/foresight';
import { loadSentences, summaryOf, type SentenceId } from '../project/store';
import { arcEdit, tagEdit } from './choices';
import { nextWhere } from './queue';
import type { Scene } from './scene';

/** The ranked alternatives of the selected word, the likeliest first. */
function likelyEdits({ kind, word, index, choices, project }: Scene): Edit[] {
  if (kind !== 'word') return [];
  const alternatives = [
    ...choices.arcs.slice(1).map((arc) => ({ ...arc, edit: arcEdit(index, arc) })),
    ...choices.tags.slice(1).map((tag) => ({ ...tag, edit: tagEdit(word!, index, tag, project) })),
  ].sort((a, b) => b.probability - a.probability);
  return [
    ...alternatives.map(({ edit }) => edit),
    { kind: 'accept', words: [index], layers: acceptedLayersOf(project) },
  ];
}

/** The sentence that accepting this one leads to, as it will be shown. */
export interface Upcoming {
  readonly id: SentenceId;
  readonly sentence: Sentence;
  readonly proposal: Proposal;
  readonly steady: SteadyFit;
}

/** Has the engine answer in advance what one key can ask: the next sentence, a ranked alternative, and accepting the word. */
export function useForesight(scene: Scene): Upcoming | undefined {
  const [upcoming, setUpcoming] = useState<Upcoming>();
  const start = useEffectEvent(() =>
    foresee(async (ask) => {
      const id = nextWhere(scene.queue, scene.id, (other) => summaryOf(other)?.status !== 'done');
      if (id !== undefined && summaryOf(id)?.words) {
        const [sentence] = await loadSentences([id]);
        const proposal = await ask({ id, sentence: sentence! });
        const next = { id, sentence: applyProposal(sentence!, proposal), proposal, steady: new SteadyFit() };
        if (id !== upcoming?.id || proposal !== upcoming.proposal) startTransition(() => setUpcoming(next));
      }
      for (const edit of likelyEdits(scene))
        await ask({ id: scene.id, sentence: applyEdits(scene.sentence, [edit]) });
    }),
  );
  const { analysis, index, kind } = scene;
  useEffect(() => (analysis ? start() : undefined), [analysis, index, kind]);
  return upcoming;
}
