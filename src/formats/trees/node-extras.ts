import { isLeaf, nodesOf, secondaryEdgesOf, type Tree, type TreeNode } from '../../treebank/tree';

/** Nodes are numbered in the order of their opening brackets, VROOT being 0. */
export type NumberedEdge = readonly [child: number, edge: string, parent: number];
export type NumberedNote = readonly [node: number, note: string];

export function numberedEdges(tree: Tree): NumberedEdge[] {
  const nodes = nodesOf(tree);
  return secondaryEdgesOf(tree).map(({ child, edge, parent }) => [
    nodes.indexOf(child),
    edge,
    nodes.indexOf(parent),
  ]);
}

export function numberedNotes(tree: Tree): NumberedNote[] {
  return nodesOf(tree).flatMap((node, number) => (node.note ? [[number, node.note] as const] : []));
}

export function withExtras(tree: Tree, edges: readonly NumberedEdge[], notes: readonly NumberedNote[]): Tree {
  if (edges.length + notes.length === 0) return tree;
  const parents = new Set(edges.map(([, , parent]) => parent));
  const noteAt = new Map(notes);
  let count = 0;
  const visit = <Node extends TreeNode>(node: Node): Node => {
    const id = count++;
    const secondaryEdges = edges
      .filter(([child]) => child === id)
      .map(([, edge, parent]) => ({ edge, parent }));
    return {
      ...node,
      ...(!isLeaf(node) && { children: node.children.map(visit) }),
      ...(parents.has(id) && { id }),
      ...(secondaryEdges.length > 0 && { secondaryEdges }),
      ...(noteAt.has(id) && { note: noteAt.get(id) }),
    };
  };
  return visit(tree);
}
