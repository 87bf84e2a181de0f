export type Features = Readonly<Record<string, string>>;

export function parseFeatures(features: string | null): Features {
  const items = features?.split('|').filter((item) => item.includes('=')) ?? [];
  return Object.fromEntries(
    items.map((item) => [item.slice(0, item.indexOf('=')), item.slice(item.indexOf('=') + 1)]),
  );
}

/** In UD's order, which ignores letter case; null for no features. */
export function formatFeatures(features: Readonly<Record<string, string | undefined>>): string | null {
  const names = Object.keys(features).filter((name) => features[name] !== undefined);
  names.sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  return names.map((name) => `${name}=${features[name]}`).join('|') || null;
}

const CLUSTER_LETTERS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  Case: { Nom: 'n', Gen: 'g', Dat: 'd', Acc: 'a' },
  Number: { Sing: 's', Plur: 'p' },
  Gender: { Masc: 'm', Fem: 'f', Neut: 'n' },
  Person: { 1: '1', 2: '2', 3: '3' },
  Mood: { Ind: 'i', Sub: 'k' },
  Tense: { Pres: 's', Past: 't' },
};

/** The features that the places of a tag's TüBa-D/Z cluster stand for; none if it does not inflect. */
export function clusterFeatures(tag: string): readonly string[] {
  if (/^V.FIN$/.test(tag)) return ['Person', 'Number', 'Mood', 'Tense'];
  if (/^V.IMP$/.test(tag)) return ['Person', 'Number'];
  if (tag === 'PPER' || tag === 'PRF') return ['Case', 'Number', 'Gender', 'Person'];
  if (tag === 'APPR' || tag === 'APPO') return ['Case'];
  const declined = /^(ADJA|APPRART|ART|N[NE]|P(D|I|ID|POS|REL|W)(S|AT))$/.test(tag);
  return declined ? ['Case', 'Number', 'Gender'] : [];
}

/** The TüBa-D/Z cluster (`nsm`, `3sis`, `np*`); empty when nothing in it is specified. */
export function toCluster(tag: string, features: Features): string {
  const letters = clusterFeatures(tag).map((name) => CLUSTER_LETTERS[name]![features[name] ?? ''] ?? '*');
  return letters.every((letter) => letter === '*') ? '' : letters.join('');
}

/** Such as `NN asf`, from features in UD spelling. */
export function tagWithCluster({ tag, features }: { tag: string | null; features: string | null }): string {
  return `${tag ?? ''} ${toCluster(tag ?? '', parseFeatures(features))}`.trim();
}

/** Reads a cluster, which may stop early; null if it does not fit the tag. */
export function fromCluster(tag: string, cluster: string): Features | null {
  const names = clusterFeatures(tag);
  const features: Record<string, string> = {};
  for (const [place, letter] of [...cluster].entries()) {
    const name = names[place];
    if (name === undefined) return null;
    if (letter === '*') continue;
    const value = Object.entries(CLUSTER_LETTERS[name]!).find(([, short]) => short === letter)?.[0];
    if (value === undefined) return null;
    features[name] = value;
  }
  return features;
}
