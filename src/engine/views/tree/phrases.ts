import { isLeaf, type Leaf, type Phrase, type TreeNode } from '../../../treebank/tree';
import type { Dependent } from './dependents';

/** Gives the nodes for a word with everything below it. */
export type NodeBuilder = (word: Dependent) => TreeNode[];

const BARE_TAG = /^(APP|APZR|KO|PTK(ZU|VZ|A$)|ART|P(D|I|POS|REL|W)AT)/;
const NAME_RELATIONS: ReadonlySet<string> = new Set(['flat', 'compound', 'fixed', 'goeswith']);
const NOMINAL_RELATIONS: ReadonlySet<string> = new Set(['nsubj', 'obj', 'iobj', 'obl', 'nmod', 'appos']);
const CHUNK_RELATIONS: ReadonlySet<string> = new Set(['det', 'amod', 'nummod', 'case', ...NAME_RELATIONS]);
const RECURSIVE_LABEL: Readonly<Record<string, string>> = { NCX: 'NX' };

export const withEdge = <Node extends TreeNode>(node: Node, edge: string | undefined): Node =>
  edge === undefined ? node : { ...node, edge };

const isAdposition = (word: Dependent): boolean =>
  !word.isClause &&
  (word.relation === 'case' ? word.token.tag !== 'KOKOM' : word.token.tag === 'APZR') &&
  word.token.tag !== 'ADV';

/** Function words stand in a phrase without a node of their own. */
function isBare(word: Dependent): boolean {
  const isFunctional = BARE_TAG.test(word.token.tag) || ['case', 'cc', 'mark'].includes(word.relation);
  return isFunctional && !word.isClause && !NOMINAL_RELATIONS.has(word.relation);
}

function coreLabel(head: Dependent, inherited?: string): string {
  const { tag, form } = head.token;
  const hasDeterminer = head.children.some(
    (child) => child.relation === 'det' || child.token.tag === 'APPRART',
  );
  if (tag === 'ITJ' || tag === 'PTKANT') return 'DM';
  if (tag === 'PAV' || (tag === 'PWAV' && /^wo(?!$|her|hin)/i.test(form))) return 'PX';
  if (/^(ADV|PTK|PWAV|KO|AP)/.test(tag)) return 'ADVX';
  if (tag === 'ADJD' || tag.startsWith('V')) return hasDeterminer ? 'NCX' : 'ADJX';
  if (tag === 'ADJA') return hasDeterminer || NOMINAL_RELATIONS.has(head.relation) ? 'NCX' : 'ADJX';
  if (tag !== 'CARD' && tag !== 'TRUNC') return 'NCX';
  if (inherited) return inherited === 'ADJX' ? 'ADJX' : 'NCX';
  return head.relation === 'nummod' || head.relation === 'amod' ? 'ADJX' : 'NCX';
}

/** The right dependents that go on with the head's name or number, as opposed to a name after a title. */
function continuesName(word: Dependent, head: Dependent): boolean {
  const isTitled = head.token.tag === 'NN' && word.token.tag === 'NE';
  const isName = head.token.tag === 'NE' && word.token.tag === 'NE' && word.index === head.index + 1;
  if (word.isClause || word.children.some((child) => !NAME_RELATIONS.has(child.relation))) return false;
  return NAME_RELATIONS.has(word.relation) ? !isTitled : isName && word.relation === 'appos';
}

function wordsOf(word: Dependent): Leaf[] {
  return [...word.children.flatMap(wordsOf), { index: word.index }].sort((a, b) => a.index - b.index);
}

function attachmentOf(word: Dependent): string {
  if (word.relation === 'conj' || word.relation === 'cc') return 'KONJ';
  return word.relation === 'appos' || word.relation === 'flat' ? 'APP' : 'HD';
}

/** Builds the phrases of a sentence; the clauses within them come from `nodesOf`. */
export class PhraseBuilder {
  constructor(private readonly nodesOf: NodeBuilder) {}

  private nodesOfAll(words: readonly Dependent[]): TreeNode[] {
    const nodes: TreeNode[] = [];
    for (const word of words) nodes.push(...this.nodesOf(word));
    return nodes;
  }

