/** FNV-1a of a feature's name, or of a part of a text. */
export function hashText(text: string, start: number = 0, end: number = text.length): number {
  let hash = 0x811c9dc5;
  for (let index = start; index < end; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

/** Extends a hash by a number, so that features combine without building strings. */
export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) + 1) | 0;
}

/** A row of a table with that many rows. */
export function rowOf(hash: number, rows: number): number {
  return ((hash ^ (hash >>> 16)) >>> 0) % rows;
}
