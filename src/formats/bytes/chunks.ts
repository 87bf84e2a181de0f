import { checkSize } from '../limits';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Work is done in pieces of this size, so that progress shows and memory stays flat. */
export const CHUNK_BYTES = 64 * 1024;

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0]!;
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** The same bytes in pieces of `CHUNK_BYTES`, so that no result depends on how they arrived. */
export async function* evenChunks(chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  let parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    for (let offset = 0; offset < chunk.length;) {
      const part = chunk.subarray(offset, offset + CHUNK_BYTES - size);
      parts.push(part);
      offset += part.length;
      size += part.length;
      if (size < CHUNK_BYTES) continue;
      yield concat(parts);
      [parts, size] = [[], 0];
    }
  }
  if (size > 0) yield concat(parts);
}

/** The first item, and all items including that one. */
export async function peek<Item>(
  items: AsyncGenerator<Item, void>,
): Promise<[first: Item | undefined, all: AsyncGenerator<Item, void>]> {
  const first = await items.next();
  async function* all(): AsyncGenerator<Item, void> {
    try {
      if (!first.done) yield first.value;
      yield* items;
    } finally {
      await items.return();
    }
  }
  return [first.done ? undefined : first.value, all()];
}

export async function readWhole(chunks: Chunks, limit: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    checkSize((size += chunk.length), limit);
    parts.push(chunk);
  }
  return concat(parts);
}

/** Whether the bytes spell the signature, one character to a byte. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((character, index) => bytes[offset + index] === character.charCodeAt(0));
}
