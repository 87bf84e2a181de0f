import type { RoleRow } from '../../../treebank/roles';
import { isLeaf, type Phrase, type Tree, type TreeNode } from '../../../treebank/tree';
import { standardLists, type WordLists } from '../../rules/word-lists';
import { gatherClauses, holds, isComplementiser, withAdverbsJoined } from './clauses';
import {
  byPosition,
  dependentsOf,
  firstWordOf,
  isFinite,
  lastWordOf,
  isPunctuation,
  isVerb,
  makeContinuous,
  type Dependent,
  type ParsedToken,
} from './dependents';
import { fieldsOf, isCoordinator, type Field } from './fields';
import { roleOf, type Surroundings, surroundingsOf } from './functions';
import { PhraseBuilder, withEdge } from './phrases';
import { attachPunctuation } from './punctuation';

export type { ParsedToken };

/** The verbs of a clause, or of one conjunct of its fields, and its constituents with their functions. */
export interface Predication {
  readonly verbs: readonly Dependent[];
  readonly members: { readonly word: Dependent; readonly role?: RoleRow }[];
}

/** The verbs of a bracket. Without a finite one the last is the head, unless it stands alone under the left bracket. */
function verbNodes(verbs: readonly Dependent[], isFiniteClause: boolean): TreeNode[] {
  return verbs.flatMap((verb, place): TreeNode[] => {
    const [previous, next] = [verbs[place - 1], verbs[place + 1]];
    const leaf = { index: verb.index, edge: 'HD' };
    if (verb.token.tag === 'PTKZU') return next && isVerb(next) ? [] : [{ index: verb.index }];
    if (verb.relation === 'cc') return [{ index: verb.index }];
    if (!isVerb(verb)) return [withEdge(leaf, 'VPT')];
    const children = previous?.token.tag === 'PTKZU' ? [{ index: previous.index }, leaf] : [leaf];
    if (isFinite(verb)) return [{ label: 'VXFIN', edge: 'HD', children }];
    return [
      {
        label: 'VXINF',
        edge:
          next || (isFiniteClause && (!previous || !isVerb(previous) || verbs.some(isFinite))) ? 'OV' : 'HD',
        children,
      },
    ];
  });
}

/** Two verbs around a conjunction are one. */
function withVerbsCoordinated(nodes: readonly TreeNode[], tokens: readonly ParsedToken[]): TreeNode[] {
  const at = nodes.findIndex((node) => isLeaf(node) && tokens[node.index]!.relation === 'cc');
  const [first, second] = [nodes[at - 1], nodes[at + 1]];
  if (!first || !second || isLeaf(first) || isLeaf(second)) return [...nodes];
  const both = { ...second, children: [withEdge(first, 'KONJ'), nodes[at]!, withEdge(second, 'KONJ')] };
  return nodes.toSpliced(at - 1, 3, { ...both, edge: first.edge });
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
    const conjunct = own.length === 1 && own[0]!.label !== 'LK' ? own[0]! : { label: 'FKONJ', children: own };
    return [...(isLed ? [lead!] : []), withEdge(conjunct, 'KONJ')];
  });
  return [...first!.slice(0, Math.max(shared, 0)), { label: 'FKOORD', children }];
}

/** These keep their function in a clause that they have moved into. */
const CORE = /^(nsubj|obj)$/;

/** The run of punctuation that a token is part of. */
function marksAround(tokens: readonly ParsedToken[], index: number): string[] {
  const isMark = (at: number): boolean => isPunctuation(tokens[at]?.tag ?? '');
  let [start, end] = [index, index];
  while (isMark(index) && isMark(start - 1)) start--;
  while (isMark(end)) end++;
  return tokens.slice(start, end).map(({ form }) => form);
}

class TreeBuilder {
  private readonly phrases: PhraseBuilder = new PhraseBuilder((word) => this.nodesOf(word));

  readonly clauses: Predication[] = [];

  constructor(
    private readonly tokens: readonly ParsedToken[],
    private readonly lists: WordLists,
  ) {}

  /** Sentences that merely follow each other stay apart below the root. */
  rootNodes(word: Dependent): TreeNode[] {
    const [before, after] = this.detach(word, (child) => this.standsAlone(child, word));
    const own = word.isClause ? [this.coordination(word, false)] : this.phrases.build(word);
    return [
      ...before.flatMap((child) => this.rootNodes(child)),
      ...own,
      ...after.flatMap((child) => this.rootNodes(child)),
    ];
  }

