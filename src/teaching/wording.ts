export type Language = 'en' | 'de';

/** The same text in each language of the interface. */
export type Wording = Readonly<Record<Language, string>>;

export function quoted(text: string): Wording {
  return { en: `“${text}”`, de: `„${text}“` };
}

export function capitalised(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}
