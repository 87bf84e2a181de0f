/** Reads the rows of the field table off a sentence's tree. */
import { parseFeatures } from '../treebank/features';
import type { Sentence, Word } from '../treebank/sentence';
import { CLAUSE_LABELS, isLeaf, leavesOf, type Phrase, type TreeNode } from '../treebank/tree';
import { isFinite, isPunctuation } from './class-sentence';
import { FIELDS, type Clause, type ClauseKind, type Constituent, type Field, type VerbPlace } from './clause';
import { constituentsOf, type Placed } from './constituents';

const FIELD_OF_LABEL: ReadonlyMap<string, Field> = new Map([
  ['KOORD', 'VV'],
  ['PARORD', 'VV'],
  ['LV', 'VV'],
  ['VF', 'VF'],
  ['LK', 'LK'],
  ['C', 'LK'],
  ['MF', 'MF'],
  ['VCE', 'RK'],
  ['MFE', 'RK'],
  ['VC', 'RK'],
  ['NF', 'NF'],
]);

function isClause(node: TreeNode): boolean {
  return !isLeaf(node) && CLAUSE_LABELS.has(node.label);
}

export function fieldOf(node: TreeNode): Field | undefined {
  return isLeaf(node) ? undefined : FIELD_OF_LABEL.get(node.label);
}

interface Row {
  readonly node: Phrase;
  /** It goes on with the clause of the row before: the second of two conjuncts that share a Vorfeld. */
  readonly continues: boolean;
  readonly placed: Placed[];
}

function unwrapped(node: TreeNode): readonly TreeNode[] {
  return !isLeaf(node) && /^FKO(ORD|NJ)$/.test(node.label) ? node.children.flatMap(unwrapped) : [node];
}

/** The rows of a clause, or of the clauses that it strings together, without those embedded in them. */
function rowsOf(top: Phrase, words: readonly Word[]): Row[] {
  const isSpoken = (node: TreeNode): boolean => leavesOf(node).some((at) => !isPunctuation(words[at]!.form));
  const rows: Row[] = [];
  let waiting: Placed[] = [];
  const open = (node: Phrase, continues: boolean): Row => {
    rows.push({ node, continues, placed: waiting });
    waiting = [];
    return rows.at(-1)!;
  };
  const visit = (node: Phrase): void => {
    const children = node.children.flatMap(unwrapped).filter(isSpoken);
    const hasFields = children.some((child) => (fieldOf(child) ?? 'VV') !== 'VV');
    let row: Row | undefined;
    for (const child of children) {
      const field = fieldOf(child);
      const nodes = field ? (child as Phrase).children.filter(isSpoken) : [child];
      const last = row?.placed.at(-1)?.field;
      if (!hasFields && isClause(child)) visit(child as Phrase);
      else if (field === 'VV' || (!field && (!last || (isLeaf(child) && words[child.index]!.tag === 'KON'))))
        waiting.push({ field: 'VV', nodes });
      else if (!field)
        row!.placed.push({ field: last === 'LK' ? 'MF' : last === 'RK' ? 'NF' : last!, nodes });
      else {
        const goesBack = last && FIELDS.indexOf(field) < FIELDS.indexOf(last);
        if (!row || goesBack || waiting.length > 0) row = open(node, row !== undefined);
        row.placed.push({ field, nodes });
      }
    }
  };
  visit(top);
  const rest = waiting.splice(0);
  const field = rows.length > 0 ? 'NF' : 'MF';
  if (rest.length > 0)
    (rows.at(-1) ?? open(top, false)).placed.push(...rest.map((own) => ({ ...own, field }) as const));
  return rows;
}

function mainKind(words: readonly Word[], constituents: readonly Constituent[], finite: number): ClauseKind {
  const front = constituents.find(({ field }) => field === 'VF');
  const mark = words.slice(finite).find(({ form }) => /^[.!?]+$/.test(form))?.form ?? '';
  if (words[finite]!.tag!.endsWith('IMP')) return 'command';
  if (front) {
    const opening = words.slice(front.start, Math.min(front.end, front.start + 2));
    const asks = front.category !== 'SIMPX' && opening.some(({ tag }) => tag?.startsWith('PW'));
    return asks && !mark.startsWith('!') ? 'wQuestion' : 'statement';
  }
  if (mark.includes('?')) return 'question';
  if (mark !== '' && !constituents.some(({ role }) => role === 'subject')) return 'command';
  const isPlural = parseFeatures(words[finite]!.features).Number === 'Plur';
  if (mark !== '' && isPlural && /^(Sie|wir)$/.test(words[finite + 1]?.form ?? '')) return 'command';
  return mark === '' ? 'question' : 'main';
}

function clauseOf(row: Row, depth: number, words: readonly Word[], before: Clause | undefined): Clause {
  const constituents = constituentsOf(row.placed, words);
  const { node } = row;
  const inBrackets = constituents
    .filter(({ category, field }) => category === 'verb' && field !== 'VF')
    .flatMap(({ nodes, field }) => nodes.flatMap((own) => leavesOf(own)).map((index) => ({ index, field })));
  const verb = inBrackets.find(({ index }) => isFinite(words[index]!.tag));
  const hasFront = constituents.some(({ field }) => field === 'VF');
  let verbPlace: VerbPlace | null = null;
  if (verb?.field === 'RK') verbPlace = 'last';
  else if (verb)
    verbPlace = hasFront || (row.continues && before?.verbPlace === 'second') ? 'second' : 'first';

  let kind: ClauseKind;
  if (row.continues) kind = 'continued';
  else if (!verb) kind = inBrackets.length > 0 && depth > 0 ? 'infinitive' : 'fragment';
  else if (verbPlace === 'last') kind = node.label === 'R-SIMPX' ? 'relative' : 'subordinate';
  else {
    kind = mainKind(words, constituents, verb.index);
    const isQuoted = words.some(({ form }) => /^[„“"»«]$/.test(form));
    if (depth > 0 && !isQuoted && kind !== 'command') kind = 'unintroduced';
  }
  return { kind, verbPlace, finite: verb?.index ?? null, depth, constituents, node };
}

function clausesIn(node: TreeNode): Phrase[] {
  return isLeaf(node) ? [] : isClause(node) ? [node] : node.children.flatMap(clausesIn);
}

const tables = new WeakMap<Sentence, readonly Clause[]>();

/** Each clause, followed by those embedded in it. The same sentence always gives the same objects. */
export function fieldTable(sentence: Sentence): readonly Clause[] {
  const { words, tree } = sentence;
  const clauses: Clause[] = [];
  const add = (top: Phrase, depth: number): void => {
    let before: Clause | undefined;
    for (const row of rowsOf(top, words)) {
      before = clauseOf(row, depth, words, before);
      clauses.push(before);
      for (const inner of row.placed.flatMap(({ nodes }) => nodes.flatMap(clausesIn))) add(inner, depth + 1);
    }
  };
  if (!tables.has(sentence)) {
    if (tree) add(tree, 0);
    tables.set(sentence, clauses);
  }
  return tables.get(sentence)!;
}
