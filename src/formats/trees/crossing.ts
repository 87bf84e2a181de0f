import {
  hasCrossingBranches,
  isLeaf,
  leavesOf,
  nodesOf,
  spanOf,
  type Phrase,
  type Tree,
  type TreeNode,
} from '../../treebank/tree';
import { LIMITS } from '../limits';

/** A node and its true parent, numbered by their opening brackets in the tree without crossing branches. */
export type Attachment = readonly [node: number, parent: number];

type Parents = Map<TreeNode, Phrase>;

function parentsOf(tree: Tree): Parents {
  return new Map(
    nodesOf(tree).flatMap((node) =>
      isLeaf(node) ? [] : node.children.map((child) => [child, node] as const),
    ),
  );
}

/** The tree in which each node has the given parent, with the new node that each old one became. */
function rebuild(root: Tree, parents: Parents): { tree: Tree; copies: Map<TreeNode, TreeNode> } {
  const children = new Map<TreeNode, TreeNode[]>();
  for (const [child, parent] of parents)
    if (!children.get(parent)?.push(child)) children.set(parent, [child]);
  const copies = new Map<TreeNode, TreeNode>();
  const build = (node: TreeNode, depth: number): TreeNode => {
    const below =
      depth > LIMITS.treeDepth ? [] : (children.get(node) ?? []).map((child) => build(child, depth + 1));
    const starts = new Map(below.map((child) => [child, spanOf(child).start]));
    copies.set(
      node,
      isLeaf(node) ? node : { ...node, children: below.sort((a, b) => starts.get(a)! - starts.get(b)!) },
    );
    return copies.get(node)!;
  };
  return { tree: build(root, 0) as Tree, copies };
}

/** Punctuation and parentheses, which the treebanks hang from the root wherever they stand. */
function looseChildren({ children }: Tree): TreeNode[] {
  const phrases = children.filter((child) => !isLeaf(child));
  const owners = new Map(
    phrases.flatMap((phrase) => leavesOf(phrase).map((index) => [index, phrase] as const)),
  );
  const isUnbroken = (phrase: TreeNode): boolean => {
    const { start, end } = spanOf(phrase);
    for (let index = start; index < end; index++) if ((owners.get(index) ?? phrase) !== phrase) return false;
    return true;
  };
  return [...phrases.filter(isUnbroken), ...children.filter(isLeaf)];
}

/**
 * Leaves each phrase the adjacent children around its head, and hands the others to its parent.
 * Only the words below `nodes` count for adjacency.
 */
function raise(nodes: readonly TreeNode[], root: Tree, parents: Parents): void {
  const ranks = new Map(
    nodes
      .flatMap((node) => leavesOf(node))
      .sort((a, b) => a - b)
      .map((index, rank) => [index, rank]),
  );
  type Piece = { node: TreeNode; start: number; end: number };
  const piecesOf = (node: TreeNode): Piece[] => {
    if (isLeaf(node)) return [{ node, start: ranks.get(node.index)!, end: ranks.get(node.index)! + 1 }];
    const runs: Piece[][] = [];
    for (const piece of node.children.flatMap(piecesOf).sort((a, b) => a.start - b.start)) {
      if (runs.at(-1)?.at(-1)!.end === piece.start) runs.at(-1)!.push(piece);
      else runs.push([piece]);
    }
    const head = node.children.find(({ edge }) => edge === 'HD') ?? node.children[0];
    const kept = runs.find((run) => run.some((piece) => piece.node === head))!;
    for (const piece of kept) parents.set(piece.node, node);
    return [
      { node, start: kept[0]!.start, end: kept.at(-1)!.end },
      ...runs.filter((run) => run !== kept).flat(),
    ];
  };
  for (const piece of nodes.flatMap(piecesOf)) parents.set(piece.node, root);
}

/** The same nodes, moved so that no branches cross, and how to move them back. */
export function uncross(tree: Tree): { tree: Tree; attachments: Attachment[] } {
  if (!hasCrossingBranches(tree)) return { tree, attachments: [] };
  const parents = parentsOf(tree);
  const loose = new Set(looseChildren(tree));
  raise(
    tree.children.filter((child) => !loose.has(child)),
    tree,
    parents,
  );
  for (const node of loose) raise([node], tree, parents);

  // Each loose node sinks to the lowest phrase that has words on both sides of it.
  const spans = [...rebuild(tree, parents).copies].flatMap(([node, copy]) =>
    isLeaf(node) ? [] : [{ node, ...spanOf(copy) }],
  );
  // Of two with one span, the child stays first.
  spans.sort((a, b) => a.end - a.start - (b.end - b.start));
  for (const node of loose) {
    const { start, end } = spanOf(node);
    parents.set(node, spans.find((span) => span.start < start && end < span.end)?.node ?? tree);
  }

  const { tree: uncrossed, copies } = rebuild(tree, parents);
  const numbers = new Map(nodesOf(uncrossed).map((node, number) => [node, number]));
  const numberOf = (node: TreeNode): number => numbers.get(copies.get(node)!)!;
  const moved = [...parentsOf(tree)].filter(([node, parent]) => parents.get(node) !== parent);
  const attachments = moved.map(([node, parent]): Attachment => [numberOf(node), numberOf(parent)]);
  return { tree: uncrossed, attachments: attachments.sort((a, b) => a[0] - b[0]) };
}

/** Undoes `uncross`. Null if the attachments give no tree. */
export function recross(tree: Tree, attachments: readonly Attachment[]): Tree | null {
  const nodes = nodesOf(tree);
  const parents = parentsOf(tree);
  for (const [child, number] of attachments) {
    const [node, parent] = [nodes[child], nodes[number]];
    if (!node || node === tree || !parent || isLeaf(parent)) return null;
    parents.set(node, parent);
  }
  const rebuilt = rebuild(tree, parents).tree;
  const found = nodesOf(rebuilt);
  return found.length === nodes.length && found.every((node) => isLeaf(node) || node.children.length > 0)
    ? rebuilt
    : null;
}
