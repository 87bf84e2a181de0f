import type { SttsTag } from '../../treebank/tagsets';
import { BIT, type Morphology } from '../morphology';
import type { Reading } from '../reading';
import { adjectiveReadings, UNDECLINED } from './adjectives';
import { capitalise } from './spelling';
import { parseCells } from './word-list';

/** A pattern for the form, what replaces the match in the lemma, and the cells. */
type Guess = readonly [pattern: RegExp, lemmaEnding: string, cells: readonly Morphology[]];

const guess = (pattern: RegExp, lemmaEnding: string, cells: string): Guess => [
  pattern,
  lemmaEnding,
  parseCells(cells),
];
const ALL_CASES = 'Nom,Gen,Dat,Acc';

/** Suffixes that settle gender and number; the first that fits is taken alone. */
const NOUN_SUFFIXES: readonly Guess[] = [
  guess(
    /(ung|heit|keit|schaft|ion|tät|enz|anz|erin|istin|ik|ur|ei|logie|[fh]ie)$/,
    '$1',
    `${ALL_CASES} Sing Fem`,
  ),
  guess(/(ung|heit|keit|schaft|ion|tät|enz|anz|ik|ur|ei)en$/, '$1', `${ALL_CASES} Plur Fem`),
  guess(/innen$/, 'in', `${ALL_CASES} Plur Fem`),
  guess(/(ismus)$/, '$1', `${ALL_CASES} Sing Masc`),
  guess(/(ist|ant|ent)en$/, '$1', `Gen,Dat,Acc Sing Masc | ${ALL_CASES} Plur Masc`),
  guess(/(lein|[^s]chen)$/, '$1', `Nom,Dat,Acc Sing Neut | ${ALL_CASES} Plur Neut`),
];

const NOUN_ENDINGS: readonly Guess[] = [
  guess(/$/, '', `Nom,Dat,Acc Sing Masc,Neut | ${ALL_CASES} Sing Fem`),
  guess(/(?<![su'’])['’]?s$/, '', `Gen Sing Masc,Neut | ${ALL_CASES} Plur Masc,Fem,Neut`),
  guess(/(?<=[^i])e$/, '', 'Nom,Gen,Acc Plur Masc,Neut'),
  guess(/(?<=e[lr]|[aiu])$/, '', 'Nom,Gen,Acc Plur Masc'),
  guess(/(?<=e[lr])n$/, '', 'Dat Plur Masc'),
  guess(/en$/, 'e', `${ALL_CASES} Plur Masc,Fem`),
  guess(/en$/, '', `${ALL_CASES} Plur Neut`),
];

const NAME_ENDINGS: readonly Guess[] = [
  guess(/(?<![^isu]s|[sßxz]['’])$/, '', `${ALL_CASES} Sing Masc,Fem,Neut`),
  guess(/(?<=[^isu'’]s)$/, '', `Nom,Dat,Acc Sing Masc,Fem,Neut | ${ALL_CASES} Plur`),
  guess(/(?<=.[^s'’])['’]?s$/, '', 'Gen Sing Masc,Fem,Neut'),
  guess(/(?<=[sßxz])['’]$/, '', 'Gen Sing Masc,Fem,Neut'),
];

const VERB_ENDINGS: readonly (readonly [SttsTag, Guess])[] = [
  ['VVINF', guess(/(?<!iert)(e[lr]?n)$/, '$1', '')],
  ['VVFIN', guess(/(?<!iert)(e[lr]?n)$/, '$1', '1,3 Plur Ind Pres')],
  ['VVFIN', guess(/(?<![^i]t)e$/, 'en', '1 Sing Ind Pres | 3 Sing Sub Pres')],
  ['VVFIN', guess(/e?st$/, 'en', '2 Sing Ind Pres')],
  ['VVFIN', guess(/e?t$/, 'en', '3 Sing Ind Pres')],
  ['VVFIN', guess(/e?te$/, 'en', '1,3 Sing Ind Past')],
  ['VVFIN', guess(/e?ten$/, 'en', '1,3 Plur Ind Past')],
  ['VVPP', guess(/^(.*?)ge(.{3,}?)(e?t|en)$/, '$1$2en', '')],
  ['VVPP', guess(/^((?:be|ver|ent|er|zer|über|unter).{3,}?|.{2,}ier)e?t$/, '$1en', '')],
  ['VVIZU', guess(/^(.{2,}?)zu(.{3,}n)$/, '$1$2', '')],
];

function apply(form: string, tag: SttsTag, [pattern, lemmaEnding, cells]: Guess): Reading[] {
  if (!pattern.test(form)) return [];
  const lemma = form.replace(pattern, lemmaEnding) || form;
  return cells.map((morphology) => ({ tag, lemma, morphology, origin: 'guess' }));
}

export function uninflected(form: string, ...tags: SttsTag[]): Reading[] {
  return tags.map((tag) => ({ tag, lemma: form, morphology: 0, origin: 'guess' }));
}

export function guessNoun(form: string): Reading[] {
  const suffix = NOUN_SUFFIXES.find(([pattern]) => pattern.test(form));
  return (suffix ? [suffix] : NOUN_ENDINGS).flatMap((ending) => apply(form, 'NN', ending));
}

export function guessName(form: string): Reading[] {
  return NAME_ENDINGS.flatMap((ending) => apply(form, 'NE', ending));
}

export function guessVerb(form: string): Reading[] {
  return VERB_ENDINGS.flatMap(([tag, ending]) => apply(form, tag, ending)).map((reading) => ({
    ...reading,
    lemma: reading.lemma.replace(/((?<![ie])e[lr])en$/, '$1n'),
  }));
}

export function guessAdjective(form: string): Reading[] {
  const hasDegreeSuffix = /(ig|lich|isch|bar|sam|haft|end|wert|voll|los|iv|al|ant|ent|ell|ös)(er|e?st)$/;
  return adjectiveReadings(form, (stem) =>
    stem.length < 3 || hasDegreeSuffix.test(stem)
      ? []
      : [{ tag: 'ADJA', lemma: stem, morphology: BIT.Pos, origin: 'guess' }],
  );
}

export function undeclinedAdjective(lemma: string, origin: Reading['origin']): Reading[] {
  return UNDECLINED.map((morphology) => ({ tag: 'ADJA', lemma, morphology, origin }));
}

/** The readings that a form would have under a tag of an open class; none if its ending rules the tag out. */
export function guessAs(form: string, tag: SttsTag): Reading[] {
  if (tag === 'NN') return guessNoun(capitalise(form));
  if (tag === 'NE') return guessName(form);
  const lower = form.toLowerCase();
  if (!/^(V|ADJ)/.test(tag)) return uninflected(tag === 'ADV' ? lower : form, tag);
  const guessed = (tag.startsWith('V') ? guessVerb(lower) : guessAdjective(lower)).filter(
    (reading) => reading.tag === tag,
  );
  return guessed.length === 0 && tag === 'ADJA' ? undeclinedAdjective(form, 'guess') : guessed;
}
