import type { Encoding } from '../format';
import { countLineEnds } from '../lines';
import { FormatError, quoted, type Problem } from '../problem';
import { concat, hasSignature } from './chunks';
import { decodeCodePage, type CodePage } from './code-pages';

const BYTE_ORDER_MARKS = [
  ['utf-8', '\xEF\xBB\xBF'],
  ['utf-16le', '\xFF\xFE'],
  ['utf-16be', '\xFE\xFF'],
] as const;

const PAGE_NAMES: Readonly<Record<CodePage, string>> = {
  'windows-1252': 'Windows-1252 (Latin-1)',
  'iso-8859-15': 'ISO 8859-15',
  macintosh: 'Mac Roman',
};

/** Signs of damage that the file took before it came to us. Each is reported where it first shows. */
const DAMAGE: readonly { readonly pattern: RegExp; readonly en: string; readonly de: string }[] = [
  {
    pattern: /Ã[¤¶¼„–œŸ]|\uFFFD/,
    en: 'a character here, such as "Ã¤" for "ä", was garbled when the file was saved in another encoding',
    de: 'ein Zeichen hier, etwa „Ã¤“ statt „ä“, wurde beim Speichern in anderer Kodierung verstümmelt',
  },
  {
    pattern: /[^\P{Cc}\t-\r\x85]/u,
    en: 'the line has an invisible control character in it',
    de: 'die Zeile enthält ein unsichtbares Steuerzeichen',
  },
];
const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** In UTF-16 without a byte-order mark, every other byte of German text is zero. */
function guessUtf16(bytes: Uint8Array): Encoding | undefined {
  const zeros = [0, 0];
  for (const [index, byte] of bytes.subarray(0, 1024).entries()) if (byte === 0) zeros[index % 2]!++;
  const most = Math.min(bytes.length, 1024) / 4;
  if (zeros[1]! > most && zeros[0]! < most / 4) return 'utf-16le';
  return zeros[0]! > most && zeros[1]! < most / 4 ? 'utf-16be' : undefined;
}

/** Whether a file that starts with these bytes is no text in any encoding. */
export function isBinary(head: Uint8Array): boolean {
  const isMarked = BYTE_ORDER_MARKS.some(([, signature]) => hasSignature(head, signature));
  return head.includes(0) && !isMarked && guessUtf16(head) === undefined;
}

/** How many bytes at the end may be the start of a UTF-8 character. */
function unfinishedBytes(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes.at(-back) ?? 0;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
    if (byte < 0x80) break;
  }
  return 0;
}

function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/**
 * Decodes a file piece by piece. Without a byte-order mark it is UTF-8 until a byte says otherwise;
 * only then does the encoding that XML declares count, since editors re-encode without changing it.
 */
export class Decoder {
  encoding: Encoding = 'utf-8';
  byteOrderMark = false;
  /** The caller takes them out. */
  readonly problems: Problem[] = [];
  private isSettled = false;
  private isStarted = false;
  private readonly unseenDamage = new Set(DAMAGE);
  private declared: string | undefined;
  private utf16: InstanceType<typeof TextDecoder> | undefined;
  private rest: Uint8Array = new Uint8Array();
  private line = 1;
  private endsInReturn = false;

  constructor(private readonly chosen?: Encoding) {}

  push(chunk: Uint8Array, isLast = false): string {
    const bytes = this.isStarted ? chunk : this.start(chunk);
    const text = this.decode(bytes, isLast);
    this.check(text);
    this.line = this.lineAt(text, text.length);
    this.endsInReturn = text.endsWith('\r');
    return text;
  }

  private lineAt(text: string, offset: number): number {
    const isSplitPair = this.endsInReturn && text.startsWith('\n');
    return this.line + countLineEnds(text.slice(isSplitPair ? 1 : 0, offset));
  }

  private start(bytes: Uint8Array): Uint8Array {
    this.isStarted = true;
    if (hasSignature(bytes, '\xFF\xFE\0\0') || hasSignature(bytes, '\0\0\xFE\xFF')) {
      throw new FormatError(
        'the file is in UTF-32; save it as UTF-8',
        'die Datei ist in UTF-32; bitte als UTF-8 speichern',
      );
    }
    const [marked, mark = ''] =
      BYTE_ORDER_MARKS.find(([, signature]) => hasSignature(bytes, signature)) ?? [];
    const encoding = this.chosen ?? marked ?? guessUtf16(bytes);
    this.encoding = encoding ?? 'utf-8';
    this.isSettled = encoding !== undefined;
    this.byteOrderMark = marked === this.encoding;
    if (this.encoding.startsWith('utf-16'))
      this.utf16 = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    const opening = String.fromCharCode(...bytes.subarray(0, 200));
    this.declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(opening)?.[1];
    return bytes.subarray(mark.length);
  }

