/** Groups what stands in a clause's fields into constituents, and names their roles. */
import type { Word } from '../treebank/sentence';
import { CLAUSE_LABELS, isLeaf, leavesOf, type TreeNode } from '../treebank/tree';
import { caseOf, isNominal, isPunctuation } from './class-sentence';
import {
  EDGE_OF_ROLE,
  ROLES,
  type Category,
  type Constituent,
  type Extra,
  type Field,
  type Role,
} from './clause';
import { governsPreposition } from './prepositional-objects';

/** The nodes of one field. */
export interface Placed {
  readonly field: Field;
  readonly nodes: readonly TreeNode[];
}

type Unnamed = Omit<Constituent, 'role'>;

export const ROLE_OF_EDGE: ReadonlyMap<string, Role> = new Map([
  ...ROLES.filter((role) => role !== 'predicate').map((role) => [EDGE_OF_ROLE[role], role] as const),
  ['OS', 'accusative'],
  ['FOPP', 'prepositional'],
]);

/** Words that cannot stand alone, and strengthen or narrow the phrase after them. */
const DEGREE_WORDS = /^(sehr|ganz|ziemlich|äußerst|besonders|so|zu|gar|überhaupt|nur|sogar|fast|erst|wie)$/i;
const PARTICLES = /^(bitte|ja|denn|doch|halt|mal|aber|bloß)$/;
const ADVERB_PAIRS =
  /^(noch (nie|nicht|einmal|immer)|nicht mehr|nie (mehr|wieder)|immer (noch|wieder)|schon (wieder|lange|einmal|immer|oft)|(heute|gestern|morgen|vorgestern|übermorgen) (früh|Morgen|Vormittag|Mittag|Nachmittag|Abend|Nacht))$/;

function categoryOf(node: TreeNode, words: readonly Word[]): Category {
  if (isLeaf(node)) return /^(V|PTKVZ|PTKZU)/.test(words[node.index]!.tag ?? '') ? 'verb' : 'word';
  if (CLAUSE_LABELS.has(node.label)) return 'SIMPX';
  if (node.label.startsWith('V')) return 'verb';
  return (['PX', 'ADJX', 'ADVX'] as const).find((label) => label === node.label) ?? 'NX';
}

/** The noun of a phrase's first chunk, or else its last word. */
function headOf(node: TreeNode, words: readonly Word[]): number {
  if (isLeaf(node)) return node.index;
  const noun = node.children.findLast((child) => isLeaf(child) && isNominal(words[child.index]!.tag));
  const chunk = node.children.find((child) => !isLeaf(child) && /^(NC?X|PX|EN-ADD)$/.test(child.label));
  return headOf(noun ?? chunk ?? node.children.at(-1)!, words);
}

function grouped({ field, nodes }: Placed, words: readonly Word[]): TreeNode[][] {
  if (nodes.length === 0) return [];
  if (field !== 'MF' && field !== 'NF') return [[...nodes]];
  const textOf = (node: TreeNode): string =>
    leavesOf(node)
      .map((index) => words[index]!.form)
      .join(' ');
  const groups: TreeNode[][] = [];
  for (const [place, node] of nodes.entries()) {
    const before = nodes[place - 1];
    const leans =
      before &&
      !before.edge &&
      ((isLeaf(before) && words[before.index]!.tag === 'KON') ||
        (DEGREE_WORDS.test(textOf(before)) && categoryOf(node, words) !== 'SIMPX' && node.edge !== 'ON') ||
        ADVERB_PAIRS.test(`${textOf(before)} ${textOf(node)}`));
    if (leans) groups.at(-1)!.push(node);
    else groups.push([node]);
  }
  return groups;
}

/** The node that carries a constituent's edge label. */
export function mainNode(nodes: readonly TreeNode[]): TreeNode {
  return (
    nodes.find(({ edge }) => ROLE_OF_EDGE.has(edge ?? '')) ??
    nodes.findLast((node) => !isLeaf(node) && node.label !== 'R-SIMPX') ??
    nodes.at(-1)!
  );
}

