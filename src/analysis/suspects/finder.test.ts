import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { loadAnalyser } from '../../engine/analyse/analyser';
import type { Engine } from '../../engine/engine';
import { applyEdit } from '../../treebank/edits/edit';
import { surfaceText, type Sentence } from '../../treebank/sentence';
import { validateSentence } from '../../treebank/validation/validate';
import { EXTRAPOSED, OBJECT_FIRST, sentence, SUBJECT_FIRST, treebank } from '../testing/sentences';
import { ErrorFinder } from './finder';
import { plantErrors } from './planting';

/** Knows the given analyses, and is sure of them. */
function engineFor(known: readonly Sentence[]): Engine {
  return {
    propose(asked) {
      const { words } = known.find((other) => surfaceText(other) === surfaceText(asked)) ?? asked;
      return {
        tree: { label: 'VROOT', children: [] },
        words: words.map(({ tag, upos, lemma, features, head, relation }) => ({
          tags: [{ tag: tag!, upos: upos!, lemma: lemma!, features, probability: 0.99 }],
          arcs: head === null ? [] : [{ head, relation: relation!, probability: 0.99 }],
        })),
      };
    },
  };
}

function suspectsIn(sentences: readonly Sentence[], known: readonly Sentence[] = []) {
  const finder = new ErrorFinder(engineFor(known));
  for (const [id, one] of sentences.entries()) finder.add(id, one);
  return finder.suspects();
}

const RIGHT = treebank(OBJECT_FIRST, SUBJECT_FIRST, EXTRAPOSED);

test('a treebank that nothing contradicts has no suspects', () => {
  expect(suspectsIn(RIGHT, RIGHT)).toEqual([]);
});

test('of two words that break concord, the one that the engine contradicts comes first', () => {
  const wrong = sentence(OBJECT_FIRST.replace('ART.asm', 'ART.dp'));
  const [first, second] = suspectsIn([wrong], RIGHT);
  expect(first).toMatchObject({ form: 'Den', reasons: [{ kind: 'tag' }, { kind: 'concord' }] });
  expect(second).toMatchObject({ form: 'Zaun', reasons: [{ kind: 'concord' }] });
  expect(
    suspectsIn([applyEdit(wrong, { kind: 'set', index: 0, values: first!.suggestion! })], RIGHT),
  ).toEqual([]);
});

test('a wrong arc is a suspect until a person accepts it', () => {
  const wrong = sentence(SUBJECT_FIRST.replace('/3/obl', '/8/nmod'));
  expect(suspectsIn([wrong], RIGHT)).toMatchObject([{ word: 5, suggestion: { head: 3, relation: 'obl' } }]);
  expect(suspectsIn([applyEdit(wrong, { kind: 'accept', words: [5] })], RIGHT)).toEqual([]);
});

test('a disagreement that recurs ranks below a single one', () => {
  const habit = sentence(OBJECT_FIRST.replace('Zaun/NN', 'Zaun/NE'));
  const slip = sentence(SUBJECT_FIRST.replace('Hof/NN', 'Hof/NE'));
  expect(suspectsIn([habit, habit, slip], RIGHT).map(({ form }) => form)).toEqual(['Hof', 'Zaun', 'Zaun']);
});

test('the rarer of two annotations of the same words is a suspect, and so is a broken field scheme', () => {
  const usual = sentence('ist/VAFIN ganz/ADV klar/ADJD');
  expect(suspectsIn([usual, sentence('ist/VAFIN ganz/ADJD klar/ADJD'), usual])).toMatchObject([
    {
      id: 1,
      word: 1,
      suggestion: { tag: 'ADV' },
      reasons: [{ en: 'In “ist ganz klar” it is ADV 2× and ADJD 1×.' }],
    },
  ]);
  const fields = sentence(
    'Es/PPER taut/VVFIN',
    'constituency = (VROOT (SIMPX (MF (PPER Es)) (LK (VVFIN taut))))',
  );
  expect(suspectsIn([fields])).toMatchObject([{ reasons: [{ kind: 'fields' }] }]);
});

test('planted errors are where they are reported, keep the tree a tree, and depend on the seed alone', async () => {
  const analyser = await loadAnalyser((path) => readFile(`public/${path}`));
  const original = [...RIGHT, ...RIGHT];
  const { sentences, planted } = plantErrors(original, analyser, { share: 0.1, seed: 3 });
  const changed = sentences.flatMap(({ words }, at) =>
    words.flatMap((word, index) =>
      JSON.stringify(word) === JSON.stringify(original[at]!.words[index]) ? [] : [`${at} ${index}`],
    ),
  );
  expect(planted).toHaveLength(10);
  expect(planted.map((error) => `${error.sentence} ${error.word}`).sort()).toEqual(changed);
  expect(
    sentences.flatMap((one) => validateSentence(one)).filter(({ code }) => /cycle|Root/.test(code)),
  ).toEqual([]);
  expect(plantErrors(original, analyser, { share: 0.1, seed: 3 }).planted).toEqual(planted);
  expect(plantErrors(original, analyser, { share: 0.1, seed: 4 }).planted).not.toEqual(planted);
});
