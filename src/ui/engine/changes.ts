import type { Layer, Sentence } from '../../treebank/sentence';
import { isLeaf, leavesOf, type Tree, type TreeNode } from '../../treebank/tree';
import { nodePart, type Part } from '../drawing/geometry';

/** Each phrase of a tree, under a key made of its label and words. */
function phraseParts(tree: Tree): Map<string, Part> {
  const parts = new Map<string, Part>();
  function visit(node: TreeNode, path: readonly number[]): void {
    if (isLeaf(node)) return;
    parts.set(`${node.label} ${node.edge} ${leavesOf(node)}`, nodePart(path));
    for (const [place, child] of node.children.entries()) visit(child, [...path, place]);
  }
  visit(tree, []);
  return parts;
}

/** Where a new proposal has replaced an earlier one. Values that were open before do not count. */
export function changedParts(before: Sentence, after: Sentence): Part[] {
  const parts: Part[] = [];
  for (const [index, word] of after.words.entries()) {
    const old = before.words[index]!;
    const changed = (layer: Layer): boolean => old.states[layer] !== undefined && old[layer] !== word[layer];
    if (changed('tag') || changed('features')) parts.push(`tag:${index}`);
    if (changed('head') || changed('relation')) parts.push(`arc:${index}`);
  }
  if (!before.tree || !after.tree) return parts;
  const known = phraseParts(before.tree);
  return [...parts, ...[...phraseParts(after.tree)].flatMap(([key, part]) => (known.has(key) ? [] : [part]))];
}
