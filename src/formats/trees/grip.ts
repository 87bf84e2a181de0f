import type { Word } from '../../treebank/sentence';
import {
  FIELD_LABELS,
  isLeaf,
  phrasesOf,
  secondaryEdgesOf,
  type Phrase,
  type Tree,
  type TreeNode,
} from '../../treebank/tree';

/** TüBa-D/Z's edge labels under their names in the `grip` scheme (Trushkina 2004, table 7.4). */
const RELATIONS = new Map(
  Object.entries({
    ON: 'SUBJ',
    OA: 'DOBJ',
    OD: 'OD',
    OG: 'OG',
    OS: 'OS',
    OV: 'OV',
    PRED: 'PRED',
    VPT: 'VPT',
  }),
);

/** TIGER has the edge labels HD, OA and APP too, but none of these nodes. */
export function isTuebaTree(tree: Tree): boolean {
  return phrasesOf(tree).some(({ label }) =>
    /^([RP]-)?SIMPX|^(NC?|P|ADJ|ADV)X\b|^VX|^(LK|MF|VF)$/.test(label),
  );
}

function isField({ label }: Phrase): boolean {
  return FIELD_LABELS.has(label) || label === 'FKOORD';
}

/** The conjuncts or the terms of an apposition, which share the phrase's function. */
function termsOf({ children }: Phrase): TreeNode[] {
  if (children.some(({ edge }) => edge === 'HD')) return [];
  return children.filter(({ edge }) => edge === 'KONJ' || edge === 'APP');
}

/** In a clause the left bracket, or else the verbal complex. */
function headChild(phrase: Phrase, words: readonly Word[]): TreeNode | undefined {
  const { children } = phrase;
  const fields = children.flatMap((child) => (!isLeaf(child) && isField(child) ? [child] : []));
  const bracket = ['LK', 'FKOORD', 'VCE', 'VC']
    .map((label) => fields.find((field) => field.label === label && headOf(field, words) !== undefined))
    .find((field) => field !== undefined);
  const marked = bracket ?? children.find(({ edge }) => edge === 'HD') ?? termsOf(phrase)[0];
  if (marked || fields.length > 0) return marked;
  if (isField(phrase) && !/^(LK|VCE?)$/.test(phrase.label)) return undefined;
  // A name of several words has no marked head, nor has a verbal complex below a left bracket.
  return children.findLast((child) => !isLeaf(child) || !words[child.index]!.tag?.startsWith('$'));
}

const lexicalHeads = new WeakMap<Phrase, number | undefined>();

function headOf(node: TreeNode, words: readonly Word[]): number | undefined {
  if (isLeaf(node)) return node.index;
  if (!lexicalHeads.has(node)) {
    const child = headChild(node, words);
    lexicalHeads.set(node, child && headOf(child, words));
  }
  return lexicalHeads.get(node);
}

/**
 * Reads the `grip` relations off a TüBa-D/Z tree, as in §7.4.4 of Trushkina (2004). There all terms of
 * a coordination or apposition have its function. Here the first has; the others depend on the first,
 * and have that function as a further arc.
 */
export function withGripRelations(words: readonly Word[], tree: Tree): Word[] {
  const linked = [...words];
  const link = (index: number | undefined, head: number | undefined, relation: string): void => {
    if (index === undefined || head === undefined || index === head || linked[index]!.head !== null) return;
    linked[index] = { ...linked[index]!, head: head + 1, relation };
  };
  // In a long verbal complex, a secondary edge says which verb governs which.
  const governors = new Map(
    secondaryEdgesOf(tree).flatMap(({ child, edge, parent }) =>
      edge === 'refvc' ? [[parent, child] as const] : [],
    ),
  );

  const visit = (phrase: Phrase, outer: number | undefined): void => {
    const isCluster = /^VCE?$/.test(phrase.label);
    const head = isField(phrase)
      ? outer
      : (headOf(phrase, words) ?? (phrase.label === 'FKONJ' ? outer : undefined));
    const clusterHead = isCluster ? phrase.children.find(({ edge }) => edge === 'HD') : undefined;
    const [first, ...later] = termsOf(phrase);
    for (const child of phrase.children) {
      const index = headOf(child, words);
      const relation = child === clusterHead ? 'OV' : RELATIONS.get(child.edge ?? '');
      if (later.includes(child)) link(index, headOf(first!, words), child.edge!);
      else if (relation) {
        const verb =
          relation === 'OV' && child !== clusterHead ? (governors.get(child) ?? clusterHead) : undefined;
        link(index, verb ? headOf(verb, words) : head, relation);
      }
      if (!isLeaf(child)) visit(child, head);
    }
  };
  for (const child of tree.children) {
    if (isLeaf(child)) continue;
    link(headOf(child, words), -1, 'ROOT');
    visit(child, undefined);
  }

  return linked.map((word) => {
    let first = word;
    for (let step = 0; step < words.length && /^(KONJ|APP)$/.test(first.relation ?? ''); step++) {
      first = linked[first.head! - 1]!;
    }
    if (first === word || first.relation === null) return word;
    return { ...word, furtherArcs: [{ head: String(first.head), relation: first.relation }] };
  });
}
