import { blankWord, type EmptyNode, type Sentence, type Word } from '../sentence';
import { checkedValue, EditError } from './edit-error';
import { emptyNodeIds, renumberFurtherArcs } from './further-arcs';
import { changeWord, wordAt } from './values';

/** A word by its index, or an empty node by its place in `emptyNodes`. */
export type Target = { readonly index: number } | { readonly emptyNode: number };

function emptyNodeAt(sentence: Sentence, at: number): EmptyNode {
  const node = sentence.emptyNodes[at];
  if (!node) throw new EditError('noSuchToken');
  return node;
}

/** Changes a word or an empty node, which comes with its CoNLL-U id. */
export function changeTarget(
  sentence: Sentence,
  target: Target,
  change: (word: Word, id: string) => Word,
): Sentence {
  if ('index' in target)
    return changeWord(sentence, target.index, (word) => change(word, `${target.index + 1}`));
  const node = emptyNodeAt(sentence, target.emptyNode);
  const word = change(node.word, emptyNodeIds(sentence.emptyNodes)[target.emptyNode]!);
  return { ...sentence, emptyNodes: sentence.emptyNodes.with(target.emptyNode, { ...node, word }) };
}

/** Adds or drops empty nodes. Arcs follow those that stay, whose ids may change. */
export function withEmptyNodes(sentence: Sentence, emptyNodes: readonly EmptyNode[]): Sentence {
  const oldIds = emptyNodeIds(sentence.emptyNodes);
  const newIds = emptyNodeIds(emptyNodes);
  const renamed = new Map(
    sentence.emptyNodes.map((node, at) => [oldIds[at], newIds[emptyNodes.indexOf(node)]]),
  );
  return renumberFurtherArcs({ ...sentence, emptyNodes }, (id) =>
    renamed.has(id) ? (renamed.get(id) ?? null) : id,
  );
}

/** The new node comes last among those that follow the word with id `after`; 0 is the start of the sentence. */
export function insertEmptyNode(sentence: Sentence, after: number, form: string): Sentence {
  if (after !== 0) wordAt(sentence, after - 1);
  const place = sentence.emptyNodes.filter((node) => node.after <= after).length;
  const node = { after, word: blankWord(checkedValue(form)) };
  return withEmptyNodes(sentence, sentence.emptyNodes.toSpliced(place, 0, node));
}

export function deleteEmptyNode(sentence: Sentence, at: number): Sentence {
  emptyNodeAt(sentence, at);
  return withEmptyNodes(sentence, sentence.emptyNodes.toSpliced(at, 1));
}
