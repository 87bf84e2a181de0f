import { CLAUSE_LABELS, FIELD_LABELS, isLeaf, type Tree, type TreeNode } from '../../treebank/tree';
import type { Layers } from './options';

/** A node that is drawn, over the columns `first` to `last`. The words are row 0. */
export interface RowNode {
  readonly node: TreeNode;
  readonly path: readonly number[];
  readonly children: readonly RowNode[];
  readonly first: number;
  readonly last: number;
  row: number;
}

export function isField(node: TreeNode): boolean {
  return !isLeaf(node) && FIELD_LABELS.has(node.label);
}

function isShown(label: string, layers: Layers): boolean {
  if (label === 'VROOT') return false;
  if (CLAUSE_LABELS.has(label)) return layers.fields || layers.phrases;
  return FIELD_LABELS.has(label) ? layers.fields : layers.phrases;
}

/**
 * Puts each node on a row below its children, where no other node stands over the same columns, and the
 * fields of a clause on one row. Returns the nodes with children before parents, and the topmost among them.
 */
export function arrangeInRows(
  tree: Tree,
  columnOf: readonly number[],
  layers: Layers,
): { nodes: RowNode[]; tops: RowNode[] } {
  const nodes: RowNode[] = [];
  const rows: RowNode[][] = [];

  function seat(siblings: readonly RowNode[]): void {
    const fieldRow = Math.max(0, ...siblings.filter(({ node }) => isField(node)).map(({ row }) => row));
    for (const sibling of siblings) {
      nodes.push(sibling);
      if (isLeaf(sibling.node)) continue;
      if (isField(sibling.node)) sibling.row = fieldRow;
      const collides = ({ first, last }: RowNode): boolean => first <= sibling.last && sibling.first <= last;
      while (rows[sibling.row]?.some(collides)) sibling.row++;
      (rows[sibling.row] ??= []).push(sibling);
    }
  }

  /** A node that is not shown hands its children to its parent. */
  function visit(node: TreeNode, path: readonly number[]): RowNode[] {
    if (isLeaf(node)) {
      const column = columnOf[node.index];
      return column === undefined ? [] : [{ node, path, children: [], first: column, last: column, row: 0 }];
    }
    const children = node.children.flatMap((child, place) => visit(child, [...path, place]));
    if (children.length === 0 || !isShown(node.label, layers)) return children;
    seat(children);
    const first = Math.min(...children.map((child) => child.first));
    const last = Math.max(...children.map((child) => child.last));
    return [{ node, path, children, first, last, row: Math.max(...children.map((child) => child.row)) + 1 }];
  }

  const tops = visit(tree, []);
  seat(tops);
  return { nodes, tops };
}
