import type { SyntaxNode } from '@lezer/common';
import { compileAction, RESHAPING } from './actions';
import { compileCondition, type Condition } from './condition';
import type { Guard, Layer, Rule } from './grammar';
import { Scope } from './match';
import { compilePattern, compileSingle, type Pattern, type Step } from './pattern';
import { lineAndColumn } from './problem';
import { itemsOf, RuleError, type Call, type Expression, type RuleFile } from './syntax';
import type { Vocabulary } from './vocabulary';

export function compileRule(file: RuleFile, node: SyntaxNode, layer: Layer, vocabulary: Vocabulary): Rule {
  const scope = new Scope(vocabulary);
  const parts = (name: string): Expression[] =>
    node.getChildren(name).flatMap((part) => file.expressions(part));
  const title = node.getChild('Title')!;
  const matchPart = node.getChild('Match')!;

  const guards = [
    ...parts('With').flatMap((part) => itemsOf(part).map((item) => guard(item, true, scope))),
    ...parts('Without').flatMap((part) => itemsOf(part).map((item) => guard(item, false, scope))),
  ];
  const direction = matchPart.getChild('leftward') ? -1 : 1;
  const pattern = compilePattern(parts('Match')[0]!, scope, direction);
  if (pattern.nullable)
    throw new RuleError('the pattern must take at least one node', file.source(matchPart));
  const conditions = parts('If').map((part) => compileCondition(part, scope));
  const calls = parts('Then') as Call[];
  const actions = calls.map((call) => compileAction(call, scope));

  if (actions.length === 0 && scope.slots.every((slot) => slot.kind === 'variable')) {
    throw new RuleError(
      'the rule does nothing: add “then”, or build a phrase with LABEL<…>',
      file.source(title),
    );
  }
  const reshapes =
    scope.slots.some((slot) => slot.kind === 'build') || calls.some((call) => RESHAPING.has(call.name));
  if (reshapes && layer.through) {
    throw new RuleError('a layer with “through” cannot change the shape of the tree', file.source(title));
  }

  const [reason, germanReason] = node.getChildren('Reason').map((text) => file.unquote(text));
  const preference = matchPart.getChild('longest') ? 1 : matchPart.getChild('shortest') ? -1 : 0;
  return {
    reference: {
      name: file.textOf(title),
      reason: reason!,
      ...(germanReason && { germanReason }),
      file: file.name,
      line: lineAndColumn(file.text, node.from).line,
    },
    at: file.source(title),
    examples: node
      .getChildren('Example')
      .map((example) => example.getChild('Text')!)
      .map((text) => ({ text: file.unquote(text), at: file.source(text) })),
    guards,
    direction,
    first: pattern.first,
    needs: [...guards.filter(({ wanted }) => wanted).map(({ test }) => test.kinds), ...pattern.needs],
    step: preference === 0 ? firstMatch(pattern, conditions) : extremeMatch(pattern, conditions, preference),
    slots: scope.slots,
    actions,
  };
}

function guard(expression: Expression, wanted: boolean, scope: Scope): Guard {
  if (expression.kind !== 'capture' || !wanted) return { test: compileSingle(expression, scope), wanted };
  return {
    test: compileSingle(expression.item, scope),
    wanted,
    slot: scope.capture(expression.name, expression.at),
  };
}

function firstMatch(pattern: Pattern, conditions: readonly Condition[]): Step {
  return pattern.link((match, _, place) => {
    for (const holds of conditions) if (!holds(match)) return false;
    match.end = place;
    return true;
  });
}

/** Finds where the longest (1) or shortest (-1) match ends, then matches again up to there. */
function extremeMatch(pattern: Pattern, conditions: readonly Condition[], preference: number): Step {
  let ends: number[] = [];
  const collect = pattern.link((match, _, place) => {
    if (!ends.includes(place) && conditions.every((holds) => holds(match))) ends.push(place);
    return false;
  });
  const replay = pattern.link(
    (match, _, place) => place === match.end && conditions.every((holds) => holds(match)),
  );
  return (match, nodes, from) => {
    ends = [];
    collect(match, nodes, from);
    if (ends.length === 0) return false;
    match.end = ends.reduce((a, b) => ((Math.abs(b - from) - Math.abs(a - from)) * preference > 0 ? b : a));
    return replay(match, nodes, from);
  };
}
