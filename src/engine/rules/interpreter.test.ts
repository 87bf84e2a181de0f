import { describe, expect, test } from 'vitest';
import { disambiguate } from '../disambiguate/disambiguate';
import { frame } from '../frame/frame';
import { structure } from '../structure/structure';
import { bracketed, toyGrammar, toyInput } from './testing/toy';

const layer = (rules, head = '') =>
  `layer one ${head}\n${rules.map((rule, n) => `rule r${n} "why" ${rule}`).join('\n')}\n`;

function readingsLeft(rules, text, head) {
  const { tokens, lattice, constraints } = toyInput(text);
  const left = disambiguate(toyGrammar('disambiguate', layer(rules, head)), tokens, lattice, constraints);
  return left.map((readings) => readings.map((reading) => reading.text).join('|')).join(' ');
}

function chunks(source, text, observer) {
  const { tokens, tagging, constraints } = toyInput(text);
  return bracketed(
    structure({ ...toyGrammar('structure', source), observer }, tokens, tagging, constraints),
    tokens,
  );
}

describe('readings', () => {
  test.each([
    ['select', 'match x:ART before(NN) then select(x, ART)', 'ART NN'],
    ['remove', 'match x:ART then remove(x, ART)', 'PDS NN'],
    ['never the last', 'match x:NN then remove(x, NN)', 'ART|PDS NN'],
    ['left context', 'match after(NN) x:ART then select(x, ART)', 'ART|PDS NN'],
    ['negated context', 'match !after(_) x:ART then select(x, PDS)', 'PDS NN'],
    ['only', 'match x:only(ART) NN then select(x, ART)', 'ART|PDS NN'],
    ['two tags of one word', 'match x:ART&PDS then select(x, PDS)', 'PDS NN'],
    ['forms ignore case', 'match x:"DER|DAS" "h*" end then select(x, ART)', 'ART NN'],
    ['with', 'with VVFIN match x:ART then select(x, ART)', 'ART|PDS NN'],
    ['without', 'without VVFIN match x:ART then select(x, ART)', 'ART NN'],
  ])('%s', (_, rule, expected) => {
    expect(readingsLeft([rule], 'das/ART|PDS Haus/NN')).toBe(expected);
  });

  test('a tag and its features must hold of the same reading', () => {
    const text = 'der/ART.Nom|PDS.Dat';
    expect(readingsLeft(['match x:ART[Dat] then select(x, ART)'], text)).toBe('ART.Nom|PDS.Dat');
    expect(readingsLeft(['match x:ART&[Dat] then select(x, ART)'], text)).toBe('ART.Nom');
  });

  const agree = 'match d:ART a:ADJA* n:NN then agree(d, a, n, Case Number)';

  test('double reduction keeps what all words share', () => {
    const text =
      'den/ART.Acc.Sing|ART.Dat.Plur alten/ADJA.Acc.Sing|ADJA.Dat.Plur|ADJA.Gen.Sing Eseln/NN.Dat.Plur';
    expect(readingsLeft([agree], text)).toBe('ART.Dat.Plur ADJA.Dat.Plur NN.Dat.Plur');
  });

  test('words with nothing in common stay as they are', () => {
    expect(readingsLeft([agree], 'den/ART.Acc|ART.Dat Esels/NN.Gen')).toBe('ART.Acc|ART.Dat NN.Gen');
  });

  test('agreement carries a later decision on, and the trace names the rule that made it', () => {
    const { tokens, lattice, constraints } = toyInput('die/ART.Nom|ART.Acc Maus/NN.Nom|NN.Acc');
    const grammar = toyGrammar('disambiguate', layer([agree, 'match n:NN then select(n, Acc)']));
    const removals = [];
    disambiguate(grammar, tokens, lattice, constraints, { removals });
    expect(
      removals.map(({ token, readings, rule }) => [token, readings[0].text, rule.name, rule.line]),
    ).toEqual([
      [1, 'NN.Nom', 'r1', 10],
      [0, 'ART.Nom', 'r1', 10],
    ]);
  });

  test('a repeated layer runs until it is stable', () => {
    const rules = ['match x:ADV before(only(ADV)) then select(x, ADV)'];
    const text = 'a/ADV|NN b/ADV|NN c/ADV';
    expect(readingsLeft(rules, text)).toBe('ADV|NN ADV ADV');
    expect(readingsLeft(rules, text, 'repeat')).toBe('ADV ADV ADV');
  });

  test('heuristic layers can be left out', () => {
    const { tokens, lattice, constraints } = toyInput('das/ART|PDS');
    const grammar = toyGrammar('disambiguate', layer(['match x:ART then select(x, ART)'], 'heuristic'));
    expect(disambiguate(grammar, tokens, lattice, constraints, { heuristics: false })).toEqual(lattice);
    expect(disambiguate(grammar, tokens, lattice, constraints)[0]).toHaveLength(1);
  });
});

