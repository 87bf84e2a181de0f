import openWords from '../../../grammars/lexicon/open-words.lex?raw';
import { BIT, MASK } from '../morphology';
import type { Reading } from '../reading';
import { adjectiveReadings, nominalised } from './adjectives';
import { guessAdjective, guessName, guessNoun, guessVerb, undeclinedAdjective, uninflected } from './guesser';
import { type Lexicon, STEM_MARK } from './lexicon';
import { capitalise, isAllCapitals, isCapitalised, modernisedKeys, spellingKey } from './spelling';
import { symbolReadings } from './symbols';
import { type LookUp, prefixedVerbs, splitCompound } from './word-formation';
import { FUNCTION_WORDS, parseCells, parseWordList } from './word-list';

/**
 * What a capital letter says about a word: nothing at the `start` of a sentence or quotation,
 * that it is a noun `inside` one, and that it may be a name `beside` another capitalised word.
 * In a `caseless` sentence, a word with a small letter may be a noun or name too.
 */
export type Position = 'start' | 'inside' | 'beside' | 'caseless';

const OPEN_WORDS = parseWordList(openWords, 'open-words.lex');
/** Longer strings are no words, and splitting them would take long. */
const LONGEST_WORD = 70;
const INFINITIVE_AS_NOUN = parseCells('Nom,Dat,Acc Sing Neut');
/** A name may look like a compound of two nouns if it is short, or ends as place and family names do. */
const LONGEST_ACCIDENTAL_COMPOUND = 8;
const NAME_ENDING =
  /(b[eu]rg|bach|dorf|stadt|land|feld|heim|haus|hausen|stein|mann|me[iy]er|hof|hofen|see|tal|wald|furt|brück|brücken|kirchen|hafen|born|bruch|reich|sohn|rode|hagen|müller|bauer|schmied|gard|hart|fried|platz|strasse)s?$/;
const DERIVED_NOUN = /.{3}(ung|heit|keit|schaft|tät|tion|ismus|erin)(en|nen)?$/;
const POLITE_PRONOUN = /^(Sie|Ihnen|Ihr(e[mnrs]?)?|Du|Dich|Dir|Dein(e[mnrs]?)?|Euch|Euer|Eure[mnrs]?)$/;

const isNominal = ({ tag }: Reading): boolean => tag === 'NN' || tag === 'NE';
const isAdjective = ({ tag }: Reading): boolean => tag === 'ADJA' || tag === 'ADJD';
const asGuess = (reading: Reading): Reading => ({ ...reading, origin: 'guess' });

/** Whole words from the word lists and the lexicon, in any letter case. */
export function simpleWords(lexicon: Lexicon): LookUp {
  const stemsOf: LookUp = (stem) => {
    const listed = OPEN_WORDS.stems.get(stem) ?? [];
    return listed.some(isAdjective) ? listed : [...listed, ...lexicon.lookUp(stem + STEM_MARK)];
  };
  return (key) => {
    const readings: Reading[] = [];
    for (const { forms } of [FUNCTION_WORDS, OPEN_WORDS]) {
      for (const reading of forms.get(key) ?? []) {
        const isUndeclined = reading.tag === 'ADJA' && reading.morphology === BIT.Pos;
        readings.push(...(isUndeclined ? undeclinedAdjective(reading.lemma, 'lexicon') : [reading]));
      }
    }
    readings.push(...lexicon.lookUp(key));
    for (const reading of adjectiveReadings(key, stemsOf))
      readings.push(reading.tag === 'NN' ? nominalised(key, reading) : reading);
    return readings;
  };
}

/** Nouns that are listed as such, or made from an infinitive or a declined adjective. */
function nounsAmong(form: string, readings: readonly Reading[]): Reading[] {
  const isDeclined = ({ tag, lemma }: Reading): boolean =>
    tag === 'ADJA' && /e[mnrs]?$/.test(form) && lemma !== form.toLowerCase();
  const adjectives = readings.filter(isDeclined).map((adjective) => nominalised(form, adjective));
  const infinitives = readings.filter(({ tag }) => /^V.INF$/.test(tag)).map(({ lemma }) => capitalise(lemma));
  // The lexicon lists some of those nouns too, where they would hide the likelier `die Kranken` and `im Klaren`.
  const isMade = ({ tag, lemma, morphology }: Reading): boolean =>
    tag === 'NN' &&
    (!(morphology & MASK.Gender) || (!!(morphology & BIT.Neut) && infinitives.includes(lemma)));
  const listed = readings.filter((own) => isNominal(own) && !(adjectives.length > 0 && isMade(own)));
  return [
    ...listed,
    ...(listed.some(({ tag }) => tag === 'NN') ? adjectives.map(asGuess) : adjectives),
    ...infinitives.flatMap((lemma) =>
      INFINITIVE_AS_NOUN.map((morphology): Reading => ({ tag: 'NN', lemma, morphology, origin: 'derived' })),
    ),
  ];
}

