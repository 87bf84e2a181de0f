import {
  ALL_KINDS,
  complement,
  NO_KINDS,
  OTHER_LABEL,
  overlap,
  PHRASE_KINDS,
  TAG_KINDS,
  union,
  WORD_KINDS,
  type Kinds,
} from './kinds';
import type { Match, Scope } from './match';
import type { Node } from './node';
import { allPass, compileReadingTest, somePass, type ReadingTest } from './reading-test';
import { argumentsOf, RuleError, type Call, type Expression } from './syntax';
import { FEATURE_BITS, unknown, type Vocabulary } from './vocabulary';

export interface NodeTest {
  readonly passes: (node: Node, match: Match) => boolean;
  /** The kinds that can pass. */
  readonly kinds: Kinds;
  /** The kinds alone decide. */
  readonly exact: boolean;
  /** It looks inside the node, and may add to the trail. */
  readonly notes: boolean;
}

/** A grammar's named patterns once compiled as tests of one node; undefined for those that are sequences. */
const NAMED_TESTS = new WeakMap<Vocabulary, Map<string, NodeTest | undefined>>();

/** Compiles the pattern in braces to a test of a node's children. */
type ChildrenCompiler = (pattern: Expression) => NodeTest['passes'];

function byKind(kinds: Kinds): NodeTest {
  return { kinds, exact: true, notes: false, passes: (node) => overlap(node, kinds) };
}

function by(passes: NodeTest['passes'], kinds: Kinds = ALL_KINDS, notes: boolean = false): NodeTest {
  return { kinds, exact: false, notes, passes };
}

/** A word, one of whose readings passes. */
function wordWith(test: ReadingTest): NodeTest {
  if (test.exact) return byKind(test.kinds);
  return by((node) => overlap(node, test.kinds) && somePass(node.word.options, node.word, test), test.kinds);
}

/** A word or a phrase, one of whose head's readings passes. */
function headWith(test: ReadingTest): NodeTest {
  const passes = ({ word }: Node): boolean =>
    overlap(word.node, test.kinds) && somePass(word.options, word, test);
  return by(passes, union([test.kinds, PHRASE_KINDS]));
}

/** `only`: all readings pass. `maybe`: one of the tagger's candidates does. `phrases` are tested by their heads. */
function quantified(name: 'only' | 'maybe', test: ReadingTest, phrases: Kinds): NodeTest {
  const kinds = union([name === 'only' ? test.kinds : WORD_KINDS, phrases]);
  if (name === 'maybe')
    return by((node) => overlap(node, kinds) && somePass(node.word.candidates, node.word, test), kinds);
  if (!test.exact)
    return by((node) => overlap(node, kinds) && allPass(node.word.options, node.word, test), kinds);
  const others = complement(test.kinds);
  return by((node) => overlap(node, kinds) && !overlap(node.word.node, others), kinds);
}

function allOf(tests: readonly NodeTest[]): NodeTest {
  const passes = tests
    .map((test) => test.passes)
    .reduce((a, b) => (node, match) => a(node, match) && b(node, match));
  // A word can have several tags, so only the first test's kinds are sure to be among the node's.
  return by(
    passes,
    tests[0]!.kinds,
    tests.some((test) => test.notes),
  );
}

const POSITIONS: ReadonlyMap<string, NodeTest> = new Map([
  ['word', byKind(WORD_KINDS)],
  ['first', by((node) => node.parent?.children[0] === node)],
  ['last', by((node) => node.parent?.children.at(-1) === node)],
  ['linked', by((node) => node.word.link !== null)],
]);

const WORD_TESTS = ['capital', 'guessed', 'listed'];
const SEQUENCE_CALLS = ['before', 'after', 'anyorder'];
const NODE_CALLS = [
  'only',
  'maybe',
  'under',
  'within',
  'contains',
  'dominates',
  'governor',
  'edge',
  'settled',
];

