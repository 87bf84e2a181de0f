import type { Models } from '../engine/models';
import { FEATURES, MASK, type Morphology } from '../engine/morphology';
import type { ScoredReading } from '../engine/reading';
import type { Grammar } from '../engine/rules/grammar';
import { runAlone } from '../engine/staged';
import { allStages } from '../engine/stages';
import { unconstrained } from '../engine/token';
import type { GoldSentence } from './corpus';

const SURE_TAG = 0.9;

function shareOf(candidates: readonly ScoredReading[], fits: (candidate: ScoredReading) => boolean): number {
  return candidates.reduce((sum, candidate) => sum + (fits(candidate) ? candidate.probability : 0), 0);
}

function sureMorphology(candidates: readonly ScoredReading[]): Morphology {
  return FEATURES.reduce((sure, feature) => {
    const value = feature === 'Declension' ? 0 : candidates[0]!.reading.morphology & MASK[feature];
    return shareOf(candidates, ({ reading }) => (reading.morphology & value) !== 0) >= SURE_TAG
      ? sure | value
      : sure;
  }, 0);
}

/** Adds the inflection that the whole pipeline, parser included, is sure of, for the tagger to learn from. */
export function labelledByEngine(models: Models, grammar: Grammar, sentence: GoldSentence): GoldSentence {
  const { tokens } = sentence;
  const { tagging } = runAlone(allStages(models, tokens, unconstrained(tokens), { grammar, scheme: 'ud' }));
  const gold = sentence.gold.map((given, index) => ({
    ...given,
    morphology: sureMorphology(tagging[index]!),
  }));
  return { tokens, gold };
}
