import { usePreferences, type Language, type Preferences } from './preferences';

export type { Language };

/** The same thing in each language of the interface. */
export type Localised<T = string> = Readonly<Record<Language, T>>;

/** A folder's texts: strings, or functions where they take values. German must have the shape of English. */
export function defineMessages<T>(messages: { en: T; de: NoInfer<T> }): Localised<T> {
  return messages;
}

/** The first of the browser's languages that we speak. */
export function chooseLanguage(wanted: readonly string[]): Language {
  return wanted
    .find((tag) => /^(de|en)\b/i.test(tag))
    ?.toLowerCase()
    .startsWith('de')
    ? 'de'
    : 'en';
}

let browserLanguage: Language | undefined;

function languageOf({ language }: Preferences): Language {
  return language === 'auto' ? (browserLanguage ??= chooseLanguage(navigator.languages)) : language;
}

export function useLanguage(): Language {
  return usePreferences(languageOf);
}

export function useMessages<T>(messages: Localised<T>): T {
  return messages[useLanguage()];
}

/** For code outside components. */
export function currentLanguage(): Language {
  return languageOf(usePreferences.getState());
}

/** For code outside components. */
export function currentMessages<T>(messages: Localised<T>): T {
  return messages[currentLanguage()];
}

const SEPARATORS = { en: { groups: ',', decimals: '.' }, de: { groups: '.', decimals: ',' } };

/** Not by `Intl`, whose first use blocks the page for as long as drawing a sentence. */
export function formatNumber(value: number, digits: number = 0): string {
  const { groups, decimals } = SEPARATORS[currentLanguage()];
  const [whole, fraction] = value.toFixed(digits).split('.');
  return whole!.replace(/\B(?=(\d{3})+$)/g, groups) + (fraction ? decimals + fraction : '');
}

/** Takes a share between 0 and 1. */
export function formatPercent(share: number, digits: number = 0): string {
  return formatNumber(share * 100, digits) + (currentLanguage() === 'de' ? '\u202f%' : '%');
}

/** A probability, whose rounding never claims certainty or impossibility. */
export function formatChance(probability: number): string {
  if (probability < 0.005) return `<${formatPercent(0.01)}`;
  return probability >= 0.995 ? `>${formatPercent(0.99)}` : formatPercent(probability);
}

/** As the browser's region writes it, if that speaks the interface's language. */
export function formatTime(time: number, timeStyle: 'short' | 'medium'): string {
  const language = currentLanguage();
  const locale = navigator.languages.find((tag) => tag.startsWith(`${language}-`)) ?? language;
  return new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle });
}

/** `counted(2, 'word', 'words')` is "2 words". */
export function counted(count: number, one: string, many: string): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}
