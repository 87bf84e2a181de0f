import type { Analyser } from '../../engine/analyse/analyser';
import type { Engine, ProposalOptions } from '../../engine/engine';
import { agree, MASK } from '../../engine/morphology';
import { applyProposal } from '../../engine/proposal';
import type { Reading } from '../../engine/reading';
import { tokenView } from '../../engine/tokenise/view';
import type { Trace } from '../../engine/trace';
import { accept } from '../../treebank/edits/values';
import { blankWord, sentenceOf, type Sentence } from '../../treebank/sentence';

/** Where the engine lost the gold reading of a word, should it get the word wrong. */
export interface Diagnosis {
  readonly cause: 'lexicon' | 'rule' | 'statistics';
  /** The rule that removed the last reading that fits. */
  readonly rule?: string;
}

const SCORED = MASK.Case | MASK.Number | MASK.Gender | MASK.Person | MASK.Tense | MASK.Mood;
const LEXICON: Diagnosis = { cause: 'lexicon' };
const STATISTICS: Diagnosis = { cause: 'statistics' };

/** For each word; undefined where the gold word has no STTS tag. */
export function diagnose(gold: Sentence, { readings, removals }: Trace): (Diagnosis | undefined)[] {
  const { constraints, tokenOfWord } = tokenView(accept(gold, {}));
  const diagnoses = constraints.tokens.map(({ tag, morphology = 0 }, token): Diagnosis | undefined => {
    if (tag === undefined) return undefined;
    const countFitting = (some: readonly Reading[] = []): number =>
      some.filter((reading) => reading.tag === tag && agree(reading.morphology, morphology, SCORED)).length;
    let left = countFitting(readings[token]);
    if (left === 0) return LEXICON;
    for (const removal of removals) {
      if (removal.token === token) left -= countFitting(removal.readings);
      if (left <= 0) return { cause: 'rule', rule: removal.rule.name };
    }
    return STATISTICS;
  });
  return tokenOfWord.map((token) => diagnoses[token]);
}

/** The words and tokens of a sentence, without any annotation. */
function bareSentence({ words, multiwordTokens, comments }: Sentence): Sentence {
  const bare = words.map(({ form, misc }) => ({ ...blankWord(form), misc }));
  return { ...sentenceOf(bare, comments), multiwordTokens };
}

export interface Diagnosed {
  readonly sentence: Sentence;
  readonly diagnoses: readonly (Diagnosis | undefined)[];
}

/** What the engine makes of the gold words alone. */
export function analyseBare(engine: Engine, gold: Sentence, options: ProposalOptions): Diagnosed {
  const bare = bareSentence(gold);
  const proposal = engine.propose(bare, { ...options, trace: true });
  return {
    sentence: applyProposal(bare, proposal),
    diagnoses: proposal.trace ? diagnose(gold, proposal.trace) : [],
  };
}

export const FAMILIARITIES = ['lexicon', 'derived', 'guess'] as const;
/** Whether the lexicon lists a word, builds it from listed ones, or has to guess. */
export type Familiarity = (typeof FAMILIARITIES)[number];

/** For each word, the best source that the analyser has for it. */
export function familiarities(analyser: Analyser, sentence: Sentence): Familiarity[] {
  const { tokens, tokenOfWord } = tokenView(sentence);
  const origins = analyser
    .analyse(tokens)
    .map(
      (readings) => FAMILIARITIES.find((best) => readings.some(({ origin }) => origin === best)) ?? 'guess',
    );
  return tokenOfWord.map((token) => origins[token]!);
}
