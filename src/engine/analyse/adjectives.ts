import { BIT, MASK, type Morphology } from '../morphology';
import type { Reading } from '../reading';
import { capitalise } from './spelling';
import { parseCells } from './word-list';

/** A cell without a declension holds in all three. */
const ENDINGS: readonly (readonly [string, readonly Morphology[]])[] = Object.entries({
  e: 'Nom,Acc Sing Fem | Nom Sing Masc Weak | Nom,Acc Sing Neut Weak | Nom,Acc Plur Strong',
  er: 'Nom Sing Masc Strong,Mixed | Gen,Dat Sing Fem Strong | Gen Plur Strong',
  es: 'Nom,Acc Sing Neut Strong,Mixed',
  em: 'Dat Sing Masc,Neut Strong',
  en: 'Acc Sing Masc | Gen Sing Masc,Neut | Dat Plur | Dat Sing Masc,Neut Weak,Mixed | Gen,Dat Sing Fem Weak,Mixed | Nom,Gen,Acc Plur Weak,Mixed',
}).map(([ending, cells]) => [ending, parseCells(cells)]);

/** Adjectives such as `Berliner` and `lila` fit every noun. */
export const UNDECLINED: readonly Morphology[] = parseCells(
  'Nom,Gen,Dat,Acc Sing Masc,Fem,Neut Pos | Nom,Gen,Dat,Acc Plur Pos',
);

/** The entries for an adjective stem; their morphology holds the degree. */
export type StemLookUp = (stem: string) => readonly Reading[];

function gradedStems(stem: string, stemsOf: StemLookUp): readonly Reading[] {
  const graded = (base: string, degree: Morphology): Reading[] =>
    stemsOf(base)
      .filter(({ tag, morphology }) => tag === 'ADJA' && morphology & BIT.Pos)
      .map((entry) => ({ ...entry, morphology: degree }));
  const listed = stemsOf(stem);
  if (listed.some(({ morphology }) => morphology & (BIT.Cmp | BIT.Sup))) return listed;
  if (stem.endsWith('er')) return [...listed, ...graded(stem.slice(0, -2), BIT.Cmp)];
  if (!stem.endsWith('st') || listed.length > 0) return listed;
  // The stem of `dunkel` is listed as `dunkl`.
  const bases = new Set([stem.slice(0, -2), stem.replace(/est$/, ''), stem.replace(/e([lr])st$/, '$1')]);
  return [...bases].flatMap((base) => graded(base, BIT.Sup));
}

/** All readings of a key as an adjective in any degree, attributive or not. */
export function adjectiveReadings(key: string, stemsOf: StemLookUp): Reading[] {
  const readings: Reading[] = [];
  for (const entry of gradedStems(key, stemsOf)) {
    const standsBare =
      entry.morphology & BIT.Cmp || (entry.morphology & BIT.Pos && entry.lemma.length <= key.length);
    if (entry.tag === 'ADJA' && standsBare) readings.push({ ...entry, tag: 'ADJD' });
  }
  for (const [ending, cells] of ENDINGS) {
    if (!key.endsWith(ending)) continue;
    for (const entry of gradedStems(key.slice(0, -ending.length), stemsOf)) {
      for (const cell of cells) readings.push({ ...entry, morphology: entry.morphology | cell });
      if (ending === 'en' && entry.morphology & BIT.Sup) readings.push({ ...entry, tag: 'ADJD' });
    }
  }
  return readings;
}

/** The noun that a declined adjective makes, with its weak form as lemma: `Neues` gives `Neue`. */
export function nominalised(form: string, adjective: Reading): Reading {
  const lemma = capitalise(form.toLowerCase()).replace(/e[mnrs]$/, 'e');
  return { tag: 'NN', lemma, morphology: adjective.morphology & ~MASK.Degree, origin: 'derived' };
}
