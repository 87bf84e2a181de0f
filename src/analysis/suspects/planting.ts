/** Plants plausible errors in a treebank, to measure how many of them the error finder brings up. */
import type { Analyser } from '../../engine/analyse/analyser';
import { featuresOf } from '../../engine/morphology';
import type { Reading } from '../../engine/reading';
import { tokenView } from '../../engine/tokenise/view';
import { fitsUpos, uposCandidates } from '../../engine/upos';
import type { WordValues } from '../../treebank/edits/values';
import { formatFeatures, parseFeatures } from '../../treebank/features';
import type { Sentence, Word } from '../../treebank/sentence';
import { sum } from '../compare/scores';
import { baseRelationOf, inflectionOf, SCORED_FEATURES, tagOf } from '../compare/values';
import { seededRandom, shuffled, type Random } from '../../training/random';
import type { Suspect } from './suspect';

export const PLANTED_KINDS = ['part of speech', 'inflection', 'head', 'relation'] as const;

export interface PlantedError {
  readonly sentence: number;
  readonly word: number;
  readonly kind: (typeof PLANTED_KINDS)[number];
}

interface Mistake {
  readonly kind: PlantedError['kind'];
  readonly values: WordValues;
  readonly weight: number;
}

/** The mistakes that could be made at a word. */
type Mistakes = (sentence: Sentence, index: number) => Mistake[];

function misreading(word: Word, reading: Reading): Mistake | undefined {
  const offered = featuresOf(reading.morphology);
  if (reading.tag !== tagOf(word)) {
    const upos =
      word.upos && (fitsUpos(reading.tag, word.upos) ? word.upos : uposCandidates(reading.tag)[0]!);
    const values = { tag: reading.tag, upos, lemma: reading.lemma, features: formatFeatures(offered) };
    return { kind: 'part of speech', values, weight: 1 };
  }
  const features = { ...parseFeatures(word.features) };
  for (const name of Object.keys(features)) features[name] = offered[name] ?? features[name]!;
  const changed = { ...word, features: formatFeatures(features) };
  const differs = SCORED_FEATURES.some((name) => inflectionOf(word)[name] !== inflectionOf(changed)[name]);
  return differs ? { kind: 'inflection', values: { features: changed.features }, weight: 1 } : undefined;
}

/** Another reading that the lexicon has for the word, with the UPOS and lemma that go with it. */
function tagMistakes(analyser: Analyser): Mistakes {
  return (sentence, index) => {
    const { tokens, tokenOfWord } = tokenView(sentence);
    const token = tokenOfWord[index]!;
    const word = sentence.words[index]!;
    if (word.tag === null || tokens[token]!.form !== word.form) return [];
    const readings = analyser.analyse(tokens)[token]!.filter(({ origin }) => origin !== 'guess');
    return readings.flatMap((reading) => misreading(word, reading) ?? []);
  };
}

function configuration({ words }: Sentence, index: number, head: number): string {
  return [words[index]!.tag, words[head - 1]!.tag, head > index].join(' ');
}

function hangsFrom({ words }: Sentence, id: number, ancestor: number): boolean {
  for (let steps = 0; id > 0 && steps <= words.length; steps++, id = words[id - 1]!.head ?? 0)
    if (id === ancestor) return true;
  return false;
}

/**
 * Another head or relation, such that the treebank has that relation between those two tags in that
 * order elsewhere. The more often it has, and the nearer the head, the likelier the mistake.
 */
function arcMistakes(sentences: readonly Sentence[]): Mistakes {
  const attested = new Map<string, Map<string, number>>();
  for (const sentence of sentences) {
    for (const [index, { head, relation }] of sentence.words.entries()) {
      if (!head || relation === null) continue;
      const key = configuration(sentence, index, head);
      const relations = attested.get(key) ?? new Map<string, number>();
      attested.set(key, relations.set(relation, (relations.get(relation) ?? 0) + 1));
    }
  }
  return (sentence, index) => {
    const word = sentence.words[index]!;
    if (!word.head || word.relation === null) return [];
    const relations = [...(attested.get(configuration(sentence, index, word.head)) ?? [])]
      .filter(([relation]) => baseRelationOf({ relation }) !== baseRelationOf(word))
      .map(([relation, weight]): Mistake => ({ kind: 'relation', values: { relation }, weight }));
    const heads = sentence.words.flatMap((_, other): Mistake[] => {
      const head = other + 1;
      const count = attested.get(configuration(sentence, index, head))?.get(word.relation!);
      if (!count || head === word.head || hangsFrom(sentence, head, index + 1)) return [];
      return [{ kind: 'head', values: { head }, weight: count / Math.abs(other - index) }];
    });
    return [...relations, ...heads];
  };
}

/** First one of the kinds on offer, all equally likely, then a mistake of that kind by its weight. */
function draw(mistakes: readonly Mistake[], random: Random): Mistake | undefined {
  const kinds = [...new Set(mistakes.map(({ kind }) => kind))];
  const chosen = kinds[Math.floor(random() * kinds.length)];
  const candidates = mistakes.filter(({ kind }) => kind === chosen);
  let rest = random() * sum(candidates.map(({ weight }) => weight));
  return candidates.find(({ weight }) => (rest -= weight) < 0);
}

/** Changes `share` of the tags and as many of the arcs, each at a word of its own. Trees stay trees. */
export function plantErrors(
  original: readonly Sentence[],
  analyser: Analyser,
  { share, seed }: { share: number; seed: number },
): { sentences: Sentence[]; planted: PlantedError[] } {
  const random = seededRandom(seed);
  const sentences = [...original];
  const words = original.flatMap((sentence) => sentence.words);
  const places = shuffled(
    original.flatMap((own, sentence) => own.words.map((_, word) => ({ sentence, word }))),
    random,
  );
  const planted: PlantedError[] = [];
  for (const [layer, mistakesAt] of [
    ['tag', tagMistakes(analyser)],
    ['head', arcMistakes(original)],
  ] as const) {
    const goal = planted.length + Math.round(share * words.filter((word) => word[layer] !== null).length);
    while (planted.length < goal && places.length > 0) {
      const { sentence, word } = places.pop()!;
      const before = sentences[sentence]!;
      const mistake = draw(mistakesAt(before, word), random);
      if (!mistake) continue;
      sentences[sentence] = {
        ...before,
        words: before.words.with(word, { ...before.words[word]!, ...mistake.values }),
      };
      planted.push({ sentence, word, kind: mistake.kind });
    }
  }
  return { sentences, planted };
}

/** The planted errors that are among the suspects, whose ids must be the sentences' indices. */
export function recovered(planted: readonly PlantedError[], suspects: readonly Suspect[]): PlantedError[] {
  const suspected = new Set(suspects.map(({ id, word }) => `${id} ${word}`));
  return planted.filter(({ sentence, word }) => suspected.has(`${sentence} ${word}`));
}
