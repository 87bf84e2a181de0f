/** SVG presentation attributes, as React spells them. Sizes are in pixels. */
export type PaintAttributes = Readonly<Record<string, string | number | undefined>>;

const IN_PIXELS = new Set(['fontSize', 'strokeWidth']);

const classes = new Map<string, string>();
let sheet: CSSStyleSheet | undefined;

function declaration([name, value]: [string, PaintAttributes[string]]): string {
  const property = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return value === undefined ? '' : `${property}:${value}${IN_PIXELS.has(name) ? 'px' : ''};`;
}

/**
 * A class of the page that paints as the attributes do. The browser works out a class once, and attributes for
 * each element anew. The values become CSS, so they must not come from a user's file.
 */
export function paintClass(attributes: PaintAttributes): string {
  const key = JSON.stringify(attributes);
  let name = classes.get(key);
  if (name === undefined) {
    classes.set(key, (name = `paint-${classes.size}`));
    if (!sheet) document.adoptedStyleSheets.push((sheet = new CSSStyleSheet()));
    sheet.insertRule(`.${name}{${Object.entries(attributes).map(declaration).join('')}}`);
  }
  return name;
}