/** The lemmas of a clause's verbs, a separated particle joined to its verb. */
export function verbsOf(constituents: readonly Unnamed[], words: readonly Word[]): string[] {
  const parts = constituents.flatMap(({ category, start, end }) =>
    category === 'verb' ? words.slice(start, end) : [],
  );
  const particle = parts.find(({ tag }) => tag === 'PTKVZ')?.form ?? '';
  const verbs = parts.filter(({ tag }) => tag?.startsWith('V'));
  const full = verbs.filter(({ tag }) => tag!.startsWith('VV'));
  const nonFinite = verbs.filter(({ tag }) => !tag!.endsWith('FIN'));
  return (
    [full, nonFinite, verbs]
      .find((some) => some.length > 0)
      ?.map(({ lemma, form }) => ((lemma ?? form).startsWith(particle) ? '' : particle) + (lemma ?? form)) ??
    []
  );
}

function isPrepositionalObject(own: Unnamed, all: readonly Unnamed[], words: readonly Word[]): boolean {
  const phrase = words.slice(own.start, own.end);
  const preposition = phrase.find(({ tag }) => /^(APPR|PAV|PWAV)/.test(tag ?? ''));
  if (!preposition) return false;
  const head = words[own.head]!;
  const isReflexive = all.some((other) => words[other.head]!.tag === 'PRF');
  const verbs = all.flatMap(({ category, start, end }) =>
    category === 'verb' ? words.slice(start, end) : [],
  );
  const isPassive = verbs.some(({ lemma }) => lemma === 'werden') && verbs.some(({ tag }) => tag === 'VVPP');
  const isAgent = isPassive && /^(vo[nm]|durch)$/i.test(preposition.form) && isNominal(head.tag);
  return (
    isAgent ||
    verbsOf(all, words).some((verb) =>
      governsPreposition({ verb, isReflexive, preposition, noun: head, case: caseOf(head) }),
    )
  );
}

function roleOf(own: Unnamed, all: readonly Unnamed[], words: readonly Word[]): Role | Extra {
  const node = mainNode(own.nodes);
  const phrase = words.slice(own.start, own.end);
  const first = phrase[0]!;
  const labelled = ROLE_OF_EDGE.get(node.edge ?? '');
  if (own.category === 'verb') return 'predicate';
  if (labelled) return labelled;
  if (phrase.length === 1 && /^KO(N|US|UI)$/.test(first.tag ?? '')) return 'conjunction';
  if (own.field === 'LK' && own.category === 'word') return 'conjunction';
  if (own.field === 'VV' || !all.some(({ category }) => category === 'verb')) return 'outside';
  if (node.edge?.endsWith('-MOD') || (!isLeaf(node) && node.label === 'R-SIMPX')) return 'attribute';
  if (own.category === 'SIMPX')
    return /^(KOUS|KOUI|V.FIN)$/.test(first.tag ?? '') && !/^da(ss|ß)$/i.test(first.form)
      ? 'adverbial'
      : 'attribute';
  if (first.tag === 'KOKOM' && (own.field === 'NF' || first.form === 'als')) return 'attribute';
  if (own.category === 'ADVX' && phrase.some(({ tag }) => tag === 'PTKNEG')) return 'negation';
  if (phrase.length === 1 && own.field === 'MF' && PARTICLES.test(first.form)) return 'particle';
  if (phrase.length === 1 && /^es$/i.test(first.form)) return 'placeholder';
  return own.category !== 'NX' && isPrepositionalObject(own, all, words) ? 'prepositional' : 'adverbial';
}

export function constituentsOf(placed: readonly Placed[], words: readonly Word[]): Constituent[] {
  const unnamed = placed.flatMap((field) =>
    grouped(field, words).map((nodes): Unnamed => {
      const indices = nodes.flatMap((node) => leavesOf(node));
      const spoken = indices.filter((index) => !isPunctuation(words[index]!.form));
      const node = mainNode(nodes);
      return {
        start: spoken[0]!,
        end: spoken.at(-1)! + 1,
        field: field.field,
        category: field.field === 'RK' ? 'verb' : categoryOf(node, words),
        head: headOf(node, words),
        nodes,
      };
    }),
  );
  return unnamed.map((own) => ({ ...own, role: roleOf(own, unnamed, words) }));
}
