import { describe, expect, it } from 'vitest';
import { parseFullTag } from '../../engine/tag/full-tag';
import { blame, isRight, measureAccuracy, measureAmbiguity, measureReduced } from './measures';

const lattice = (...words) => words.map((tags) => tags.split(' ').map(parseFullTag));
const outcome = (readings, isUnparsed = false) => ({
  tagging: readings.map((word) => word.map((reading) => ({ reading, probability: 1 / word.length }))),
  isUnparsed,
});

/** One word each: right, lost by the statistics, lost by the rules, unknown to the analyser. */
const gold = [['ADV', 'NN:nsf', 'NN:dsm', 'NE:nsn'].map(parseFullTag)];
const analysed = [lattice('ADV ADJD', 'NN:asf NN:nsf NN:gsf', 'NN:nsm NN:dsm', 'FM')];
const kept = [lattice('ADV', 'NN:asf NN:nsf', 'NN:nsm', 'FM')];

describe('the measures of the tables', () => {
  it('lets only a plural word leave its gender open', () => {
    expect(isRight(parseFullTag('ART:np*'), parseFullTag('ART:npf'))).toBe(true);
    expect(isRight(parseFullTag('NE:ns*'), parseFullTag('NE:nsf'))).toBe(false);
    expect(isRight(parseFullTag('APPR:d'), parseFullTag('APPR'))).toBe(true);
  });

  it('measures ambiguity as table 6.2 does', () => {
    expect(measureAmbiguity(gold, analysed, kept)).toEqual({
      precision: 40,
      recall: 50,
      fMeasure: 400 / 9,
      lexicalErrors: 50,
      ambiguousTokens: 25,
      rateWhereAmbiguous: 2,
      rate: 1.25,
    });
  });

  it('measures accuracy on full and on reduced tags', () => {
    expect(measureAccuracy(gold, [outcome(kept[0], true)])).toEqual({
      stts: 75,
      fullTag: 25,
      confidence: 87.5,
      unparsedSentences: 1,
      unparsedTokens: 100,
    });
    expect(measureReduced(gold, [outcome(kept[0])], (tag) => tag.replace(/:[na]/, ':'))).toBe(50);
  });

  it('blames each error on the first stage that lost the reading', () => {
    expect(blame(gold, analysed, [outcome(kept[0])])).toEqual([100 / 3, 100 / 3, 100 / 3]);
  });
});
