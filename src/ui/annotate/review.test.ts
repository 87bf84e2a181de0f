import { describe, expect, test } from 'vitest';
import { BIT } from '../../engine/morphology';
import { applyProposal } from '../../engine/proposal';
import { applyEdits } from '../../treebank/edits/edit';
import { blankWord, sentenceOf } from '../../treebank/sentence';
import { changedParts } from '../engine/changes';
import { cellEdit } from './cells';
import { choicesFor, headEdits, tagEdit } from './choices';
import { acceptance, doubtsOf, openValues, secondOpinion } from './doubts';
import { headFromTyping } from './head-typing';
import { exclusionsOf } from './reasons';

const noun = (features: string, probability: number) => ({
  tag: 'NN',
  upos: 'NOUN',
  lemma: 'Katze',
  features,
  probability,
});
const answer = (tags, arcs) => ({
  tree: { label: 'VROOT', children: [{ index: 0 }, { index: 1 }] },
  words: [
    { tags, arcs },
    {
      tags: [{ tag: 'VVFIN', upos: 'VERB', lemma: 'jagen', features: null, probability: 0.99 }],
      arcs: [{ head: 0, relation: 'root', probability: 1 }],
    },
  ],
});
const asSubject = answer(
  [noun('Case=Nom', 0.7), noun('Case=Acc', 0.3)],
  [{ head: 2, relation: 'nsubj', probability: 0.95 }],
);
const asObject = answer([noun('Case=Acc', 1)], [{ head: 2, relation: 'obj', probability: 0.9 }]);
const sentence = applyProposal(sentenceOf(['Katzen', 'jagen'].map(blankWord)), asSubject);

test('a doubt ends when its value is settled', () => {
  expect(doubtsOf(sentence, asSubject)).toEqual([{ index: 0, aspect: 'tag', probability: 0.7 }]);
  expect(doubtsOf(applyEdits(sentence, [{ kind: 'accept', words: [0] }]), asSubject)).toEqual([]);
});

test('accepting the sure values leaves the others proposed', () => {
  const sure = openValues(sentence, asSubject).filter(({ probability }) => probability >= 0.95);
  const { words } = applyEdits(sentence, acceptance(sure));
  expect(words.map(({ states }) => [states.features, states.relation])).toEqual([
    ['proposed', 'accepted'],
    ['accepted', 'accepted'],
  ]);
});

test('a settled tag still has its alternatives, and what follows from it is marked', () => {
  const corrected = applyEdits(sentence, [tagEdit(sentence.words[0], 0, noun('Case=Acc', 0.3))]);
  const choices = choicesFor(corrected.words[0], 0, { proposal: asObject, opinion: asSubject });
  expect(choices).toEqual({ tags: asSubject.words[0].tags, arcs: asObject.words[0].arcs });
  expect(changedParts(corrected, applyProposal(corrected, asObject))).toEqual(['arc:0']);
});

test('choosing another case keeps a corrected lemma', () => {
  const named = applyEdits(sentence, [{ kind: 'set', index: 0, values: { lemma: 'Kater' } }]);
  expect(applyEdits(named, [tagEdit(named.words[0], 0, noun('Case=Acc', 0.3))]).words[0].lemma).toBe('Kater');
});

test('a settled root that gets a head hands its relation back to the engine', () => {
  const accepted = applyEdits(sentence, [{ kind: 'accept' }]);
  const { words } = applyEdits(accepted, headEdits(accepted.words[1], 1, 1, 'ud'));
  expect(words[1].states).toMatchObject({ head: 'corrected', relation: 'proposed' });
});

describe('second opinions', () => {
  const imported = (values) =>
    sentenceOf([
      { ...sentence.words[0], ...values, states: { tag: 'imported', head: 'imported' } },
      sentence.words[1],
    ]);

  test('object to imported values when they are confident', () => {
    expect(secondOpinion(imported({}), asObject, 'ud')?.words[0]).toMatchObject({
      features: 'Case=Acc',
      relation: 'obj',
    });
    expect(secondOpinion(imported({ features: 'Case=Acc' }), asSubject, 'ud')).toBeUndefined();
  });

  test('leave conventions, and what a person has decided, alone', () => {
    expect(secondOpinion(imported({ features: null, relation: 'OA' }), asObject, 'ud')).toBeUndefined();
    expect(secondOpinion(applyEdits(imported({}), [{ kind: 'accept' }]), asObject, 'ud')).toBeUndefined();
  });
});

test('cells take clusters, and refuse what is no head or arc', () => {
  const typed = (cell, text) =>
    applyEdits(sentence, [cellEdit(sentence.words[0], { index: 0 }, cell, text)]).words[0];
  expect(typed('features', 'apf').features).toBe('Case=Acc|Gender=Fem|Number=Plur');
  expect(typed('furtherArcs', '2:nsubj:pass').furtherArcs).toEqual([{ head: '2', relation: 'nsubj:pass' }]);
  expect(() => typed('head', '2x')).toThrow(/number of a word/);
  expect(() => typed('furtherArcs', 'nsubj')).toThrow(/head:relation/);
});

test('a head is found by arrows, by its number or by its letters', () => {
  const words = 'Die Frau sah den Hund , den die Kinder im Hof fütterten'.split(' ').map(blankWord);
  const after = (...keys: string[]) =>
    keys.reduce((search, key) => headFromTyping(words, 5, search, key), { head: 4, typed: '' }).head;
  expect(after('ArrowRight')).toBe(6);
  expect([after('1', '2'), after('9', '3'), after('0'), after('5')]).toEqual([12, 3, 0, 4]);
  expect([after('f'), after('f', 'ü'), after('f', 'f'), after('x')]).toEqual([2, 12, 12, 4]);
});

test('removed readings are named by what sets them apart from the rest', () => {
  const reading = (tag, morphology) => ({ tag, morphology, lemma: 'x', origin: 'lexicon' });
  const readings = [
    reading('NN', BIT.Nom | BIT.Sing),
    reading('NN', BIT.Dat | BIT.Sing),
    reading('NN', BIT.Nom | BIT.Plur),
    reading('VVFIN', 0),
  ];
  const removal = (name, removed) => ({
    token: 0,
    layer: '',
    rule: { name },
    readings: structuredClone(removed),
  });
  const removals = [removal('after-article', readings.slice(3)), removal('concord', readings.slice(1, 3))];
  const { exclusions, left } = exclusionsOf({ readings: [readings], removals }, 0, 'en');
  expect(exclusions.map(({ excluded }) => excluded)).toEqual([['VVFIN'], ['dative', 'plural']]);
  expect(left).toBe(1);
});
