import {
  cross,
  dominates,
  edgeFeature,
  extentOf,
  nodeReader,
  reaches,
  type GraphEdge,
  type GraphNode,
} from './graph';
import type { Clause, Comparator, FeatureTest } from './request';
import { termReading, type Reading, type Scope } from './scope';

export type Condition = Reading<boolean>;
type ClauseOf<Kind extends Clause['kind']> = Extract<Clause, { kind: Kind }>;

export function passes(edge: GraphEdge, tests: readonly FeatureTest[]): boolean {
  return tests.every(({ feature, test }) => test(edgeFeature(edge, feature)));
}

function nodeCondition(scope: Scope, { node, alternatives }: ClauseOf<'node'>): Condition {
  const variable = scope.node(node);
  const compiled = alternatives.map((tests) =>
    tests
      // The field may have to be derived, which only the nodes that pass the other tests are worth.
      .toSorted((a, b) => Number(a.feature === 'field') - Number(b.feature === 'field'))
      .map(({ feature, test }) => ({ reader: nodeReader(feature), test })),
  );
  return {
    needs: [variable],
    read: ({ nodes, graph }) =>
      compiled.some((tests) => tests.every(({ reader, test }) => test(reader(nodes[variable.slot]!, graph)))),
  };
}

/** An edge with `*` at one end. */
function openEdgeCondition(scope: Scope, { from, to, tests }: ClauseOf<'edge'>): Condition {
  const variable = scope.node((from ?? to)!);
  const side = from ? 'outgoing' : 'incoming';
  return {
    needs: [variable],
    read: ({ nodes }) => nodes[variable.slot]![side].some((edge) => passes(edge, tests)),
  };
}

const EDGE_RELATIONS = {
  '><': cross,
  '<<': (inner: GraphEdge, outer: GraphEdge) =>
    inner !== outer && extentOf(outer)[0] <= extentOf(inner)[0] && extentOf(inner)[1] <= extentOf(outer)[1],
  '<>': (a: GraphEdge, b: GraphEdge) => extentOf(a)[1] <= extentOf(b)[0] || extentOf(b)[1] <= extentOf(a)[0],
};

const NODE_RELATIONS = {
  '<': (a: GraphNode, b: GraphNode) => a !== b && a.end === b.start,
  '<<': (a: GraphNode, b: GraphNode) => a !== b && a.end <= b.start,
  '<>': (a: GraphNode, b: GraphNode) => a !== b,
  '->>': (a: GraphNode, b: GraphNode) => (a.kind === 'phrase' ? dominates(a, b) : reaches(a, b)),
};

function positionCondition(scope: Scope, { left, relation, right }: ClauseOf<'position'>): Condition {
  const [a, b] = [scope.variable(left), scope.variable(right)];
  if (relation === '><' || (a.kind === 'edge' && (relation === '<<' || relation === '<>'))) {
    const holds = EDGE_RELATIONS[relation];
    return {
      needs: [scope.edge(left), scope.edge(right)],
      read: ({ edges }) => holds(edges[a.slot]!, edges[b.slot]!),
    };
  }
  if (relation === '<<' && b.kind === 'edge') {
    return {
      needs: [a, b],
      read: ({ nodes, edges }) => {
        const [first, last] = extentOf(edges[b.slot]!);
        return first < nodes[a.slot]!.start && nodes[a.slot]!.end <= last;
      },
    };
  }
  const holds = NODE_RELATIONS[relation];
  return {
    needs: [scope.node(left), scope.node(right)],
    read: ({ nodes }) => holds(nodes[a.slot]!, nodes[b.slot]!),
  };
}

const COMPARISONS: Readonly<Record<Comparator, (a: string, b: string) => boolean>> = {
  '=': (a, b) => a === b,
  '<>': (a, b) => a !== b,
  '<': (a, b) => Number(a) < Number(b),
  '<=': (a, b) => Number(a) <= Number(b),
  '>': (a, b) => Number(a) > Number(b),
  '>=': (a, b) => Number(a) >= Number(b),
};

function comparisonCondition(scope: Scope, clause: ClauseOf<'comparison'>): Condition {
  const [left, right] = [termReading(scope, clause.left), termReading(scope, clause.right)];
  const holds = COMPARISONS[clause.comparator];
  return {
    needs: [...left.needs, ...right.needs],
    read: (binding) => {
      const [a, b] = [left.read(binding), right.read(binding)];
      return a !== undefined && b !== undefined && holds(a, b);
    },
  };
}

/** For any clause but an edge between two variables, which binds an edge instead of testing. */
export function conditionOf(scope: Scope, clause: Clause): Condition {
  switch (clause.kind) {
    case 'node':
      return nodeCondition(scope, clause);
    case 'edge':
      return openEdgeCondition(scope, clause);
    case 'position':
      return positionCondition(scope, clause);
    case 'comparison':
      return comparisonCondition(scope, clause);
    case 'test': {
      const { needs, read } = termReading(scope, clause.term);
      return { needs, read: (binding) => clause.test(read(binding)) };
    }
  }
}
