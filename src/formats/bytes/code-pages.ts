import type { Encoding } from '../format';

export type CodePage = Exclude<Encoding, `utf-${string}`>;

/** Bytes 80 to 9F of Windows-1252. Some versions of Node decode them as Latin-1, so we do not ask it. */
const WINDOWS_ROW = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const tables = new Map<CodePage, string>();

/** The 256 characters of a code page. */
function tableOf(page: CodePage): string {
  if (!tables.has(page)) {
    const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const latin1 = String.fromCharCode(...bytes);
    const windows = latin1.slice(0, 0x80) + WINDOWS_ROW + latin1.slice(0xa0);
    tables.set(page, page === 'windows-1252' ? windows : new TextDecoder(page).decode(bytes));
  }
  return tables.get(page)!;
}

export function decodeCodePage(bytes: Uint8Array, page: CodePage): string {
  const table = tableOf(page);
  const units = new DataView(new ArrayBuffer(2 * bytes.length));
  for (let index = 0; index < bytes.length; index++)
    units.setUint16(2 * index, table.charCodeAt(bytes[index]!), true);
  return new TextDecoder('utf-16le').decode(units);
}

/** Undefined if the encoding lacks one of the characters. */
export function encode(text: string, encoding: Encoding): Uint8Array<ArrayBuffer> | undefined {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    const units = new DataView(new ArrayBuffer(2 * text.length));
    for (let index = 0; index < text.length; index++) {
      units.setUint16(2 * index, text.charCodeAt(index), encoding === 'utf-16le');
    }
    return new Uint8Array(units.buffer);
  }
  const table = tableOf(encoding);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const byte = unit < 0x80 ? unit : table.indexOf(text[index]!, 0x80);
    if (byte < 0) return undefined;
    bytes[index] = byte;
  }
  return bytes;
}