  /** The head's phrase, after any conjunction that leads it. A number or word fragment takes the `inherited` label. */
  build(head: Dependent, inherited?: string): TreeNode[] {
    const left = head.children.filter((child) => child.index < head.index);
    const right = head.children.slice(left.length);
    if (isBare(head)) return [...this.nodesOfAll(left), { index: head.index }, ...this.nodesOfAll(right)];
    const leading = left.splice(0, left.findLastIndex((word) => word.relation === 'cc' && isBare(word)) + 1);
    const phrase = this.adpositional(head, left, right, inherited);
    if (leading.length === 0) return [phrase];
    if (head.relation === 'conj') return [...this.nodesOfAll(leading), phrase];
    return [{ ...phrase, children: [...this.nodesOfAll(leading), ...phrase.children] }];
  }

  private adpositional(head: Dependent, left: Dependent[], right: Dependent[], inherited?: string): Phrase {
    const opening = left.slice(0, left.findLastIndex(isAdposition) + 1);
    const postposition = right.findIndex(isAdposition);
    if (opening.length === 0 && postposition < 0)
      return this.extend(this.core(head, left, right, inherited), right);

    const conjunct = right.findIndex((word) => word.relation === 'conj' && word.children.some(isAdposition));
    const inner = right.splice(0, postposition >= 0 ? postposition : conjunct >= 0 ? conjunct : right.length);
    const closing = right.splice(0, postposition >= 0 ? 1 : 0);
    const object = this.extend(this.core(head, left.slice(opening.length), inner), inner);
    const children = [...this.nodesOfAll(opening), withEdge(object, 'HD'), ...this.nodesOfAll(closing)];
    return this.extend({ label: 'PX', children }, right);
  }

  /** The chunk that ends with the head, or with its name, whose further parts it takes from `right`. */
  private core(head: Dependent, left: Dependent[], right: Dependent[], inherited?: string): Phrase {
    const label = coreLabel(head, inherited);
    const name: TreeNode[] = [];
    while (right[0] && continuesName(right[0], head)) name.push(...wordsOf(right.shift()!));
    const possessor = label === 'NCX' ? left.findLastIndex((word) => word.relation === 'nmod') : -1;
    const isOutside = possessor >= 0 && !left.slice(0, possessor).some((word) => word.relation === 'det');
    // The chunk begins with its determiner, or else with what declines or counts.
    const opening =
      label === 'NCX'
        ? left.findIndex((word) => CHUNK_RELATIONS.has(word.relation) || word.token.tag === 'KOKOM')
        : 0;
    const start = isOutside ? possessor + 1 : opening < 0 ? left.length : opening;
    const outside = this.nodesOfAll(left.splice(0, start));
    const modifiers = left.flatMap((word) => {
      if (continuesName(word, word) && NAME_RELATIONS.has(word.relation)) return wordsOf(word);
      const nodes = this.nodesOf(word);
      const isComplex = word.relation === 'det' && isBare(word) && nodes.length > 1;
      return isComplex ? [{ label: 'DP', children: nodes }] : nodes;
    });
    const chunk = { label, children: [...modifiers, { index: head.index, edge: 'HD' }, ...name] };
    return outside.length > 0 ? { label: 'NX', children: [...outside, withEdge(chunk, 'HD')] } : chunk;
  }

  /** Wraps the phrase once for each run of modifiers, appositions or conjuncts that follows it. */
  private extend(core: Phrase, right: readonly Dependent[]): Phrase {
    let phrase = core;
    for (let start = 0, end = 0; start < right.length; start = end) {
      const edge = attachmentOf(right[start]!);
      while (end < right.length && attachmentOf(right[end]!) === edge) end++;
      const added = right.slice(start, end).flatMap((word) => {
        const nodes = word.isClause
          ? this.nodesOf(word)
          : this.build(word, edge === 'KONJ' ? core.label : 'NCX');
        const last = nodes.pop()!;
        return [...nodes, edge === 'HD' || isLeaf(last) ? last : withEdge(last, edge)];
      });
      phrase = {
        label: RECURSIVE_LABEL[phrase.label] ?? phrase.label,
        children: [withEdge(phrase, edge), ...added],
      };
    }
    return phrase;
  }
}
