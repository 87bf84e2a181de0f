import { isCapitalised } from '../analyse/spelling';
import { FUNCTION_WORDS } from '../analyse/word-list';
import type { Reading, ScoredReading } from '../reading';
import { ranked } from './context-model';
import { fullTagOf, parseFullTag, type FullTag } from './full-tag';
import type { TaggerModel } from './model';
import { Tallies, Tally } from './tally';

/** As in TnT, unknown words are taken to end like words of at most this frequency. */
const RARE = 10;
const LONGEST_SUFFIX = 5;
/** The weight of the next shorter suffix, in words. */
const SUFFIX_SMOOTHING = 3;
/** A guess less probable than this share of the best is left out. */
const LEAST_GUESS = 0.003;
/** How many words' worth of belief the analyser's readings get, for the STTS tag and for the inflection. */
const TAG_SMOOTHING = 0.5;
const INFLECTION_SMOOTHING = 4;
const ORIGIN_WEIGHTS: Readonly<Record<Reading['origin'], number>> = {
  settled: 1,
  lexicon: 1,
  derived: 0.5,
  guess: 0.1,
};

/** A function word counts as one with its capitalised form, or its place in the sentence would count twice. */
function keyOf(form: string): string {
  return FUNCTION_WORDS.forms.has(form.toLowerCase()) ? form.toLowerCase() : form;
}

/** The word's endings from none to the longest, apart for words with a capital, with a digit, and the rest. */
function suffixesOf(form: string): string[] {
  const shape = /\d/.test(form) ? '9' : isCapitalised(form) ? 'A' : 'a';
  const count = Math.min(form.length, LONGEST_SUFFIX) + 1;
  return Array.from({ length: count }, (_, length) => shape + form.slice(form.length - length));
}

/** P(reading | word) from the words of the treebank and their endings. */
export class WordCounts {
  private readonly words: Tallies<string, FullTag> = new Tallies();
  private readonly suffixes: Tallies<string, FullTag> = new Tallies();
  private readonly tags: Tally<FullTag> = new Tally();

  constructor(words: TaggerModel['words']) {
    for (const [form, counts] of words) {
      const entries = Object.entries(counts);
      for (const [tag, count] of entries) {
        this.words.add(keyOf(form), tag, count);
        this.tags.add(tag, count);
      }
      if (this.words.given(keyOf(form)).total > RARE) continue;
      for (const suffix of suffixesOf(form))
        for (const [tag, count] of entries) this.suffixes.add(suffix, tag, count);
    }
  }

  /** The tags that the word had in the treebank, or else those of its ending. `readings` only lend their lemmas. */
  seenOrGuessed(form: string, readings: readonly Reading[]): ScoredReading[] {
    const seen = this.seen(form);
    const counts = seen.total > 0 ? seen : this.guessed(form);
    const least = seen.total > 0 ? 0 : LEAST_GUESS * Math.max(...counts.values());
    const scored = [...counts]
      .filter(([, count]) => count >= least)
      .map(([tag, probability]) => ({ reading: readingFor(tag, form, readings), probability }));
    return scored.length > 0 ? ranked(scored) : this.among(form, readings);
  }

  /** The analyser as a back-up lexicon: its readings, and any others that the treebank has for the word. */
  backedUp(form: string, readings: readonly Reading[]): ScoredReading[] {
    const offered = new Set(readings.map(fullTagOf));
    const others = [...this.seen(form).keys()].filter((tag) => !offered.has(tag));
    return this.among(form, [...readings, ...others.map((tag) => readingFor(tag, form, readings))]);
  }

  /** Scores exactly the given readings: first their STTS tags, then the inflections of each. */
  among(form: string, readings: readonly Reading[]): ScoredReading[] {
    const seen = this.seen(form);
    const [seenTags, guessedTags] = [bySttsTag(seen), bySttsTag(this.guessed(form))];
    const sharers = new Tally<FullTag>();
    for (const reading of readings) sharers.add(fullTagOf(reading));
    const usual = (reading: Reading): number =>
      (this.tags.count(fullTagOf(reading)) + 1) / sharers.count(fullTagOf(reading));

    const offered = new Tally<string>();
    const inflections = new Tallies<string, Reading>();
    for (const reading of readings) {
      const { tag, origin } = reading;
      if (!offered.has(tag)) offered.add(tag, (guessedTags.share(tag) + 0.01) * ORIGIN_WEIGHTS[origin]);
      inflections.add(tag, reading, usual(reading));
    }
    const counts = new Tallies<string, Reading>();
    for (const reading of readings) {
      const fullTag = fullTagOf(reading);
      const smoothing = INFLECTION_SMOOTHING * inflections.given(reading.tag).share(reading);
      counts.add(reading.tag, reading, seen.count(fullTag) / sharers.count(fullTag) + smoothing);
    }
    return ranked(
      readings.map((reading) => ({
        reading,
        probability:
          seenTags.share(reading.tag, offered.share(reading.tag), TAG_SMOOTHING) *
          counts.given(reading.tag).share(reading),
      })),
    );
  }

  private seen(form: string): Tally<FullTag> {
    return this.words.get(keyOf(form)) ?? this.words.given(form.toLowerCase());
  }

  /** Each ending's tags, smoothed by those of the next shorter one. */
  private guessed(form: string): Tally<FullTag> {
    const guess = new Tally<FullTag>();
    let rest = 1;
    for (const suffix of suffixesOf(form).reverse()) {
      const tags = this.suffixes.given(suffix);
      const weight = rest / (tags.total + SUFFIX_SMOOTHING);
      for (const [tag, count] of tags) guess.add(tag, weight * count);
      rest = weight * SUFFIX_SMOOTHING;
    }
    return guess;
  }
}

function bySttsTag(tags: Tally<FullTag>): Tally<string> {
  const counts = new Tally<string>();
  for (const [tag, count] of tags) counts.add(parseFullTag(tag).tag, count);
  return counts;
}

function readingFor(fullTag: FullTag, form: string, readings: readonly Reading[]): Reading {
  const { tag, morphology } = parseFullTag(fullTag);
  const lemma = readings.find((reading) => reading.tag === tag)?.lemma ?? form;
  return (
    readings.find((reading) => fullTagOf(reading) === fullTag) ?? { tag, lemma, morphology, origin: 'guess' }
  );
}
