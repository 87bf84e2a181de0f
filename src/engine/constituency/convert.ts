import { CLAUSE_LABELS, isLeaf, type Phrase, type Tree, type TreeNode } from '../../treebank/tree';
import { BIT } from '../morphology';
import { gatherClauses, holds } from './clauses';
import {
  byPosition,
  dependentsOf,
  isFinite,
  isPunctuation,
  isVerb,
  makeContinuous,
  type Dependent,
  type ParsedToken,
} from './dependents';
import { fieldsOf, isCoordinator, type Field } from './fields';
import { PhraseBuilder, withEdge } from './phrases';
import { attachPunctuation } from './punctuation';

export type { ParsedToken };

const PHRASE_EDGES: Readonly<Record<string, string>> = {
  nsubj: 'ON',
  obj: 'OA',
  iobj: 'OD',
  predicate: 'PRED',
  xcomp: 'PRED',
  obl: 'V-MOD',
  nmod: 'V-MOD',
};
const CLAUSE_EDGES: Readonly<Record<string, string>> = { csubj: 'ON', ccomp: 'OS', xcomp: 'OS' };

/** The function of a member of a clause, which is realised by a node with the label. */
function functionOf(word: Dependent, label: string, members: readonly Dependent[]): string {
  if (word.origin) {
    const { origin } = word;
    const host = members.includes(origin) && !origin.origin ? functionOf(origin, 'NX', members) : 'MOD';
    if (host === 'MOD' || host === 'V-MOD') return 'MOD';
    return word.relation === 'conj' ? `${host}K` : `${host}-MOD`;
  }
  if (word.isClause) return CLAUSE_EDGES[word.relation] ?? 'MOD';
  const { relation, morphology = 0, tag } = word.token;
  if (word.relation === 'expl') {
    if (tag === 'PRF') return 'OA';
    return members.some((member) => member.relation.endsWith('subj')) ? 'ON-MOD' : 'ON';
  }
  if (relation === 'obl:agent') return 'FOPP';
  const edge = relation === 'obl:arg' ? 'OD' : PHRASE_EDGES[word.relation];
  if (label === 'PX' && (edge === 'OD' || edge === 'OA')) return 'OPP';
  if (edge === 'OD' && morphology & BIT.Gen) return 'OG';
  return edge ?? (label === 'ADJX' || label === 'PX' ? 'V-MOD' : 'MOD');
}

/** The verbs of a bracket. Where the clause has no finite verb, the last one is its head. */
function verbNodes(verbs: readonly Dependent[], isFiniteClause: boolean): TreeNode[] {
  return verbs.flatMap((verb, place): TreeNode[] => {
    const [previous, next] = [verbs[place - 1], verbs[place + 1]];
    const leaf = { index: verb.index, edge: 'HD' };
    if (verb.token.tag === 'PTKZU') return next && isVerb(next) ? [] : [{ index: verb.index }];
    if (!isVerb(verb)) return [withEdge(leaf, 'VPT')];
    const children = previous?.token.tag === 'PTKZU' ? [{ index: previous.index }, leaf] : [leaf];
    if (isFinite(verb)) return [{ label: 'VXFIN', edge: 'HD', children }];
    return [{ label: 'VXINF', edge: isFiniteClause || next ? 'OV' : 'HD', children }];
  });
}

/** Cuts the members of a clause where a further conjunct of its fields begins. */
function conjunctsOf(members: readonly Dependent[]): Dependent[][] {
  const conjuncts: Dependent[][] = [[]];
  const begun = new Set([0]);
  for (const member of members) {
    const current = conjuncts.at(-1)!;
    const begins = !member.origin && !begun.has(member.conjunct);
    if (begins) begun.add(member.conjunct);
    if (begins && !current.every(isCoordinator)) conjuncts.push([member]);
    else current.push(member);
  }
  return conjuncts;
}

/** Coordinated fields. What the later conjuncts do not repeat stands before the coordination. */
function coordinate([first, ...others]: readonly Phrase[][]): Phrase[] {
  if (others.length === 0) return first!;
  const opening = others[0]!.find((field) => !/^(KOORD|PARORD)$/.test(field.label))?.label;
  const repeated = first!.findIndex((field) => field.label === opening);
  const shared = repeated >= 0 ? repeated : first!.findIndex((field) => /^(LK|MF|VC)$/.test(field.label));
  const children = [first!.slice(Math.max(shared, 0)), ...others].flatMap((fields): Phrase[] => {
    const [lead, ...rest] = fields;
    const isLed = fields !== first && rest.length > 0 && /^(KOORD|PARORD)$/.test(lead!.label);
    const own = isLed ? rest : fields;
    const conjunct = own.length === 1 ? own[0]! : { label: 'FKONJ', children: own };
    return [...(isLed ? [lead!] : []), withEdge(conjunct, 'KONJ')];
  });
  return [...first!.slice(0, Math.max(shared, 0)), { label: 'FKOORD', children }];
}

