/** The items of MISC that say what follows a token. They belong to a multiword token, never to its words. */
import type { MultiwordToken, Sentence } from '../sentence';

export const NO_SPACE: readonly string[] = ['SpaceAfter=No'];

interface Token {
  readonly misc: readonly string[];
}

function isSpacing(item: string): boolean {
  return /^Spaces?After=/.test(item);
}

export function spacingOf(token: Token): string[] {
  return token.misc.filter(isSpacing);
}

export function withSpacing<T extends Token>(token: T, spacing: readonly string[]): T {
  return { ...token, misc: [...token.misc.filter((item) => !isSpacing(item)), ...spacing] };
}

/** The multiword token that the word with this index is part of. */
export function multiwordOver(sentence: Sentence, index: number): MultiwordToken | undefined {
  return sentence.multiwordTokens.find(({ first, last }) => first <= index + 1 && index < last);
}

/** Whether a multiword token reaches across the gap before the word with this index. */
export function isInsideToken(sentence: Sentence, gap: number): boolean {
  return sentence.multiwordTokens.some(({ first, last }) => first <= gap && gap < last);
}
