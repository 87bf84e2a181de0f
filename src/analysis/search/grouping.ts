import type { GraphNode } from './graph';
import { filterOf } from './matcher';
import { parseGroupKeys } from './parse';
import type { GroupKey } from './request';
import { Scope, termReading, type Binding } from './scope';

/** The value of a key that a match does not have. */
const NO_VALUE = '_';

type KeyReader = (binding: Binding) => string;

export interface Key {
  /** As it was written. */
  readonly name: string;
  readonly read: KeyReader;
}

function labelsBetween(from: GraphNode, to: GraphNode, prefix: string): string[] {
  return from.outgoing.filter((edge) => edge.to === to).map((edge) => prefix + (edge.label ?? NO_VALUE));
}

function readerOf(key: GroupKey, scope: Scope, text: string): KeyReader {
  switch (key.kind) {
    case 'term': {
      const { read } = termReading(scope, key.term);
      return (binding) => read(binding) ?? NO_VALUE;
    }
    case 'order': {
      const variables = key.nodes.map((name) => scope.node(name));
      return ({ nodes }) =>
        variables
          .toSorted((a, b) => nodes[a.slot]!.start - nodes[b.slot]!.start)
          .map(({ name }) => name)
          .join(' << ');
    }
    case 'link': {
      const [from, to] = [scope.node(key.from).slot, scope.node(key.to).slot];
      return ({ nodes }) => {
        const backward = key.eitherWay ? labelsBetween(nodes[to]!, nodes[from]!, '-') : [];
        return [...labelsBetween(nodes[from]!, nodes[to]!, ''), ...backward].join('|') || NO_VALUE;
      };
    }
    case 'whether': {
      const holds = filterOf(scope, key.clauses, text);
      return (binding) => (holds(binding) ? 'Yes' : 'No');
    }
  }
}

/** Throws a `QueryError` that points into `text`. */
export function compileKeys(text: string, pattern: Scope): Key[] {
  const scope = new Scope(text, pattern);
  return parseGroupKeys(text).map(({ name, key }) => ({ name, read: readerOf(key, scope, text) }));
}
