/** A document as one word that survives links, chats and mail: `FW1.`, deflated JSON in base64url, `.`, a checksum. */
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { DocumentError } from './document-error';
import { LARGEST_DOCUMENT, readDocument, writeDocument, type ClassDocument } from './documents';

/** In characters. Browsers take longer links, but hardly anything that carries one does. */
export const LONGEST_CODE = 60_000;

/** Deflate grows a thousandfold at most, so a step of this many bytes cannot overshoot far. */
const INFLATE_STEP = 512;

/** FNV-1a. It finds accidents, and is no signature. */
function checksum(body: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < body.length; at++) hash = Math.imul(hash ^ body.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

export function encodeText(text: string): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(text), { level: 9 }), true));
  const body = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `FW1.${body}.${checksum(body)}`;
}

export function writeCode(document: ClassDocument): string {
  return encodeText(writeDocument(document));
}

function inflated(body: string): string {
  const bytes = strToU8(atob(body.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder();
  let text = '';
  const inflate = new Inflate((chunk, final) => (text += decoder.decode(chunk, { stream: !final })));
  for (let at = 0; at < bytes.length && text.length <= LARGEST_DOCUMENT; at += INFLATE_STEP)
    inflate.push(bytes.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= bytes.length);
  return text;
}

/** Line breaks and quoting marks that a mail program has put in do no harm, nor does text after the code. */
export function readCode(code: string): ClassDocument {
  const compact = code.replace(/[\s>]/g, '');
  const [, version, body = '', sum] = /^FW(\d+)\.([\w-]*)(?:\.([\da-f]{8}))?/.exec(compact) ?? [];
  if (body.length > LONGEST_CODE) throw new DocumentError('oversized');
  if (Number(version) > 1) throw new DocumentError('newer');
  if (sum !== checksum(body)) throw new DocumentError('damaged');
  let json: string;
  try {
    json = inflated(body);
  } catch {
    throw new DocumentError('damaged');
  }
  return readDocument(json);
}

/** Cuts a text, such as a pasted chat, before each code in it. */
export function codesIn(text: string): string[] {
  const starts = [...text.matchAll(/(?<![\w-])FW\d+\./g)].map(({ index }) => index);
  return starts.map((start, place) => text.slice(start, starts[place + 1]));
}
