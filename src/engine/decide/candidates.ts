import { FIELD_LABELS, phrasesOf } from '../../treebank/tree';
import type { Arc, ArcScores } from '../encode/encoder';
import { ArgumentEvidence } from './argument-evidence';
import type { Evidence } from './evidence';
import { type Expectation, expectationsOf, withExpectations } from './expectations';
import { type Relation, relationNamed } from './relation';
import { TreeEvidence } from './tree-evidence';
import { ILL_FORMED, type Weights } from './weights';

/** An arc that a token can have. */
export interface Candidate {
  /** A token's index plus one, or 0 for the root. */
  readonly head: number;
  readonly relation: Relation;
  /** The encoder's. */
  readonly probability: number;
  /** A person has given its relation or its head, or another argument of its verb, so the encoder's doubt is outdated. */
  readonly isSettled?: boolean;
  /** The sum of all evidence that looks at this arc alone. */
  readonly score: number;
  /** The part of the score that only keeps the arc within the search's reach, and is no reason to believe in it. */
  readonly leniency: number;
}

/** How many of its likeliest heads a token gets, and down to which probabilities. */
export interface Breadth {
  readonly heads: number;
  readonly leastHead: number;
  readonly leastArc: number;
}

export const USUAL: Breadth = { heads: 5, leastHead: 0.0003, leastArc: 0.0005 };
/** For when the usual ones make no well-formed tree, or something is settled, which may ask for the unlikely. */
export const WIDE: Breadth = { heads: 9, leastHead: 0, leastArc: 0.00002 };

/** The encoder can be very sure which argument is which and still break agreement, so none counts as less likely than this. */
const LEAST_ARGUMENT = 0.02;
/** Where the grammar leaves it open, so much of that is a real doubt. */
const LEAST_IF_OPEN = 0.004;
/** The same for a clause as subject or object. */
const LEAST_CLAUSE = 0.1;
/** Makes up for the tagger, which has heard the encoder and so speaks against the case of an expected object. */
const EXPECTED = 4;
const LEAST = 1e-7;
const ARGUMENTS = ['nsubj', 'obj', 'obl:arg'];
const CLAUSES = ['csubj', 'ccomp'];

/** An encoder's relation, and whether it is among `ARGUMENTS` or `CLAUSES`. */
interface Label {
  readonly relation: Relation;
  readonly isArgument: boolean;
  readonly isClause: boolean;
}

const LABELS = new WeakMap<readonly string[], readonly Label[]>();

function labelsOf(names: readonly string[]): readonly Label[] {
  if (!LABELS.has(names)) {
    const labels = names.map((name) => ({
      relation: relationNamed(name),
      isArgument: ARGUMENTS.includes(name),
      isClause: CLAUSES.includes(name),
    }));
    LABELS.set(names, labels);
  }
  return LABELS.get(names)!;
}

/** Scores the arcs that are worth a thought. */
export class Candidates {
  readonly argumentEvidence: ArgumentEvidence;
  private readonly treeEvidence?: TreeEvidence;
  private readonly labels: readonly Label[];
  private readonly nodes: number;
  private readonly expectations: ReadonlyMap<number, Expectation>;
  private readonly arcs: ArcScores;
  /** The heads of the settled subjects and objects. */
  private readonly settledVerbs: ReadonlySet<number | undefined>;

  /** Punctuation, where `isMark` holds, has no candidates and is no head. */
  constructor(
    private readonly evidence: Evidence,
    private readonly isMark: readonly boolean[],
    weights: Weights,
  ) {
    const { tree, tagging, constraints, arcs } = evidence;
    this.nodes = tagging.length + 1;
    this.expectations = constraints.tree ? new Map() : expectationsOf(evidence);
    const settled = constraints.tokens.filter(
      ({ relation }) => relation && relationNamed(relation).isArgument,
    );
    this.settledVerbs = new Set(settled.map(({ head }) => head));
    this.arcs = withExpectations(arcs, this.expectations);
    this.labels = labelsOf(arcs.relations);
    this.argumentEvidence = new ArgumentEvidence(evidence, weights);
    const readings = tagging.map(([best]) => best!.reading);
    // A tree without fields follows another scheme, in which other words are heads.
    if (!constraints.tree || phrasesOf(tree).some(({ label }) => FIELD_LABELS.has(label)))
      this.treeEvidence = new TreeEvidence(evidence, readings, !!constraints.tree, weights);
  }

  private headProbability(dependent: number, head: number): number {
    return this.arcs.heads[dependent * this.nodes + head]! + LEAST;
  }

  /** The score of an arc whatever its relation. */
  headScore(dependent: number, head: number): number {
    const { head: settled, likelyHeads } = this.evidence.constraints.tokens[dependent]!;
    if (settled !== undefined) return head === settled ? 0 : -2 * ILL_FORMED;
    const unwanted = likelyHeads && !likelyHeads.includes(head) ? ILL_FORMED / 3 : 0;
    return (
      Math.log(this.headProbability(dependent, head)) -
      (this.expectations.get(dependent)?.verb === head - 1
        ? 0
        : (this.treeEvidence?.cost(dependent, head - 1) ?? 0)) -
      unwanted
    );
  }

