import type { Sentence } from '../treebank/sentence';
import type { SttsTag } from '../treebank/tagsets';
import type { Analyser } from './analyse/analyser';
import { MASK, type Morphology } from './morphology';
import type { Constraints, Token, TokenConstraint } from './token';
import { tokenView } from './tokenise/view';

/** A token whose tag, features or lemma a person has corrected, with the forms beside it. */
export interface Correction {
  readonly form: string;
  readonly before: string;
  readonly after: string;
  readonly tag?: SttsTag;
  readonly lemma?: string;
  readonly morphology?: Morphology;
}

/** A word that is one of these in one sentence is so in the next, whatever stands around it. */
const INHERENT_TAG = /^(NN|NE|FM|XY|ITJ)$/;

function neighboursOf(tokens: readonly Token[], index: number): Pick<Correction, 'before' | 'after'> {
  return { before: tokens[index - 1]?.form.toLowerCase() ?? '', after: tokens[index + 1]?.form ?? '' };
}

export function correctionsIn(sentence: Sentence): Correction[] {
  const isCorrected = sentence.words.map(({ states }) =>
    [states.tag, states.features, states.lemma].includes('corrected'),
  );
  if (!isCorrected.includes(true)) return [];
  const { tokens, constraints } = tokenView(sentence);
  return tokens.flatMap(({ form, words }, index) => {
    const { tag, lemma, morphology } = constraints.tokens[index]!;
    return isCorrected.slice(words.start, words.end).includes(true)
      ? { form, ...neighboursOf(tokens, index), tag, lemma, morphology }
      : [];
  });
}

/** The forms under which the corrections that bear on a sentence are found. */
export function correctableForms(sentence: Sentence): string[] {
  return tokenView(sentence).tokens.map(({ form }) => form);
}

/**
 * Adds what earlier corrections say about the tokens. A word's own properties carry over
 * everywhere: a noun's gender, a lemma, a tag that the analyser lacks. A tag that depends on the
 * context needs one neighbour to be the same, and the inflection both.
 */
export function recall(
  corrections: readonly Correction[],
  tokens: readonly Token[],
  constraints: Constraints,
  analyser: Analyser,
): Constraints {
  if (corrections.length === 0) return constraints;
  const lattice = analyser.analyse(tokens);
  const recalled = constraints.tokens.map((settled, index): TokenConstraint => {
    const { before, after } = neighboursOf(tokens, index);
    const likeness = (correction: Correction): number =>
      Number(correction.before === before) + Number(correction.after === after);
    const best = corrections
      .filter(
        ({ form, tag }) => form === tokens[index]!.form && (!settled.tag || !tag || tag === settled.tag),
      )
      .sort((a, b) => likeness(a) - likeness(b))
      .at(-1);
    if (!best) return settled;
    const tags = new Set(lattice[index]!.filter(({ origin }) => origin !== 'guess').map(({ tag }) => tag));
    const isInherent =
      !best.tag ||
      !tags.has(best.tag) ||
      [...tags].every((tag) => INHERENT_TAG.test(tag) || tag === best.tag);
    if (!isInherent && likeness(best) === 0) return settled;
    const carried =
      likeness(best) === 2 && !settled.relation ? ~0 : INHERENT_TAG.test(best.tag ?? '') ? MASK.Gender : 0;
    return {
      ...settled,
      tag: settled.tag ?? (settled.upos ? undefined : best.tag),
      lemma: settled.lemma ?? best.lemma,
      morphology: settled.morphology ?? ((best.morphology ?? 0) & carried || undefined),
    };
  });
  return { ...constraints, tokens: recalled };
}
