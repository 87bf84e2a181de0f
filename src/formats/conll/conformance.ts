import type { Sentence } from '../../treebank/sentence';
import { isUpos, RELATIONS } from '../../treebank/tagsets';
import type { Entry, Layout } from '../format';
import { detached, lineEndOf, withoutLineEnd } from '../lines';
import { quoted } from '../problem';
import { parseTable, type KeyedLine } from './parse';
import { tableOf, type Table } from './table';
import { joinCells, writeCells } from './write';

export interface Violation {
  readonly line: number;
  readonly reason: string;
}

export interface ConformanceOptions {
  /** Whether every word must have its UPOS, head and relation, as in a UD release. */
  readonly complete?: boolean;
}

const UNIVERSAL_RELATIONS: ReadonlySet<string> = new Set(RELATIONS.ud.map((name) => name.split(':')[0]!));
const FEATURE = /^([A-Z][A-Za-z0-9]*(?:\[[a-z0-9]+\])?)=([A-Z0-9][A-Za-z0-9]*(?:,[A-Z0-9][A-Za-z0-9]*)*)$/;
const FURTHER_RELATION = /^[a-z]+(:[\p{Ll}\p{Lm}\p{Lo}\p{M}_]+)*$/u;
const PARALLEL_ID =
  /^#\s*parallel_id\s*=\s*([a-z]+\/[-0-9a-z]+)(?:\/(?=.)(?:alt([1-9]\d*))?(?:part([1-9]\d*))?)?\s*$/;
const WITH_SPACES = ['FORM', 'LEMMA', 'MISC'];

function isAscending(items: readonly string[]): boolean {
  return items.every((item, index) => index === 0 || items[index - 1]!.toLowerCase() < item.toLowerCase());
}

function* featureFaults(cell: string): Generator<string> {
  const items = cell.split('|');
  const matches = items.map((item) => FEATURE.exec(item));
  for (const [index, match] of matches.entries()) {
    if (!match) yield `the feature ${quoted(items[index]!)} is not of the form Name=Value`;
    else if (!isAscending(match[2]!.split(',')))
      yield `the values of ${match[1]} must be distinct and in alphabetical order`;
  }
  const names = items.map((item) => item.split('=')[0]);
  if (new Set(names).size < names.length) yield 'a feature occurs twice';
  else if (!isAscending(items)) yield 'the features must be in alphabetical order';
}

function* furtherArcFaults(cell: string, id: string, checksLabels: boolean): Generator<string> {
  const arcs = cell.split('|').flatMap((item) => {
    const [, word, empty = '0', relation] = /^(\d+)(?:\.(\d+))?:(.+)$/.exec(item) ?? [];
    return word
      ? [
          {
            item,
            relation: relation!,
            order: `${word.padStart(6, '0')}.${empty.padStart(6, '0')}:${relation}`,
          },
        ]
      : [];
  });
  if (!isAscending(arcs.map(({ order }) => order)))
    yield 'DEPS must be distinct, and sorted by head and relation';
  for (const { item, relation } of arcs) {
    if (item.startsWith(`${id}:`)) yield 'DEPS makes the word its own head';
    const isKnown =
      FURTHER_RELATION.test(relation) &&
      (relation === 'ref' || UNIVERSAL_RELATIONS.has(relation.split(':')[0]!));
    if (checksLabels && !isKnown) yield `${quoted(relation)} in DEPS is no relation of UD`;
  }
}

/** What the format says of a row's shape, whatever the annotation scheme. */
function* shapeFaults(id: string, values: ReadonlyMap<string, string>, isPlus: boolean): Generator<string> {
  const isRange = id.includes('-');
  for (const [column, value] of values) {
    const allowsSpace = isRange ? column === 'MISC' : isPlus ? column !== 'ID' : WITH_SPACES.includes(column);
    if (/\s/.test(value) && !allowsSpace) yield `${column} ${quoted(value)} has a space in it`;
    else if (/\s\s/.test(value)) yield `${column} ${quoted(value)} has two spaces in a row`;
    const isAllowed = ['ID', 'FORM', 'MISC'].includes(column) || (column === 'FEATS' && value === 'Typo=Yes');
    if (isRange && !isAllowed && !isPlus) yield `a multiword token must have "_" in ${column}`;
    if (id.includes('.') && (column === 'HEAD' || column === 'DEPREL'))
      yield `an empty node must have "_" in ${column}`;
  }
  if (/^0\d|\./.test(values.get('HEAD') ?? ''))
    yield `HEAD ${quoted(values.get('HEAD')!)} must be a plain number`;
}

