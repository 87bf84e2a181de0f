import type { Tree } from './tree';

/** Where a value came from. Everything but a proposal is settled, and constrains the engine. */
export type ValueState = 'proposed' | 'accepted' | 'corrected' | 'imported';

export const LAYERS = ['lemma', 'tag', 'upos', 'features', 'head', 'relation'] as const;
export type Layer = (typeof LAYERS)[number];

/** `ud` is a complete tree in the conventions of UD German GSD; `grip` is the verb frame alone. */
export type Scheme = 'ud' | 'grip';

/** An entry of DEPS. `head` is a CoNLL-U id: "0", "3", or "3.1" for an empty node. */
export interface FurtherArc {
  readonly head: string;
  readonly relation: string;
}

/**
 * A syntactic word, as on one line of CoNLL-U. Its index counts from 0, and its id from 1. Nothing here is sure to
 * be valid: a file may bring any label, a cycle, or a head that does not exist, and the validators report that.
 */
export interface Word {
  readonly form: string;
  readonly lemma: string | null;
  /** The STTS tag (XPOS). */
  readonly tag: string | null;
  /** UD's part of speech. */
  readonly upos: string | null;
  /** In UD spelling: `Case=Nom|Number=Sing`. */
  readonly features: string | null;
  /** The head's id: its index plus one, or 0 for the root. */
  readonly head: number | null;
  /** With its subtype: `nsubj:pass`. */
  readonly relation: string | null;
  /** The entries of DEPS. They have no state; one that repeats the basic arc moves with it. */
  readonly furtherArcs: readonly FurtherArc[];
  /** The items of MISC, in their order. */
  readonly misc: readonly string[];
  /** Columns beyond CoNLL-U's ten, by name. */
  readonly columns?: Readonly<Record<string, string>>;
  /** A layer without a state is still open. A null value with a state means "has none". */
  readonly states: Readonly<Partial<Record<Layer, ValueState>>>;
}

/** One surface token for the words with ids `first` to `last`, such as `im` for `in dem`. */
export interface MultiwordToken {
  readonly first: number;
  readonly last: number;
  readonly form: string;
  /** UD allows `Typo=Yes` here. */
  readonly features?: string;
  readonly misc: readonly string[];
}

/** The nth empty node that follows the word with id `after` has the id `after.n`. */
export interface EmptyNode {
  readonly after: number;
  readonly word: Word;
}

/** A sentence as its file spelt it. Edits leave it alone: the writer finds out what has changed. */
export interface Source {
  readonly format: string;
  /** With its line ends and the blank lines that follow it. */
  readonly text: string;
  /** The names of the columns, where the format leaves them open. */
  readonly columns?: readonly string[];
  /** No blank line parted it from the sentence before. */
  readonly joined?: true;
}

/**
 * An immutable value: an edit makes a new one, so an object that is the same is unchanged. Heads, multiword tokens,
 * empty nodes and the tree all point to words by position, so only the edits of `edits/` add or remove words.
 */
export interface Sentence {
  readonly words: readonly Word[];
  readonly multiwordTokens: readonly MultiwordToken[];
  readonly emptyNodes: readonly EmptyNode[];
  /** Whole comment lines with their `#`, except the one that holds the tree. */
  readonly comments: readonly string[];
  /** Fields and phrases. It is settled as a whole, and is no part of any word's `states`. */
  readonly tree: Tree | null;
  /** Set exactly when there is a tree. */
  readonly treeState?: ValueState;
  /** Kept only where writing the sentence would not give the file's text back. */
  readonly source?: Source;
  /** Why the source could not be read. Such a sentence has no words, and is exported as it came. */
  readonly unreadable?: { readonly en: string; readonly de: string };
}

export function blankWord(form: string): Word {
  return {
    form,
    lemma: null,
    tag: null,
    upos: null,
    features: null,
    head: null,
    relation: null,
    furtherArcs: [],
    misc: [],
    states: {},
  };
}

export function sentenceOf(words: readonly Word[], comments: readonly string[] = []): Sentence {
  return { words, multiwordTokens: [], emptyNodes: [], comments, tree: null };
}

/** The sentence's tree, or else one with all words right below the root. */
export function treeOrFlat({ tree, words }: Sentence): Tree {
  return tree ?? { label: 'VROOT', children: words.map((_, index) => ({ index })) };
}

export function hasTagsOrHeads({ words }: Sentence): boolean {
  return words.some(({ tag, head }) => tag !== null || head !== null);
}

export function isSettled(state: ValueState | undefined): boolean {
  return state !== undefined && state !== 'proposed';
}

export function hasSpaceAfter(token: Word | MultiwordToken): boolean {
  return !token.misc.includes('SpaceAfter=No');
}

/** The value of the comment `# key = value`. */
export function commentValue(sentence: Sentence, key: string): string | undefined {
  for (const comment of sentence.comments) {
    const equals = comment.indexOf('=');
    if (equals > 0 && comment.slice(1, equals).trim() === key) return comment.slice(equals + 1).trim();
  }
  return undefined;
}

/** The running text that the tokens spell. */
export function surfaceText(sentence: Sentence): string {
  const multiwordAt = new Map(sentence.multiwordTokens.map((token) => [token.first, token]));
  let text = '';
  for (let id = 1; id <= sentence.words.length; id++) {
    const multiword = multiwordAt.get(id);
    const token = multiword ?? sentence.words[id - 1]!;
    if (multiword) id = Math.max(id, multiword.last);
    text += token.form + (hasSpaceAfter(token) && id < sentence.words.length ? ' ' : '');
  }
  return text;
}
