import { ROLE_ROWS, relationsOf } from '../../treebank/roles';
import {
  CLAUSE_LABELS,
  FIELD_LABELS,
  isLeaf,
  nodesOf,
  type Phrase,
  type TreeNode,
} from '../../treebank/tree';
import type { Reading } from '../reading';
import type { Evidence } from './evidence';
import type { Relation } from './relation';
import type { Weights } from './weights';

const PHRASE = /^(NC?X|PX|ADJX|ADVX|DP|FX)(=|$)/;
const FILLED_FIELDS: ReadonlySet<string> = new Set(['VF', 'MF', 'MFE', 'NF', 'LV', 'C']);
const SUBORDINATE: ReadonlySet<string> = new Set(['ccomp', 'csubj', 'advcl', 'acl']);
const FUNCTION_WORD = /^(ART|APP|APZR|KO|\$|P.*AT$)/;
/** The edge labels that say which argument a phrase is. */
const ARGUMENT_EDGES: ReadonlySet<string> = new Set(ROLE_ROWS.flatMap((row) => (row.case ? row.edge : [])));
const KNOWN_EDGES: ReadonlyMap<string, readonly string[]> = new Map(
  ROLE_ROWS.map(({ edge }) => [edge, relationsOf(edge)]),
);

const isClause = ({ label }: Phrase): boolean =>
  CLAUSE_LABELS.has(label) || label === 'FKONJ' || label === 'FKOORD';
const isMoved = ({ edge = '' }: TreeNode): boolean =>
  edge.endsWith('MOD') ? edge !== 'V-MOD' : /.K$/.test(edge);

/**
 * What a TüBa-D/Z tree says about arcs: each phrase and clause is a subtree, with one of its heads on top.
 * The rules' tree leaves attributes unattached, and may be wrong; a settled one is taken at its word.
 */
export class TreeEvidence {
  private readonly paths: readonly (readonly Phrase[])[];
  /** For each token, the depth of the largest phrase on its path that it can be the top of. */
  private readonly reach: number[];
  private readonly hasRoles: boolean;

  constructor(
    { tree, paths }: Pick<Evidence, 'tree' | 'paths'>,
    private readonly readings: readonly Reading[],
    private readonly isSettled: boolean,
    private readonly weights: Weights,
  ) {
    this.paths = paths;
    this.reach = readings.map((_, token) => this.paths[token]?.length ?? 0);
    this.hasRoles = isSettled && nodesOf(tree).some(({ edge = '' }) => ARGUMENT_EDGES.has(edge));
    this.topsOf(tree, 0);
  }

  /** The tokens that can be the top of a node. */
  private topsOf(node: TreeNode, depth: number): number[] {
    if (isLeaf(node)) return [node.index];
    const below = node.children.map((child) => this.topsOf(child, depth + 1));
    const tops = isClause(node) ? this.predicates(node, below) : this.heads(node, below);
    for (const token of tops) this.reach[token] = depth;
    return tops;
  }

  private heads({ label, children }: Phrase, below: readonly number[][]): number[] {
    if (!PHRASE.test(label)) return below.flat();
    const conjunct = children.findIndex(({ edge }) => edge === 'KONJ');
    if (conjunct >= 0) return below[conjunct]!;
    const isHeaded = children.some(({ edge }) => edge === 'HD' || edge === 'APP');
    const tops: number[] = [];
    children.forEach((child, place) => {
      // UD's names and numbers begin with their head.
      const isName = isLeaf(child) && /^(N|FM|CARD|TRUNC|XY)/.test(this.readings[child.index]!.tag);
      const isFunctional = isLeaf(child) && FUNCTION_WORD.test(this.readings[child.index]!.tag);
      const isAttribute =
        place > 0 && !isLeaf(child) && label !== 'PX' && (child.label === 'PX' || isClause(child));
      if (isName || (isHeaded ? child.edge === 'HD' || child.edge === 'APP' : !isFunctional && !isAttribute))
        tops.push(...below[place]!);
    });
    return tops.length > 0 ? tops : below.flat();
  }

