import type { Finding } from '../../analysis/compare/findings';
import { indicesIn } from '../../analysis/compare/judgement';
import type { Match } from '../../analysis/search/search';
import type { Sentence } from '../../treebank/sentence';
import { isLeaf, leavesOf, type TreeNode } from '../../treebank/tree';
import { nodePart, type Part } from '../drawing/geometry';
import type { Layers } from '../drawing/options';
import type { Highlights, Tone } from '../drawing/paint';

/** What the picture shows unless the person chooses otherwise. */
export interface Emphasis {
  readonly arcs: boolean;
  readonly tree: boolean;
  readonly lemmas?: boolean;
  readonly upos?: boolean;
}

export function layersFor({ arcs, tree, lemmas = false, upos = false }: Emphasis): Partial<Layers> {
  return { arcs, fields: tree, phrases: tree, lemmas, upos, states: false };
}

export function matchHighlights({ marks, arcs }: Match): Highlights {
  const parts = marks.flatMap((mark): Part[] =>
    mark.path ? [nodePart(mark.path)] : indicesIn(mark).map((index) => `word:${index}` as const),
  );
  return Object.fromEntries(
    [...parts, ...arcs.map((index) => `arc:${index}`)].map((part) => [part, 'match']),
  );
}

/** Each phrase's part, under a key made of its labels and words. */
function phraseParts(node: TreeNode | null, path: readonly number[] = []): [string, Part][] {
  if (!node || isLeaf(node)) return [];
  const below = node.children.flatMap((child, place) => phraseParts(child, [...path, place]));
  return [[`${node.label} ${leavesOf(node)}`, nodePart(path)], ...below];
}

/** Marks the words of a finding, and there what the sentence and its rival say. */
export function findingHighlights(finding: Finding, sentence: Sentence, rival: Sentence): Highlights {
  const { aspect, start, end } = finding;
  const highlights: Partial<Record<Part, Tone>> = {};
  if (end - start < sentence.words.length)
    for (const index of indicesIn(finding)) highlights[`word:${index}`] = 'match';
  if (aspect === 'tree') {
    const [own, others] = [new Map(phraseParts(sentence.tree)), new Map(phraseParts(rival.tree))];
    for (const [key, part] of own) if (!others.has(key)) highlights[part] = 'differs';
    for (const [key, part] of others) if (!own.has(key)) highlights[`rival-${part}` as Part] = 'doubt';
  } else if (aspect !== 'words') {
    const kind = aspect === 'arc' ? 'arc' : 'tag';
    highlights[`${kind}:${start}`] = 'differs';
    highlights[`rival-${kind}:${start}`] = 'doubt';
  }
  return highlights;
}
