import type { EmptyNode, FurtherArc, Sentence, Word } from '../sentence';

/** The CoNLL-U ids of empty nodes that stand in the order of the sentence. */
export function emptyNodeIds(nodes: readonly EmptyNode[]): string[] {
  let number = 0;
  return nodes.map(
    ({ after }, at) => `${after}.${(number = nodes[at - 1]?.after === after ? number + 1 : 1)}`,
  );
}

function compareArcs(a: FurtherArc, b: FurtherArc): number {
  const [wordA = 0, nodeA = 0] = a.head.split('.').map(Number);
  const [wordB = 0, nodeB = 0] = b.head.split('.').map(Number);
  return wordA - wordB || nodeA - nodeB || Number(a.relation > b.relation) - Number(a.relation < b.relation);
}

/** In the order that DEPS asks for, without repeats and without arcs from the node `id` to itself. */
export function orderedArcs(arcs: readonly FurtherArc[], id: string): FurtherArc[] {
  return arcs
    .filter((arc) => arc.head !== id)
    .sort(compareArcs)
    .filter((arc, at, sorted) => at === 0 || compareArcs(arc, sorted[at - 1]!) !== 0);
}

/** Gives the further arcs of all words and empty nodes their heads' new ids; null drops an arc. */
export function renumberFurtherArcs(sentence: Sentence, newId: (id: string) => string | null): Sentence {
  const renumber = (word: Word, id: string): Word => {
    if (word.furtherArcs.length === 0) return word;
    const arcs = word.furtherArcs.flatMap((arc) => {
      const head = newId(arc.head);
      return head === null ? [] : [{ ...arc, head }];
    });
    return { ...word, furtherArcs: orderedArcs(arcs, id) };
  };
  const ids = emptyNodeIds(sentence.emptyNodes);
  return {
    ...sentence,
    words: sentence.words.map((word, index) => renumber(word, `${index + 1}`)),
    emptyNodes: sentence.emptyNodes.map((node, at) => ({ ...node, word: renumber(node.word, ids[at]!) })),
  };
}