function* labelFaults(id: string, values: ReadonlyMap<string, string>, isGrip: boolean): Generator<string> {
  const [upos, features, relation, arcs] = ['UPOS', 'FEATS', 'DEPREL', 'DEPS'].map((column) =>
    values.get(column),
  );
  if (upos && !isUpos(upos)) yield `${quoted(upos)} is no UPOS tag`;
  if (features) yield* featureFaults(features);
  if (
    relation &&
    !isGrip &&
    !(/^[a-z]+(:[a-z]+)?$/.test(relation) && UNIVERSAL_RELATIONS.has(relation.split(':')[0]!))
  ) {
    yield `${quoted(relation)} is no relation of UD`;
  }
  if (arcs) yield* furtherArcFaults(arcs, id, !isGrip);
}

/** Comments, then rows, then exactly one empty line. */
function* orderViolations(lines: readonly KeyedLine[]): Generator<Violation> {
  const lastRow = lines.findLastIndex(({ kind }) => kind === 'row');
  const firstRow = lines.findIndex(({ kind }) => kind === 'row');
  for (const [index, { kind, line, raw, key }] of lines.entries()) {
    if (kind === 'markup') yield { line, reason: 'the line is neither a comment nor a word' };
    else if (kind === 'comment' && index > firstRow)
      yield { line, reason: 'a comment must stand before the words of its sentence' };
    else if (kind === 'comment' && !raw.startsWith('#'))
      yield { line, reason: 'a comment must start with #' };
    else if (kind === 'blank' && index !== lastRow + 1)
      yield { line, reason: 'a blank line may only follow the last word of a sentence' };
    else if (kind === 'blank' && withoutLineEnd(raw) !== '')
      yield { line, reason: 'the blank line has spaces or tabs in it' };
    else if (key?.includes('.') && lines[index - 1]?.key?.includes('-'))
      yield { line, reason: 'an empty node must stand before the range' };
  }
  const last = lines.at(-1)!;
  if (lines[lastRow + 1]?.kind !== 'blank' || !lineEndOf(last.raw))
    yield { line: last.line, reason: 'a blank line must follow the sentence' };
}

function* spacingViolations(
  { words, multiwordTokens }: Sentence,
  lines: readonly KeyedLine[],
): Generator<Violation> {
  for (const { first, last } of multiwordTokens) {
    for (let id = first; id <= last; id++) {
      if (!words[id - 1]!.misc.includes('SpaceAfter=No')) continue;
      yield {
        line: lines.find(({ key }) => key === String(id))!.line,
        reason: 'SpaceAfter=No belongs on the multiword token, not on its words',
      };
    }
  }
}

/**
 * Checks one file against the CoNLL-U specification, as levels 1 and 2 of UD's validator do, beyond what
 * the reader reports. CoNLL-U Plus may have any labels, and so may a sentence in the `grip` scheme.
 */
export class Conformance {
  private readonly ids = new Map<string, number>();
  private readonly parallels = new Map<string, readonly [alternative: number, part: number]>();
  private hasReportedLineEnds = false;

  constructor(private readonly options: ConformanceOptions) {}

  *check({ sentence, line }: Entry, layout: Layout): Generator<Violation> {
    if (sentence.unreadable) return;
    const table = tableOf(layout.format === 'conllup' ? 'conllup' : 'conllu', layout.columns);
    const text = sentence.source?.text ?? joinCells(writeCells(sentence, table, true));
    const { lines } = parseTable(text, line, table, () => {});
    const odd = layout.newline === '\n' ? lines.find(({ raw }) => raw.includes('\r')) : lines[0];
    if (odd && !this.hasReportedLineEnds) {
      this.hasReportedLineEnds = true;
      yield { line: odd.line, reason: 'lines must end in a line feed alone, without a carriage return' };
    }
    yield* orderViolations(lines);
    yield* this.commentViolations(lines);
    yield* this.rowViolations(sentence, lines, table);
    yield* spacingViolations(sentence, lines);
  }