  /** The verbs of a clause and, with a copula or without a verb, what may be its predicate. */
  private predicates({ children }: Phrase, below: readonly number[][]): number[] {
    const conjunct = children.findIndex(
      (child) => child.edge === 'KONJ' && !isLeaf(child) && CLAUSE_LABELS.has(child.label),
    );
    if (conjunct >= 0) return below[conjunct]!;
    const isFilled = (child: TreeNode): boolean => !isLeaf(child) && FILLED_FIELDS.has(child.label);
    const [verbs, members]: [number[], number[]] = [[], []];
    children.forEach((child, place) => (isFilled(child) ? members : verbs).push(...below[place]!));
    const needsPredicate =
      verbs.some((verb) => this.readings[verb]!.lemma === 'sein') ||
      !verbs.some((verb) => this.readings[verb]!.tag.startsWith('V'));
    const named = this.hasRoles ? members.filter((token) => this.memberOf(token)?.edge === 'PRED') : [];
    const fronted = members.filter((token) => this.paths[token]!.at(-2)?.label === 'VC');
    return [
      ...verbs,
      ...fronted,
      ...(needsPredicate ? (this.hasRoles && verbs.length > 0 ? named : members) : []),
    ];
  }

  /** The constituent of a field that the token can be the top of. */
  private memberOf(token: number): Phrase | undefined {
    const path = this.paths[token]!;
    const field = path.findLastIndex(({ label }) => FILLED_FIELDS.has(label));
    return field >= 0 && this.reach[token]! <= field + 1 ? path[field + 1] : undefined;
  }

  /** What an arc loses by going against the tree; `head` is a token's index, or -1. */
  cost(dependent: number, head: number): number {
    const own = this.paths[dependent];
    const other = (head >= 0 && this.paths[head]) || [];
    if (!own) return 0;
    let shared = 1;
    while (shared < own.length && own[shared] === other[shared]) shared++;
    const leaving = this.reach[dependent]! > shared ? this.costOf(own, shared, this.reach[dependent]!) : 0;
    return head < 0 ? leaving : Math.max(leaving, this.costOfEntering(dependent, head, shared));
  }

  /** For crossing the edges of the phrases from depth `start` to before `end`. */
  private costOf(path: readonly Phrase[], start: number, end: number): number {
    const { settledTree, field, chunk } = this.weights;
    if (this.isSettled) return settledTree;
    return path.slice(start, end).some(isClause) || FIELD_LABELS.has(path[start]!.label) ? field : chunk;
  }

  private costOfEntering(dependent: number, head: number, shared: number): number {
    const [own, other] = [this.paths[dependent]!, this.paths[head]!];
    const parent = own[shared - 1]!;
    const member = isClause(parent) ? own[shared + 1] : own[shared];
    const isInClause = isClause(parent) || FIELD_LABELS.has(parent.label);
    const isExtraposed =
      isInClause &&
      !!member &&
      (this.hasRoles
        ? isMoved(member)
        : member.label === 'R-SIMPX' || (!this.isSettled && own[shared]?.label === 'NF'));
    const inner = other.slice(shared).findLastIndex(({ label }) => CLAUSE_LABELS.has(label));
    if (isExtraposed && inner < 0) return 0;
    const reach = this.reach[head]!;
    if (!isInClause) {
      const isModifier =
        this.isSettled && PHRASE.test(parent.label) && reach === shared && shared < other.length;
      const isBeside = isModifier && own[shared]?.edge !== 'KONJ' && other[shared]!.edge !== 'KONJ';
      return reach > shared || (isBeside && other[shared]!.edge !== 'APP')
        ? this.costOf(other, shared, reach)
        : 0;
    }
    // Within a clause, arcs lead to its predicate, or to that of a conjunct.
    const isNeighbour = this.isSettled && !isClause(parent) && own[shared]?.edge !== 'KONJ';
    const clause = other.findLastIndex(
      (phrase, depth) => depth + Number(isNeighbour) <= shared && isClause(phrase),
    );
    if (
      reach <= clause ||
      (isClause(parent) && reach === shared && !FIELD_LABELS.has(other[shared]?.label ?? ''))
    )
      return 0;
    if (!this.isSettled && !isClause(parent) && inner < 0) return 0;
    return this.isSettled ? this.weights.settledTree : this.weights.field;
  }

