import { describe, expect, it } from 'vitest';
import { readAsset } from '../../cli/assets';
import { loadAnalyser } from '../analyse/analyser';
import { BIT } from '../morphology';
import { tokensOf } from '../token';
import { fullTagOf } from './full-tag';
import { TAGGER_NAMES } from './names';
import { loadTaggers } from './taggers';

const analyser = await loadAnalyser(readAsset);
const taggers = await loadTaggers(readAsset);

/** Without rules and network unless `stages` has them, so that the tagger alone decides. */
function run(name, text, { settled = {}, tree = undefined, ...stages } = {}) {
  const tokens = tokensOf(text.split(' '));
  const constraints = { tokens: tokens.map((_, index) => settled[index] ?? {}), tree };
  const lattice = analyser.analyse(tokens, constraints);
  return taggers.run(name, { tokens, constraints, lattice, disambiguate: () => lattice, ...stages });
}

const tags = (...call) => run(...call).tagging.map(([first]) => fullTagOf(first.reading));

describe.each([...TAGGER_NAMES, 'pcfg:none', 'trigram:none', 'trigram-tiered:core'])('%s', (name) => {
  it.each([
    'Die alte Fähre bringt uns morgen über den Fluss .',
    '. dass der der zu , ) Qwxyz 12 „ ob',
    '„ “',
  ])('gives each word of "%s" a distribution', (text) => {
    const { tagging } = run(name, text);
    expect(tagging).toHaveLength(text.split(' ').length);
    for (const word of tagging)
      expect(word.reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(1);
  });

  it('keeps to a settled tag and case, however unlikely', () => {
    const settled = { 0: { tag: 'ITJ' }, 1: { tag: 'NN', morphology: BIT.Gen } };
    const [first, second] = run(name, 'Die Fähre sinkt .', { settled }).tagging;
    expect(first.map(({ reading }) => reading.tag)).toEqual(['ITJ']);
    expect(second.every(({ reading }) => reading.morphology & BIT.Gen)).toBe(true);
  });
});

describe('the grammars', () => {
  it('sees a subject beyond the reach of trigrams', () => {
    const noun = (name) => tags(name, 'Die Fähre nach dem Norden nimmt er .')[1];
    expect([noun('trigram'), noun('hybrid')]).toEqual(['NN:nsf', 'NN:asf']);
  });

  it('makes subject and verb agree across a phrase', () => {
    const verb = (subject) => tags('hybrid', `Ich weiß , dass ${subject} mit dem alten Boot fuhr .`).at(-2);
    expect([verb('ich'), verb('er')]).toEqual(['VVFIN:1sit', 'VVFIN:3sit']);
  });

  it('tells a relative pronoun from a demonstrative by where the verb stands', () => {
    expect(tags('hybrid', 'Wir haben ein Boot , das sehr alt ist .')[5]).toBe('PRELS:nsn');
    expect(tags('hybrid', 'Wir haben ein Boot , das ist sehr alt .')[5]).toBe('PDS:nsn');
  });

  it('falls back on trigrams where the treebank grammar has no analysis', () => {
    const text = '. , . , weil dass ob';
    expect(run('pcfg', text).isUnparsed).toBe(true);
    expect(tags('pcfg', text)).toEqual(tags('trigram', text));
  });

  it('tags a sentence that is too long for the chart piece by piece', () => {
    const clause = 'der Hund sieht den Mond ,';
    const { tagging, isUnparsed } = run('hybrid', Array(60).fill(clause).join(' '));
    expect(isUnparsed).toBe(false);
    const nouns = tagging.map(([first]) => fullTagOf(first.reading)).filter((tag) => tag.startsWith('NN'));
    expect(nouns).toEqual(Array(60).fill(['NN:nsm', 'NN:asm']).flat());
  });
});

describe('what a person has settled', () => {
  const text = 'Die Katze jagt die Maus .';
  const cases = (options) => tags('hybrid', text, options).filter((tag) => tag.startsWith('NN'));

  it('turns the other noun into the subject once the first is the object', () => {
    expect(cases({})).toEqual(['NN:nsf', 'NN:asf']);
    expect(cases({ settled: { 1: { morphology: BIT.Acc } } })).toEqual(['NN:asf', 'NN:nsf']);
  });

  it.each(['obj', 'DOBJ'])('reads the case off the relation %s', (relation) => {
    expect(cases({ settled: { 1: { relation } } })).toEqual(['NN:asf', 'NN:nsf']);
  });

  it('reads the case off an edge label', () => {
    const object = { label: 'NCX', edge: 'OA', children: [{ index: 0 }, { index: 1, edge: 'HD' }] };
    const tree = { label: 'VROOT', children: [object, ...[2, 3, 4, 5].map((index) => ({ index }))] };
    expect(cases({ tree })).toEqual(['NN:asf', 'NN:nsf']);
  });
});

describe('the combined model', () => {
  const without = (text, tag) => () =>
    analyser.analyse(tokensOf(text.split(' '))).map((readings) => {
      const rest = readings.filter((reading) => reading.tag !== tag);
      return rest.length > 0 ? rest : readings;
    });

  it('inherits a mistake of the rules with full input, and repairs it with partial input', () => {
    const text = 'Wir haben lange gewartet .';
    const disambiguate = without(text, 'VVPP');
    expect(tags('combined-full', text, { disambiguate })[3]).not.toBe('VVPP');
    expect(tags('combined-partial', text, { disambiguate })[3]).toBe('VVPP');
  });

  it('follows the lexical scores where the grammar allows both', () => {
    const preferring = (bit) => (lattice) =>
      lattice.map((readings) =>
        readings
          .map((reading) => ({ reading, probability: reading.morphology & bit ? 1 : 0.02 }))
          .sort((a, b) => b.probability - a.probability),
      );
    const verb = (bit) => tags('hybrid', 'Sie lachen .', { lexicalScores: preferring(bit) })[1];
    expect([verb(BIT.Ind), verb(BIT.Sub)]).toEqual(['VVFIN:3pis', 'VVFIN:3pks']);
  });
});
