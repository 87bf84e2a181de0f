/** Markup that is safe to write as it is. Only `markup` and `trusted` make it. */
export interface Markup {
  readonly markup: string;
}

type Part = string | number | Markup | readonly Part[] | undefined | false;

function spell(part: Part): string {
  if (part === undefined || part === false) return '';
  if (Array.isArray(part)) return part.map(spell).join('');
  if (typeof part === 'object') return (part as Markup).markup;
  return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template in which every value is escaped, unless it is markup itself. */
export function markup(pieces: TemplateStringsArray, ...parts: readonly Part[]): Markup {
  return { markup: pieces.reduce((text, piece, place) => text + spell(parts[place - 1]) + piece) };
}

/** For our own style sheet, and for pictures that escape their text themselves. */
export function trusted(text: string): Markup {
  return { markup: text };
}
