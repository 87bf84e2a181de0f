import { clusterFeatures } from '../../treebank/features';
import { STTS_TAGS, type SttsTag } from '../../treebank/tagsets';
import type { AssetReader } from '../sources';
import { agree, type Feature, FEATURES, MASK, type Morphology } from '../morphology';
import type { Lattice, Reading } from '../reading';
import type { Constraints, Token, TokenConstraint } from '../token';
import { fitsUpos } from '../upos';
import { decodeLexicon, type Lexicon, LEXICON_ASSET, NOUNS_ASSET } from './lexicon';
import { guessAs } from './guesser';
import { moderniser } from './modernise';
import { remembering } from './remembering';
import { isCapitalised, spellingKey } from './spelling';
import { type Position, simpleWords, wordReadings } from './word';
import { FUNCTION_WORDS, parseCells } from './word-list';

export interface Analyser {
  /** Every reading of each token that fits its constraint; where none does, one is made to fit. */
  analyse(tokens: readonly Token[], constraints?: Constraints): Lattice;
  /** The tokens in today's spelling, without elisions and gender marks. */
  modernise(tokens: readonly Token[]): readonly Token[];
}

const OPENS_SENTENCE = /^([.:!?"'„“‚‘»«›‹([•*–—-]+|``|…|\d+[.)])$/;

function positionOf(tokens: readonly Token[], index: number): Position | 'start beside' {
  const isNounLike = (form: string = ''): boolean =>
    isCapitalised(form) && !FUNCTION_WORDS.forms.has(form.toLowerCase());
  const before = tokens[index - 1]?.form;
  const beside = isNounLike(before) || isNounLike(tokens[index + 1]?.form);
  if (before === undefined || OPENS_SENTENCE.test(before)) {
    return beside && isNounLike(tokens[index]!.form) ? 'start beside' : 'start';
  }
  return beside ? 'beside' : 'inside';
}

/** Keeps the first of the readings that differ in origin or lemma only, but both of two listed lemmas. */
function distinct(readings: readonly Reading[]): Reading[] {
  const kept: Reading[] = [];
  for (const origin of ['lexicon', 'derived', 'guess', 'settled']) {
    for (const reading of readings) {
      if (reading.origin !== origin) continue;
      const { tag, morphology, lemma } = reading;
      const isKnown = kept.some(
        (other) =>
          other.morphology === morphology &&
          other.tag === tag &&
          (origin !== 'lexicon' || other.lemma === lemma),
      );
      if (!isKnown) kept.push(reading);
    }
  }
  return kept;
}

const OPEN_CELLS: Readonly<Partial<Record<Feature, string>>> = {
  Case: 'Nom,Gen,Dat,Acc',
  Number: 'Sing,Plur',
  Gender: 'Masc,Fem,Neut',
  Person: '1,2,3',
  Tense: 'Pres,Past',
  Mood: 'Ind',
};

/** All that a tag can be inflected for, for a word that the lexicon does not know under it. */
function anyInflection(tag: SttsTag, lemma: string): Reading[] {
  const cells = parseCells(
    clusterFeatures(tag)
      .map((name) => OPEN_CELLS[name as Feature])
      .join(' '),
  );
  return cells.map((morphology) => ({ tag, lemma, morphology, origin: 'settled' }));
}

function overwritten(morphology: Morphology, settled: Morphology): Morphology {
  return (
    FEATURES.reduce((rest, feature) => (settled & MASK[feature] ? rest & ~MASK[feature] : rest), morphology) |
    settled
  );
}

/** Narrows readings to a constraint, step by step; a step that would leave none makes its own. */
export function constrain(
  form: string,
  readings: readonly Reading[],
  constraint: TokenConstraint,
): readonly Reading[] {
  const { tag, upos, lemma, morphology } = constraint;
  if (!tag && !upos && !lemma && !morphology) return readings;
  let fitting = readings;
  const narrow = (fits: (reading: Reading) => boolean, instead: () => readonly Reading[]): void => {
    const kept = fitting.filter(fits);
    fitting = kept.length > 0 ? kept : distinct(instead());
  };
  if (tag) {
    narrow(
      (reading) => reading.tag === tag,
      () => anyInflection(tag, form),
    );
  } else if (upos) {
    const usual = STTS_TAGS.find((candidate) => fitsUpos(candidate, upos, true));
    narrow(
      (reading) => fitsUpos(reading.tag, upos),
      () => (usual ? anyInflection(usual, form) : fitting),
    );
  }
  if (morphology) {
    narrow(
      (reading) => reading.morphology !== 0,
      () => fitting,
    );
    narrow(
      (reading) => agree(reading.morphology, morphology),
      () =>
        fitting.map((reading) => ({
          ...reading,
          morphology: overwritten(reading.morphology, morphology),
          origin: 'settled',
        })),
    );
  }
  if (lemma && fitting.some((reading) => reading.lemma !== lemma)) {
    // A settled lemma picks among the homographs of a tag, but costs no tag.
    const tags = new Set(fitting.filter((reading) => reading.lemma === lemma).map((reading) => reading.tag));
    const kept = fitting.filter((reading) => reading.lemma === lemma || !tags.has(reading.tag));
    fitting = tags.size > 0 ? kept : distinct(kept.map((reading) => ({ ...reading, lemma })));
  }
  return fitting;
}

/** Tags that any word may have, whatever the lexicon knows of it. */
const OPEN_TAG = /^(N.|ADJ.|ADV|VV.*|FM|XY|ITJ|PTKVZ|APZR|APPO|TRUNC|CARD)$/;

/** Adds readings where the encoder sees a tag that the lexicon lacks. */
export function withLikelyTags(
  lattice: Lattice,
  tokens: readonly Token[],
  likelyTag: (token: number) => SttsTag | undefined,
): Lattice {
  return lattice.map((readings, token) => {
    const { form } = tokens[token]!;
    const tag = likelyTag(token);
    const isNew =
      tag && OPEN_TAG.test(tag) && /\p{L}/u.test(form) && !readings.some((reading) => reading.tag === tag);
    return isNew ? [...readings, ...guessAs(form, tag)] : readings;
  });
}

function createAnalyser(lexicon: Lexicon): Analyser {
  const lookUp = remembering(simpleWords(lexicon));
  const at = (...positions: Position[]): ((form: string) => Reading[]) =>
    remembering((form) => distinct(positions.flatMap((position) => wordReadings(form, position, lookUp))));
  const readingsAt = {
    start: at('start'),
    inside: at('inside'),
    beside: at('beside'),
    'start beside': at('start', 'beside'),
    caseless: at('inside', 'caseless'),
  };
  const isOnlyNoun = remembering((form) => {
    const listed = lookUp(spellingKey(form));
    return listed.length > 0 && listed.every(({ tag }) => tag.startsWith('N'));
  });
  /** A phone gives the first word its capital even where the writer gives none. */
  const lacksCapitals = (tokens: readonly Token[]): boolean =>
    !tokens.some(({ form }, index) => index > 0 && isCapitalised(form)) &&
    tokens.some(({ form }, index) => /^\p{Ll}/u.test(form) && (index === 0 || isOnlyNoun(form)));
  return {
    analyse(tokens, constraints) {
      const small = lacksCapitals(tokens) ? 'caseless' : 'inside';
      return tokens.map(({ form }, index) => {
        const readings = readingsAt[isCapitalised(form) ? positionOf(tokens, index) : small](form);
        const constraint = constraints?.tokens[index];
        return constraint ? constrain(form, readings, constraint) : readings;
      });
    },
    modernise: moderniser(lookUp),
  };
}

export async function loadAnalyser(readAsset: AssetReader): Promise<Analyser> {
  const files = await Promise.all([LEXICON_ASSET, NOUNS_ASSET].map((path) => readAsset(path)));
  const [words, nouns] = files.map(decodeLexicon);
  return createAnalyser({ lookUp: (key) => words!.lookUp(key).concat(nouns!.lookUp(key)) });
}
