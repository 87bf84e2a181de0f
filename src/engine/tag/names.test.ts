import { describe, expect, it } from 'vitest';
import { parseTaggerName, TRANSFORMATIONS } from './names';

const optionsOf = (name) => [...parseTaggerName(name).options];

describe('parseTaggerName', () => {
  it('switches on the usual options, or just the listed ones', () => {
    expect(optionsOf('pcfg')).toEqual(TRANSFORMATIONS);
    expect(optionsOf('pcfg-viterbi:case, flat')).toEqual(['case', 'flat']);
    expect(optionsOf('trigram:none')).toEqual([]);
  });

  it.each([
    ['tnt', /no tagger "tnt"; choose from hybrid, /],
    ['constructor', /no tagger "constructor"/],
    ['pcfg:core', /pcfg has no option "core"; choose from lexicon, flat/],
    ['pcfg:', /no option ""/],
    ['rules:case', /it takes none/],
    ['trigram-tiered:core,no-core', /not both/],
  ])('refuses %s', (name, message) => {
    expect(() => parseTaggerName(name)).toThrow(message);
  });
});
