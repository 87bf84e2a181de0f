/** What an analysis loses by breaking a rule of well-formedness. It is finite, since settled values may leave no choice. */
export const ILL_FORMED = 60;

/**
 * What each kind of evidence counts, in the natural logarithms of the encoder's probabilities.
 * They were chosen on the development data; `feldwerk ablate` shows what each is worth.
 */
export const WEIGHTS = {
  /** The powers of the tagger's probabilities. It has heard the encoder, whose arcs say much the same of case. */
  tag: 0.8,
  inflection: 0.5,
  /** A tag other than the one that the rules have built their clause on. */
  rulesTag: 1.2,
  /** A lemma's share among its homographs in text. */
  lemma: 0.25,
  /** An adjective that is a participle too. GSD, and so the encoder, has it more often than the STTS guidelines do. */
  participle: 1.5,
  /** A reading that a rule has removed. */
  ruledOut: 4,
  /** A case that the word's form does not have, for a listed word and for a guessed one. */
  wrongForm: 9,
  guessedForm: 2.5,
  unusualTag: 3,
  /** An arc into or out of a clause, a field or a chunk that the rules have found. */
  field: 5,
  chunk: 2,
  /** A relation that embeds a clause which the rules have coordinated, or the reverse. */
  clause: 4,
  /** The same for a settled tree, and for its edge labels. */
  settledTree: 25,
  /** A relation that the verb frame has too. */
  frame: 1.8,
  /** The powers of the odds from text: who does what (de Lima), and which objects a verb takes. */
  tuples: 1,
  valency: 0.6,
  /** An object of a verb that the grammar lists as intransitive. */
  intransitive: 2,
  crossing: 1,
  noSubject: 3.5,
  /** Two finite verbs or two datives in a clause, a passive's subject without a passive, or an article on an attribute. */
  oddClause: 3,
  /** Scales the penalties of agreement and government in links.ts. */
  agreement: 0.9,
  /** For the probabilities: how much the grammar counts beside the encoder, and how much readings are flattened. */
  doubtedGrammar: 0.6,
  readingTemperature: 0.6,
};

export type Weights = Readonly<typeof WEIGHTS>;

export function withRulesScaled(weights: Weights, share: number): Weights {
  const { field, chunk, clause, frame } = weights;
  return {
    ...weights,
    field: share * field,
    chunk: share * chunk,
    clause: share * clause,
    frame: share * frame,
  };
}
