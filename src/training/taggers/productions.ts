import { BIT, MASK } from '../../engine/morphology';
import { fullTagOf, parseFullTag, type FullTag } from '../../engine/tag/full-tag';
import {
  isClause,
  isField,
  type CountedProduction,
  type Production,
} from '../../engine/tag/pcfg/productions';
import { wordClassOf } from '../../engine/tag/pcfg/word-classes';
import { Tally } from '../../engine/tag/tally';
import { CLAUSE_LABELS, isLeaf, type TreeNode } from '../../treebank/tree';
import type { TaggedWord } from './treebank';

/** Nodes that only group words, and hand them to their parent. */
const TRANSPARENT_LABELS: ReadonlySet<string> = new Set(['EN-ADD', 'DP', 'FRAG']);
const KEPT_EDGES: ReadonlySet<string> = new Set('HD KONJ APP ON OA OD OG OS PRED'.split(' '));

export const isNominal = ({ label }: Production): boolean => label === 'NX' || label === 'NCX';

export function headOf(children: readonly Production[]): Production {
  const nouns = children.filter((child) => isNominal(child) || (!child.label && /^N[NE]/.test(child.tag!)));
  const isHead = ({ edge }: Production): boolean => edge === 'HD' || edge === 'KONJ' || edge === 'APP';
  return children.find(isHead) ?? nouns.at(-1) ?? children.at(-1)!;
}

function ownFields(node: Production): Production[] {
  return node.children!.flatMap((child) => (isField(child.label ?? '') ? [child, ...ownFields(child)] : []));
}

/** A coordination of clauses has the type of its first conjunct. */
function clauseType(node: Production): string {
  const fields = ownFields(node);
  if (fields.length === 0) return node.children!.find(isClause)?.kind ?? 'INFINITE';
  if (fields.some(({ label }) => label === 'LK')) return 'MAIN';
  if (node.label === 'R-SIMPX') return 'RELATIVE';
  return fields.some(({ children }) => children!.some(({ label }) => label === 'VXFIN'))
    ? 'FINAL'
    : 'INFINITE';
}

function inPlural(fullTag: FullTag): FullTag {
  const { tag, morphology } = parseFullTag(fullTag);
  return morphology & MASK.Case
    ? fullTagOf({ tag, morphology: (morphology & MASK.Case) | BIT.Plur })
    : fullTag;
}

/** The tree with tags in place of words, each head's tag on its phrase, and each clause's type. */
export function annotated(node: TreeNode, words: readonly TaggedWord[]): Production[] {
  const edge = KEPT_EDGES.has(node.edge ?? '') ? node.edge : undefined;
  if (isLeaf(node)) {
    const word = words[node.index]!;
    return [{ edge, tag: fullTagOf(word), kind: wordClassOf(word) }];
  }
  const children = node.children.flatMap((child) => annotated(child, words));
  const given = node.label.split('=')[0]!;
  if (TRANSPARENT_LABELS.has(given)) {
    const head = headOf(children);
    return children.map((child) => ({ ...child, edge: child === head ? edge : undefined }));
  }
  // Later releases of TüBa-D/Z write NX for a chunk, too.
  const isChunk = given === 'FX' || (given === 'NX' && !children.some(isNominal));
  const phrase = { label: isChunk ? 'NCX' : given, edge, children };
  if (CLAUSE_LABELS.has(given)) return [{ ...phrase, kind: clauseType(phrase) }];
  if (!/^(NC?X|ADJX|VXFIN)$/.test(phrase.label)) return [phrase];

  const { tag } = headOf(children);
  const isSum =
    given === 'NX' &&
    node.children.some((child) => isLeaf(child) && /^(und|sowie)$/.test(words[child.index]!.form));
  return [{ ...phrase, tag: tag && isSum ? inPlural(tag) : tag }];
}

/** How often each production occurs in the annotated trees, with no more detail than table 6.10 needs. */
export function countProductions(trees: readonly Production[]): CountedProduction[] {
  const counts = new Tally<string>();
  const cut = ({ label, edge, tag, children }: Production, isTop: boolean): Production => {
    const description = { label, edge: !isTop && (edge === 'ON' || edge === 'OA') ? edge : undefined, tag };
    if (!children) return description;
    if (isTop || isField(label!) || label!.startsWith('VX')) {
      return { ...description, children: children.map((child) => cut(child, false)) };
    }
    count({ label, tag, children });
    return description;
  };
  const count = (node: Production): void => counts.add(JSON.stringify(cut(node, true)));
  trees.forEach(count);
  return [...counts.keys()].sort().map((json) => [JSON.parse(json) as Production, counts.count(json)]);
}
