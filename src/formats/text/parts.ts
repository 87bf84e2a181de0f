/** Cuts at the end of a paragraph if one is near, else of a line, a sentence or a word. Gives at least one part. */
export async function* inParts(
  texts: AsyncIterable<string> | Iterable<string>,
  length: number,
): AsyncGenerator<string> {
  let rest = '';
  for await (const text of texts) {
    rest += text;
    while (rest.length > length) {
      const ends = ['\n\n', '\n\r\n', '\n', '\r', '. ', ' '].map(
        (mark) => rest.lastIndexOf(mark, length) + 1,
      );
      const end = ends.find((at) => at > length / 2) ?? length;
      yield rest.slice(0, end);
      rest = rest.slice(end);
    }
  }
  yield rest;
}
