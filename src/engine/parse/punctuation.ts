// Where UD's guidelines hang punctuation, given the heads of the words. These need not make a tree.

/** For each node its form if it is punctuation, all quotation marks as `"`. */
export type Marks = readonly (string | undefined)[];

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '"': '"' };

/** The word between two nodes that lies highest in the tree. */
function highestBetween(
  heads: readonly number[],
  marks: Marks,
  open: number,
  close: number,
): number | undefined {
  const depthOf = (node: number): number => {
    let depth = 0;
    for (let above = node; above !== 0 && depth < heads.length; above = heads[above]!) depth++;
    return depth;
  };
  let highest: number | undefined;
  for (let node = open + 1; node < close; node++) {
    if (marks[node] === undefined && (highest === undefined || depthOf(node) < depthOf(highest)))
      highest = node;
  }
  return highest;
}

/** From the nearest word on one side of a mark, up to the highest node that lies wholly on that side. */
function topBeside(heads: readonly number[], marks: Marks, mark: number, step: 1 | -1): number | undefined {
  const isOnSide = (node: number): boolean => (node - mark) * step > 0;
  let node = mark + step;
  while (marks[node] !== undefined) node += step;
  if (node < 1 || node >= heads.length) return undefined;
  const reachesAcross = (head: number): boolean =>
    heads.some((own, other) => own === head && other > 0 && marks[other] === undefined && !isOnSide(other));
  for (
    let steps = 0;
    steps < heads.length && !reachesAcross(node) && heads[node] !== 0 && isOnSide(heads[node]!);
    steps++
  )
    node = heads[node]!;
  return node;
}

function isBelow(heads: readonly number[], node: number, ancestor: number): boolean {
  for (let steps = 0, above = node; above !== 0 && steps < heads.length; steps++)
    if ((above = heads[above]!) === ancestor) return true;
  return false;
}

/** The head of the lower of the two phrases that a mark separates. */
export function separatedHead(heads: readonly number[], marks: Marks, mark: number): number | undefined {
  const [left, right] = [topBeside(heads, marks, mark, -1), topBeside(heads, marks, mark, 1)];
  if (left === undefined || right === undefined) return left ?? right;
  return marks[mark] === '.' || isBelow(heads, left, right) ? left : right;
}

/** For each bracket or quotation mark that has a partner, the head of what the two enclose. */
export function enclosedHeads(heads: readonly number[], marks: Marks): (number | undefined)[] {
  const enclosed: (number | undefined)[] = [];
  const open: number[] = [];
  for (const [node, mark] of marks.entries()) {
    if (mark === undefined) continue;
    const opener = open.at(-1);
    if (opener !== undefined && CLOSING[marks[opener]!] === mark)
      enclosed[node] = enclosed[opener] = highestBetween(heads, marks, open.pop()!, node);
    else if (Object.hasOwn(CLOSING, mark)) open.push(node);
  }
  return enclosed;
}
