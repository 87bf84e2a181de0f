import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../treebank/input-error';
import { structure } from '../structure/structure';
import { checkGrammar, compileGrammar } from './compile';
import { HEADER, toyInput } from './testing/toy';

const main = `${HEADER}stage structure\nlayer one\ninclude "own.rules"`;

function problemsOf(text) {
  const { problems } = checkGrammar({ 'main.rules': main, 'own.rules': text });
  return problems.map(
    ({ severity, file, line, column, message }) => `${severity} ${file}:${line}:${column} ${message}`,
  );
}

test.each([
  ['rule a "why"\n  match NP<ADJAA>', '2:12 unknown name “ADJAA”; did you mean “ADJA”?'],
  ['rule a "why" match XP<NN>', '1:20 unknown phrase label “XP”'],
  ['rule a "why" match x:NN then selct(x, Nom)', '1:30 unknown action “selct”; did you mean “select”?'],
  ['rule a "why" match x:NN then constructor(x)', '1:30 unknown action “constructor”'],
  ['rule a "why" match x:NN then select(y, Nom)', '1:37 unknown variable “y”'],
  ['rule a "why" match x:NN then select(x)', '1:30 write select(variable, test)'],
  ['rule a "why" match x:NN then select(x, NP)', '1:40 this tests a node'],
  ['rule a "why" match x:NN then agree(x, Kase)', '1:39 unknown feature “Kase”; did you mean “Case”?'],
  ['rule a "why" match x:NN', '1:6 the rule does nothing'],
  ['rule a "why" match NP<NN*>', '1:14 the pattern must take at least one node'],
  ['rule a "why" match NP<!(ART NN)>', '1:23 “!” and “&” take tests of one node'],
  ['rule a "why" match NP<NN[@none]>', '1:26 unknown list “none”'],
  ['rule a "why" match NP<ART NN\nexample "x"', '2:1 expected a pattern or “>”, but found “example”'],
  ['rule a match NP<NN>', '1:8 expected a reason in quotes'],
  ['define A = NN B\ndefine B = A?\nrule a "why" match NP<A>', '2:12 “A” is defined by itself'],
  ['define NN = NE', '1:8 the name “NN” is taken'],
  ['rule a "why" match NP<NN>\nrule a "why" match NP<NE>', '2:6 there is already a rule “a”'],
  ['layer two through VF\nrule a "why" match NP<NN>', '2:6 a layer with “through” cannot change the shape'],
  ['include "own.rules"', '1:1 “own.rules” is included twice'],
  ['include "other.rules"', '1:1 unknown file “other.rules”'],
  ['stage parse', '1:7 the stages are disambiguate, structure, frame'],
])('%j is an error at its place', (text, expected) => {
  expect(problemsOf(text)[0]).toContain(`error own.rules:${expected}`);
});

test('one faulty rule hides neither the next fault nor the sound rules', () => {
  const text =
    'rule a "why" match NP<Foo>\nrule b "why" match NP<NN> example "x"\nrule c "why" match NP<Bar>';
  const { grammar, problems } = checkGrammar({ 'main.rules': main, 'own.rules': text });
  expect(problems.map(({ line }) => line)).toEqual([1, 3]);
  expect(grammar.stages.structure[0].rules.map((rule) => rule.reference.name)).toEqual(['b']);
});

test('what is unused or untested is a warning', () => {
  expect(problemsOf('define A = NN\nlist b = "x"\nrule c "why" match NP<+odd>')).toEqual([
    'warning own.rules:3:6 the rule “c” has no example',
    'warning own.rules:1:8 “A” is never used',
    'warning own.rules:2:6 “@b” is never used',
    'warning own.rules:3:23 no rule sets the mark +odd',
  ]);
});

test('compiling throws the first error with file, line and column', () => {
  const compile = () => compileGrammar({ 'main.rules': main, 'own.rules': '\n\n  nonsense' });
  expect(compile).toThrow(InputError);
  expect(compile).toThrow(/own\.rules, line 3, column 3/);
  expect(() => compileGrammar({})).toThrow(/main\.rules/);
});

test('patterns that multiply beyond reason are refused', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `define P${n + 1} = P${n} P${n}`).join('\n');
  expect(problemsOf(`define P0 = NN\n${doubling}\nrule a "why" match NP<P40>`)[0]).toMatch(/too large/);
});

test('whatever is typed gives problems or a grammar that keeps every word', () => {
  const pieces =
    'NN _ ... x:NN y:_ x y ( ) NP< TEMP< > NP{ } [ ] Nom | & ! * + ? , before( after( start end if then'.split(
      ' ',
    );
  const actions = ['', 'then move(x, y)', 'then dissolve(y)', 'then hide(y)', 'then isolate(y) move(y, x)'];
  const rule = fc.tuple(
    fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }),
    fc.constantFrom(...actions),
  );
  const { tokens, tagging, constraints } = toyInput('a/NN b/ART c/NN.Nom d/NN');
  fc.assert(
    fc.property(fc.array(rule, { minLength: 1, maxLength: 4 }), (rules) => {
      const text = rules.map(
        ([parts, then], n) => `rule r${n} "why" match x:NP<_> y:_ ${parts.join(' ')} ${then}`,
      );
      const { grammar } = checkGrammar({ 'main.rules': main, 'own.rules': text.join('\n') });
      expect(JSON.stringify(structure(grammar, tokens, tagging, constraints)).match(/\d/g)).toEqual([
        '0',
        '1',
        '2',
        '3',
      ]);
    }),
    { seed: 3, numRuns: 400 },
  );
});
