import { isLeaf, spanOf, type Phrase, type Tree, type TreeNode } from '../../../treebank/tree';

/** Leaves out the words with these indices, and the phrases that hold nothing else. */
export function withoutWords(phrase: Phrase, marks: ReadonlySet<number>): Phrase {
  const children: TreeNode[] = [];
  let isSame = true;
  for (const child of phrase.children) {
    const rest = isLeaf(child) ? child : withoutWords(child, marks);
    if (isLeaf(rest) ? !marks.has(rest.index) : rest.children.length > 0) children.push(rest);
    isSame &&= children.at(-1) === child;
  }
  return isSame ? phrase : { ...phrase, children };
}

function withMarks(phrase: Phrase, marks: readonly number[]): Phrase {
  const children: TreeNode[] = [];
  let next = 0;
  for (const child of phrase.children) {
    const { start, end } = spanOf(child);
    while (next < marks.length && marks[next]! < start) children.push({ index: marks[next++]! });
    const first = next;
    while (next < marks.length && marks[next]! < end) next++;
    children.push(isLeaf(child) || next === first ? child : withMarks(child, marks.slice(first, next)));
  }
  while (next < marks.length) children.push({ index: marks[next++]! });
  return { ...phrase, children };
}

/**
 * Hangs each punctuation mark, given by its index, from the lowest node that has words on both
 * sides of it, or else from the root: wherever the tree had it, and also if it did not.
 */
export function attachPunctuation(tree: Tree, marks: readonly number[]): Tree {
  return withMarks(withoutWords(tree, new Set(marks)), marks);
}
