import type { Message } from '../../formats/problem';
import type { Span } from '../../treebank/tree';
import { edgeFeature, metadata, nodeReader, type Graph, type GraphEdge, type GraphNode } from './graph';
import { MISTAKES, QueryError } from './query-error';
import type { Clause, Name, Term } from './request';

/** What the variables of a request stand for in one sentence, by slot. */
export interface Binding {
  readonly graph: Graph;
  readonly nodes: GraphNode[];
  readonly edges: GraphEdge[];
  /** The words that a search for plain words has found, which may be more than its variables name. */
  readonly extent?: Span;
}

export interface Variable {
  /** Empty for an edge that the request does not name. */
  readonly name: string;
  readonly kind: 'word' | 'phrase' | 'edge';
  readonly slot: number;
}

/** The variables of a pattern, or of a filter together with those of its pattern. */
export class Scope {
  readonly variables: Variable[];

  /** `text` is what the names' offsets refer to. */
  constructor(
    private readonly text: string,
    outer?: Scope,
  ) {
    this.variables = [...(outer?.variables ?? [])];
  }

  get nodes(): Variable[] {
    return this.variables.filter(({ kind }) => kind !== 'edge');
  }

  fail(wording: Message, { at }: Name): never {
    throw new QueryError(wording, this.text, at);
  }

  find(wanted: string): Variable | undefined {
    return this.variables.find(({ name }) => name === wanted);
  }

  /** A node is a phrase if the clauses test its `cat`; all other nodes are words, as in Grew. */
  declareNodes(clauses: readonly Clause[]): void {
    const phrases = new Set<string>();
    const names: Name[] = [];
    for (const clause of clauses) {
      if (clause.kind === 'edge') names.push(...[clause.from, clause.to].filter((end) => end !== null));
      if (clause.kind === 'position' && clause.relation === '->>') names.push(clause.left, clause.right);
      if (clause.kind !== 'node') continue;
      names.push(clause.node);
      if (clause.alternatives.flat().some(({ feature }) => feature === 'cat')) phrases.add(clause.node.name);
    }
    for (const { name } of names) if (!this.find(name)) this.add(name, phrases.has(name) ? 'phrase' : 'word');
  }

  declareEdge(edge: Name | null): Variable {
    if (edge && this.find(edge.name)) this.fail(MISTAKES.taken(edge.name), edge);
    return this.add(edge?.name ?? '', 'edge');
  }

  variable(name: Name): Variable {
    return this.find(name.name) ?? this.fail(MISTAKES.undeclared(name.name), name);
  }

  node(name: Name): Variable {
    const variable = this.variable(name);
    return variable.kind === 'edge' ? this.fail(MISTAKES.notANode(name.name), name) : variable;
  }

  edge(name: Name): Variable {
    const variable = this.variable(name);
    return variable.kind === 'edge' ? variable : this.fail(MISTAKES.notAnEdge(name.name), name);
  }

  private add(name: string, kind: Variable['kind']): Variable {
    const variable = { name, kind, slot: this.variables.length };
    this.variables.push(variable);
    return variable;
  }
}

/** Works something out once the variables that it needs are bound. */
export interface Reading<Value> {
  readonly needs: readonly Variable[];
  readonly read: (binding: Binding) => Value;
}

function featureReading(scope: Scope, owner: Name, feature: string): Reading<string | undefined> {
  if (owner.name === 'meta' && !scope.find('meta')) {
    return { needs: [], read: ({ graph }) => metadata(graph, feature) };
  }
  const variable = scope.variable(owner);
  const { kind, slot } = variable;
  if (kind === 'edge') return { needs: [variable], read: ({ edges }) => edgeFeature(edges[slot]!, feature) };
  const reader = nodeReader(feature);
  return { needs: [variable], read: ({ nodes, graph }) => reader(nodes[slot]!, graph) };
}

export function termReading(scope: Scope, term: Term): Reading<string | undefined> {
  if (term.kind === 'constant') return { needs: [], read: () => term.value };
  if (term.kind === 'feature') {
    return term.features
      .map((feature) => featureReading(scope, term.owner, feature))
      .reduce((first, next) => ({ ...first, read: (binding) => first.read(binding) ?? next.read(binding) }));
  }
  const [from, to] = [scope.node(term.from), scope.node(term.to)];
  return {
    needs: [from, to],
    read: ({ nodes }) => {
      const delta = nodes[to.slot]!.start - nodes[from.slot]!.start;
      return String(term.kind === 'delta' ? delta : Math.abs(delta));
    },
  };
}
