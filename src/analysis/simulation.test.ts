import { expect, test } from 'vitest';
import { blankWord, isSettled, sentenceOf } from '../treebank/sentence';
import { simulate } from './simulation';

const gold = sentenceOf(
  ['a', 'b', 'c'].map((form) => ({ ...blankWord(form), tag: 'NN', states: { tag: 'imported' } })),
);

/** Says NE everywhere, unless it `learns` and the first word is settled. */
const engine = (learns) => ({
  propose({ words }, { unconstrained } = {}) {
    const tag = learns && !unconstrained && isSettled(words[0].states.tag) ? 'NN' : 'NE';
    const tags = [{ tag, upos: 'X', lemma: 'x', features: null, probability: 0.5 }];
    return { words: words.map(() => ({ tags, arcs: [] })), tree: { label: 'VROOT', children: [] } };
  },
});

test('only an engine that draws conclusions saves corrections', () => {
  expect(simulate(engine(false), [gold])).toMatchObject({ tags: { once: 3, again: 3 }, saved: 0 });
  expect(simulate(engine(true), [gold])).toMatchObject({
    tags: { once: 3, again: 1, calibrationError: 0.5 },
    arcs: { once: 0 },
  });
});
