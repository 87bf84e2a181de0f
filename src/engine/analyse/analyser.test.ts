import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAsset } from '../../cli/assets';
import { toCluster } from '../../treebank/features';
import { BIT, featuresOf } from '../morphology';
import { tokensOf } from '../token';
import { loadAnalyser } from './analyser';
import { parseWordList } from './word-list';

const analyser = await loadAnalyser(readAsset);
const show = ({ tag, lemma, morphology }) =>
  `${tag} ${lemma} ${toCluster(tag, featuresOf(morphology))}`.trim();
const readingsOf = (form, constraint = {}) =>
  analyser.analyse(tokensOf(['und', form]), { tokens: [{}, constraint] })[1];

test.each([
  ['Bäumen', 'NN Baum dpm'],
  ['Tages', 'NN Tag gsm'],
  ['Kinde', 'NN Kind dsn'],
  ['Kind', 'NN Kind dsn'],
  ['Rettungswagentüren', 'NN Rettungswagentür npf'],
  ['Schulhofmauer', 'NN Schulhofmauer asf'],
  ['Quarx-Häusern', 'NN Quarx-Haus dpn'],
  ['Fluß', 'NN Fluss nsm'],
  ['Strassen', 'NN Straße dpf'],
  ['Thüren', 'NN Tür npf'],
  ['Baeume', 'NN Baum npm'],
  ['Lehrer*innen', 'NN Lehrerin npf'],
  ['Reisendem', 'NN Reisende dsm'],
  ['Schnarchen', 'NN Schnarchen nsn'],
  ['Blorfungen', 'NN Blorfung dpf'],
  ['Wenzlaffs', 'NE Wenzlaff gsm'],
  ['Wenzlaff’s', 'NE Wenzlaff gsm'],
  ["Quarx'", 'NE Quarx gsm'],
  ['aufisst', 'VVFIN aufessen 3sis'],
  ['abzuholen', 'VVIZU abholen'],
  ['herumzubasteln', 'VVIZU herumbasteln'],
  ['wüsste', 'VVFIN wissen 1skt'],
  ['könnt', 'VMFIN können 2pis'],
  ['geh', 'VVIMP gehen 2s'],
  ['geblorft', 'VVPP blorfen'],
  ['dunklerem', 'ADJA dunkel dsn'],
  ['ältesten', 'ADJD alt'],
  ['himmelblaues', 'ADJA himmelblau nsn'],
  ['zur', 'APPRART zu dsf'],
  ['unseren', 'PPOSAT unser dp*'],
  ['dreihundertzwölf', 'CARD dreihundertzwölf'],
  ['Vor-', 'TRUNC Vor-'],
])('%s can be %s', (form, reading) => {
  expect(readingsOf(form).map(show)).toContain(reading);
});

test('a listed word gets its readings and no guesses', () => {
  expect(readingsOf('Tische').map(show).sort()).toEqual(
    ['apm', 'dsm', 'gpm', 'npm'].map((cluster) => `NN Tisch ${cluster}`),
  );
});

test('a noun made of an adjective is not hidden by an infinitive, nor listed under a second lemma', () => {
  expect(readingsOf('Kranken').map(show)).toEqual(
    expect.arrayContaining(['NN Kranke dsn', 'NN Kranken nsn']),
  );
  expect(new Set(readingsOf('Toten').map(({ lemma }) => lemma))).toEqual(new Set(['Tote', 'tot']));
});

test('constraints narrow the readings, and make one where the lexicon has none', () => {
  expect(readingsOf('Tische', { morphology: BIT.Dat }).map(show)).toEqual(['NN Tisch dsm']);
  expect(readingsOf('Tische', { tag: 'ITJ', lemma: 'x' }).map(show)).toEqual(['ITJ x']);
  expect(readingsOf('Tische', { morphology: BIT.Acc | BIT.Sing | BIT.Fem }).map(show)).toEqual([
    'NN Tisch asf',
  ]);
});

test('every form has a reading with a lemma', () => {
  const form = fc.oneof(
    fc.string({ unit: 'grapheme', minLength: 1 }),
    fc.string({ unit: fc.constantFrom(..."aeEnstß-1.'ÄI"), minLength: 1 }),
  );
  fc.assert(
    fc.property(form, (text) => {
      const [readings] = analyser.analyse(tokensOf([text]));
      expect(readings.length).toBeGreaterThan(0);
      expect(readings.every(({ lemma }) => lemma !== '')).toBe(true);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a mistake in a word list names file and line', () => {
  expect(() => parseWordList('ADV: so\n\nART Nom Sng: der', 'my.lex')).toThrow(
    'my.lex, line 3: "Sng" is no feature value',
  );
});