  /** For the end, when the layout is complete. */
  *checkFile({ encoding, byteOrderMark }: Layout): Generator<Violation> {
    if (encoding.startsWith('utf-16')) yield { line: 1, reason: 'the file must be UTF-8, not UTF-16' };
    else if (byteOrderMark) yield { line: 1, reason: 'the file must not start with a byte-order mark' };
  }

  private *rowViolations(
    { words }: Sentence,
    lines: readonly KeyedLine[],
    table: Table,
  ): Generator<Violation> {
    const isPlus = table.format === 'conllup';
    const isGrip = words.every(({ relation }) => relation === null || RELATIONS.grip.includes(relation));
    for (const { kind, key, cells, line } of lines) {
      if (kind !== 'row') continue;
      const values = new Map(
        table.columns.flatMap((column, place) =>
          cells[place] === '_' ? [] : [[column, cells[place]!] as const],
        ),
      );
      const needed = this.options.complete && /^\d+$/.test(key!) ? ['UPOS', 'HEAD', 'DEPREL'] : [];
      const reasons = [
        ...shapeFaults(key!, values, isPlus),
        ...(isPlus ? [] : labelFaults(key!, values, isGrip)),
        ...needed.filter((column) => !values.has(column)).map((column) => `${column} is missing`),
      ];
      for (const reason of reasons) yield { line, reason };
    }
  }

  private *commentViolations(lines: readonly KeyedLine[]): Generator<Violation> {
    const comments = lines
      .filter(({ kind }) => kind === 'comment')
      .map(({ line, cells }) => ({ line, text: cells[0]! }));
    for (const key of ['sent_id', 'text', 'parallel_id']) {
      const pattern = new RegExp(`^#\\s*${key}${key === 'parallel_id' ? '\\b' : '\\s*='}`);
      const [first, second] = comments.filter(({ text }) => pattern.test(text));
      if (second) yield { line: second.line, reason: `the sentence has a second ${key}` };
      if (!first && key !== 'parallel_id')
        yield { line: lines[0]!.line, reason: `the sentence lacks the comment "# ${key} = …"` };
      const reason =
        first && key !== 'text' && (key === 'sent_id' ? this.idFault(first) : this.parallelFault(first.text));
      if (reason) yield { line: first.line, reason };
    }
  }

  private idFault({ text, line }: { text: string; line: number }): string | undefined {
    const id = text.slice(text.indexOf('=') + 1).trim();
    if (!/^\S+$/.test(id)) return 'the sent_id must be one word';
    if (this.ids.has(id)) return `the sent_id ${quoted(id)} is used in line ${this.ids.get(id)} already`;
    this.ids.set(detached(id), line);
    return undefined;
  }

  /** The alternatives and parts of one parallel sentence count up from 1. */
  private parallelFault(comment: string): string | undefined {
    const [, id, ...numbers] = PARALLEL_ID.exec(comment) ?? [];
    if (!id)
      return 'the comment must have the form "# parallel_id = corpus/sentence", with an optional /alt1, /part1 or /alt1part1';
    const [alternative, part] = numbers.map((number) => Number(number ?? 0)) as [number, number];
    const last = this.parallels.get(id);
    this.parallels.set(detached(id), [alternative, part]);
    if (!last)
      return alternative > 1 || part > 1 ? `the parallel_id ${id} must start with alt1 or part1` : undefined;
    const isNextPart = alternative === last[0] && last[1] > 0 && part === last[1] + 1;
    const isNextAlternative = last[0] > 0 && alternative === last[0] + 1 && part <= 1;
    return isNextPart || isNextAlternative
      ? undefined
      : `the parallel_id ${id} is used already, or its alt or part is out of order`;
  }
}
