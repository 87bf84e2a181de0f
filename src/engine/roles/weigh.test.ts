import { expect, test } from 'vitest';
import { readAsset } from '../../cli/assets';
import type { Scheme } from '../../treebank/sentence';
import { loadModels } from '../models';
import { createEngine } from '../pipeline';
import { germanGrammar } from '../rules/german';
import { tokenise } from '../tokenise/tokenise';
import { VerbTable, VerbTally } from '../verbs/verb-table';
import { TupleTable, TupleTally } from './tuple-table';

const models = await loadModels(readAsset);

/** An engine whose text has only ever had this subject and this object with `jagen`. */
function engineThatSaw(subject: string, object: string) {
  const tally = new TupleTally();
  tally.add({ first: subject, verb: 'jagen', second: object, firstIsSubject: true }, 500);
  return createEngine(
    { ...models, textCounts: { tuples: [new TupleTable(tally.encode())], frames: new VerbTable([]) } },
    germanGrammar(),
  );
}

test.each<[Scheme, string, string]>([
  ['ud', 'nsubj', 'obj'],
  ['grip', 'SUBJ', 'DOBJ'],
])(
  'counts settle roles and case in the scheme %s, where the forms leave them open',
  (scheme, subject, object) => {
    const rolesIn = (text: string, engine: ReturnType<typeof createEngine>) => {
      const { words } = engine.propose(tokenise(text, { scheme })[0]!, { scheme });
      return [1, 4].map(
        (index) =>
          `${words[index]!.arcs[0]!.relation} ${/Case=(\w+)/.exec(words[index]!.tags[0]!.features!)![1]}`,
      );
    };
    const inOrder = [`${subject} Nom`, `${object} Acc`];
    expect(rolesIn('Die Möwe jagt die Robbe.', engineThatSaw('Möwe', 'Robbe'))).toEqual(inOrder);
    expect(rolesIn('Die Möwe jagt die Robbe.', engineThatSaw('Robbe', 'Möwe'))).toEqual(inOrder.toReversed());
    expect(rolesIn('Der Hund jagt die Robbe.', engineThatSaw('Robbe', 'Hund'))).toEqual(inOrder);
  },
);

test('the trace has the level and the counts, and a settled relation ends the question', () => {
  const engine = engineThatSaw('Robbe', 'Möwe');
  const sentence = tokenise('Die Möwe jagt die Robbe.')[0]!;
  expect(engine.propose(sentence, { trace: true }).trace!.decisions.roles).toMatchObject([
    { tokens: [1, 4], estimate: { level: 3, favourable: 0, total: 500 } },
  ]);
  const words = sentence.words.with(1, {
    ...sentence.words[1]!,
    relation: 'nsubj',
    states: { relation: 'corrected' },
  });
  const proposal = engine.propose({ ...sentence, words }, { trace: true });
  expect(proposal.trace!.decisions.roles).toEqual([]);
  expect(proposal.words[4]!.arcs[0]!.relation).toBe('obj');
});

test.each([
  ['nd', 'obl:arg'],
  ['na', 'obj'],
])('a verb that only had the frame %s gets an %s where the form allows either', (frame, relation) => {
  const tally = new VerbTally();
  tally.add('lauschen', [frame], 5000);
  const engine = createEngine(
    { ...models, textCounts: { tuples: [], frames: new VerbTable([tally.encode()]) } },
    germanGrammar(),
  );
  const { words, trace } = engine.propose(tokenise('Der Lotse lauscht uns.')[0]!, { trace: true });
  expect(trace!.decisions.cases).toHaveLength(1);
  expect(words[3]!.arcs[0]!.relation).toBe(relation);
});
