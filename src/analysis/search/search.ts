import type { Sentence } from '../../treebank/sentence';
import type { Span } from '../../treebank/tree';
import { compileCommands, type Rewrite } from './commands';
import { Graph } from './graph';
import type { Key } from './grouping';
import { matcherOf, type Matcher } from './matcher';
import { parseRequest } from './parse';
import { isPlainWords, plainMatcher } from './plain-words';
import { MISTAKES, QueryError } from './query-error';
import type { Binding, Scope } from './scope';

export interface Query extends Matcher {
  /** Set if the request has commands. */
  readonly rewrite?: Rewrite;
}

/** Takes plain words, or a request in Grew's language. Throws a `QueryError`. */
export function compileQuery(text: string): Query {
  if (text.trim() === '') throw new QueryError(MISTAKES.empty, text, 0);
  if (isPlainWords(text)) return plainMatcher(text);
  const request = parseRequest(text);
  const matcher = matcherOf(request, text);
  if (request.commands.length === 0) return matcher;
  return { ...matcher, rewrite: compileCommands(request.commands, matcher.scope, text) };
}

/** A match, by its sentence and its place among the matches in that sentence. */
export interface Hit {
  readonly sentence: number;
  readonly ordinal: number;
}

export interface Group {
  /** One for each key. */
  readonly values: readonly string[];
  readonly count: number;
}

export interface SearchResult {
  readonly count: number;
  /** The number of sentences that have a match. */
  readonly sentences: number;
  /** The largest first; none without keys. */
  readonly groups: readonly Group[];
  /** The first matches in the order of the treebank, each with the values of its group. */
  readonly hits: readonly (Hit & { readonly values: readonly string[] })[];
}

export interface SearchOptions {
  readonly keys?: readonly Key[];
  /** Matches beyond so many are counted, but not listed. */
  readonly limit?: number;
}

export function search(
  sentences: readonly Sentence[],
  query: Matcher,
  { keys = [], limit = Infinity }: SearchOptions = {},
): SearchResult {
  const groups = new Map<string, { values: readonly string[]; count: number }>();
  const hits: SearchResult['hits'][number][] = [];
  let count = 0;
  let sentencesWithMatch = 0;
  for (const [index, sentence] of sentences.entries()) {
    let ordinal = 0;
    query.match(new Graph(sentence), (binding) => {
      const values = keys.map(({ read }) => read(binding));
      const name = values.join('\t');
      let group = groups.get(name);
      if (!group) groups.set(name, (group = { values, count: 0 }));
      group.count++;
      if (count++ < limit) hits.push({ sentence: index, ordinal, values: group.values });
      ordinal++;
    });
    if (ordinal > 0) sentencesWithMatch++;
  }
  const sorted = keys.length > 0 ? [...groups.values()].sort((a, b) => b.count - a.count) : [];
  return { count, sentences: sentencesWithMatch, groups: sorted, hits };
}

/** The words that a variable stands for. */
export interface Mark extends Span {
  readonly name: string;
  /** Set for a phrase: the way to it from the root of the tree. */
  readonly path?: readonly number[];
}

/** A match as plain data. Indices count the words of its sentence. */
export interface Match {
  /** In the order of the sentence. The anchor and empty nodes have none. */
  readonly marks: readonly Mark[];
  /** The dependents of the basic arcs that it holds. */
  readonly arcs: readonly number[];
}

function describe({ nodes, edges, extent }: Binding, scope: Scope): Match {
  if (extent) return { marks: [{ name: '', ...extent }], arcs: [] };
  const marks: Mark[] = [];
  const arcs: number[] = [];
  for (const { name, kind, slot } of scope.variables) {
    if (kind === 'edge') {
      if (edges[slot]!.kind === 'basic') arcs.push(edges[slot]!.to.start);
      continue;
    }
    const { start, end, path } = nodes[slot]!;
    if (0 <= start && start < end) marks.push({ name, start, end, ...(path && { path }) });
  }
  return { marks: marks.sort((a, b) => a.start - b.start || b.end - a.end), arcs };
}

/** Spells out the matches that hits point to. */
export function matchesAt(sentences: readonly Sentence[], query: Matcher, hits: readonly Hit[]): Match[] {
  const matches: Match[] = [];
  for (const [sentence, places] of placesBySentence(hits)) {
    let ordinal = 0;
    query.match(new Graph(sentences[sentence]!), (binding) => {
      const place = places.get(ordinal++);
      if (place !== undefined) matches[place] = describe(binding, query.scope);
    });
  }
  return matches;
}

/** For each sentence, the ordinals of its hits with their places in the list. */
export function placesBySentence(hits: readonly Hit[]): Map<number, Map<number, number>> {
  const sentences = new Map<number, Map<number, number>>();
  for (const [place, { sentence, ordinal }] of hits.entries()) {
    if (!sentences.has(sentence)) sentences.set(sentence, new Map());
    sentences.get(sentence)!.set(ordinal, place);
  }
  return sentences;
}