  /** A clause that a colon announces, and a phrase that only a comma sets off, belong to the sentence. */
  private standsAlone(child: Dependent, root: Dependent): boolean {
    const start = firstWordOf(child).index;
    const gap = child.index < root.index ? lastWordOf(child).index + 1 : start - 1;
    const isPartedBy = (marks: RegExp): boolean =>
      marksAround(this.tokens, gap).some((form) => marks.test(form));
    if (child.index > root.index && isPartedBy(/^:$/))
      return child.relation === 'parataxis' && !root.isClause;
    if (CORE.test(child.relation) || child.isVerbal) return false;
    if (child.index > root.index && !child.isClause && isPartedBy(/^[.!?]$/)) return true;
    // Speech that goes on after `sagte sie` is a sentence of its own.
    const isSpeech = (word: Dependent): boolean =>
      word.isClause && word.relation === 'ccomp' && !word.children.some(isComplementiser);
    if (
      child.index > root.index &&
      isSpeech(child) &&
      root.children.some((other) => other.index < root.index && isSpeech(other))
    )
      return true;
    return child.relation === 'parataxis' && (child.isClause || !root.isClause || !isPartedBy(/^,$/));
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
      (child) =>
        child.isClause &&
        /^(conj|parataxis)$/.test(child.relation) &&
        !marksAround(this.tokens, firstWordOf(child).index - 1).includes(':'),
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
      const fields = fieldsOf(withAdverbsJoined(conjunct, this.lists), {
        tokens: this.tokens,
        lists: this.lists,
        isEmbedded,
        isVerbFinal,
      });
      const introducer = fields.find((field) => field.label === 'C')?.members[0];
      isVerbFinal ||= introducer !== undefined;
      isRelative ||=
        introducer !== undefined && holds(introducer, anchor.relation === 'acl' ? /^P(REL|W)/ : /^PREL/);
      const predication = { verbs: conjunct.filter((member) => member.isVerbal), members: [] };
      this.clauses.push(predication);
      const around = surroundingsOf(predication.verbs.length > 0 ? conjunct : members);
      return fields.flatMap((field) =>
        field.label
          ? this.field(field, members, around, predication)
          : (field.members.flatMap((word) => this.nodesOf(word)) as Phrase[]),
      );
    });
    return { label: isRelative ? 'R-SIMPX' : 'SIMPX', children: coordinate(conjuncts) };
  }

  private field(
    { label, members }: Field,
    clause: readonly Dependent[],
    around: Surroundings,
    predication: Predication,
  ): Phrase {
    const isFiniteClause = clause.some((member) => member.isVerbal && isFinite(member));
    const children: TreeNode[] = [];
    for (let start = 0, end = 1; start < members.length; start = end++) {
      const member = members[start]!;
      if (member.isVerbal) {
        while (members[end]?.isVerbal) end++;
        const verbs = withVerbsCoordinated(verbNodes(members.slice(start, end), isFiniteClause), this.tokens);
        // A fronted verb takes its phrases along, as fields of their own.
        const fronted =
          label === 'VF' && children.length > 0 ? [{ label: 'MF', children: children.splice(0) }] : [];
        children.push(...fronted, ...(label === 'VF' ? [{ label: 'VC', children: verbs }] : verbs));
        continue;
      }
      for (const node of this.nodesOf(member)) {
        if (isLeaf(node) || node.label === 'DM') {
          children.push(node);
          continue;
        }
        const role =
          member.origin && !CORE.test(member.relation)
            ? undefined
            : roleOf(member, node.label, around, this.lists);
        predication.members.push({ word: member, role });
        children.push(withEdge(node, role?.edge ?? this.modifierEdge(member, clause, around)));
      }
    }
    return { label, children };
  }

  /** What has moved away from its phrase is named after that phrase's function. */
  private modifierEdge(
    { origin, relation }: Dependent,
    clause: readonly Dependent[],
    around: Surroundings,
  ): string {
    if (!origin || origin.origin || origin.isVerbal || !clause.includes(origin)) return 'MOD';
    const isPrepositional =
      origin.token.tag === 'PAV' || origin.children.some(({ token }) => token.tag.startsWith('APP'));
    const host = roleOf(origin, isPrepositional ? 'PX' : 'NX', around, this.lists)?.edge ?? 'MOD';
    return host.endsWith('MOD') ? 'MOD' : relation === 'conj' ? `${host}K` : `${host}-MOD`;
  }
}

/**
 * The TüBa-D/Z-style tree, with edge labels, for a UD tree over STTS tokens. Every input gives a
 * continuous tree: cycles and stray heads make roots, and crossing arcs attach higher up.
 * Unlike in TüBa-D/Z, a conjunction between clauses or fields is a KOORD field.
 */
export function convert(
  tokens: readonly ParsedToken[],
  lists: WordLists = standardLists(),
): { tree: Tree; clauses: readonly Predication[] } {
  const clauses = dependentsOf(tokens).map((root) => gatherClauses(root, tokens, lists));
  const builder = new TreeBuilder(tokens, lists);
  const children = makeContinuous(clauses, tokens).flatMap((root) => builder.rootNodes(root));
  const marks = [...tokens.keys()].filter((index) => isPunctuation(tokens[index]!.tag));
  return { tree: attachPunctuation({ label: 'VROOT', children }, marks), clauses: builder.clauses };
}