  private headsOf(dependent: number, { heads: most, leastHead }: Breadth): number[] {
    const { head: settled, relation } = this.evidence.constraints.tokens[dependent]!;
    if (settled !== undefined && settled !== dependent + 1) return [settled];
    if (relation === 'root') return [0];
    const heads: number[] = [];
    for (let head = 0; head < this.nodes; head++) {
      if (this.headProbability(dependent, head) < leastHead || head === dependent + 1) continue;
      if (head === 0 || !this.isMark[head - 1]) heads.push(head);
    }
    if (heads.length < 2) return heads;
    return heads
      .map((head) => [head, this.headScore(dependent, head)] as const)
      .sort((a, b) => b[1] - a[1])
      .slice(0, relation === undefined ? most : 4 * most)
      .map(([head]) => head);
  }

  /** For each token, by falling score. */
  likely(breadth: Breadth): Candidate[][] {
    const arcs: Arc[] = [];
    for (let dependent = 0; dependent < this.isMark.length; dependent++)
      if (!this.isMark[dependent])
        for (const head of this.headsOf(dependent, breadth)) arcs.push({ head, dependent });
    return this.labelled(arcs, breadth);
  }

  labelled(arcs: readonly Arc[], breadth: Breadth): Candidate[][] {
    const candidates = this.isMark.map((): Candidate[] => []);
    const table = arcs.length > 0 ? this.arcs.label(arcs) : new Float32Array();
    const { length } = this.labels;
    arcs.forEach((arc, row) =>
      this.addLabels(
        arc,
        table.subarray(row * length, (row + 1) * length),
        breadth,
        candidates[arc.dependent]!,
      ),
    );
    for (const own of candidates) if (own.length > 1) own.sort((a, b) => b.score - a.score);
    return candidates;
  }

  private addLabels(
    { head, dependent }: Arc,
    shares: Float32Array,
    breadth: Breadth,
    into: Candidate[],
  ): void {
    const { labels, evidence } = this;
    const settled = evidence.constraints.tokens[dependent]!;
    const ofHead = settled.head === head ? 1 : this.headProbability(dependent, head);
    const base = this.headScore(dependent, head);
    const expected = this.expectations.get(dependent);
    const hasSettledArgument = this.settledVerbs.has(head);
    const add = (relation: Relation, share: number, counted: number = share): void => {
      const gain =
        this.argumentEvidence.gain(dependent, head - 1, relation) -
        (this.treeEvidence?.relationCost(dependent, head - 1, relation) ?? 0);
      const isExpected =
        expected?.verb === head - 1 && expected.relation === relation.name && expected.share > 0.5;
      const isOpen = relation.single && relation.isArgument && this.argumentEvidence.isOpen(dependent);
      const own = Math.log(Math.max(share, isOpen ? Math.min(counted, LEAST_IF_OPEN) : 0) + LEAST);
      const lenient = Math.log(counted + LEAST) + (isExpected ? EXPECTED : 0);
      into.push({
        head,
        relation,
        probability: ofHead * share,
        isSettled:
          settled.head !== undefined ||
          settled.relation !== undefined ||
          (relation.isArgument && hasSettledArgument),
        score: base + lenient + gain,
        leniency: lenient - own,
      });
    };
    const wanted = settled.relation === undefined ? settled.relations : [settled.relation];
    if (wanted) {
      for (const name of wanted) {
        const relation = relationNamed(name);
        const isWrongWay = (head === 0) !== (name === 'root') || (relation.followsHead && head > dependent);
        const share = labels.reduce(
          (sum, { relation: own }, label) =>
            own.universal === relation.universal && (wanted.length === 1 || own === relation)
              ? sum + shares[label]!
              : sum,
          0,
        );
        add(relation, share, isWrongWay ? -LEAST * 0.999999 : share + 0.0001);
      }
      return;
    }
    if (head === 0) return add(relationNamed('root'), 1);
    let best = 0;
    let asArgument = 0;
    let asClause = 0;
    for (let label = 0; label < labels.length; label++) {
      if (labels[label]!.relation.isArgument) asArgument += shares[label]!;
      if (labels[label]!.isClause) asClause += shares[label]!;
      if (shares[label]! > shares[best]!) best = label;
    }
    const leastShare =
      breadth === WIDE ? Math.min(0.001, breadth.leastArc / ofHead) : breadth.leastArc / ofHead;
    for (let label = 0; label < labels.length; label++) {
      const { relation, isArgument, isClause } = labels[label]!;
      const share = shares[label]!;
      const floor = isArgument ? LEAST_ARGUMENT * asArgument : isClause ? LEAST_CLAUSE * asClause : 0;
      const isRival = floor > LEAST_ARGUMENT / 10;
      const isEscape = breadth === WIDE && (isArgument || relation.name === 'dep');
      if (share < leastShare && label !== best && !isRival && !isEscape) continue;
      if (relation.name === 'root' || (relation.followsHead && head > dependent)) continue;
      add(relation, share, isRival ? Math.max(share, floor) : share);
    }
  }
}
