import abbreviationList from '../../../grammars/lexicon/abbreviations.txt?raw';
import { isCapitalised, spellingKey } from '../analyse/spelling';
import { FUNCTION_WORDS } from '../analyse/word-list';

/** A token of running text, with its offsets. */
export interface TextToken {
  readonly form: string;
  readonly start: number;
  readonly end: number;
}

const ABBREVIATION_ENTRIES = abbreviationList.replace(/^#.*/gm, '').split(/\s+/).filter(Boolean);
const ABBREVIATIONS = new Set(ABBREVIATION_ENTRIES.map((entry) => entry.replace('!', '')));
const FINAL_ABBREVIATIONS = new Set(
  ABBREVIATION_ENTRIES.filter((entry) => entry.endsWith('!')).map((entry) => entry.slice(0, -1)),
);

const LETTERS = String.raw`[\p{L}\p{N}][\p{L}\p{N}\p{M}\u00ad]*`;
const TOKEN = new RegExp(
  [
    // web and mail addresses
    String.raw`(?:https?:\/\/|www\.)[^\s<>"«»„“”]*[^\s<>"«»„“”'.,;:!?)\]]`,
    String.raw`[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+`,
    String.raw`[\w-]{1,63}(?:\.[\w-]{1,63}){0,4}\.(?:de|com|org|net|at|ch|eu|info)\b(?:\/[\w\/-]*)?`,
    String.raw`(?<![\p{L}\p{N}])[#@]\p{L}[\p{L}\p{N}_]*`,
    // dotted abbreviations, dates, then numbers with separators
    String.raw`(?:\p{L}{1,2}\.(?=\p{L}{1,3}\.))+\p{L}{1,3}\.`,
    String.raw`\d{1,2}\.\d{1,2}\.(?:\d{4}|\d{2}(?!\d)|(?!\d))`,
    String.raw`\d+(?:[.,:'’]\d+)+(?:,-+|-\p{L}[\p{L}-]*|er\b)?`,
    String.raw`\d+,-+|\d{1,2}\/\d{1,2}(?!\d)|\d{4}\/\d{2}(?:\d{2})?(?!\d)`,
    String.raw`\d+(?=(?:km|kg|cm|mm|ml|qm)\b)|°[CF]\b`,
    // clitics, words with inner joints, truncated compounds
    String.raw`(?<=\p{L})['’]s(?![\p{L}\p{N}])|(?<!\S)['’]n(?:e[mnr]?)?(?![\p{L}\p{N}])`,
    String.raw`(?:und\/oder|(?:(?<=(?:und|oder|bzw\.|,) )-(?=\p{Ll}))?${LETTERS}` +
      String.raw`(?:(?:[-‐‑_&]|\.-|[*:\/]-?(?=[iI]n(?:nen)?\b)|['’](?!s\b))${LETTERS}|\(in(?:nen)?\))*)` +
      String.raw`(?:(?<=\p{L})-(?=[\s,\/)]))?`,
    // emoticons, then marks made of several characters
    String.raw`(?<!\S)[:;]-?[()DP]+(?![\p{L}\p{N}])|[:;]-[()]+`,
    String.raw`\.{2,}|[?!]+|-{2,}|\x60\x60|''|,,(?=\p{L})`,
    String.raw`\p{RI}{2}|\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\p{M}|\u200d\p{Extended_Pictographic})*`,
    String.raw`\S\p{M}*`,
  ].join('|'),
  'gu',
);

const MONTH = /^(Jan|Jän|Feb|März|Apr|Mai|Juni|Juli|Aug|Sep|Okt|Nov|Dez|Jahrh|Jahrt|Jh)/;
const ROMAN_NUMERAL = /^(?=.)X{0,3}(IX|IV|V?I{0,3})$/;
const BEFORE_ORDINAL = new Set(['ART', 'APPRART', 'PPOSAT', 'PDAT', 'PIAT']);

function functionTags(form: string): string[] {
  return FUNCTION_WORDS.forms.get(spellingKey(form))?.map(({ tag }) => tag) ?? [];
}

/** A function word is capitalised only where a sentence starts. */
export function isSentenceOpener(form: string): boolean {
  return form.length > 1 && isCapitalised(form) && !form.endsWith('.') && functionTags(form).length > 0;
}

/** Whether an abbreviation's full stop can be the sentence's as well. */
export function mayEndSentence(form: string): boolean {
  return FINAL_ABBREVIATIONS.has(form) || /^(e\.V|u\.[äÄ]|o\.[äÄ]|[vn]\.Chr|[IVX]+)\.$/.test(form);
}

function isOrdinal(previous: string | undefined, next: string | undefined): boolean {
  if (next === undefined) return false;
  if (previous === undefined || MONTH.test(next) || /^[\p{Ll},/–-]/u.test(next)) return true;
  if (isSentenceOpener(next)) return false;
  return (
    /^(und|bis|oder|[,/(–-])$/.test(previous) || functionTags(previous).some((tag) => BEFORE_ORDINAL.has(tag))
  );
}

function keepsFullStop(form: string, previous: string | undefined, next: string | undefined): boolean {
  if (ABBREVIATIONS.has(`${form}.`) || /\p{L}str$/u.test(form)) return true;
  if (/^\d{1,3}$/.test(form)) return isOrdinal(previous, next);
  if (ROMAN_NUMERAL.test(form) && next !== undefined) return true;
  if (/^\p{L}$/u.test(form)) {
    const isUnit = /\d$/.test(previous ?? '') && /^[mgltsh]$/.test(form);
    return next === undefined ? /^\p{L}\.$/u.test(previous ?? '') : !isUnit && !isSentenceOpener(next);
  }
  // Before a comma a full stop ends no sentence, nor does it after an adjective that lost its ending.
  return (
    /^\p{L}/u.test(form) && (next === ',' || (/^\p{Ll}+(isch|l)$/u.test(form) && /^\p{Ll}/u.test(next ?? '')))
  );
}

/** Cuts a paragraph into tokens. Every character but white space ends up in exactly one. */
export function scan(text: string, offset: number = 0): TextToken[] {
  const pieces = Array.from(text.matchAll(TOKEN), ({ 0: form, index }) => ({
    form,
    start: offset + index,
    end: offset + index + form.length,
  }));
  const tokens: TextToken[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index]!;
    const after = pieces[index + 1];
    const joins =
      after?.start === piece.end &&
      (after.form === '.'
        ? keepsFullStop(piece.form, tokens.at(-1)?.form, pieces[index + 2]?.form)
        : /^['’]s$/.test(after.form) &&
          (functionTags(piece.form + after.form).length > 0 ||
            (isCapitalised(piece.form) && tokens.length > 0 && functionTags(piece.form).length === 0)));
    if (joins) index++;
    tokens.push(joins ? { form: piece.form + after.form, start: piece.start, end: after.end } : piece);
  }
  return tokens;
}