  /** What a relation loses: by joining clauses otherwise than the tree does, or by not being what a settled edge label says. */
  relationCost(dependent: number, head: number, relation: Relation): number {
    const isMisjoined = head >= 0 && this.misjoinsClauses(dependent, head, relation);
    if (isMisjoined) return this.isSettled ? this.weights.settledTree : this.weights.clause;
    return this.edgeCost(dependent, head, relation);
  }

  /** A subordinate clause lies in a field of its host; a coordinated one beside it; a verb of the host's bracket is no clause. */
  private misjoinsClauses(dependent: number, head: number, { universal }: Relation): boolean {
    const isSubordinate = SUBORDINATE.has(universal);
    if (!isSubordinate && universal !== 'conj' && universal !== 'parataxis') return false;
    const [own, other] = [this.paths[dependent], this.paths[head]];
    if (!own || !other) return false;
    const depth = own.findLastIndex(({ label }) => CLAUSE_LABELS.has(label));
    const host = other.findLastIndex(({ label }) => CLAUSE_LABELS.has(label));
    if (depth < 0 || host < 0 || this.reach[dependent]! > depth) return false;
    if (own[depth] === other[host]) return isSubordinate && /^(LK|VC)$/.test(own[depth + 1]?.label ?? '');
    const isInside =
      own[host] === other[host] &&
      own.slice(host).some(({ label }, below) => below < depth - host && FILLED_FIELDS.has(label));
    // The speech after a colon is parataxis in UD, and in the Nachfeld here.
    const isAnnounced =
      universal === 'parataxis' &&
      (this.isSettled || this.readings.slice(head, dependent).some(({ lemma }) => lemma === ':'));
    const isMain = own[depth]!.children.some((child) => !isLeaf(child) && child.label === 'LK');
    if (isInside) return !isSubordinate && !isAnnounced && !isMoved(own[depth]!);
    // Speech around `sagte sie` goes on beside it.
    return (
      isSubordinate && isMain && other[depth] !== own[depth] && !(universal === 'ccomp' && this.isSettled)
    );
  }

  private edgeCost(dependent: number, head: number, relation: Relation): number {
    if (!this.hasRoles || !this.paths[dependent]) return 0;
    const path = this.paths[dependent];
    const outside = path.findIndex((phrase, depth) => depth > 0 && phrase !== this.paths[head]?.[depth]);
    const field = path.findIndex(({ label }, depth) => depth >= outside - 1 && FILLED_FIELDS.has(label));
    const member = outside < 0 || field < 0 || field > outside + 2 ? undefined : path[field + 1];
    const isPredicate = this.reach[dependent]! < field;
    if (
      !member ||
      (member.edge === 'PRED' && isPredicate) ||
      path.slice(outside, field).some(({ label }) => CLAUSE_LABELS.has(label))
    )
      return relation.isArgument &&
        !member &&
        outside >= 0 &&
        PHRASE.test(path[outside - 1]!.label) &&
        this.readings[head]?.tag.startsWith('N')
        ? this.weights.settledTree
        : 0;
    const wanted = KNOWN_EDGES.get(member.edge ?? '');
    const isStrict = ARGUMENT_EDGES.has(member.edge ?? '') || relation.isArgument;
    return isStrict && !wanted?.includes(relation.name) ? this.weights.settledTree : 0;
  }
}
