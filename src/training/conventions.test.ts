import { expect, test } from 'vitest';
import { sentence } from '../analysis/testing/sentences';
import { inGsdConventions } from './conventions';

const arcsOf = (words) =>
  inGsdConventions(sentence(words))
    .words.map(({ head, relation }) => `${relation}/${head}`)
    .join(' ');

test('adjectives side by side each hang on their noun', () => {
  expect(arcsOf('kleine/ADJA/4/amod alte/ADJA/1/conj rote/ADJA/1/conj Boote/NN/0/root')).toBe(
    'amod/4 amod/4 amod/4 root/0',
  );
});

test('a comma or a conjunction keeps them coordinated', () => {
  expect(arcsOf('kleine/ADJA/4/amod ,/$,/3/punct alte/ADJA/1/conj Boote/NN/0/root')).toBe(
    'amod/4 punct/3 conj/1 root/0',
  );
  expect(arcsOf('kleine/ADJA/4/amod und/KON/3/cc alte/ADJA/1/conj Boote/NN/0/root')).toBe(
    'amod/4 cc/3 conj/1 root/0',
  );
});