class TreeBuilder {
  private readonly phrases: PhraseBuilder = new PhraseBuilder((word) => this.nodesOf(word));

  constructor(private readonly tokens: readonly ParsedToken[]) {}

  /** Sentences that merely follow each other stay apart below the root. */
  rootNodes(word: Dependent): TreeNode[] {
    const [before, after] = this.detach(word, (child) => child.relation === 'parataxis');
    const own = word.isClause ? [this.coordination(word, false)] : this.phrases.build(word);
    return [
      ...before.flatMap((child) => this.rootNodes(child)),
      ...own,
      ...after.flatMap((child) => this.rootNodes(child)),
    ];
  }

  private nodesOf(word: Dependent): TreeNode[] {
    return word.isClause ? [this.coordination(word, true)] : this.phrases.build(word);
  }

  /** Takes away the dependents at the two edges that pass the test. */
  private detach(word: Dependent, test: (child: Dependent) => boolean): [Dependent[], Dependent[]] {
    const { children } = word;
    const [before, after]: [Dependent[], Dependent[]] = [[], []];
    while (children[0] && children[0].index < word.index && test(children[0])) before.push(children.shift()!);
    while (children.at(-1) && children.at(-1)!.index > word.index && test(children.at(-1)!)) {
      after.unshift(children.pop()!);
    }
    return [before, after];
  }

  private coordination(anchor: Dependent, isEmbedded: boolean): Phrase {
    const [before, after] = this.detach(
      anchor,
      (child) => child.isClause && /^(conj|parataxis)$/.test(child.relation),
    );
    const first = this.clause(anchor, isEmbedded);
    if (before.length + after.length === 0) return first;
    const conjunct = (word: Dependent): Phrase => this.coordination(word, isEmbedded);
    const conjuncts = [...before.map(conjunct), first, ...after.map(conjunct)];
    return { label: first.label, children: conjuncts.map((clause) => withEdge(clause, 'KONJ')) };
  }

  private clause(anchor: Dependent, isEmbedded: boolean): Phrase {
    const verb = {
      ...anchor,
      children: [],
      isClause: false,
      isVerbal: true,
      relation: 'aux',
      conjunct: 0,
      origin: undefined,
    };
    const members = [...anchor.children, verb].sort(byPosition);
    let isVerbFinal = false;
    let isRelative = false;
    const conjuncts = conjunctsOf(members).map((conjunct) => {
      const fields = fieldsOf(conjunct, { tokens: this.tokens, isEmbedded, isVerbFinal });
      const introducer = fields.find((field) => field.label === 'C')?.members[0];
      isVerbFinal ||= introducer !== undefined;
      isRelative ||=
        introducer !== undefined && holds(introducer, anchor.relation === 'acl' ? /^P(REL|W)/ : /^PREL/);
      return fields.map((field) => this.field(field, members));
    });
    return { label: isRelative ? 'R-SIMPX' : 'SIMPX', children: coordinate(conjuncts) };
  }

  private field({ label, members }: Field, clause: readonly Dependent[]): Phrase {
    const isFiniteClause = clause.some((member) => member.isVerbal && isFinite(member));
    const children: TreeNode[] = [];
    for (let start = 0, end = 1; start < members.length; start = end++) {
      const member = members[start]!;
      if (member.isVerbal) {
        while (members[end]?.isVerbal) end++;
        const verbs = verbNodes(members.slice(start, end), isFiniteClause);
        children.push(...(label === 'VF' ? [{ label: 'VC', children: verbs }] : verbs));
        continue;
      }
      for (const node of this.nodesOf(member)) {
        const hasFunction = !isLeaf(node) && node.label !== 'DM';
        const isAside = hasFunction && CLAUSE_LABELS.has(node.label) && member.relation === 'parataxis';
        children.push(
          hasFunction && !isAside ? withEdge(node, functionOf(member, node.label, clause)) : node,
        );
      }
    }
    return { label, children };
  }
}

/**
 * The TüBa-D/Z-style tree, with edge labels, for a UD tree over STTS tokens. Every input gives a
 * continuous tree: cycles and stray heads make roots, and crossing arcs attach higher up.
 * Unlike in TüBa-D/Z, a conjunction between clauses or fields is a KOORD field.
 */
export function toConstituency(tokens: readonly ParsedToken[]): Tree {
  const clauses = dependentsOf(tokens).map((root) => gatherClauses(root, tokens));
  const builder = new TreeBuilder(tokens);
  const children = makeContinuous(clauses, tokens).flatMap((root) => builder.rootNodes(root));
  const marks = tokens.flatMap(({ tag }, index) => (isPunctuation(tag) ? [index] : []));
  return attachPunctuation({ label: 'VROOT', children }, marks);
}
