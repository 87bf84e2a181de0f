import { parseFeatures, toCluster } from '../../treebank/features';
import type { Word } from '../../treebank/sentence';
import type { Language } from '../shared/messages';
import type { Preferences } from '../shared/preferences';

type Names = readonly [short: string, long: string, kurz: string, lang: string];

/** The inflectional features in the order in which grammars name them. */
const NAMES: Readonly<Record<string, Readonly<Record<string, Names>>>> = {
  Person: {
    1: ['1', 'first person', '1.', '1. Person'],
    2: ['2', 'second person', '2.', '2. Person'],
    3: ['3', 'third person', '3.', '3. Person'],
  },
  Case: {
    Nom: ['nom', 'nominative', 'Nom', 'Nominativ'],
    Gen: ['gen', 'genitive', 'Gen', 'Genitiv'],
    Dat: ['dat', 'dative', 'Dat', 'Dativ'],
    Acc: ['acc', 'accusative', 'Akk', 'Akkusativ'],
  },
  Number: { Sing: ['sg', 'singular', 'Sg', 'Singular'], Plur: ['pl', 'plural', 'Pl', 'Plural'] },
  Gender: {
    Masc: ['masc', 'masculine', 'Mask', 'Maskulinum'],
    Fem: ['fem', 'feminine', 'Fem', 'Femininum'],
    Neut: ['neut', 'neuter', 'Neut', 'Neutrum'],
  },
  Mood: {
    Ind: ['ind', 'indicative', 'Ind', 'Indikativ'],
    Sub: ['subj', 'subjunctive', 'Konj', 'Konjunktiv'],
    Imp: ['imp', 'imperative', 'Imp', 'Imperativ'],
  },
  Tense: { Pres: ['pres', 'present', 'Präs', 'Präsens'], Past: ['past', 'past', 'Prät', 'Präteritum'] },
  Degree: {
    Pos: ['', 'positive', '', 'Positiv'],
    Cmp: ['cmp', 'comparative', 'Komp', 'Komparativ'],
    Sup: ['sup', 'superlative', 'Sup', 'Superlativ'],
  },
};

/** `Case`, `Acc` is "accusative"; a value that we do not know stays as it is. */
export function valueName(
  feature: string,
  value: string,
  language: Language,
  length: 'short' | 'long',
): string {
  const place = (language === 'de' ? 2 : 0) + (length === 'long' ? 1 : 0);
  return NAMES[feature]?.[value]?.[place] ?? value;
}

const worded = new Map<string, string>();

/** The inflection among the features, as `acc sg fem` or "accusative, singular, feminine". */
export function featureWords(features: string | null, language: Language, length: 'short' | 'long'): string {
  const key = `${language} ${length} ${features}`;
  let words = worded.get(key);
  if (words !== undefined) return words;
  const values = parseFeatures(features);
  words = Object.keys(NAMES)
    .map((feature) => valueName(feature, values[feature] ?? '', language, length))
    .filter(Boolean)
    .join(length === 'long' ? ', ' : ' ');
  worded.set(key, words);
  return words;
}

/** The inflection in the style that the person prefers. */
export function featureText(
  { tag, features }: Pick<Word, 'tag' | 'features'>,
  style: Preferences['featureStyle'],
  language: Language,
): string {
  const cluster = style === 'cluster' ? toCluster(tag ?? '', parseFeatures(features)) : '';
  return cluster || featureWords(features, language, 'short');
}
