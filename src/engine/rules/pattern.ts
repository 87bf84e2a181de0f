import { ALL_KINDS, NO_KINDS, overlap, union, type Kinds } from './kinds';
import type { Match, Scope } from './match';
import type { Node } from './node';
import { compileNodeTest, type NodeTest } from './node-test';
import { argumentsOf, itemsOf, RuleError, type Call, type Expression, type Repeat } from './syntax';

/** Tries the rest of a pattern at the gap before `nodes[place]`. On failure the trail is as it was. */
export type Step = (match: Match, nodes: readonly Node[], place: number) => boolean;

/** 1 reads from left to right, -1 from right to left. */
export type Direction = 1 | -1;

export interface Pattern {
  /** Chains the pattern before a continuation. */
  readonly link: (next: Step) => Step;
  /** The kinds of the first node that it can take. */
  readonly first: Kinds;
  readonly nullable: boolean;
  /** The sequence must have a node of each of these kinds. */
  readonly needs: readonly Kinds[];
  /** Set if the pattern is a test of exactly one node. */
  readonly test?: NodeTest;
}

const succeed: Step = () => true;

export function compilePattern(expression: Expression, scope: Scope, direction: Direction): Pattern {
  const compile = (item: Expression): Pattern => compilePattern(item, scope, direction);
  const test = compileNodeTest(expression, scope, (inner) => whole(compilePattern(inner, scope, 1)));
  if (test) return single(test, direction);
  switch (expression.kind) {
    case 'name':
      if (expression.name === 'start') return assertion((_, __, place) => place === 0);
      if (expression.name === 'end') return assertion((_, nodes, place) => place === nodes.length);
      return scope.vocabulary.expand(expression, compile);
    case 'sequence':
      return sequence((direction === 1 ? expression.items : expression.items.toReversed()).map(compile));
    case 'choice':
      return choice(expression.items.map(compile));
    case 'repeat':
      return repeat(compile(expression.item), expression, direction);
    case 'capture': {
      const slot = scope.capture(expression.name, expression.at);
      return noting(compile(expression.item), (match, nodes, from, to) => {
        for (let place = from; place < to; place++) match.note(slot, nodes[place]!);
      });
    }
    case 'build': {
      scope.vocabulary.labelBit(expression.name, expression.at);
      const slot = scope.slot('build', expression.name);
      return noting(compile(expression.item), (match, nodes, from, to) => {
        if (from === to) return;
        match.note(slot, nodes[from]!);
        match.note(slot, nodes[to - 1]!);
      });
    }
    case 'call':
      if (expression.name !== 'anyorder') return context(expression, scope, true);
      return anyOrder(itemsOf(argumentsOf(expression, 'A B …')[0]!).map(compile), expression);
    case 'not': {
      const { item } = expression;
      if (item.kind === 'call') return context(item, scope, false);
      if (item.kind !== 'name' || !scope.vocabulary.patterns.has(item.name)) break;
      return scope.vocabulary.expand(item, (body) => compile({ ...expression, item: body }));
    }
  }
  throw new RuleError('“!” and “&” take tests of one node; for a sequence write !before(…)', expression.at);
}

/** Compiles what must be a test of one node. */
export function compileSingle(expression: Expression, scope: Scope): NodeTest {
  const { test } = compilePattern(expression, scope, 1);
  if (!test) throw new RuleError('expected a test of one node', expression.at);
  return test;
}

function whole(pattern: Pattern): NodeTest['passes'] {
  const step = pattern.link((_, nodes, place) => place === nodes.length);
  return (node, match) => step(match, node.children, 0);
}

function single(test: NodeTest, direction: Direction): Pattern {
  const { passes, kinds, exact } = test;
  const offset = direction === 1 ? 0 : -1;
  const link = (next: Step): Step => {
    return (match, nodes, place) => {
      if (place + offset < 0 || place + offset >= nodes.length) return false;
      const node = nodes[place + offset]!;
      if (!overlap(node, kinds)) return false;
      const { length } = match;
      if ((exact || passes(node, match)) && next(match, nodes, place + direction)) return true;
      match.length = length;
      return false;
    };
  };
  return { link, first: kinds, nullable: false, needs: [kinds], test };
}

function assertion(holds: Step, needs: readonly Kinds[] = []): Pattern {
  const link = (next: Step): Step => {
    return (match, nodes, place) => {
      const { length } = match;
      if (holds(match, nodes, place) && next(match, nodes, place)) return true;
      match.length = length;
      return false;
    };
  };
  return { link, first: NO_KINDS, nullable: true, needs };
}

