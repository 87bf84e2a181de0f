import {
  blankWord,
  type MultiwordToken,
  type Scheme,
  type Sentence,
  sentenceOf,
  surfaceText,
  type Word,
} from '../../treebank/sentence';
import { expandContraction } from './contractions';
import type { TextToken } from './scan';
import { splitSentences } from './sentences';

export interface TokeniseOptions {
  /** `ud`, the default, writes `im` as a multiword token. */
  readonly scheme?: Scheme;
  readonly sentencePerLine?: boolean;
  /** The number in the first `sent_id`; 1 unless given. */
  readonly firstNumber?: number;
}

const PART_CHARACTERS = 50_000;

/** Contractions are left whole where they are none: `am besten`, and the noun `Hintern`. */
function partsOf(tokens: readonly TextToken[], index: number): readonly string[] | undefined {
  const { form } = tokens[index]!;
  const following = tokens.slice(index + 1, index + 3).map((token) => token.form);
  const isSuperlative = /^\p{Ll}+[sß]ten$/u.test(following[0] ?? '') && !/^\p{Lu}/u.test(following[1] ?? '');
  if (form.toLowerCase() === 'am' && isSuperlative) return undefined;
  return index > 0 && /^(Hintern|IM|AM)$/.test(form) ? undefined : expandContraction(form);
}

function toSentence(tokens: readonly TextToken[], number: number, scheme: Scheme): Sentence {
  const words: Word[] = [];
  const multiwordTokens: MultiwordToken[] = [];
  for (const [index, { form, end }] of tokens.entries()) {
    const misc = tokens[index + 1]?.start === end ? ['SpaceAfter=No'] : [];
    const parts = scheme === 'ud' ? partsOf(tokens, index) : undefined;
    if (parts) {
      multiwordTokens.push({ first: words.length + 1, last: words.length + parts.length, form, misc });
      words.push(...parts.map(blankWord));
    } else words.push({ ...blankWord(form), misc });
  }
  const sentence = { ...sentenceOf(words), multiwordTokens };
  return { ...sentence, comments: [`# sent_id = ${number}`, `# text = ${surfaceText(sentence)}`] };
}

/** Cuts running text into unannotated sentences, each with a `sent_id` and a `text`. */
export function tokenise(text: string, options: TokeniseOptions = {}): Sentence[] {
  const { scheme = 'ud', sentencePerLine = false, firstNumber = 1 } = options;
  return splitSentences(text.normalize('NFC'), sentencePerLine).map((tokens, index) =>
    toSentence(tokens, firstNumber + index, scheme),
  );
}

/** Tokenises a long text in parts that end with a line, so that its first sentences come soon and few are held. */
export function* tokeniseInParts(text: string, options: TokeniseOptions): Generator<Sentence[]> {
  let { firstNumber = 1 } = options;
  for (let start = 0; start < text.length;) {
    const end = text.indexOf('\n', start + PART_CHARACTERS) + 1 || text.length;
    const sentences = tokenise(text.slice(start, end), { ...options, firstNumber });
    yield sentences;
    firstNumber += sentences.length;
    start = end;
  }
}