function smallLetterReadings(
  form: string,
  key: string,
  listed: readonly Reading[],
  lookUp: LookUp,
): Reading[] {
  const own = listed.filter((reading) => !isNominal(reading) || !isCapitalised(reading.lemma));
  if (own.length > 0) {
    if (!own.every(isAdjective)) return own;
    // Before 1996 a graded adjective kept its small letter as a noun: `das beste`, `etwas besseres`.
    const graded = own.filter(
      ({ tag, morphology }) =>
        tag === 'ADJA' && morphology & BIT.Neut && !(morphology & BIT.Pos) && /es?$/.test(key),
    );
    const verbs = prefixedVerbs(form, key, lookUp).filter(({ lemma }) => lemma.length > 6);
    return [...own, ...verbs, ...graded.map((adjective) => asGuess(nominalised(form, adjective)))];
  }
  const compound = splitCompound(form, key, lookUp, isAdjective);
  const verbs = prefixedVerbs(form, key, lookUp);
  const derived = [...verbs, ...(compound?.readings ?? [])];
  const uncapitalised = listed.map(asGuess);
  const adverb = /(weise|mals|wärts|massen|falls|halber|lang|seits|einander|dings|[^s]s)$/.test(key)
    ? uninflected(form, 'ADV')
    : [];
  const clitic = /['’]?s$/.test(key)
    ? lookUp(key.replace(/'?s$/, '')).filter(({ tag }) => tag.endsWith('FIN'))
    : [];
  if (verbs.length > 0 || compound?.complete || uncapitalised.some(({ tag }) => tag === 'NN')) {
    return [
      ...derived,
      ...uncapitalised,
      ...adverb,
      ...clitic.map(asGuess),
      ...(key.length <= 5 ? uninflected(form, 'FM') : []),
    ];
  }
  const lower = form.toLowerCase();
  return [
    ...derived,
    ...uncapitalised,
    ...clitic.map(asGuess),
    ...guessAdjective(lower),
    ...guessVerb(lower),
    ...uninflected(form, 'ADV', 'FM', 'NE', 'XY'),
    ...(splitCompound(form, key, lookUp, ({ tag }) => tag === 'NN')?.readings.map(asGuess) ?? []),
    ...(key.length <= 5 ? uninflected(form, 'ITJ') : []),
  ];
}

function capitalisedReadings(
  form: string,
  key: string,
  listed: readonly Reading[],
  lookUp: LookUp,
  position: Position,
): Reading[] {
  const readings = nounsAmong(form, listed);
  const others = listed.filter((reading) => !isNominal(reading));
  const isListedNoun = listed.some(isNominal);
  const isName = listed.some(({ tag }) => tag === 'NE');
  const capitalsSayNothing = position === 'start' || isAllCapitals(form) || POLITE_PRONOUN.test(form);
  if (capitalsSayNothing) readings.push(...others);
  else readings.push(...(isListedNoun ? others.filter(({ tag }) => tag === 'ADJA') : others).map(asGuess));

  const isNounLike = readings.some(({ tag, lemma }) => tag === 'NN' && lemma.length > 5);
  const isListedAsNoun = listed.some(({ tag }) => tag === 'NN');
  const isOrdinaryWord =
    isListedAsNoun ||
    (isName && key.length <= LONGEST_ACCIDENTAL_COMPOUND) ||
    (others.length > 0 && (capitalsSayNothing || isNounLike));
  let mayBeName = position === 'beside' && !POLITE_PRONOUN.test(form);
  if (!isOrdinaryWord) {
    const compound = splitCompound(form, key, lookUp, ({ tag }) => tag === 'NN');
    const adjectives = splitCompound(form, key, lookUp, isAdjective);
    if (compound) readings.push(...compound.readings);
    const isDerivedNoun = DERIVED_NOUN.test(key);
    if (!compound?.complete)
      readings.push(...guessNoun(form), ...(isDerivedNoun ? [] : uninflected(form, 'FM')));
    if (adjectives?.complete || /(isch|lich|ig)e[mnrs]?$/.test(key)) {
      const declined = adjectives?.complete ? adjectives.readings : guessAdjective(form.toLowerCase());
      readings.push(
        ...declined.filter(({ tag }) => tag === 'ADJA' || position === 'start'),
        ...nounsAmong(form, declined),
      );
    }
    if (position === 'start' && !compound?.complete) {
      readings.push(
        ...smallLetterReadings(form.toLowerCase(), key, [], lookUp).filter(
          ({ tag }) => !/^(N.|FM|XY)$/.test(tag),
        ),
      );
    }
    if (key.length <= 2 || /\d/.test(key)) readings.push(...uninflected(form, 'XY'));
    if (/^[IVX]+$/.test(form)) readings.push(...uninflected(form, 'CARD'));
    mayBeName ||=
      !(compound?.complete || isDerivedNoun) ||
      key.length <= LONGEST_ACCIDENTAL_COMPOUND ||
      NAME_ENDING.test(key);
  }
  // A listed name has one gender, but as a surname any.
  if (mayBeName || (!isName && isAllCapitals(form) && form.length <= 4 && others.length === 0))
    readings.push(...guessName(form));
  // An adjective made from a place name: `Kölner`, `Schweizer`.
  const isFromPlace = /.{3}er$/.test(key) && (!isListedAsNoun || position === 'beside');
  if (isFromPlace && !others.some(({ tag }) => /^(ADJA|P|ART|KO|APP)/.test(tag)))
    readings.push(...undeclinedAdjective(form, 'guess'));
  return readings;
}

/** The last part of a hyphenated word decides; it may be a name if that ends like one. */
function hyphenatedReadings(form: string, lookUp: LookUp): Reading[] {
  const cut = form.search(/[-‐‑][^-‐‑]+$/) + 1;
  const prefix = form.slice(0, cut);
  const last = wordReadings(form.slice(cut), 'inside', lookUp);
  const heads = last
    .filter((reading) => isNominal(reading) || isAdjective(reading))
    .map((reading): Reading => ({
      ...reading,
      lemma: prefix + reading.lemma,
      origin: reading.origin === 'guess' ? 'guess' : 'derived',
    }));
  if (heads.length === 0)
    return [...guessNoun(form), ...guessName(form), ...uninflected(form, 'ADJD', 'FM', 'XY')];
  return isCapitalised(form) && !heads.some(({ tag }) => tag === 'NE') && NAME_ENDING.test(spellingKey(form))
    ? [...heads, ...guessName(form)]
    : heads;
}

/** Every reading of a form, with repetitions. Never none, but `caseless` gives only what it adds to `inside`. */
export function wordReadings(form: string, position: Position, lookUp: LookUp): Reading[] {
  const key = spellingKey(form);
  if (key.length > LONGEST_WORD) return uninflected(form, 'XY');
  if (position === 'caseless') {
    const isClosed =
      !/^\p{Ll}/u.test(form) || (FUNCTION_WORDS.forms.has(key) && !lookUp(key).some(isNominal));
    return isClosed ? [] : wordReadings(capitalise(form), 'inside', lookUp).filter(isNominal);
  }
  const symbols =
    FUNCTION_WORDS.forms.has(key) && !/\p{L}/u.test(key) ? lookUp(key) : symbolReadings(form, key);
  if (symbols.length > 0 && !/^\p{Lu}\p{L}+$/u.test(form)) return [...symbols];
  let listed = lookUp(key);
  if (listed.length === 0 && /.[-‐‑][^-‐‑]+$/.test(form)) return hyphenatedReadings(form, lookUp);
  if (/^-\p{L}/u.test(form)) return wordReadings(capitalise(form.slice(1)), 'start', lookUp);
  if (listed.length === 0) {
    const gendered = key.replace(/[*:_/(]-?(in(nen)?)\)?$/, '$1');
    listed = [gendered, ...modernisedKeys(key)].flatMap((other) => (other === key ? [] : lookUp(other)));
    if (listed.length > 0 && isCapitalised(form))
      return [...capitalisedReadings(form, key, listed, lookUp, position), ...guessName(form)];
  }
  const readings = /^\p{Ll}[^\p{Lu}]*$|^'|^\p{Ll}\./u.test(form)
    ? smallLetterReadings(form, key, listed, lookUp)
    : capitalisedReadings(form, key, listed, lookUp, position);
  // Whether an adjective used adverbially is an ADV is a matter of sense.
  const adverbs = readings.filter(({ tag, morphology }) => tag === 'ADJD' && morphology === BIT.Pos);
  return [...symbols, ...readings, ...adverbs.flatMap(({ lemma }) => uninflected(lemma, 'ADV'))];
}
