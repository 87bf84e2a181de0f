import { gunzip, zipMembers, type ZipMember } from './bytes/archives';
import { evenChunks, hasSignature, peek, readWhole, type Chunks } from './bytes/chunks';
import { Decoder, isBinary } from './bytes/decoder';
import { detectFormat } from './detect';
import type { Encoding, Entry, FormatName, Layout } from './format';
import { checkSize, LIMITS } from './limits';
import { FormatError, inFile, type Message, type Problem } from './problem';
import { TreebankReader, type ReadOptions } from './reader';
import { readDocx } from './text/docx';
import { inParts } from './text/parts';
import { readParagraphs, readPlainText, type PlainText } from './text/plain-text';

export interface OpenOptions extends ReadOptions {
  /** Instead of what the content suggests. */
  readonly format?: FormatName | 'text';
  readonly encoding?: Encoding;
  /** Gives a plain text as several of about so many characters, so that it is never held whole. */
  readonly textPartLength?: number;
}

export interface OpenedTreebank {
  readonly kind: 'treebank';
  readonly name: string;
  /** Read them before asking for the next file. None is empty. */
  readonly batches: AsyncIterable<Entry[]>;
  /** Encoding and footer are final only after the last batch. */
  layout(): Layout;
}

export interface OpenedText extends PlainText {
  readonly kind: 'text';
  readonly name: string;
  readonly problems: readonly Problem[];
}

/** A file in an archive that is neither a treebank nor a text, with the reason. */
export interface SkippedFile extends Message {
  readonly kind: 'skipped';
  readonly name: string;
}

export type OpenedFile = OpenedTreebank | OpenedText | SkippedFile;

const FOREIGN_FILES: readonly (readonly [signature: string, offset: number, name: string])[] = [
  ['%PDF-', 0, 'PDF'],
  ['{\\rtf', 0, 'RTF'],
  ['\xD0\xCF\x11\xE0', 0, '.doc/.xls'],
  ['\x89PNG', 0, 'PNG'],
  ['\xFF\xD8\xFF', 0, 'JPEG'],
  ['BZh91AY', 0, 'bzip2'],
  ['\xFD7zXZ', 0, 'xz'],
  ['7z\xBC\xAF', 0, '7z'],
  ['ustar\0', 257, 'tar'],
  ['ustar  \0', 257, 'tar'],
];
const ARCHIVE_LITTER = /(^|\/)(\.[^./]|__MACOSX\/|Thumbs\.db$)/;
const ARCHIVE_PAPERS = /(^|\/)(readme|licen[cs]e|copying|contributing|changelog)[^/]*$/i;

/** What the file is cannot be read, as opposed to being damaged. In an archive it is passed over. */
class ForeignFile extends FormatError {}

function foreign(kind: string): ForeignFile {
  return new ForeignFile(
    `${kind} files cannot be read; give the content as plain text, .docx or a treebank file`,
    `${kind}-Dateien sind nicht lesbar; bitte den Inhalt als reinen Text, .docx oder Baumbankdatei öffnen`,
  );
}

async function* decoded(chunks: Chunks, decoder: Decoder): AsyncGenerator<string, void> {
  // Each piece waits for the next, so that the decoder knows which is the last.
  let held: Uint8Array | undefined;
  for await (const chunk of chunks) {
    if (held) yield decoder.push(held);
    held = chunk;
  }
  if (held) yield decoder.push(held, true);
}

function openTreebank(
  name: string,
  pieces: AsyncIterable<string>,
  reader: TreebankReader,
  decoder: Decoder,
): OpenedTreebank {
  function* batch([first, ...others]: Entry[]): Generator<Entry[]> {
    if (first) yield [{ ...first, problems: [...decoder.problems.splice(0), ...first.problems] }, ...others];
  }
  async function* batches(): AsyncGenerator<Entry[]> {
    try {
      for await (const piece of pieces) yield* batch(reader.push(piece));
      yield* batch(reader.end());
    } catch (error) {
      throw inFile(error, name);
    }
  }
  const layout = (): Layout => ({
    ...reader.layout,
    encoding: decoder.encoding,
    byteOrderMark: decoder.byteOrderMark,
  });
  return { kind: 'treebank', name, batches: batches(), layout };
}

async function* whole(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let text = '';
  for await (const piece of pieces) checkSize((text += piece).length, LIMITS.textBytes);
  yield text;
}

