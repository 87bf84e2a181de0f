import type { Message } from '../../formats/problem';
import { applyEdits, type Edit } from '../../treebank/edits/edit';
import { EditError } from '../../treebank/edits/edit-error';
import type { Sentence } from '../../treebank/sentence';
import { Draft, MissingValue, type Rewrite } from './commands';
import { Graph, hasShape } from './graph';
import type { Matcher } from './matcher';
import type { Binding } from './scope';
import { placesBySentence, type Hit } from './search';

/** Why a match is left as it is. */
export const OBSTACLES = {
  gone: {
    en: 'it no longer matches once an earlier match is rewritten',
    de: 'trifft nicht mehr zu, sobald ein früherer Treffer umgeschrieben ist',
  },
  cycle: { en: 'its arcs would form a cycle', de: 'die Kanten würden einen Zyklus bilden' },
  missing: { en: 'a command reads a value that it lacks', de: 'ein Befehl liest einen Wert, der hier fehlt' },
  refused: { en: 'the sentence cannot take this change', de: 'der Satz lässt diese Änderung nicht zu' },
} satisfies Record<string, Message>;

export type Obstacle = keyof typeof OBSTACLES;

export interface Rewritten {
  /** The sentence's index. */
  readonly sentence: number;
  readonly edits: readonly Edit[];
  readonly result: Sentence;
}

export interface Rewriting {
  readonly changes: readonly Rewritten[];
  readonly rewritten: number;
  readonly skipped: readonly (Hit & { readonly obstacle: Obstacle })[];
}

/** Names a match in a way that outlasts a change of values. */
function identityOf({ nodes, edges }: Binding): string {
  const named = nodes.map((node) => node.path?.join('.') ?? node.id);
  return `${named.join()} ${edges.map(({ kind, label }) => (kind === 'enhanced' ? label : '')).join()}`;
}

function bindingsIn(sentence: Sentence, query: Matcher): Binding[] {
  const bindings: Binding[] = [];
  // A filter leaves its own variables behind those of the pattern.
  const { length } = query.scope.variables;
  query.match(new Graph(sentence), ({ graph, nodes, edges }) => {
    bindings.push({ graph, nodes: nodes.slice(0, length), edges: edges.slice(0, length) });
  });
  return bindings;
}

function attempt(binding: Binding, rewrite: Rewrite, deleted: ReadonlySet<number>): Draft | Obstacle {
  if (binding.nodes.some(({ kind, start }) => kind === 'word' && deleted.has(start))) return 'gone';
  const draft = new Draft(binding);
  try {
    rewrite(draft);
  } catch (error) {
    if (error instanceof MissingValue) return 'missing';
    if (error instanceof EditError) return 'refused';
    throw error;
  }
  if (new Set([...deleted, ...draft.deletedWords]).size === draft.sentence.words.length) return 'refused';
  return isCyclic(draft.sentence) && !isCyclic(binding.graph.sentence) ? 'cycle' : draft;
}

/** Enhanced dependencies may form cycles; the basic ones may not. */
function isCyclic(sentence: Sentence): boolean {
  const words = sentence.words.map((word) => ({ ...word, furtherArcs: [] }));
  return hasShape(new Graph({ ...sentence, words, emptyNodes: [] }), 'cyclic');
}

/** Runs the commands once on each of the hits, in their order. A match is rewritten wholly or not at all. */
export function rewriteHits(
  sentences: readonly Sentence[],
  query: Matcher,
  rewrite: Rewrite,
  hits: readonly Hit[],
): Rewriting {
  const changes: Rewritten[] = [];
  const skipped: Rewriting['skipped'][number][] = [];
  for (const [index, places] of placesBySentence(hits)) {
    let sentence = sentences[index]!;
    const original = bindingsIn(sentence, query);
    const edits: Edit[] = [];
    const deleted = new Set<number>();
    for (const ordinal of places.keys()) {
      const identity = identityOf(original[ordinal]!);
      const current = edits.length > 0 ? bindingsIn(sentence, query) : original;
      const binding = current.find((candidate) => identityOf(candidate) === identity);
      const outcome = binding ? attempt(binding, rewrite, deleted) : 'gone';
      if (typeof outcome === 'string') {
        skipped.push({ sentence: index, ordinal, obstacle: outcome });
        continue;
      }
      sentence = outcome.sentence;
      edits.push(...outcome.edits);
      for (const word of outcome.deletedWords) deleted.add(word);
    }
    const deletions = [...deleted]
      .sort((a, b) => b - a)
      .map((word): Edit => ({ kind: 'deleteWord', index: word }));
    if (edits.length + deletions.length === 0) continue;
    changes.push({
      sentence: index,
      edits: [...edits, ...deletions],
      result: applyEdits(sentence, deletions),
    });
  }
  return { changes, rewritten: hits.length - skipped.length, skipped };
}
