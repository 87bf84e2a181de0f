import { isLeaf, spanOf, type Leaf, type Phrase, type Tree, type TreeNode } from '../tree';

/** A copy of a tree whose nodes may be moved about, and be out of order or empty, until it is finished. */
export interface Draft extends Phrase {
  children: DraftNode[];
}
export type DraftNode = Draft | Leaf;

export function draftOf(phrase: Phrase, leaves: (leaf: Leaf) => Leaf[] = (leaf) => [leaf]): Draft {
  const children = phrase.children.flatMap((child): DraftNode[] =>
    isLeaf(child) ? leaves(child) : [draftOf(child, leaves)],
  );
  return { ...phrase, children };
}

/** Drops phrases without words, and puts children in the order of their first words. */
export function finished(phrase: Phrase): Tree {
  const children = phrase.children
    .map((child): TreeNode => (isLeaf(child) ? child : finished(child)))
    .filter((child) => isLeaf(child) || child.children.length > 0)
    .map((child) => ({ child, start: spanOf(child).start }))
    .sort((a, b) => a.start - b.start)
    .map(({ child }) => child);
  return { ...phrase, children };
}