/** Undefined if the expression is a pattern of several nodes, or of none. */
export function compileNodeTest(
  expression: Expression,
  scope: Scope,
  children: ChildrenCompiler,
): NodeTest | undefined {
  const { vocabulary } = scope;

  function compile(item: Expression): NodeTest | undefined {
    switch (item.kind) {
      case 'any':
        return byKind(ALL_KINDS);
      case 'name':
        return named(item.name, item);
      case 'form':
      case 'lemma':
      case 'list':
        return wordWith(compileReadingTest(item, vocabulary));
      case 'mark':
        vocabulary.marksTested.set(item.name, item.at);
        return by((node) => node.hasMark(item.name));
      case 'reading': {
        if (!item.name) return headWith(compileReadingTest(item.item, vocabulary));
        if (item.name === 'only' || item.name === 'maybe') {
          return quantified(item.name, compileReadingTest(item.item, vocabulary), PHRASE_KINDS);
        }
        const owner = one({ ...item, kind: 'name' });
        // On a word, tag and features must hold of the same reading.
        if (owner.exact && owner.kinds.labels === 0) return wordWith(compileReadingTest(item, vocabulary));
        return allOf([owner, headWith(compileReadingTest(item.item, vocabulary))]);
      }
      case 'inside':
        return allOf([one({ ...item, kind: 'name' }), by(children(item.item), PHRASE_KINDS, true)]);
      case 'not': {
        const test = compile(item.item);
        if (!test) return undefined;
        const { kinds, exact, passes } = test;
        return by(
          exact
            ? (node) => !overlap(node, kinds)
            : (node, match) => !overlap(node, kinds) || !passes(node, match),
          ALL_KINDS,
          test.notes,
        );
      }
      case 'both':
        return allOf(item.items.map(one));
      case 'choice':
        return anyOf(item.items.map(compile));
      case 'call':
        return SEQUENCE_CALLS.includes(item.name) ? undefined : called(item);
      default:
        return undefined;
    }
  }

  function one(item: Expression): NodeTest {
    const test = compile(item);
    if (!test) throw new RuleError('expected a test of one node', item.at);
    return test;
  }

  function named(name: string, item: Expression): NodeTest | undefined {
    if (name === 'start' || name === 'end') return undefined;
    const labels = vocabulary.labels.get(name);
    if (labels === OTHER_LABEL) return by((node) => node.label === name, { lowTags: 0, highTags: 0, labels });
    if (labels) return byKind({ lowTags: 0, highTags: 0, labels });
    if (vocabulary.relations.has(name)) return by((node) => node.word.link?.relation === name);
    if (TAG_KINDS.has(name) || FEATURE_BITS.has(name) || WORD_TESTS.includes(name)) {
      return wordWith(compileReadingTest(item, vocabulary));
    }
    const tests = NAMED_TESTS.get(vocabulary) ?? new Map<string, NodeTest | undefined>();
    NAMED_TESTS.set(vocabulary, tests);
    const known = POSITIONS.get(name) ?? tests.get(name);
    if (known || tests.has(name)) return known;
    const test = vocabulary.expand({ name, at: item.at }, compile);
    // A test that looks inside a node may name the variables of its rule, and cannot be shared.
    if (!test?.notes) tests.set(name, test);
    return test;
  }

  function called(call: Call): NodeTest {
    if (!NODE_CALLS.includes(call.name))
      throw unknown('test', call.name, [...NODE_CALLS, ...SEQUENCE_CALLS], call.at);
    const argument = argumentsOf(call, 'test')[0]!;
    switch (call.name) {
      case 'only':
      case 'maybe':
        return quantified(call.name, compileReadingTest(argument, vocabulary), NO_KINDS);
      case 'edge': {
        const edge = vocabulary.edge(argument.kind === 'name' ? argument.name : '', argument.at);
        return by((node) => node.edge === edge);
      }
      case 'settled': {
        const relations = vocabulary.relationsIn(argument);
        return by(({ word }) => word.settledAs.some((relation) => relations.includes(relation)));
      }
      case 'governor': {
        const { passes } = one(argument);
        return by(({ word: { link } }, match) => !!link?.head && passes(link.head.node, match));
      }
      default:
        return relative(call.name, one(argument));
    }
  }

  return compile(expression);
}

function anyOf(tests: readonly (NodeTest | undefined)[]): NodeTest | undefined {
  if (!tests.every((test) => test !== undefined)) return undefined;
  const simple = byKind(union(tests.filter((test) => test.exact).map((test) => test.kinds)));
  const others = tests.filter((test) => !test.exact);
  if (others.length === 0) return simple;
  const passes: NodeTest['passes'] = (node, match) => {
    if (overlap(node, simple.kinds)) return true;
    const { length } = match;
    for (const test of others) {
      if (overlap(node, test.kinds) && test.passes(node, match)) return true;
      match.length = length;
    }
    return false;
  };
  return by(
    passes,
    union(tests.map((test) => test.kinds)),
    others.some((test) => test.notes),
  );
}

/** Tests the parent, an ancestor, a child or a descendant. */
function relative(name: string, { passes, notes }: NodeTest): NodeTest {
  const upward = name === 'under' || name === 'within';
  const far = name === 'within' || name === 'dominates';
  const holds = (other: Node, match: Match): boolean => passes(other, match) || (far && around(other, match));
  const around: NodeTest['passes'] = upward
    ? ({ parent }, match) => parent !== null && holds(parent, match)
    : (node, match) => node.children.some((child) => holds(child, match));
  return by(around, upward ? ALL_KINDS : PHRASE_KINDS, notes);
}
