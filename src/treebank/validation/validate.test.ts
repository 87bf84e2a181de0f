import { expect, test } from 'vitest';
import { applyEdits } from '../edits/edit';
import { AWKWARD, conllu, GARDEN } from '../edits/testing/sentences';
import { blankWord, sentenceOf } from '../sentence';
import { defaultLabels } from './labels';
import { validateSentence } from './validate';
import { describeProblem } from './wording';

const UD = defaultLabels('ud');
const set = (index, values) => ({ kind: 'set', index, values });
const relabel = (place, label) => ({ kind: 'labelNode', path: [0, place], label });
const messages = (sentence, labels = UD) =>
  validateSentence(sentence, labels).map((problem) => describeProblem(problem, sentence).en);

test('correct and unannotated sentences have no problems', () => {
  for (const sentence of [GARDEN, AWKWARD, sentenceOf([blankWord('Hallo')])])
    expect(messages(sentence)).toEqual([]);
});

test.each([
  [[set(1, { head: 1 })], 'The arcs of “Der” and “Hund” form a cycle.'],
  [[set(1, { head: 2 })], '“Hund” is its own head.'],
  [[set(2, { head: 7, relation: 'dep' })], 'No word is the root.'],
  [[set(5, { head: 0, relation: 'root' })], 'There is more than one root: “schläft” and “Garten”.'],
  [[set(5, { relation: 'root' })], '“Garten”: the relation root and the head 0 go together.'],
  [[set(0, { tag: 'DT' })], 'DT is not among the allowed tags.'],
  [[set(2, { features: 'Case=Nom' })], '“schläft”: VVFIN cannot have the feature Case.'],
  [[set(3, { features: 'Case=Abl' })], '“in”: Abl is no value of Case in German.'],
  [[set(0, { features: 'Gender=Fem' })], '“Der” and “Hund” do not agree in gender.'],
  [[set(2, { features: 'Number=Plur' })], '“Hund” and “schläft” do not agree in number.'],
  [[set(1, { relation: 'obj' })], '“Hund” is obj, but not accusative.'],
  [[set(5, { relation: 'nsubj' })], '“Hund” and “Garten” are subjects of the same word.'],
  [[relabel(0, 'NF')], 'LK cannot follow NF in a clause.'],
  [[relabel(2, 'VF')], 'A clause has a second VF.'],
  [[relabel(1, 'C')], 'The finite verb “schläft” stands outside the verbal bracket.'],
  [
    [{ kind: 'setComments', comments: ['text = Anders.'] }],
    'The comment “text” differs from what the words spell.',
  ],
])('%j is reported', (edits, expected) => {
  const sentence = applyEdits(GARDEN, edits);
  expect(messages(sentence)).toContain(expected);
  for (const problem of validateSentence(sentence, UD)) {
    expect(describeProblem(problem, sentence).de).not.toMatch(/undefined|“\w+”/);
  }
});

test('references to nothing are reported', () => {
  const words = GARDEN.words.slice(0, 4);
  const codes = validateSentence({ ...GARDEN, words }).map(({ code }) => code);
  expect(codes).toEqual(
    expect.arrayContaining(['headOutside', 'furtherArcOutside', 'multiwordRange', 'treeLeaves']),
  );
});

test('coordinated subjects and grip roots pass', () => {
  const coordinated = conllu(`
    1 Ida _ _ NE Number=Sing 4 nsubj
    2 und _ _ KON _ 3 cc
    3 Ole _ _ NE Number=Sing 1 conj
    4 lachen _ _ VVFIN Number=Plur 0 root`);
  expect(messages(coordinated)).toEqual([]);
  expect(
    messages(conllu('1 Komm _ _ VVIMP _ 0 ROOT\n2 sieh _ _ VVIMP _ 0 ROOT'), defaultLabels('grip')),
  ).toEqual([]);
});

test('a project decides which labels pass', () => {
  const sentence = applyEdits(GARDEN, [set(5, { relation: 'obl:loc' })]);
  expect(messages(sentence)).toHaveLength(1);
  expect(messages(sentence, { ...UD, relations: [...UD.relations, 'obl:loc'] })).toEqual([]);
  expect(messages(sentence, { ...UD, relations: [] })).toEqual([]);
});