async function* openPlain(name: string, chunks: Chunks, options: OpenOptions): AsyncGenerator<OpenedFile> {
  const decoder = new Decoder(options.encoding);
  const [head = '', pieces] = await peek(decoded(chunks, decoder));
  let format: FormatName | 'text';
  try {
    format = options.format ?? detectFormat(head);
  } catch (error) {
    throw error instanceof FormatError ? new ForeignFile(error.reason, error.de, error.place) : error;
  }
  if (format !== 'text') {
    yield openTreebank(name, pieces, new TreebankReader(format, options), decoder);
    return;
  }
  for await (const text of options.textPartLength ? inParts(pieces, options.textPartLength) : whole(pieces))
    yield { kind: 'text', name, problems: decoder.problems.splice(0), ...readPlainText(text) };
}

/** Opens one file and whatever is packed in it. */
class Opener {
  private bytes = 0;

  constructor(private readonly options: OpenOptions) {}

  async *open(name: string, source: Chunks, depth: number): AsyncGenerator<OpenedFile> {
    try {
      const [head = new Uint8Array(), chunks] = await peek(evenChunks(source));
      const isGzip = hasSignature(head, '\x1F\x8B');
      const isZip = hasSignature(head, 'PK\x03\x04') || hasSignature(head, 'PK\x05\x06');
      const kind = FOREIGN_FILES.find(([signature, offset]) => hasSignature(head, signature, offset))?.[2];
      if ((isGzip || isZip) && depth >= LIMITS.archiveDepth) {
        throw new FormatError(
          `archives are nested more than ${LIMITS.archiveDepth} deep, which is the limit`,
          `Archive sind mehr als ${LIMITS.archiveDepth}-fach verschachtelt; das ist die Obergrenze`,
        );
      }
      if (isGzip) yield* this.open(name, gunzip(chunks), depth + 1);
      else if (isZip) {
        const members = zipMembers(await readWhole(this.counted(chunks), LIMITS.wholeFileBytes));
        yield* this.openZip(name, members, depth + 1);
      } else if (kind) throw foreign(kind);
      else if (depth > 0 && isBinary(head)) throw new ForeignFile('this is no text', 'das ist kein Text');
      else yield* openPlain(name, this.counted(chunks), this.options);
    } catch (error) {
      throw error instanceof ForeignFile ? error : inFile(error, name);
    }
  }

  private async *counted(chunks: Chunks): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      checkSize((this.bytes += chunk.length), LIMITS.fileBytes);
      yield chunk;
    }
  }

  private async *openZip(
    name: string,
    members: readonly ZipMember[],
    depth: number,
  ): AsyncGenerator<OpenedFile> {
    checkSize(
      members.reduce((sum, { size }) => sum + size, 0),
      LIMITS.fileBytes,
    );
    const document = members.find((member) => /^word\/document\d?\.xml$/.test(member.name));
    if (document) {
      checkSize(document.size, LIMITS.wholeFileBytes);
      yield {
        kind: 'text',
        name,
        problems: [],
        ...readParagraphs(await readDocx(this.counted(document.read()))),
      };
      return;
    }
    if (members.some((member) => member.name === '[Content_Types].xml')) throw foreign('.xlsx/.pptx');
    if (members.some((member) => member.name === 'mimetype')) throw foreign('OpenDocument/EPUB');
    const wanted = members.filter((member) => !ARCHIVE_LITTER.test(member.name));
    wanted.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
    let opened = 0;
    for (const member of wanted) {
      const path = `${name}/${member.name}`;
      try {
        if (ARCHIVE_PAPERS.test(member.name)) {
          throw new ForeignFile('it describes the archive', 'sie beschreibt das Archiv');
        }
        yield* this.open(path, member.read(), depth);
        opened++;
      } catch (error) {
        if (!(error instanceof ForeignFile)) throw inFile(error, path);
        yield { kind: 'skipped', name: path, en: error.reason, de: error.de };
      }
    }
    if (opened === 0) {
      throw new ForeignFile(
        'the archive holds no treebank and no text',
        'das Archiv enthält weder Baumbank noch Text',
      );
    }
  }
}

/**
 * Opens a file by its content: one result for a treebank, a text or a .gz, one for each file in a .zip.
 * Throws a FormatError, here or from the batches, if the file as a whole cannot be read.
 */
export async function* openFiles(
  name: string,
  chunks: Chunks,
  options: OpenOptions = {},
): AsyncGenerator<OpenedFile> {
  try {
    yield* new Opener(options).open(name, chunks, 0);
  } catch (error) {
    throw inFile(error, name);
  }
}
