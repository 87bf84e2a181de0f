import { expect, test } from 'vitest';
import { applyEdits } from '../../treebank/edits/edit';
import type { Sentence, Word } from '../../treebank/sentence';
import { OBJECT_FIRST, sentence, SUBJECT_FIRST } from '../testing/sentences';
import { rewriteHits } from './rewrite';
import { compileQuery, search } from './search';

function rewrite(text: string, before: Sentence, only?: number[]) {
  const query = compileQuery(text);
  const hits = search([before], query).hits.filter(({ ordinal }) => only?.includes(ordinal) ?? true);
  const { changes, skipped } = rewriteHits([before], query, query.rewrite!, hits);
  const after = changes[0]?.result ?? before;
  expect(applyEdits(before, JSON.parse(JSON.stringify(changes[0]?.edits ?? [])))).toEqual(after);
  return { after, obstacles: skipped.map(({ obstacle }) => obstacle) };
}

const column = ({ words }: Sentence, layer: keyof Word) => words.map((word) => word[layer] ?? '_').join(' ');

test('sets, copies, cuts and deletes values, which become corrected', () => {
  const commands =
    'N.xpos = NE; N.lemma = D.form[:1] + "-" + N.form; del_feat N.Gender; N.Foreign = Yes; N.Gloss = fence';
  const { after } = rewrite(
    `rule r { pattern { N -[det]-> D; N [Case=Acc] } commands { ${commands} } }`,
    sentence(OBJECT_FIRST),
  );
  expect(after.words[1]).toMatchObject({
    tag: 'NE',
    lemma: 'D-Zaun',
    features: 'Case=Acc|Foreign=Yes|Number=Sing',
    misc: ['Gloss=fence'],
    states: { tag: 'corrected', head: 'imported' },
  });
});

test.each([
  'del_edge e; add_edge O -[nmod]-> N',
  'add_edge O -[nmod]-> N; del_edge V -[obl]-> N',
  'add_edge f: O -> N; f.label = nmod',
])('moves an arc with %s', (commands) => {
  const { after } = rewrite(
    `pattern { e: V -[obl]-> N; V -[obj]-> O } commands { ${commands} }`,
    sentence(SUBJECT_FIRST),
  );
  expect(after.words[5]).toMatchObject({ head: 8, relation: 'nmod' });
});

test('changes a subtype, and adds an enhanced arc', () => {
  const { after } = rewrite(
    'pattern { e: V -[obl]-> N } commands { e.2 = arg; add_edge V -[E:obl:in]-> N }',
    sentence(SUBJECT_FIRST),
  );
  expect(after.words[5]).toMatchObject({
    relation: 'obl:arg',
    furtherArcs: [{ head: '3', relation: 'obl:in' }],
  });
});

test('shift turns a head round', () => {
  const request =
    'pattern { e: N -[case]-> P } commands { del_edge e; shift N =[^det]=> P; add_edge P -[pobj]-> N }';
  expect(column(rewrite(request, sentence(SUBJECT_FIRST)).after, 'head')).toBe('2 3 0 3 6 4 8 3 3');
});

test('deletes the chosen words only, and renumbers the rest', () => {
  const { after } = rewrite(
    'pattern { D [xpos=ART] } commands { del_node D }',
    sentence(SUBJECT_FIRST),
    [0, 2],
  );
  expect([column(after, 'form'), column(after, 'head')]).toEqual([
    'Katze jagt in dem Hof Maus .',
    '2 0 5 5 2 2 2',
  ]);
});

test('relabels nodes and edges of a tree', () => {
  const before = sentence(
    'Es/PPER taut/VVFIN',
    'constituency = (VROOT (SIMPX (VF (NX:OA (PPER Es))) (LK (VVFIN taut))))',
  );
  const { after } = rewrite(
    'pattern { F [cat=VF]; P [cat=NX]; e: F -> P } commands { P.cat = NCX; e.label = ON }',
    before,
  );
  expect(JSON.stringify(after.tree)).toMatch(/"label":"NCX".*"edge":"ON"|"edge":"ON".*"label":"NCX"/);
});

test.each([
  ['pattern { N -[det]-> D; N [Case=Acc] } commands { N.lemma = x; add_edge D -[dep]-> N }', 'cycle'],
  ['pattern { V [xpos=VVFIN] } commands { V.lemma = x; V.Case = V.Gender }', 'missing'],
  ['pattern { V [xpos=VVFIN] } commands { V.lemma = x; V.Case = "a|b" }', 'refused'],
  ['pattern { F [cat=VF] } commands { F.cat = MF }', 'refused'],
])('%s leaves the sentence as it was', (request, obstacle) => {
  const before = sentence(OBJECT_FIRST);
  expect(rewrite(request, before)).toEqual({ after: before, obstacles: [obstacle] });
});

test('a match that an earlier one has undone is skipped', () => {
  const request = 'pattern { A [xpos=NN]; B [xpos=NN]; A < B } commands { B.xpos = NE }';
  const { after, obstacles } = rewrite(request, sentence('Frau/NN Doktor/NN Stein/NN'));
  expect([column(after, 'tag'), obstacles]).toEqual(['NN NE NN', ['gone']]);
});
