import { Agreement } from './concord';
import type { Match, Scope } from './match';
import type { Node } from './node';
import { compileSingle } from './pattern';
import { compileReadingTest, somePass } from './reading-test';
import { argumentsOf, RuleError, type Call, type Expression } from './syntax';
import { unknown } from './vocabulary';

/** What follows `if`. When it fails, the pattern tries its next way to match. */
export type Condition = (match: Match) => boolean;

const CONDITIONS = ['agree', 'maybe', 'is', 'precedes', 'likelier'];

export function compileCondition(
  expression: Expression,
  scope: Scope,
  from: 'options' | 'candidates' = 'options',
): Condition {
  const compile = (item: Expression): Condition => compileCondition(item, scope, from);
  switch (expression.kind) {
    case 'name': {
      const slot = scope.variable(expression);
      return (match) => match.one(slot) !== undefined;
    }
    case 'reading': {
      const slot = scope.variable(expression);
      const test = compileReadingTest(expression.item, scope.vocabulary);
      return (match) => match.all(slot).some(({ word }) => somePass(word[from], word, test));
    }
    case 'not': {
      const holds = compile(expression.item);
      return (match) => !holds(match);
    }
    case 'sequence':
    case 'both':
      return expression.items.map(compile).reduce((a, b) => (match) => a(match) && b(match));
    case 'choice':
      return expression.items.map(compile).reduce((a, b) => (match) => a(match) || b(match));
    case 'call':
      return called(expression, scope, from);
    default:
      throw new RuleError('expected a condition, such as x[Nom] or agree(x, y, Case)', expression.at);
  }
}

function called(call: Call, scope: Scope, from: 'options' | 'candidates'): Condition {
  const between = (holds: (a: Node, b: Node) => boolean): Condition => {
    const [first, second] = [scope.variable(call.items[0]!), scope.variable(call.items[1]!)];
    return (match) => {
      const [a, b] = [match.one(first), match.one(second)];
      return a !== undefined && b !== undefined && holds(a, b);
    };
  };
  switch (call.name) {
    case 'agree': {
      const agreement = new Agreement(call, scope);
      return (match) => agreement.solve(match, from) !== null;
    }
    case 'maybe':
      return compileCondition(argumentsOf(call, 'condition')[0]!, scope, 'candidates');
    case 'is': {
      const [variable, test] = argumentsOf(call, 'variable', 'test');
      const slot = scope.variable(variable!);
      const { passes } = compileSingle(test!, scope);
      return (match) => match.all(slot).some((node) => passes(node, match));
    }
    case 'precedes':
      argumentsOf(call, 'variable', 'variable');
      return between((a, b) => a.end <= b.start);
    case 'likelier': {
      const { passes } = compileReadingTest(
        argumentsOf(call, 'variable', 'variable', 'test')[2]!,
        scope.vocabulary,
      );
      const chance = ({ word }: Node): number =>
        word.candidates.reduce((sum, option) => (passes(option, word) ? sum + option.probability : sum), 0);
      return between((a, b) => chance(a) > chance(b));
    }
  }
  if (!scope.vocabulary.relations.has(call.name)) {
    throw unknown('condition', call.name, [...CONDITIONS, ...scope.vocabulary.relations.keys()], call.at);
  }
  argumentsOf(call, 'head', 'dependent');
  return between((head, { word: { link } }) => link?.relation === call.name && link.head === head.word);
}
