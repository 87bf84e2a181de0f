import { agree, MASK } from '../../morphology';
import { fullTagOf, parseFullTag, type Inflected } from '../full-tag';
import type { TaggerOption } from '../names';
import { Tallies, Tally } from '../tally';
import type { Move, Rules } from './grammar';
import type { Terminals } from './pcfg';
import { isClause, isField, ROOT, type CountedProduction, type Production } from './productions';

/** A child of a rule, with the subject, object and finite verb that it passes up. */
interface Child {
  readonly symbol: string;
  readonly marks: readonly string[];
}

interface Continuation extends Move {
  readonly next: string;
}

const KEPT_FIELDS: ReadonlySet<string> = new Set(['C', 'VC']);
const END = 'end';

/** The letters of the head's cluster for the features in `mask`. */
function cluster({ tag }: Production, mask: number): string {
  if (!tag) return '';
  const { tag: stts, morphology } = parseFullTag(tag);
  return (fullTagOf({ tag: stts, morphology: morphology & mask }).split(':')[1] ?? '').replaceAll('*', '');
}

const inflected = (label: string, letters: string): string => (letters ? `${label}.${letters}` : label);

const marksOf = (children: readonly Child[]): string[] =>
  [...new Set(children.flatMap((child) => child.marks))].sort();

/**
 * The grammar of the thesis's section 6.2.2: relative frequencies of the rules in the treebank,
 * after the chosen transformations of table 6.10. A state is the path so far, or in a binarised
 * clause the marks that are still to come.
 */
export class TreebankRules implements Rules<string, Continuation>, Terminals {
  readonly terminals: readonly string[];
  readonly categories: readonly string[];
  /** Per state, `symbol\nnext state`, or END. */
  private readonly steps: Tallies<string, string> = new Tallies();
  private readonly onlyChildren: Tallies<string, string> = new Tallies();
  private readonly tags: Tally<string> = new Tally();
  private readonly parents: Set<string> = new Set();

  constructor(
    productions: readonly CountedProduction[],
    private readonly options: ReadonlySet<TaggerOption>,
  ) {
    for (const [production, count] of productions) this.read(production, count);
    this.terminals = [...this.tags.keys()];
    this.categories = this.childrenFirst();
  }

  start(category: string): string {
    return category;
  }

  keyOf(state: string): string {
    return state;
  }

  forEachMove(state: string, visit: (move: Continuation, probability: number) => void): void {
    const steps = this.steps.given(state);
    for (const step of steps.keys()) {
      const [symbol, next] = step.split('\n') as [string, string?];
      if (next !== undefined) visit({ symbol, next }, steps.share(step));
    }
  }

  after(_: string, { next }: Continuation): string {
    return next;
  }

  stop(state: string): number {
    return this.steps.given(state).share(END);
  }

  /** The reading's own tag or, if the treebank lacks it, those that do not contradict it. */
  terminalsOf(reading: Inflected): string[] {
    const own = fullTagOf(reading);
    if (this.tags.has(own)) return [own];
    return this.terminals.filter((terminal) => {
      const { tag, morphology } = parseFullTag(terminal);
      return tag === reading.tag && agree(morphology, reading.morphology);
    });
  }

  prior(terminal: string): number {
    return this.tags.share(terminal);
  }

  /** The node's label with the morphology that is passed up to it. */
  private categoryOf(node: Production): string {
    const { options } = this;
    const label = node.label!;
    if (label === 'VXFIN' && options.has('morphology'))
      return inflected(label, cluster(node, MASK.Person | MASK.Number));
    if (!/^(NC?X|ADJX)$/.test(label)) return label;
    if (options.has('morphology'))
      return inflected(label, cluster(node, MASK.Case | MASK.Number | MASK.Gender));
    return options.has('case') && label !== 'ADJX' ? inflected(label, cluster(node, MASK.Case)) : label;
  }

  /** Counts the rules for a node that has children, and returns the node as a child. */
  private read(node: Production, count: number): Child {
    const children = node.children!.flatMap((child) => this.childrenFor(child, count));
    const { label } = node;
    const marks = isField(label!) ? marksOf(children) : this.ownMarks(node);
    const category = isField(label!) ? [label, ...marks].join('-') : this.categoryOf(node);
    const isBinary =
      this.options.has('binary') && (isClause(node) || isField(label!)) && !KEPT_FIELDS.has(label!);
    this.addRule(category, children, count, isBinary);
    return { symbol: category, marks };
  }

  private childrenFor(node: Production, count: number): Child[] {
    if (node.label === undefined) {
      this.tags.add(node.tag!, count);
      return [{ symbol: node.tag!, marks: [] }];
    }
    if (node.children) {
      const isDeleted = this.options.has('flat') && isField(node.label) && !KEPT_FIELDS.has(node.label);
      return isDeleted
        ? node.children.flatMap((child) => this.childrenFor(child, count))
        : [this.read(node, count)];
    }
    return [{ symbol: this.categoryOf(node), marks: this.ownMarks(node) }];
  }

  private ownMarks(node: Production): string[] {
    const { options } = this;
    const number = options.has('finite') ? cluster(node, MASK.Number) : '';
    if (node.label === 'VXFIN') return options.has('finite') ? [`FIN${number}`] : [];
    if (!options.has('functions') || !node.edge) return [];
    return node.edge === 'ON' ? [`ON${number}`] : node.edge === 'OA' ? ['OA'] : [];
  }

  private addRule(category: string, children: readonly Child[], count: number, isBinary: boolean): void {
    this.parents.add(category);
    if (children.length === 1) this.onlyChildren.add(category, children[0]!.symbol, count);
    let state = category;
    for (const [place, { symbol }] of children.entries()) {
      const rest = children.slice(place + 1);
      const next = isBinary
        ? `${category} > ${rest.length > 0 ? marksOf(rest).join('-') : END}`
        : `${state} ${symbol}`;
      this.steps.add(state, `${symbol}\n${next}`, count);
      state = next;
    }
    this.steps.add(state, END, count);
  }

  /** Orders the categories so that few unary rules, and rare ones, go against the order. */
  private childrenFirst(): string[] {
    const order: string[] = [];
    const visited = new Set([ROOT]);
    const visit = (category: string): void => {
      if (visited.has(category) || !this.parents.has(category)) return;
      visited.add(category);
      const children = [...this.onlyChildren.given(category)].sort((a, b) => b[1] - a[1]);
      for (const [child] of children) visit(child);
      order.push(category);
    };
    const unaryCount = (category: string): number => this.onlyChildren.given(category).total;
    for (const category of [...this.parents].sort((a, b) => unaryCount(b) - unaryCount(a))) visit(category);
    return [...order, ROOT];
  }
}
