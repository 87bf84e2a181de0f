import { relationsOf } from '../../treebank/roles';
import { evidenceFor, backOff, lexicalLogOdds, logOdds } from '../roles/back-off';
import { NAME, type Participant, PRONOUN } from '../roles/tuple';
import type { ArcChoice } from '../proposal';
import type { CaseDecision, Decisions, RoleDecision } from '../trace';
import type { Evidence } from './evidence';
import type { Relation } from './relation';
import type { Weights } from './weights';

/** Of the clauses with one object, about this share has a dative; a verb starts from it with so many clauses' weight. */
const USUAL_DATIVE_SHARE = 0.07;
const FRAME_SMOOTHING = 5;
/** What grammars/verbs.rules says of a verb counts as so many clauses. */
const LISTED_CLAUSES = 20;
const UNLISTED = 0.005;

interface Valency {
  readonly verb: string;
  readonly dative: number;
  readonly accusative: number;
  readonly isIntransitive: boolean;
  /** For a dative against an accusative, beyond what is usual. */
  readonly logOdds: number;
}

/** What the verb frame's rules and the counts from text say about the verbs' arguments. */
export class ArgumentEvidence {
  /** For each token, the UD relations that the frame gives its phrase. */
  private readonly framed: (readonly string[] | undefined)[] = [];
  /** For each token, the log odds from text that it is the subject and not the object. */
  private readonly leanings: number[] = [];
  private readonly valencies: Map<number, Valency> = new Map();
  private readonly pairs: Omit<RoleDecision, 'prior' | 'probability'>[] = [];
  private readonly namesakes: (token: number) => number[];

  constructor(
    private readonly evidence: Evidence,
    private readonly weights: Weights,
  ) {
    const { frame, paths, tagging, questions } = evidence;
    // Of a name, the frame takes the last word and UD the first.
    this.namesakes = (token) => {
      const tokens = [token];
      const isName = (at: number): boolean => at >= 0 && tagging[at]![0]!.reading.tag.startsWith('N');
      while (
        isName(token) &&
        isName(tokens[0]! - 1) &&
        paths[tokens[0]! - 1]?.at(-1) === paths[token]?.at(-1)
      )
        tokens.unshift(tokens[0]! - 1);
      return tokens;
    };
    for (const { dependent, relation } of frame.arcs)
      for (const token of this.namesakes(dependent)) this.framed[token] = relationsOf(relation);
    for (const { subject, object, lemma } of questions) this.notePair(subject, object, lemma);
    for (const { mainVerb, lemma, features } of frame.clauses) {
      const hasClause = frame.arcs.some(({ head, relation }) => head === mainVerb && relation === 'OS');
      // Verb-final clauses before an object clause are not in the counts.
      if (!hasClause && !features.includes('passive') && !features.includes('stative'))
        this.valencies.set(mainVerb, this.valencyOf(lemma));
    }
  }

  private participantAt(token: number): Participant {
    const { tag, lemma } = this.evidence.tagging[token]![0]!.reading;
    return tag === 'NE' ? NAME + this.evidence.tokens[token]!.form : tag === 'NN' ? lemma : PRONOUN;
  }

  private notePair(subject: number, object: number, verb: string): void {
    const tokens = [Math.min(subject, object), Math.max(subject, object)] as const;
    const [first, second] = tokens.map((token) => this.participantAt(token));
    const isSettled = tokens.some((token) => this.evidence.constraints.tokens[token]!.relation !== undefined);
    if ((first === PRONOUN && second === PRONOUN) || isSettled) return;
    const triple = { first: first!, verb, second: second! };
    const counts = evidenceFor(this.evidence.counts.tuples, triple);
    const odds = lexicalLogOdds(counts);
    for (const [side, phrase] of tokens.entries()) {
      for (const token of this.namesakes(phrase)) {
        this.leanings[token] = side === 0 ? odds : -odds;
        // The rules only went by the order of the two.
        this.framed[token] = undefined;
      }
    }
    this.pairs.push({ tokens, triple, estimate: backOff(counts) });
  }

  private valencyOf(verb: string): Valency {
    const frames = this.evidence.counts.frames.frames(verb);
    const [dative, accusative] = [
      frames.count('nd') + frames.count('ndp'),
      frames.count('na') + frames.count('nap'),
    ];
    const listed = this.evidence.lists.dative(verb) ? LISTED_CLAUSES : 0;
    const share =
      (dative + listed + FRAME_SMOOTHING * USUAL_DATIVE_SHARE) /
      (dative + listed + accusative + FRAME_SMOOTHING);
    const isIntransitive = this.evidence.lists.intransitive(verb);
    return {
      verb,
      dative,
      accusative,
      isIntransitive,
      logOdds: logOdds(share) - logOdds(USUAL_DATIVE_SHARE),
    };
  }

  /** Case and agreement leave open whether the token is subject or object. */
  isOpen(token: number): boolean {
    return this.leanings[token] !== undefined;
  }

  /** What an arc gains; `head` is a token's index, or -1. */
  gain(dependent: number, head: number, { name, isArgument }: Relation): number {
    const { frame, tuples, valency, intransitive } = this.weights;
    let gain = this.framed[dependent]?.includes(name) ? frame : 0;
    if (!isArgument) return gain;
    // Each of the two phrases gets half, since they change places together.
    const leaning = (tuples * (this.leanings[dependent] ?? 0)) / 4;
    const verb = this.valencies.get(head);
    const dative = Math.max(0, valency * (verb?.logOdds ?? 0));
    if (name === 'obj') gain -= leaning + dative / 2 + (verb?.isIntransitive ? intransitive : 0);
    else gain += name.startsWith('nsubj') ? leaning : dative;
    return gain;
  }

  /** Where the counts had a say, with the probabilities `before` them, by the encoder, and `after` the decision. */
  explain(before: readonly (readonly ArcChoice[])[], after: readonly (readonly ArcChoice[])[]): Decisions {
    const support = (arcs: typeof before, phrase: number, relation: string): number =>
      this.namesakes(phrase)
        .flatMap((token) => arcs[token]!)
        .reduce((sum, arc) => (arc.relation === relation ? sum + arc.probability : sum), UNLISTED);
    const share = (one: number, other: number): number => one / (one + other);
    const roles = this.pairs.map((pair): RoleDecision => {
      const [first, second] = pair.tokens;
      const [prior, probability] = [before, after].map((arcs) =>
        share(
          support(arcs, first, 'nsubj') + support(arcs, second, 'obj'),
          support(arcs, first, 'obj') + support(arcs, second, 'nsubj'),
        ),
      );
      return { ...pair, prior: prior!, probability: probability! };
    });
    const cases = after.flatMap(([arc], token): CaseDecision[] => {
      const valency = this.valencies.get(arc!.head - 1);
      const isOpen = this.evidence.constraints.tokens[token]!.relation === undefined;
      if (!valency || valency.logOdds <= 0 || !isOpen || !/^(obj|obl:arg)$/.test(arc!.relation)) return [];
      const [prior, probability] = [before, after].map((arcs) =>
        share(support(arcs, token, 'obl:arg'), support(arcs, token, 'obj')),
      );
      const { verb, dative, accusative } = valency;
      return [{ token, verb, dative, accusative, prior: prior!, probability: probability! }];
    });
    return { roles, cases };
  }
}