describe('chunking', () => {
  test.each([
    ['match NP<NN NN>', '[NP a b] c d'],
    ['match leftward NP<NN NN>', 'a [NP b c] d'],
    ['match NP<NN | NN NN>', '[NP a] [NP b] [NP c] d'],
    ['match longest NP<NN | NN NN>', '[NP a b] [NP c] d'],
    ['match longest leftward NP<NN | NN NN>', '[NP a] [NP b c] d'],
    ['match shortest NP<NN NN+>', '[NP a b] c d'],
    ['match NP<NN+?> NN VVFIN', '[NP a b] c d'],
    ['match S<VF<ADV*> NP<NN+> VVFIN>', '[S [NP a b c] d]'],
    ['match S<anyorder(v:VVFIN n:NN+)>', '[S a b c d]'],
    ['match S<anyorder(v:VVFIN n:NN+)> if precedes(v, n)', 'a b c d'],
    ['match S<TEMP<NN+> VVFIN>', '[S a b c d]'],
    ['match NP<(ADV*)* NN VVFIN>', 'a b [NP c d]'],
  ])('%s', (rule, expected) => {
    expect(chunks(layer([rule]), 'a/NN b/NN c/NN d/VVFIN')).toBe(expected);
  });

  const phrases = layer(['match NP<ADJA? HD:NN>', 'match PP<APPR HD:NP>']);

  test('reshuffling moves phrases into a neighbour', () => {
    const reshuffle = `layer two rule r "why" match d:ART p:PP n:NP{ADJA ...} then move(d, n)`;
    expect(chunks(phrases + reshuffle, 'ein/ART auf/APPR Eis/NN gelegter/ADJA Plan/NN')).toBe(
      '[NP ein [PP auf [NP Eis]] gelegter Plan]',
    );
  });

  test('a phrase answers for its head’s readings and marks', () => {
    const more = `layer two in NP rule m "why" match n:NN[Dat] then mark(n, +seen)
      layer three rule r "why" match p:PP[Dat]&+seen then relabel(p, S)`;
    expect(chunks(phrases + more, 'auf/APPR Eis/NN.Dat für/APPR Geld/NN.Acc')).toBe(
      '[S auf [NP Eis]] [PP für [NP Geld]]',
    );
  });

  test('hidden words come back, and isolated phrases are analysed apart', () => {
    const source =
      layer(['match q:XY then hide(q)', 'match ITJ t:TEMP<_+> ITJ then isolate(t)']) +
      'layer two rule r "why" match start NP<ART NN>';
    expect(chunks(source, 'q/XY das/ART q/XY Eis/NN (/ITJ die/ART Tür/NN )/ITJ q/XY')).toBe(
      'q [NP das q Eis] ( [NP die Tür] ) q',
    );
  });

  test('the tagger’s probabilities can be compared', () => {
    const source = layer(['match NP<a:NN b:NN> if likelier(a, b, Nom)']);
    expect(chunks(source, 'a/NN.Acc|NN.Nom b/NN.Nom|NN.Acc c/NN.Acc|NN.Nom')).toBe('a [NP b c]');
  });

  test('after tagging, selecting promotes another candidate', () => {
    const source = layer(['match x:maybe(NN) then select(x, NN)', 'match NP<NN>']);
    expect(chunks(source, 'Essen/VVINF|NN gehen/VVINF')).toBe('[NP Essen] gehen');
  });

  test.each([
    ['builds for ever', 'match NP<NN | NP>'],
    ['backtracks for ever', 'match NP<((NN | NN)+)+ before(!NN)>'],
  ])('a rule that %s is stopped and named, and the others go on', (_, rule) => {
    const stopped = [];
    const source = layer([rule], 'repeat') + 'layer two rule rest "why" match S<_+>';
    const tree = chunks(source, Array(40).fill('a/NN').join(' '), {
      stopped: ({ reference }) => stopped.push(reference.name),
    });
    expect(stopped).toEqual(['r0']);
    expect(tree).toMatch(/^\[S /);
  });
});

describe('dependencies', () => {
  const subjects = 'with v:VVFIN match x:NN then link(SUBJ, v, x)';

  function arcs(rules) {
    const { tokens, tagging, constraints } = toyInput('a/NN b/VVFIN c/NN');
    const tree = { label: 'VROOT', children: tokens.map((_, index) => ({ index })) };
    const found = frame(toyGrammar('frame', layer(rules)), tokens, tagging, tree, constraints);
    return found.arcs.map(({ relation, head, dependent }) => `${relation}(${head},${dependent})`).join(' ');
  }

  test('are created, renamed and deleted', () => {
    expect(arcs([subjects])).toBe('SUBJ(1,0) SUBJ(1,2)');
    expect(arcs([subjects, 'match a:SUBJ v:_ b:SUBJ if SUBJ(v, a) then rename(b, DOBJ)'])).toBe(
      'SUBJ(1,0) DOBJ(1,2)',
    );
    expect(arcs([subjects, 'match start a:governor(VVFIN) then unlink(a)'])).toBe('SUBJ(1,2)');
  });

  test('a guard is checked again after each change', () => {
    expect(arcs(['with v:VVFIN without SUBJ match leftward x:NN then link(SUBJ, v, x)'])).toBe('SUBJ(1,2)');
  });

  test('never form a cycle', () => {
    expect(arcs([subjects, 'match a:NN v:VVFIN then link(DOBJ, a, v)'])).toBe('SUBJ(1,0) SUBJ(1,2)');
  });
});
