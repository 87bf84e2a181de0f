import { expect, test } from 'vitest';
import { backOff, evidenceFor, lexicalLogOdds } from './back-off';
import { PRONOUN } from './tuple';
import { TupleTable, TupleTally } from './tuple-table';

function tableOf(...rows: string[]) {
  const tally = new TupleTally();
  for (const row of rows) {
    const [first, verb, second, x, count] = row.split(' ') as [string, string, string, string, string];
    tally.add(
      { first, verb, second: second === 'ihn' ? PRONOUN : second, firstIsSubject: x === '1' },
      Number(count),
    );
  }
  return new TupleTable(tally.encode());
}

const table = tableOf(
  'Fähre bringen Post 1 3',
  'Post bringen Fähre 0 1',
  'Post bringen Fähre 1 1',
  'Lotse bringen Netz 1 2',
  'Fähre bringen ihn 1 4',
  '=Anna flicken Netz 1 2',
);
const evidence = (first: string, verb: string, second: string, tables = [table]) =>
  evidenceFor(tables, { first, verb, second });

test.each([
  ['Fähre', 'bringen', 'Post', 3, false, 4, 5],
  ['Post', 'bringen', 'Fähre', 3, false, 1, 5],
  // f_s(Fähre) = 8, f_o(Netz) = 2, f_o(Fähre) = 1, f_s(Netz) = 0.
  ['Fähre', 'bringen', 'Netz', 2, false, 10, 11],
  ['Post', 'bringen', PRONOUN, 2, false, 1, 5],
  [PRONOUN, 'bringen', 'Post', 2, false, 4, 5],
  ['Luftpost', 'bringen', 'Autofähre', 3, true, 1, 5],
  ['Segel', 'flicken', '=Jan', 2, true, 0, 2],
  ['Möwe', 'bringen', 'Glück', 1, false, 10, 11],
  ['Fähre', 'rammen', 'Post', 0, false, 0, 0],
])('%s %s %s is decided at level %i', (first, verb, second, level, byHeads, favourable, total) => {
  expect(backOff(evidence(first, verb, second))).toEqual({
    level,
    byHeads,
    favourable,
    total,
    probability: total > 0 ? favourable / total : 1,
  });
});

test('as in the paper, a compound is a noun of its own unless heads are asked for', () => {
  expect(backOff(evidence('Luftpost', 'bringen', 'Autofähre'), false).level).toBe(1);
});

test('tables add up', () => {
  expect(
    backOff(evidence('Post', 'bringen', 'Fähre', [table, tableOf('Post bringen Fähre 1 5')])),
  ).toMatchObject({ favourable: 6, total: 10 });
});

test('the blended evidence ignores the order, carries over to a new verb, and is nil for unknown nouns', () => {
  const odds = lexicalLogOdds(evidence('Fähre', 'bringen', 'Netz'));
  expect(lexicalLogOdds(evidence('Netz', 'bringen', 'Fähre'))).toBeCloseTo(-odds);
  expect(lexicalLogOdds(evidence('Fähre', 'rammen', 'Netz'))).toBeGreaterThan(0);
  expect(lexicalLogOdds(evidence('Fähre', 'rammen', 'Netz'))).toBeLessThan(odds);
  expect(lexicalLogOdds(evidence('Möwe', 'bringen', 'Glück'))).toBeCloseTo(0);
});
