/** Edits of the constituency tree. Each settles the tree as corrected. */
import { treeOrFlat, type Sentence } from '../sentence';
import { CLAUSE_LABELS, FIELD_LABELS, isLeaf, leavesOf, spanOf, type Span, type TreeNode } from '../tree';
import { draftOf, finished, type Draft, type DraftNode } from './draft';
import { EditError } from './edit-error';
import { wordAt } from './values';

/** The places of the children that lead from the root to a node or leaf; empty for the root. */
export type Path = readonly number[];

export function nodeAt(root: TreeNode, path: Path): TreeNode | undefined {
  let node: TreeNode | undefined = root;
  for (const place of path) node = node && !isLeaf(node) ? node.children[place] : undefined;
  return node;
}

/** The path of the first node, parents first, that passes the test. */
export function findPath(root: TreeNode, test: (node: TreeNode) => boolean): Path | undefined {
  if (test(root)) return [];
  for (const [place, child] of (isLeaf(root) ? [] : root.children).entries()) {
    const path = findPath(child, test);
    if (path) return [place, ...path];
  }
  return undefined;
}

function phraseAt(root: Draft, path: Path): Draft {
  const node = nodeAt(root, path);
  if (!node || isLeaf(node)) throw new EditError('noSuchNode');
  return node as Draft;
}

function locate(root: Draft, path: Path): { parent: Draft; place: number; node: DraftNode } {
  if (path.length === 0) throw new EditError('rootNode');
  const parent = phraseAt(root, path.slice(0, -1));
  const place = path.at(-1)!;
  const node = parent.children[place];
  if (!node) throw new EditError('noSuchNode');
  return { parent, place, node };
}

function editTree(sentence: Sentence, change: (root: Draft) => void): Sentence {
  const root = draftOf(treeOrFlat(sentence));
  change(root);
  return { ...sentence, tree: finished(root), treeState: 'corrected' };
}

function checkedLabel(label: string): string {
  if (!/^[^\s()]+$/.test(label)) throw new EditError('badLabel');
  return label;
}

function checkSpan(sentence: Sentence, { start, end }: Span): void {
  if (end <= start) throw new EditError('noSuchWord');
  wordAt(sentence, start);
  wordAt(sentence, end - 1);
}

function wordsWithin(node: TreeNode, { start, end }: Span): number {
  return leavesOf(node).filter((index) => index >= start && index < end).length;
}

function liesWithin(node: TreeNode, span: Span): boolean {
  return wordsWithin(node, span) === leavesOf(node).length;
}

function isField(node: TreeNode | undefined): node is Draft {
  return node !== undefined && !isLeaf(node) && FIELD_LABELS.has(node.label);
}

/** Of two nodes over the same words, phrases go into fields and clauses, and these two into each other. */
function belongsInside(label: string, outer: Draft): boolean {
  if (FIELD_LABELS.has(outer.label)) return !FIELD_LABELS.has(label);
  return CLAUSE_LABELS.has(outer.label) && !CLAUSE_LABELS.has(label);
}

/** @param parent Decides between nodes over the same words; by default their labels do. */
export function createNode(sentence: Sentence, span: Span, label: string, parent?: Path): Sentence {
  checkSpan(sentence, span);
  const length = span.end - span.start;
  const lowest = (phrase: Draft): Draft => {
    const holder = phrase.children.find((child) => wordsWithin(child, span) === length);
    if (!holder || isLeaf(holder)) return phrase;
    return !liesWithin(holder, span) || belongsInside(label, holder) ? lowest(holder) : phrase;
  };
  return editTree(sentence, (root) => {
    const above = parent ? phraseAt(root, parent) : lowest(root);
    const node = {
      label: checkedLabel(label),
      children: above.children.filter((child) => liesWithin(child, span)),
    };
    if (wordsWithin(node, span) < length) throw new EditError('crossesNode');
    above.children = [...above.children.filter((child) => !node.children.includes(child)), node];
  });
}

export function labelNode(sentence: Sentence, path: Path, label: string): Sentence {
  return editTree(sentence, (root) => {
    const { parent, place } = locate(root, path);
    parent.children[place] = { ...phraseAt(root, path), label: checkedLabel(label) };
  });
}

/** Labels the edge above a node or leaf; null takes the label away. */
export function labelEdge(sentence: Sentence, path: Path, edge: string | null): Sentence {
  return editTree(sentence, (root) => {
    const { parent, place, node } = locate(root, path);
    const { edge: _, ...bare } = node;
    parent.children[place] = edge === null ? bare : { ...bare, edge: checkedLabel(edge) };
  });
}

/** Cuts out the largest subtrees within a span, leaving `spared` alone. With `openFields` it takes a field's content. */
function cutOut(phrase: Draft, span: Span, spared?: Draft, openFields = false): DraftNode[] {
  const taken: DraftNode[] = [];
  phrase.children = phrase.children.filter((child) => {
    if (child === spared) return true;
    const whole = liesWithin(child, span) && !(openFields && isField(child));
    if (whole) taken.push(child);
    else if (!isLeaf(child)) taken.push(...cutOut(child, span, spared, openFields));
    return !whole;
  });
  return taken;
}

/**
 * Makes a node reach over a span that overlaps its own. It takes words from wherever they are. Words that it
 * gives up go to its parent or, from a field, to the field next to it: the boundary between the two moves.
 */
export function resizeNode(sentence: Sentence, path: Path, span: Span): Sentence {
  checkSpan(sentence, span);
  return editTree(sentence, (root) => {
    const { parent } = locate(root, path);
    const node = phraseAt(root, path);
    const old = spanOf(node);
    if (wordsWithin(node, span) === 0) throw new EditError('crossesNode');
    const fields = isField(node) ? parent.children.filter(isField) : [];
    const before = fields.find((field) => spanOf(field).end === old.start) ?? parent;
    const after = fields.find((field) => spanOf(field).start === old.end) ?? parent;

    const lostBefore = cutOut(node, { start: old.start, end: span.start });
    const lostAfter = cutOut(node, { start: span.end, end: old.end });
    before.children.push(...lostBefore);
    after.children.push(...lostAfter);
    for (const gained of [
      { start: span.start, end: old.start },
      { start: old.end, end: span.end },
    ]) {
      node.children.push(...cutOut(root, gained, node, isField(node)));
    }
  });
}

/** Hangs a node or leaf under another node, even if branches then cross. A node left empty goes. */
export function moveNode(sentence: Sentence, path: Path, target: Path): Sentence {
  return editTree(sentence, (root) => {
    const { parent, place, node } = locate(root, path);
    const newParent = phraseAt(root, target);
    if (path.every((step, depth) => step === target[depth])) throw new EditError('intoItself');
    parent.children.splice(place, 1);
    newParent.children.push(node);
  });
}

/** Takes a node away; its children move up. */
export function dissolveNode(sentence: Sentence, path: Path): Sentence {
  return editTree(sentence, (root) => {
    const { parent, place } = locate(root, path);
    parent.children.splice(place, 1, ...phraseAt(root, path).children);
  });
}