  private decode(chunk: Uint8Array, isLast: boolean): string {
    if (this.utf16) {
      try {
        return this.utf16.decode(chunk, { stream: !isLast });
      } catch {
        throw new FormatError(
          'the UTF-16 text is damaged or cut off after this line',
          'der UTF-16-Text ist nach dieser Zeile beschädigt oder abgeschnitten',
          { line: this.line },
        );
      }
    }
    if (this.encoding !== 'utf-8') return decodeCodePage(chunk, this.encoding as CodePage);
    const bytes = this.rest.length > 0 ? concat([this.rest, chunk]) : chunk;
    const end = bytes.length - (isLast ? 0 : unfinishedBytes(bytes));
    const text = tryUtf8(bytes.subarray(0, end));
    if (text === undefined) return this.leaveUtf8(bytes);
    this.rest = bytes.slice(end);
    this.isSettled ||= text.length < end;
    return text;
  }

  private leaveUtf8(bytes: Uint8Array): string {
    const lenient = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    this.checkIsText(lenient);
    const line = this.lineAt(lenient, lenient.indexOf('\uFFFD'));
    // A code page gives a valid sequence now and then, as for "ß“".
    if (
      this.isSettled ||
      /[äöüÄÖÜß]/.test(lenient) ||
      count(lenient, /[\x80-\uFFFC]/g) > count(lenient, /\uFFFD/g)
    ) {
      throw new FormatError(
        'the file is UTF-8, but this line is not: it is cut off, or has text in another encoding',
        'die Datei ist UTF-8, diese Zeile aber nicht: Sie ist abgeschnitten oder enthält Text in anderer Kodierung',
        { line },
      );
    }
    const page = this.declaredPage() ?? this.guessPage(bytes, line);
    this.encoding = page;
    return decodeCodePage(bytes, page);
  }

  private declaredPage(): CodePage | undefined {
    const name = this.declared;
    if (name === undefined || /^utf/i.test(name)) return undefined;
    if (/8859.?15$|latin.?9/i.test(name)) return 'iso-8859-15';
    if (/8859.?1$|latin.?1$|1252|ascii/i.test(name)) return 'windows-1252';
    if (/^(x-)?mac/i.test(name)) return 'macintosh';
    throw new FormatError(
      `the declared encoding ${quoted(name)} is not supported; save the file as UTF-8`,
      `die angegebene Kodierung ${quoted(name)} wird nicht unterstützt; bitte als UTF-8 speichern`,
      { line: 1 },
    );
  }

  private guessPage(bytes: Uint8Array, line: number): CodePage {
    const german = (page: CodePage): number => count(decodeCodePage(bytes, page), /[äöüÄÖÜß„“]|[a-z]é/g);
    const page = german('macintosh') > german('windows-1252') ? 'macintosh' : 'windows-1252';
    // The umlauts of DOS are unassigned in Windows-1252, or quotation marks there.
    if (/[\x81\x8D\x8F\x90\x9D]|[a-z][„”][a-z]/.test(decodeCodePage(bytes, page))) {
      throw new FormatError(
        'the encoding is neither UTF-8, UTF-16 nor Windows-1252; save the file as UTF-8',
        'die Kodierung ist weder UTF-8 noch UTF-16 noch Windows-1252; bitte als UTF-8 speichern',
        { line },
      );
    }
    this.problems.push({
      severity: 'mended',
      line,
      en: `the file is not UTF-8, and was read as ${PAGE_NAMES[page]}`,
      de: `die Datei ist nicht UTF-8 und wurde als ${PAGE_NAMES[page]} gelesen`,
    });
    return page;
  }

  private checkIsText(text: string): void {
    if (!text.includes('\0')) return;
    throw new FormatError(
      'this is no text: the file has a zero byte in it',
      'das ist kein Text: Die Datei enthält ein Nullbyte',
      { line: this.lineAt(text, text.indexOf('\0')) },
    );
  }

  private check(text: string): void {
    this.checkIsText(text);
    for (const damage of this.unseenDamage) {
      const offset = text.search(damage.pattern);
      if (offset < 0) continue;
      this.unseenDamage.delete(damage);
      this.problems.push({
        severity: 'mistake',
        line: this.lineAt(text, offset),
        en: damage.en,
        de: damage.de,
      });
    }
  }
}
