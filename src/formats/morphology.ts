import {
  clusterFeatures,
  formatFeatures,
  fromCluster,
  parseFeatures,
  toCluster,
  type Features,
} from '../treebank/features';

/** TüBa-D/Z writes `nsm` and `3sis`, TIGER `Nom.Sg.Masc` and `3.Sg.Pres.Ind`. */
export type MorphologyStyle = 'tueba' | 'tiger';

/** Per feature and value: TIGER's spelling, then those of NEGRA and others. */
const SPELLINGS: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>> = {
  Case: { Nom: ['Nom'], Gen: ['Gen'], Dat: ['Dat'], Acc: ['Acc', 'Akk'] },
  Number: { Sing: ['Sg', 'Sing'], Plur: ['Pl', 'Plur'] },
  Gender: { Masc: ['Masc', 'Mask'], Fem: ['Fem'], Neut: ['Neut'] },
  Person: { 1: ['1'], 2: ['2'], 3: ['3'] },
  Tense: { Pres: ['Pres'], Past: ['Past'] },
  Mood: { Ind: ['Ind'], Sub: ['Subj', 'Konj', 'Sub'], Imp: ['Imp'] },
  Degree: { Pos: ['Pos'], Cmp: ['Comp', 'Cmp'], Sup: ['Sup'] },
  VerbForm: { Inf: ['Inf', 'Infzu'], Part: ['Psp'] },
  Definite: { Def: ['Def'], Ind: ['Indef'] },
  Declension: { Strong: ['St'], Weak: ['Sw'], Mixed: ['Mix'] },
};

const MEANINGS = new Map<string, readonly [name: string, value: string]>(
  Object.entries(SPELLINGS).flatMap(([name, values]) =>
    Object.entries(values).flatMap(([value, spellings]) =>
      spellings.map((spelling) => [spelling.toLowerCase(), [name, value]] as const),
    ),
  ),
);
const LOWER_CASE_NAMES = new Map(Object.keys(SPELLINGS).map((name) => [name.toLowerCase(), name]));

function isUnspecified(value: string): boolean {
  return /^(\*+|--|_)$/.test(value);
}

/** `number=sg|case=*`, as in the CoNLL versions of TIGER. Items that we do not know stay as they are. */
function fromLowerCase(items: readonly string[]): string | null {
  const features = new Map<string, string>();
  for (const item of items) {
    const [name = '', value = ''] = item.split('=');
    const known = LOWER_CASE_NAMES.get(name);
    if (known && isUnspecified(value)) continue;
    const meaning = MEANINGS.get(value.toLowerCase());
    if (known && meaning?.[0] === known) features.set(...meaning);
    else features.set(name, value);
  }
  return formatFeatures(Object.fromEntries(features));
}

function fromValueList(text: string): Features | null {
  const features: Record<string, string> = {};
  for (const item of text.split(/[.|]/)) {
    if (isUnspecified(item)) continue;
    const meaning = MEANINGS.get(item.toLowerCase());
    if (!meaning || meaning[0] in features) return null;
    features[meaning[0]] = meaning[1];
  }
  return features;
}

function fromAnyCluster(tag: string, cluster: string): Features | null {
  // TüBa-D/Z gives an imperative its number alone.
  return fromCluster(tag, /^V.IMP$/.test(tag) && cluster.length === 1 ? `*${cluster}` : cluster);
}

/** Brings the morphology of any treebank we know to UD spelling; any other comes back unchanged. */
export function toUdFeatures(text: string, tag: string | null): string | null {
  if (/^[A-Z]\w*=/.test(text)) return text;
  if (text.includes('=')) {
    const items = text.split('|');
    const isLowerCase =
      items.every((item) => item.split('=').length === 2) &&
      items.some((item) => LOWER_CASE_NAMES.has(item.split('=')[0]!));
    return isLowerCase ? fromLowerCase(items) : text;
  }
  const features = fromAnyCluster(tag ?? '', text) ?? fromValueList(text);
  return features ? formatFeatures(features) : text;
}

function tigerPlaces(tag: string): readonly string[] {
  if (/^V.FIN$/.test(tag)) return ['Person', 'Number', 'Tense', 'Mood'];
  if (/^V.IMP$/.test(tag)) return ['Person', 'Number', 'Mood'];
  if (tag.startsWith('V')) return ['VerbForm'];
  if (tag === 'ADJA') return ['Degree', 'Case', 'Number', 'Gender'];
  if (tag === 'ADJD') return ['Degree'];
  if (tag === 'PPER') return ['Person', 'Case', 'Number', 'Gender'];
  if (tag === 'PRF') return ['Person', 'Case', 'Number'];
  return clusterFeatures(tag);
}

/** TIGER's spelling of one feature's value, if it has one. */
export function tigerValue(features: Features, name: string): string | undefined {
  const values = SPELLINGS[name]!;
  const value = features[name] ?? '';
  return Object.hasOwn(values, value) ? values[value]![0] : undefined;
}

/** The morphology as a tree format spells it; empty if there is none. */
export function fromUdFeatures(text: string | null, tag: string | null, style: MorphologyStyle): string {
  if (text === null || !text.includes('=')) return text ?? '';
  const features = parseFeatures(text);
  if (style === 'tueba') {
    const cluster = toCluster(tag ?? '', features);
    return /^V.IMP$/.test(tag ?? '') ? cluster.slice(1).replace('*', '') : cluster;
  }
  // NEGRA has the declension of adjectives; TIGER does not.
  const places = [...tigerPlaces(tag ?? ''), ...('Declension' in features ? ['Declension'] : [])];
  const names = places.length > 0 ? places : Object.keys(SPELLINGS).filter((name) => name in features);
  const values = names.map((name) => tigerValue(features, name) ?? '*');
  if (tag === 'VVIZU' && values[0] === 'Inf') return 'Infzu';
  return values.every((value) => value === '*') ? '' : values.join('.');
}
