import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inContext } from '../context-model';
import { Pcfg } from './pcfg';

/** Ambiguous, with left and right recursion, unary chains and a rule of three children. */
const RULES = [
  ['N', ['NN'], 0.5],
  ['N', ['ART', 'NN'], 0.3],
  ['N', ['N', 'P'], 0.2],
  ['P', ['APPR', 'N'], 0.9],
  ['P', ['N'], 0.1],
  ['S', ['N', 'VVFIN'], 0.4],
  ['S', ['N', 'VVFIN', 'N'], 0.3],
  ['S', ['S', 'P'], 0.15],
  ['S', ['VVFIN', 'S'], 0.1],
  ['S', ['P'], 0.05],
];
const PRIORS = { NN: 0.4, ART: 0.2, APPR: 0.15, VVFIN: 0.25 };
const TAGS = Object.keys(PRIORS);

/** A state is a rule's left-hand side and the children so far. */
function grammar() {
  const mass = (path, fits = () => true) =>
    RULES.filter(([parent, children]) => {
      const rule = [parent, ...children];
      return path.every((symbol, place) => rule[place] === symbol) && fits(rule);
    }).reduce((sum, rule) => sum + rule[2], 0);
  return new Pcfg({
    terminals: TAGS,
    categories: ['N', 'P', 'S'],
    start: (category) => [category],
    keyOf: (path) => path.join(),
    stop: (path) => mass(path, (rule) => rule.length === path.length) / mass(path),
    forEachMove(path, visit) {
      for (const symbol of [...TAGS, 'N', 'P', 'S']) {
        if (mass([...path, symbol]) > 0) visit({ symbol }, mass([...path, symbol]) / mass(path));
      }
    },
    after: (path, { symbol }) => [...path, symbol],
    terminalsOf: ({ tag }) => [tag],
    prior: (tag) => PRIORS[tag],
  });
}

/** Every derivation of the words from the symbols, one by one. */
function derivations([symbol, ...rest], words) {
  if (rest.length > 0) {
    return words.slice(1).flatMap((_, place) =>
      derivations([symbol], words.slice(0, place + 1)).flatMap((left) =>
        derivations(rest, words.slice(place + 1)).map((right) => ({
          tags: [...left.tags, ...right.tags],
          probability: left.probability * right.probability,
        })),
      ),
    );
  }
  if (symbol in PRIORS) {
    const score = words.length === 1 ? words[0][symbol] : undefined;
    return score ? [{ tags: [symbol], probability: score / PRIORS[symbol] }] : [];
  }
  return RULES.filter(([parent]) => parent === symbol).flatMap(([, children, weight]) =>
    derivations(children, words).map(({ tags, probability }) => ({
      tags,
      probability: probability * weight,
    })),
  );
}

const lexical = (words) =>
  words.map((word) =>
    Object.entries(word).map(([tag, probability]) => ({
      reading: { tag, lemma: '', morphology: 0, origin: 'lexicon' },
      probability,
    })),
  );
const sum = (trees) => trees.reduce((total, { probability }) => total + probability, 0);

const sentences = fc.array(
  fc.dictionary(
    fc.constantFrom(...TAGS),
    fc.integer({ min: 1, max: 97 }).map((percent) => percent / 100),
    { minKeys: 1 },
  ),
  { minLength: 1, maxLength: 5 },
);

describe('Pcfg', () => {
  const pcfg = grammar();

  it('gives the posteriors that enumerating all trees gives, or nothing where there is no tree', () => {
    let parsed = 0;
    fc.assert(
      fc.property(sentences, (words) => {
        const trees = derivations(['S'], words);
        const tagging = inContext(pcfg, lexical(words), { beams: [0] });
        expect(tagging === undefined).toBe(trees.length === 0);
        if (tagging) parsed++;
        for (const [index, word] of (tagging ?? []).entries()) {
          for (const { reading, probability } of word) {
            const share = sum(trees.filter(({ tags }) => tags[index] === reading.tag)) / sum(trees);
            expect(probability).toBeCloseTo(share, 10);
          }
        }
      }),
      { seed: 1, numRuns: 300 },
    );
    expect(parsed).toBeGreaterThan(100);
  });

  it('chooses the tags of the most probable tree in Viterbi mode', () => {
    fc.assert(
      fc.property(sentences, (words) => {
        const trees = derivations(['S'], words);
        fc.pre(trees.length > 0);
        const chosen = inContext(pcfg, lexical(words), { beams: [0], viterbi: true }).map(
          ([first]) => first.reading.tag,
        );
        const best = (among) => Math.max(...among.map(({ probability }) => probability));
        expect(best(trees.filter(({ tags }) => tags.join() === chosen.join())) / best(trees)).toBeCloseTo(
          1,
          10,
        );
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('widens the beam when a narrow one loses the only analysis', () => {
    const words = lexical([
      { ART: 1, VVFIN: 1e-6 },
      { NN: 1, VVFIN: 1e-9 },
      { VVFIN: 1 },
      { VVFIN: 1 },
      { NN: 1 },
    ]);
    expect(inContext(pcfg, words, { beams: [1e-3] })).toBeUndefined();
    expect(inContext(pcfg, words, { beams: [1e-3, 0] })[0][0].reading.tag).toBe('VVFIN');
  });

  it('does not underflow on tiny scores', () => {
    const words = lexical(Array.from({ length: 40 }, () => ({ NN: 1e-30, ART: 1e-31 })));
    for (const [first, second] of inContext(pcfg, words, { beams: [1e-6] })) {
      expect(first.probability + second.probability).toBeCloseTo(1);
    }
  });
});
