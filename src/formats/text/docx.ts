import { evenChunks, type Chunks } from '../bytes/chunks';
import { Decoder } from '../bytes/decoder';
import { checkSize, LIMITS } from '../limits';
import { xmlParser } from '../xml/parser';

/** Tracked deletions and moves, the second copy of a text box, and the settings of a paragraph. */
const UNSHOWN = new Set(['w:del', 'w:moveFrom', 'mc:Fallback', 'w:pPr']);
const CHARACTERS = new Map(
  Object.entries({ 'w:tab': ' ', 'w:br': '\n', 'w:cr': '\n', 'w:noBreakHyphen': '-' }),
);

/** The paragraphs of a Word document's main part. */
export async function readDocx(document: Chunks): Promise<string[]> {
  const paragraphs: string[] = [];
  // A text box puts paragraphs inside a paragraph.
  const open: string[] = [];
  let unshown = 0;
  let isInText = false;
  const append = (text: string): void => {
    if (unshown === 0 && open.length > 0) open[open.length - 1] += text;
  };
  const parser = xmlParser(1, {
    open(name) {
      if (UNSHOWN.has(name)) unshown++;
      if (name === 'w:p') open.push('');
      isInText = name === 'w:t';
      append(CHARACTERS.get(name) ?? '');
    },
    close(name) {
      if (UNSHOWN.has(name)) unshown--;
      if (name === 'w:p') paragraphs.push(open.pop()!);
      isInText = false;
    },
    text: (text) => isInText && append(text),
  });
  const decoder = new Decoder();
  let size = 0;
  for await (const chunk of evenChunks(document)) {
    checkSize((size += chunk.length), LIMITS.wholeFileBytes);
    parser.write(decoder.push(chunk));
  }
  parser.close();
  return paragraphs;
}
