/** Under this key old, new and Swiss spellings meet: `Kuß`, `Kuss` and `KUSS` all give `kuss`. */
export function spellingKey(form: string): string {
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

/** Gives a lemma the `ss` or `ß` that its word is written with, where they share the stem. */
export function respell(lemma: string, form: string): string {
  const written = /^(.*?)(ß|ss)/.exec(form.toLowerCase());
  const listed = /^(.*?)(ß|ss)/.exec(lemma.toLowerCase());
  if (written?.[2] !== 'ss' || listed?.[2] !== 'ß' || written[1] !== listed[1]) return lemma;
  // After a diphthong or long ie, ss can only be Swiss spelling, which the lemma does not follow.
  return /(ei|ie|au|eu|äu)$/.test(listed[1]!) ? lemma : lemma.replace('ß', 'ss');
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
