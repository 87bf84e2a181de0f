/** Under this key old, new and Swiss spellings meet: `Kuß`, `Kuss` and `KUSS` all give `kuss`. */
export function spellingKey(form: string): string {
  if (/^[a-zA-ZäöüÄÖÜ]*$/.test(form)) return form.toLowerCase();
  return form
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[’´`‘]/g, "'")
    .replace(/[\u00ad\u200b]/g, '');
}

export function isCapitalised(form: string): boolean {
  return /^\p{Lu}/u.test(form);
}

export function isAllCapitals(form: string): boolean {
  return /\p{Lu}.*\p{Lu}/u.test(form) && !/\p{Ll}/u.test(form);
}

export function capitalise(form: string): string {
  return form.charAt(0).toUpperCase() + form.slice(1);
}

/** How many characters of `form` spell the first `length` characters of its key. */
export function formOffset(form: string, length: number): number {
  let offset = 0;
  for (let covered = 0; covered < length && offset < form.length; offset++) {
    covered += form[offset] === 'ß' ? 2 : 1;
  }
  return offset;
}

const MODERNISATIONS: readonly (readonly [RegExp, string])[] = [
  [/([aou])e/g, '$1\u0308'],
  [/th/g, 't'],
  [/ey/g, 'ei'],
  [/ir(t|en|ung)/, 'ier$1'],
  [/ie(?=bt|ng)/, 'i'],
  [/c(?=[aoulrt])/g, 'k'],
  [/c(?=[eiä])/g, 'z'],
  [/ph/g, 'f'],
  [/(.)\1\1/, '$1$1'],
];

/** Keys that an unlisted key may stand for: umlauts typed as `ae`, and the spellings before 1901. */
export function modernisedKeys(key: string): string[] {
  return MODERNISATIONS.map(([old, modern]) => key.replace(old, modern).normalize('NFC')).filter(
    (modernised) => modernised !== key,
  );
}
