/** Whether the parts of a sentence fit together. */
import { emptyNodeIds } from '../edits/further-arcs';
import { commentValue, surfaceText, type Sentence, type Word } from '../sentence';
import { RELATIONS } from '../tagsets';
import { leavesOf } from '../tree';
import type { Problem } from './problem';

function* cycles(words: readonly Word[]): Generator<Problem> {
  const reachedFrom = new Map<number, number>();
  for (const start of words.keys()) {
    const path: number[] = [];
    let index = start;
    for (; words[index] && !reachedFrom.has(index); index = (words[index]!.head ?? 0) - 1) {
      reachedFrom.set(index, start);
      path.push(index);
    }
    if (reachedFrom.get(index) === start && path.length > 0) {
      yield { code: 'cycle', words: path.slice(path.indexOf(index)) };
    }
  }
}

function* rootProblems(words: readonly Word[]): Generator<Problem> {
  const roots = [...words.keys()].filter((index) => words[index]!.head === 0);
  if (roots.length === 0 && words.length > 0 && words.every((word) => word.head !== null)) {
    yield { code: 'noRoot', words: [] };
  }
  // Other schemes, `grip` among them, give each main clause a root, or hang punctuation there.
  const isUd = roots.some((index) => words[index]!.relation === 'root');
  if (isUd && roots.length > 1) yield { code: 'severalRoots', words: roots };
  for (const [index, { head, relation }] of words.entries()) {
    if (head === null || relation === null) continue;
    const mismatch =
      head === 0
        ? roots.length === 1 && RELATIONS.ud.includes(relation) && relation !== 'root'
        : /^root$/i.test(relation);
    if (mismatch) yield { code: 'rootRelation', words: [index] };
  }
}

function* danglingReferences(sentence: Sentence): Generator<Problem> {
  const { words, emptyNodes, multiwordTokens, tree } = sentence;
  const exists = (id: number): boolean => Number.isInteger(id) && id >= 0 && id <= words.length;
  const emptyIds = emptyNodeIds(emptyNodes);
  const dangles = (word: Word): boolean =>
    word.furtherArcs.some(({ head }) => !emptyIds.includes(head) && !exists(Number(head)));
  for (const [index, word] of words.entries()) {
    if (!exists(word.head ?? 0)) yield { code: 'headOutside', words: [index] };
    if (dangles(word)) yield { code: 'furtherArcOutside', words: [index] };
  }
  if (emptyNodes.some((node) => dangles(node.word))) yield { code: 'furtherArcOutside', words: [] };

  for (const [at, { first, last }] of multiwordTokens.entries()) {
    if (first > (multiwordTokens[at - 1]?.last ?? 0) && last > first && exists(last)) continue;
    yield { code: 'multiwordRange', words: words[first - 1] ? [first - 1] : [] };
  }
  const leaves = tree && leavesOf(tree).sort((a, b) => a - b);
  if (leaves && (leaves.length !== words.length || leaves.some((index, place) => index !== place))) {
    yield { code: 'treeLeaves', words: [] };
  }
}

export function* structureProblems(sentence: Sentence): Generator<Problem> {
  yield* cycles(sentence.words);
  yield* rootProblems(sentence.words);
  yield* danglingReferences(sentence);
  const text = commentValue(sentence, 'text');
  const plain = (spelt: string): string => spelt.normalize().replace(/\s+/g, ' ');
  if (text !== undefined && plain(text) !== plain(surfaceText(sentence)))
    yield { code: 'textDiffers', words: [] };
}
