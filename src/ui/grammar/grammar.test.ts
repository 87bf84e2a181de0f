import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { toyGrammar, toyInput } from '../../engine/rules/testing/toy';
import { blankWord, sentenceOf } from '../../treebank/sentence';
import { packGrammar, withImported } from './archive';
import { changeBetween, verdictOf } from './change';
import { fatesAfter, walkThrough } from './steps';

describe('archives', () => {
  const sources = { 'main.rules': 'include "ä.rules"\n', 'ä.rules': '# Größe\n' };

  test('an exported grammar comes back whole, and replaces the old one', () => {
    expect(withImported({ 'old.rules': '' }, 'grammar.zip', packGrammar(sources))).toEqual(sources);
  });

  test('a zipped folder, with what Windows and macOS add, is read', () => {
    const zip = zipSync({
      'g/main.rules': strToU8('\uFEFFa\r\nb'),
      '__MACOSX/g/._main.rules': strToU8('x'),
      'g/notes.txt': strToU8('x'),
    });
    expect(withImported({}, 'G.ZIP', zip)).toEqual({ 'main.rules': 'a\nb' });
  });

  test('a single file replaces its namesake', () => {
    expect(withImported(sources, 'main.rules', strToU8('new'))).toEqual({ ...sources, 'main.rules': 'new' });
  });

  test.each([
    ['notes.txt', strToU8('x'), 'notRules'],
    ['g.zip', strToU8('not a zip file at all, whatever its name says'), 'damaged'],
    ['g.zip', zipSync({ 'other.rules': strToU8('x') }), 'noMain'],
    ['g.zip', zipSync({ 'main.rules': new Uint8Array(3_000_000) }), 'tooLarge'],
  ])('%s is refused (%#)', (name, bytes, kind) => {
    expect(() => withImported(sources, name, bytes)).toThrow(expect.objectContaining({ kind }));
  });
});

describe('a change', () => {
  const tagged = (tag, state = 'proposed') =>
    sentenceOf([{ ...blankWord('das'), tag, states: { tag: state } }]);

  test.each([
    [tagged('ART', 'corrected'), 'better'],
    [tagged('PDS', 'accepted'), 'worse'],
    [tagged('PRELS', 'imported'), 'unjudged'],
    [tagged('ART'), 'unjudged'],
  ])('is judged by the settled values alone (%#)', (own, verdict) => {
    expect(verdictOf(changeBetween(own, tagged('PDS'), tagged('ART')))).toBe(verdict);
  });

  test('is judged by a settled tree', () => {
    const under = (label) => ({
      ...tagged('ART'),
      tree: { label: 'VROOT', children: [{ label, children: [{ index: 0 }] }] },
    });
    const own = { ...under('VF'), treeState: 'accepted' };
    expect(changeBetween(own, under('MF'), under('VF'))).toMatchObject({ gains: 2, losses: 0 });
    expect(changeBetween(own, under('MF'), under('MF'))).toBeNull();
  });
});

test('stepping shows each reading go with its rule, and skips idle layers', () => {
  const grammar = toyGrammar(
    'disambiguate',
    `layer one rule a "why" match x:PRELS then remove(x, PRELS)
     layer idle rule b "why" match x:XY then remove(x, XY)
     layer two rule c "why" match x:ART then select(x, ART)
     stage structure layer three rule d "why" match NP<ART>`,
  );
  const { tokens, lattice, tagging } = toyInput('das/ART|PDS|PRELS');
  const walkthrough = walkThrough(grammar, tokens, lattice, tagging);
  const states = (count) =>
    fatesAfter(walkthrough, count)[0].map(({ state, rule }) => `${state} ${rule?.name ?? ''}`.trim());
  expect(walkthrough.steps.map((step) => step.layer)).toEqual(['one', 'two', 'three']);
  expect([0, 1, 2].map(states)).toEqual([
    ['kept', 'kept', 'kept'],
    ['kept', 'kept', 'going a'],
    ['kept', 'going c', 'gone a'],
  ]);
  expect(walkthrough.steps[2].sentence.tree.children[0].label).toBe('NP');
});
