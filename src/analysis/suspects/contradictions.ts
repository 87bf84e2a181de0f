import type { Engine, ProposalOptions } from '../../engine/engine';
import type { ArcChoice, TagChoice, WordProposal } from '../../engine/proposal';
import { reopen, type WordValues } from '../../treebank/edits/values';
import { tagWithCluster } from '../../treebank/features';
import type { Layer, Sentence, Word } from '../../treebank/sentence';
import { sum } from '../compare/scores';
import { baseRelationOf, inflectionOf, SCORED_FEATURES, tagOf } from '../compare/values';
import type { Reason, Sign } from './suspect';

/** Below this, the engine's probabilities say nothing more. */
const LEAST_PROBABILITY = 1e-3;
/** From these log odds on, a value is worth a second look. */
const DISPUTED = 1;
/** How much of the verdict the second look has. */
const SECOND_LOOK = 0.7;
/** The engine's consent lowers the odds only so far, and cannot outweigh a broken tree. */
const MOST_CONSENT = -2;

/** The engine errs mostly where it wavers between other choices, so being sure of one counts for itself. */
function certainty({ probability }: { readonly probability: number }): number {
  return -2 * Math.log(1.02 - probability);
}

/** Rounding must not claim certainty. */
const percentOf = (probability: number): number => Math.min(99, Math.round(100 * probability));

/** What the engine can contradict about a word. */
interface Value<Choice extends { readonly probability: number }> {
  readonly against: 'tag' | 'arc';
  readonly layers: readonly Layer[];
  readonly isGiven: (word: Word) => boolean;
  readonly choices: (proposal: WordProposal) => readonly Choice[];
  readonly fits: (word: Word, choice: Choice) => boolean;
  /** Log odds beside the engine's own. */
  readonly bias: (sentence: Sentence, index: number, choice: Choice) => number;
  readonly objection: (
    sentence: Sentence,
    word: Word,
    choice: Choice,
  ) => { reason: Reason; suggestion: WordValues; habit?: string };
}

const TAG: Value<TagChoice> = {
  against: 'tag',
  layers: ['tag', 'upos', 'features', 'lemma'],
  isGiven: ({ tag }) => tag !== null,
  choices: ({ tags }) => tags,
  // Treebanks differ in which features they leave open, and that is no error.
  fits(word, choice) {
    const [own, other] = [inflectionOf(word), inflectionOf(choice)];
    return (
      tagOf(word) === choice.tag &&
      SCORED_FEATURES.every((name) => !own[name] || !other[name] || own[name] === other[name])
    );
  },
  bias: () => 0,
  objection(_, word, choice) {
    const { tag, upos, features, probability } = choice;
    const [wanted, found, percent] = [tagWithCluster(choice), tagWithCluster(word), percentOf(probability)];
    return {
      suggestion: { tag, upos, features },
      habit: [word.form.toLowerCase(), found, wanted].join('\t'),
      reason: {
        kind: 'tag',
        en: `The tagger has ${wanted} (${percent}%), not ${found}.`,
        de: `Der Tagger hat ${wanted} (${percent} %), nicht ${found}.`,
      },
    };
  },
};

/** Whether an arc from `head` to the word would cross another arc of the sentence. */
function crosses({ words }: Sentence, index: number, head: number): boolean {
  const [left, right] = [Math.min(index + 1, head), Math.max(index + 1, head)];
  const side = (id: number): number => Math.sign((id - left) * (right - id));
  return words.some(
    (word, other) => other !== index && word.head !== null && side(other + 1) * side(word.head) < 0,
  );
}

/** The parser spreads its probability more widely than the tagger, so the same odds say more. */
const ARC_BIAS = 2;
/** Few arcs cross, and a slip of the mouse often does. */
const NEEDLESS_CROSSING = 3;
/** Where head and relation both differ, the parser has usually read the sentence in another way. */
const OTHER_READING = -1.5;

const ARC: Value<ArcChoice> = {
  against: 'arc',
  layers: ['head', 'relation'],
  isGiven: ({ head }) => head !== null,
  choices: ({ arcs }) => arcs,
  fits: (word, choice) =>
    choice.head === word.head && (word.relation === null || baseRelationOf(choice) === baseRelationOf(word)),
  bias(sentence, index, choice) {
    const word = sentence.words[index]!;
    const isNeedless = crosses(sentence, index, word.head!) && !crosses(sentence, index, choice.head);
    const isOther = choice.head !== word.head && baseRelationOf(choice) !== baseRelationOf(word);
    return ARC_BIAS + (isNeedless ? NEEDLESS_CROSSING : 0) + (isOther ? OTHER_READING : 0);
  },
  objection({ words }, word, choice) {
    const named = (
      { head, relation }: Pick<Word, 'head' | 'relation'>,
      of: string,
      quotes: string,
    ): string =>
      head
        ? `${relation ?? '?'} ${of} ${quotes[0]}${words[head - 1]?.form}${quotes[1]}`
        : (relation ?? 'root');
    const percent = percentOf(choice.probability);
    return {
      suggestion: { head: choice.head, relation: choice.relation },
      habit:
        choice.head === word.head
          ? [word.form.toLowerCase(), word.relation, choice.relation].join('\t')
          : undefined,
      reason: {
        kind: 'arc',
        en: `The parser has ${named(choice, 'of', '“”')} (${percent}%), not ${named(word, 'of', '“”')}.`,
        de: `Der Parser hat ${named(choice, 'von', '„“')} (${percent} %), nicht ${named(word, 'von', '„“')}.`,
      },
    };
  },
};

/**
 * How strongly the engine contradicts each tag and arc. It first sees the words alone. Where it then
 * disagrees, it looks again with all the rest of the annotation, which clears most of its own errors.
 */
export function contradictions(engine: Engine, sentence: Sentence, given: ProposalOptions): Sign[] {
  const options = { ...given, leastProbability: LEAST_PROBABILITY };
  const first = engine.propose(sentence, { ...options, unconstrained: true });

  function signAgainst<Choice extends { readonly probability: number }>(
    value: Value<Choice>,
    index: number,
  ): Sign[] {
    const word = sentence.words[index]!;
    const choices = value.choices(first.words[index]!);
    if (!value.isGiven(word) || choices.length === 0) return [];
    const rivalIn = (some: readonly Choice[]): Choice | undefined =>
      some.find((choice) => !value.fits(word, choice));
    const oddsIn = (some: readonly Choice[]): number => {
      const own = sum(
        some.filter((choice) => value.fits(word, choice)).map(({ probability }) => probability),
      );
      return Math.log(((rivalIn(some)?.probability ?? 0) + LEAST_PROBABILITY) / (own + LEAST_PROBABILITY));
    };
    const sign = { word: index, against: value.against, weight: Math.max(oddsIn(choices), MOST_CONSENT) };
    if (sign.weight < DISPUTED) return [sign];

    const others = reopen(sentence, { words: [index], layers: value.layers });
    const second = value.choices(engine.propose(others, options).words[index]!);
    const weight = Math.max(SECOND_LOOK * oddsIn(second) + (1 - SECOND_LOOK) * sign.weight, MOST_CONSENT);
    const rival = oddsIn(second) > 0 ? rivalIn(second) : undefined;
    if (!rival) return [{ ...sign, weight }];
    return [
      {
        ...sign,
        weight: weight + certainty(rival) + value.bias(sentence, index, rival),
        ...value.objection(sentence, word, rival),
      },
    ];
  }

  return sentence.words.flatMap((_, index) => [...signAgainst(TAG, index), ...signAgainst(ARC, index)]);
}
