import { gunzip } from '../../formats/bytes/archives';
import { type Chunks, evenChunks, hasSignature, peek } from '../../formats/bytes/chunks';
import { Decoder } from '../../formats/bytes/decoder';
import { openFiles } from '../../formats/open';
import { inFile } from '../../formats/problem';
import { type PlainText, readPlainText } from '../../formats/text/plain-text';
import { surfaceText } from '../../treebank/sentence';

/** About 35,000 words: the unit of work, and of what an interruption loses. */
const PIECE_CHARACTERS = 250_000;

/** Cuts at the end of a paragraph if one is near, else of a line, else of a sentence. */
async function* cut(texts: AsyncIterable<string> | Iterable<string>): AsyncGenerator<string> {
  let rest = '';
  for await (const text of texts) {
    rest += text;
    while (rest.length > PIECE_CHARACTERS) {
      const ends = ['\n\n', '\n\r\n', '\n', '. '].map((mark) => rest.lastIndexOf(mark, PIECE_CHARACTERS) + 1);
      const end = ends.find((at) => at > PIECE_CHARACTERS / 2) ?? PIECE_CHARACTERS;
      yield rest.slice(0, end);
      rest = rest.slice(end);
    }
  }
  if (rest.trim() !== '') yield rest;
}

async function* decoded(chunks: Chunks): AsyncGenerator<string> {
  const decoder = new Decoder();
  for await (const chunk of chunks) yield decoder.push(chunk);
  yield decoder.push(new Uint8Array(), true);
}

async function isPlainText(name: string, head: Uint8Array): Promise<boolean> {
  if (hasSignature(head, 'PK')) return false;
  // An even length keeps UTF-16 whole, unless it parts a surrogate pair; then the general reader takes over.
  const first = await openFiles(name, [head])
    .next()
    .catch(() => undefined);
  return first?.value?.kind === 'text';
}

async function* piecesOf(name: string, source: Chunks): AsyncGenerator<PlainText> {
  let [head, chunks] = await peek(evenChunks(source));
  if (head && hasSignature(head, '\x1F\x8B')) [head, chunks] = await peek(evenChunks(gunzip(chunks)));
  if (!head) return;
  if (await isPlainText(name, head)) {
    for await (const piece of cut(decoded(chunks))) yield readPlainText(piece);
    return;
  }
  for await (const file of openFiles(name, chunks, { sources: false })) {
    if (file.kind === 'text') for await (const text of cut([file.text])) yield { text, shape: file.shape };
    else if (file.kind === 'treebank') {
      for await (const entries of file.batches) {
        yield {
          text: entries.map(({ sentence }) => surfaceText(sentence)).join('\n'),
          shape: 'sentence-per-line',
        };
      }
    }
  }
}

/** The text of any file that Feldwerk reads, piece by piece. Plain and gzipped text are never held whole. */
export async function* textPieces(name: string, source: Chunks): AsyncGenerator<PlainText> {
  try {
    yield* piecesOf(name, source);
  } catch (error) {
    throw inFile(error, name);
  }
}
