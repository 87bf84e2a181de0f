import type { Sentence, Word } from '../treebank/sentence';

const RENAMED: Readonly<Record<string, string>> = {
  'acl:relcl': 'acl',
  'cc:preconj': 'cc',
  'flat:name': 'flat',
  'nmod:poss': 'nmod',
  'nsubj:outer': 'nsubj',
  'obl:tmod': 'obl',
  iobj: 'obl:arg',
};

export const isForeignRelation = (relation: string | null): boolean => Object.hasOwn(RENAMED, relation ?? '');

const isVerb = (word: Word | undefined): boolean => word?.upos === 'VERB' || word?.upos === 'AUX';
const isComparison = (word: Word): boolean =>
  word.relation === 'cc' && /^(als|wie)$/i.test(word.form) && word.tag !== 'KON';

function gsdRelation(words: readonly Word[], index: number): string | null {
  const word = words[index]!;
  const head = words[(word.head ?? 0) - 1];
  const relation = RENAMED[word.relation ?? ''] ?? word.relation;
  const oblique = isVerb(head) ? 'obl' : 'nmod';
  const dependentsOf = (id: number | null): Word[] => words.filter((other) => other.head === id);
  if (!head) return relation;
  if (isComparison(word)) return isVerb(head) ? 'mark' : 'case';
  if (relation === 'conj' && dependentsOf(index + 1).some(isComparison))
    return isVerb(word) ? 'advcl' : oblique;
  if (relation === 'obl') return oblique;
  if (relation === 'nummod' && word.tag === 'ADJA') return 'amod';
  if (relation === 'nummod' && word.head! <= index && /^\d{4}$/.test(word.form)) return 'nmod';
  if (
    relation === 'expl' &&
    !dependentsOf(word.head).some((other) => /subj|ccomp/.test(other.relation ?? ''))
  )
    return 'nsubj';
  return relation;
}

/** PUD coordinates adjectives that stand side by side without a comma; GSD hangs each on the noun. */
function unstacked(word: Word, index: number, words: readonly Word[]): Word {
  const first = words[(word.head ?? 0) - 1];
  if (word.relation !== 'conj' || first?.relation !== 'amod') return word;
  const stack = words.slice(word.head! - 1, index + 1);
  return stack.length > 1 && stack.every(({ tag }) => tag === 'ADJA')
    ? { ...word, head: first.head, relation: 'amod' }
    : word;
}

/** Changes a tree where PUD and other UD treebanks differ from GSD by convention. */
export function inGsdConventions(sentence: Sentence): Sentence {
  const words = sentence.words.map((word, index) => ({
    ...word,
    relation: gsdRelation(sentence.words, index),
  }));
  return { ...sentence, words: words.map(unstacked) };
}
