import { EXPECTED, MISTAKES } from './query-error';
import {
  SHAPES,
  type Clause,
  type Command,
  type Comparator,
  type FeatureTest,
  type GlobalTest,
  type GroupKey,
  type Name,
  type Piece,
  type PositionRelation,
  type Request,
  type Term,
} from './request';
import { Scanner } from './scanner';
import { BARE_VALUE, FEATURE, parseEdgeTests, parseFeatureTest, parseValues } from './value-tests';

const DISTANCE = /(?:length|delta)(?=\s*\()/y;
const FEATURE_OF = /[\p{L}_][\p{L}\p{N}_']*\$?\.[\p{L}\p{N}_"]/uy;
const EDGE_NAME = /[\p{L}_][\p{L}\p{N}_']*\s*:/uy;
const COMMENT_KEY = /[\p{L}\p{N}_][\p{L}\p{N}_.:-]*/uy;
const INTEGER = /-?\d+/y;

/** Reads `X.lemma` or `length(X,Y)`, if one comes next. */
function acceptVariableTerm(scanner: Scanner): Term | undefined {
  const distance = scanner.accept(DISTANCE) as 'length' | 'delta' | undefined;
  if (distance) {
    scanner.expect('(');
    const from = scanner.name();
    scanner.expect(',');
    const to = scanner.name();
    scanner.expect(')');
    return { kind: distance, from, to };
  }
  if (!scanner.peek(FEATURE_OF)) return undefined;
  const owner = scanner.name();
  scanner.expect('.');
  return {
    kind: 'feature',
    owner,
    features: scanner.list('/', () => scanner.literal(FEATURE, EXPECTED.feature)),
  };
}

function parseTerm(scanner: Scanner): Term {
  return (
    acceptVariableTerm(scanner) ?? { kind: 'constant', value: scanner.literal(BARE_VALUE, EXPECTED.value) }
  );
}

function parseComparison(scanner: Scanner, left: Term): Clause {
  const comparator = (scanner.accept(/<>|[<>]=?|=/y) ?? scanner.missing(EXPECTED.comparator)) as Comparator;
  const isEquality = comparator === '=' || comparator === '<>';
  if (isEquality && !scanner.peek(FEATURE_OF) && !scanner.peek(DISTANCE)) {
    return { kind: 'test', term: left, test: parseValues(scanner, comparator === '<>') };
  }
  return { kind: 'comparison', left, comparator, right: parseTerm(scanner) };
}

function parseFeatureTests(scanner: Scanner): FeatureTest[] {
  scanner.expect('[');
  const tests = scanner.peek(']') ? [] : scanner.list(',', () => parseFeatureTest(scanner));
  scanner.expect(']');
  return tests;
}

function parseArrow(scanner: Scanner, shaft: '-' | '=', plain: string): FeatureTest[] {
  if (scanner.accept(plain)) return [];
  scanner.expect(`${shaft}[`);
  const tests = parseEdgeTests(scanner);
  scanner.expect(`]${shaft}>`);
  return tests;
}

function acceptEdgeName(scanner: Scanner): Name | null {
  if (!scanner.peek(EDGE_NAME)) return null;
  const name = scanner.name();
  scanner.expect(':');
  return name;
}

function parseClause(scanner: Scanner): Clause {
  const term = acceptVariableTerm(scanner);
  if (term) return parseComparison(scanner, term);

  const edge = acceptEdgeName(scanner);
  const from = !edge && scanner.accept('*') ? null : scanner.name();
  if (edge || !from || scanner.peek(/-\[|->(?!>)/y)) {
    const tests = parseArrow(scanner, '-', '->');
    const to = from && !edge && scanner.accept('*') ? null : scanner.name();
    return { kind: 'edge', edge, from, to, tests };
  }
  if (scanner.peek('[')) {
    return { kind: 'node', node: from, alternatives: scanner.list('|', () => parseFeatureTests(scanner)) };
  }
  const sign = scanner.accept(/->>|><|<>|<<?|>>?/y) ?? scanner.missing(EXPECTED.clause);
  const other = scanner.name();
  if (sign === '>' || sign === '>>') {
    return { kind: 'position', left: other, relation: sign === '>' ? '<' : '<<', right: from };
  }
  return { kind: 'position', left: from, relation: sign as PositionRelation, right: other };
}

function parseGlobal(scanner: Scanner): GlobalTest {
  const at = scanner.offset;
  const keyword = scanner.accept(/is_\w+\b(?!\s*(?:=|<>))/y);
  if (!keyword) return { kind: 'comment', ...parseFeatureTest(scanner, COMMENT_KEY) };
  const shape = SHAPES.find((known) => known === keyword.replace(/^is_(not_)?/, ''));
  if (!shape) return scanner.fail(MISTAKES.shape(keyword), at);
  return { kind: 'shape', shape, expected: !keyword.startsWith('is_not_') };
}

function parsePiece(scanner: Scanner): Piece {
  const term = parseTerm(scanner);
  if (!scanner.accept('[')) return { term };
  const start = scanner.accept(INTEGER);
  scanner.expect(':');
  const end = scanner.accept(INTEGER);
  scanner.expect(']');
  return { term, ...(start && { start: Number(start) }), ...(end && { end: Number(end) }) };
}

function parseLabelledArrow(scanner: Scanner): string {
  scanner.expect('-[');
  const label = scanner.literal(BARE_VALUE, EXPECTED.label);
  scanner.expect(']->');
  return label;
}

function parseTarget(scanner: Scanner): { owner: Name; feature: string } {
  const owner = scanner.name();
  scanner.expect('.');
  return { owner, feature: scanner.literal(FEATURE, EXPECTED.feature) };
}

function parseCommand(scanner: Scanner): Command {
  if (scanner.peek(FEATURE_OF)) {
    const target = parseTarget(scanner);
    scanner.expect('=');
    return { kind: 'assign', ...target, pieces: scanner.list('+', () => parsePiece(scanner)) };
  }
  const { name: keyword, at } = scanner.name();
  switch (keyword) {
    case 'del_feat':
      return { kind: 'assign', ...parseTarget(scanner), pieces: [] };
    case 'del_node':
      return { kind: 'deleteNode', node: scanner.name() };
    case 'add_edge': {
      const edge = acceptEdgeName(scanner);
      const from = scanner.name();
      const label = edge && scanner.accept('->') ? null : parseLabelledArrow(scanner);
      return { kind: 'addEdge', edge, from, label, to: scanner.name() };
    }
    case 'del_edge': {
      const from = scanner.name();
      if (!scanner.peek('-')) return { kind: 'deleteNamedEdge', edge: from };
      return { kind: 'deleteEdge', from, label: parseLabelledArrow(scanner), to: scanner.name() };
    }
    case 'shift':
    case 'shift_in':
    case 'shift_out': {
      const ways = { incoming: keyword !== 'shift_out', outgoing: keyword !== 'shift_in' };
      return {
        kind: 'shift',
        ...ways,
        from: scanner.name(),
        tests: parseArrow(scanner, '=', '==>'),
        to: scanner.name(),
      };
    }
    default:
      return scanner.fail(MISTAKES.unsupported(keyword), at);
  }
}

/** Reads a request with its commands, bare or wrapped in `rule NAME { … }`. Throws a `QueryError`. */
export function parseRequest(text: string): Request {
  const scanner = new Scanner(text);
  const pattern: Clause[] = [];
  const filters: Request['filters'][number][] = [];
  const globals: GlobalTest[] = [];
  const commands: Command[] = [];
  const clauses = (): Clause[] => scanner.block(() => parseClause(scanner));

  const isRule = scanner.accept(/rule\s+[\w-]+\s*\{/y) !== undefined;
  do {
    const item =
      scanner.accept(/(?:pattern|without|with|global|commands)\b/y) ?? scanner.missing(EXPECTED.item);
    if (item === 'pattern') pattern.push(...clauses());
    else if (item === 'global') globals.push(...scanner.block(() => parseGlobal(scanner)));
    else if (item === 'commands') commands.push(...scanner.block(() => parseCommand(scanner)));
    else filters.push({ expected: item === 'with', clauses: clauses() });
  } while (!(isRule ? scanner.accept('}') : scanner.atEnd));
  if (!scanner.atEnd) scanner.missing(EXPECTED.end);
  return { pattern, filters, globals, commands };
}

function parseKey(scanner: Scanner): GroupKey {
  if (scanner.accept(/whether\b(?=\s*\{)/y)) {
    return { kind: 'whether', clauses: scanner.block(() => parseClause(scanner)) };
  }
  const term = acceptVariableTerm(scanner);
  if (term) return { kind: 'term', term };
  const at = scanner.offset;
  const nodes = scanner.list('#', () => scanner.name());
  if (nodes.length > 1) return { kind: 'order', nodes };
  const arrow = scanner.accept(/<?->/y);
  if (arrow) return { kind: 'link', from: nodes[0]!, to: scanner.name(), eitherWay: arrow === '<->' };
  return scanner.fail(MISTAKES.expected(EXPECTED.key, nodes[0]!.name), at);
}

/** Reads keys such as `X.lemma`, `V#S#O`, `X -> Y` or `whether { X << Y }`, with commas between them. */
export function parseGroupKeys(text: string): { name: string; key: GroupKey }[] {
  const scanner = new Scanner(text);
  const named = (): { name: string; key: GroupKey } => {
    const start = scanner.offset;
    const key = parseKey(scanner);
    return { name: text.slice(start, scanner.offset).trim(), key };
  };
  const keys = scanner.atEnd ? [] : scanner.list(',', named);
  if (!scanner.atEnd) scanner.missing(EXPECTED.end);
  return keys;
}
