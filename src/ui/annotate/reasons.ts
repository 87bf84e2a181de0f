import { featuresOf, FEATURES, valueOf } from '../../engine/morphology';
import type { Reading } from '../../engine/reading';
import type { RuleReference, Trace } from '../../engine/trace';
import { formatFeatures } from '../../treebank/features';
import { featureWords, valueName } from '../drawing/feature-words';
import type { Language } from '../shared/messages';

export interface Exclusion {
  readonly rule: RuleReference;
  /** What the rule ruled out, as briefly as it can be said. */
  readonly excluded: readonly string[];
}

/** Names a removed reading by what no remaining one has: its tag, else one feature, else all its features. */
function nameOf(reading: Reading, remaining: readonly Reading[], language: Language): string {
  const { tag, morphology } = reading;
  const sameTag = remaining.filter((other) => other.tag === tag);
  if (sameTag.length === 0) return tag;
  for (const feature of FEATURES) {
    const value = valueOf(morphology, feature);
    if (value && sameTag.every((other) => valueOf(other.morphology, feature) !== value))
      return valueName(feature, value, language, 'long');
  }
  return featureWords(formatFeatures(featuresOf(morphology)), language, 'short') || `${tag} ${reading.lemma}`;
}

/** How the rules narrowed a token's readings, rule by rule, and how many they left. */
export function exclusionsOf(
  trace: Trace,
  token: number,
  language: Language,
): { exclusions: Exclusion[]; left: number } {
  let remaining = trace.readings[token] ?? [];
  const byRule = new Map<string, Exclusion>();
  for (const { rule, readings } of trace.removals.filter((removal) => removal.token === token)) {
    remaining = remaining.filter(
      (own) =>
        !readings.some(
          ({ tag, lemma, morphology }) =>
            own.tag === tag && own.lemma === lemma && own.morphology === morphology,
        ),
    );
    const names = readings.map((reading) => nameOf(reading, remaining, language));
    byRule.set(rule.name, {
      rule,
      excluded: [...new Set([...(byRule.get(rule.name)?.excluded ?? []), ...names])],
    });
  }
  return { exclusions: [...byRule.values()], left: remaining.length };
}