function context(call: Call, scope: Scope, wanted: boolean): Pattern {
  if (call.name !== 'before' && call.name !== 'after')
    throw new RuleError(`“${call.name}” cannot stand here`, call.at);
  const pattern = compilePattern(argumentsOf(call, 'pattern')[0]!, scope, call.name === 'before' ? 1 : -1);
  const step = pattern.link(succeed);
  return wanted
    ? assertion(step, pattern.needs)
    : assertion((match, nodes, place) => !step(match, nodes, place));
}

function sequence(parts: readonly Pattern[]): Pattern {
  const solid = parts.findIndex((part) => !part.nullable);
  return {
    link: (next) => parts.reduceRight((rest, part) => part.link(rest), next),
    first: union((solid < 0 ? parts : parts.slice(0, solid + 1)).map((part) => part.first)),
    nullable: solid < 0,
    needs: parts.flatMap((part) => part.needs),
  };
}

function choice(parts: readonly Pattern[]): Pattern {
  const link = (next: Step): Step => {
    const steps = parts.map((part) => part.link(next));
    return (match, nodes, place) => {
      match.spend(1);
      for (const step of steps) if (step(match, nodes, place)) return true;
      return false;
    };
  };
  return {
    link,
    first: union(parts.map((part) => part.first)),
    nullable: parts.some((part) => part.nullable),
    needs: [union(parts.map((part) => part.needs.at(-1) ?? ALL_KINDS))],
  };
}

function repeat(body: Pattern, { required, many, lazy }: Repeat, direction: Direction): Pattern {
  const optional = (next: Step): Step => {
    if (many && body.test && !body.test.notes) return run(body.test, lazy, direction, next);
    // The place at which the current round began: a round that takes nothing ends the loop.
    let began = -1;
    const round = body.link(
      many ? (match, nodes, place) => place !== began && loop(match, nodes, place) : next,
    );
    const loop: Step = (match, nodes, place) => {
      match.spend(1);
      if (lazy && next(match, nodes, place)) return true;
      const outer = began;
      began = place;
      const matched = round(match, nodes, place);
      began = outer;
      return matched || (!lazy && next(match, nodes, place));
    };
    return loop;
  };
  const rest = { link: optional, first: body.first, nullable: true, needs: [] };
  return required ? sequence([body, rest]) : rest;
}

/** Any number of nodes that pass one test, without recursion. */
function run({ passes, kinds, exact }: NodeTest, lazy: boolean, direction: Direction, next: Step): Step {
  const offset = direction === 1 ? 0 : -1;
  return (match, nodes, from) => {
    const limit = direction === 1 ? nodes.length : 0;
    let place = from;
    for (; ; place += direction) {
      match.spend(1);
      if (lazy && next(match, nodes, place)) return true;
      if (place === limit) break;
      const node = nodes[place + offset]!;
      if (!overlap(node, kinds) || !(exact || passes(node, match))) break;
    }
    if (lazy) return false;
    for (; place !== from - direction; place -= direction) if (next(match, nodes, place)) return true;
    return false;
  };
}

function noting(
  body: Pattern,
  note: (match: Match, nodes: readonly Node[], from: number, to: number) => void,
): Pattern {
  const link = (next: Step): Step => {
    let opened = 0;
    const step = body.link((match, nodes, place) => {
      const { length } = match;
      note(match, nodes, Math.min(opened, place), Math.max(opened, place));
      if (next(match, nodes, place)) return true;
      match.length = length;
      return false;
    });
    return (match, nodes, place) => {
      const outer = opened;
      opened = place;
      const matched = step(match, nodes, place);
      opened = outer;
      return matched;
    };
  };
  return { link, first: body.first, nullable: body.nullable, needs: body.needs };
}

/** Immediate dominance: each part once, in any order. Conditions with `precedes` restrict the order. */
function anyOrder(parts: readonly Pattern[], { at }: Call): Pattern {
  if (parts.length > 5) throw new RuleError('anyorder takes up to five parts', at);
  const orders = (rest: readonly Pattern[]): Pattern =>
    rest.length === 1
      ? rest[0]!
      : choice(rest.map((part, i) => sequence([part, orders(rest.toSpliced(i, 1))])));
  return orders(parts);
}
