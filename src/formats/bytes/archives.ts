import { LIMITS } from '../limits';
import { FormatError } from '../problem';
import { CHUNK_BYTES, evenChunks, type Chunks } from './chunks';

export interface ZipMember {
  readonly name: string;
  /** Unpacked, as the archive declares it. */
  readonly size: number;
  read(): Chunks;
}

const END_RECORD = 0x06054b50;
const MEMBER_RECORD = 0x02014b50;
const DEFLATED = 8;
const IN_ZIP64_FIELD = 0xffffffff;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0);

function damaged(): FormatError {
  return new FormatError(
    'the archive is damaged or incomplete',
    'das Archiv ist beschädigt oder unvollständig',
  );
}

/** Unpacks with the platform's own stream, which unlike the libraries' verifies the checksum. */
export async function* gunzip(chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  const reader = readable.getReader();
  let sourceError: unknown;
  async function* source(): AsyncGenerator<Uint8Array, void> {
    try {
      yield* evenChunks(chunks);
    } catch (error) {
      sourceError = error;
      throw error;
    }
  }
  const feed = async (): Promise<void> => {
    for await (const chunk of source()) await writer.write(chunk as Uint8Array<ArrayBuffer>);
    await writer.close();
  };
  // Whatever stops the feeding reaches the reader as an error of the stream.
  feed().catch((error: unknown) => writer.abort(error).catch(() => {}));
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) yield result.value;
  } catch {
    throw sourceError ?? damaged();
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** Bytes as the uncompressed blocks of a deflate stream. */
function* storedBlocks(bytes: Uint8Array): Generator<Uint8Array> {
  const header = (isLast: number, size: number): Uint8Array =>
    Uint8Array.of(isLast, size, size >> 8, ~size, ~size >> 8);
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES / 2) {
    const block = bytes.subarray(offset, offset + CHUNK_BYTES / 2);
    yield* [header(0, block.length), block];
  }
  yield header(1, 0);
}

function readMember(bytes: Uint8Array, view: DataView, record: number): ZipMember {
  const short = (offset: number): number => view.getUint16(offset, true);
  const long = (offset: number): number => view.getUint32(offset, true);
  if (long(record) !== MEMBER_RECORD) throw damaged();
  const nameEnd = record + 46 + short(record + 28);
  const numbers = [long(record + 24), long(record + 20), long(record + 42)];
  for (let field = nameEnd; field < nameEnd + short(record + 30); field += 4 + short(field + 2)) {
    if (short(field) !== 1) continue;
    let next = field - 4;
    for (const [place, number] of numbers.entries()) {
      if (number === IN_ZIP64_FIELD) numbers[place] = Number(view.getBigUint64((next += 8), true));
    }
  }
  const [size, packedSize, local] = numbers as [number, number, number];
  const start = local + 30 + short(local + 26) + short(local + 28);
  const method = short(record + 10);
  return {
    name: new TextDecoder().decode(bytes.subarray(record + 46, nameEnd)),
    size,
    read() {
      if (short(record + 8) & 1 || (method !== 0 && method !== DEFLATED)) {
        throw new FormatError(
          'the file is encrypted or packed in an unusual way; unpack the archive first',
          'die Datei ist verschlüsselt oder ungewöhnlich gepackt; bitte das Archiv vorher entpacken',
        );
      }
      // Wrapped as gzip, a member streams, and its checksum and size are verified.
      const packed = bytes.subarray(start, start + packedSize);
      const checksum = bytes.subarray(record + 16, record + 20);
      const sizeBytes = Uint8Array.of(size, size >> 8, size >> 16, size >> 24);
      return gunzip([
        GZIP_HEADER,
        ...(method === DEFLATED ? [packed] : storedBlocks(packed)),
        checksum,
        sizeBytes,
      ]);
    },
  };
}

/** The files in a zip archive, without its folders. */
export function zipMembers(bytes: Uint8Array): ZipMember[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const members: ZipMember[] = [];
  try {
    let end = bytes.length - 22;
    while (view.getUint32(end, true) !== END_RECORD) end--;
    const count = view.getUint16(end + 10, true);
    if (count > LIMITS.archiveFiles) {
      throw new FormatError(
        `the archive has more than ${LIMITS.archiveFiles} files, which is the limit`,
        `das Archiv enthält mehr als ${LIMITS.archiveFiles} Dateien; das ist die Obergrenze`,
      );
    }
    let record = view.getUint32(end + 16, true);
    // A Zip64 archive keeps the offset in a second end record, which a locator points to.
    if (record === IN_ZIP64_FIELD) record = view.getUint32(view.getUint32(end - 12, true) + 48, true);
    while (members.length < count) {
      members.push(readMember(bytes, view, record));
      record += [28, 30, 32].reduce((size, field) => size + view.getUint16(record + field, true), 46);
    }
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
  return members.filter(({ name }) => !name.endsWith('/'));
}
