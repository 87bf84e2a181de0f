import * as v from 'valibot';
import type { Sentence, ValueState, Word } from '../../treebank/sentence';
import { nodesOf, type Tree } from '../../treebank/tree';
import { LIMITS } from '../limits';
import { FormatError, type Report } from '../problem';
import { readBrackets, writeBrackets } from '../trees/bracket-notation';
import { recross, uncross } from '../trees/crossing';
import { numberedEdges, numberedNotes, withExtras } from '../trees/node-extras';
import { REVIEW_STATES } from './states';

const TREE_COMMENT = /^#\s*(constituency(?:_state|_crossing|_secondary|_notes)?)\s*=(.*)$/s;

export interface Comment {
  readonly text: string;
  readonly line: number;
}

export interface CommentedTree {
  readonly tree: Tree | null;
  readonly state: ValueState;
  /** The comments that went into the tree, with their keys. */
  readonly used: ReadonlyMap<Comment, string>;
}

function readTree({ text, line }: Comment, words: readonly Word[], report: Report): Tree | null {
  try {
    const { tree, leaves } = readBrackets(TREE_COMMENT.exec(text)![2]!, line);
    if (leaves.length === words.length) return tree;
    throw new FormatError(
      `it has ${leaves.length} leaves for ${words.length} words`,
      `er hat ${leaves.length} Blätter für ${words.length} Wörter`,
    );
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    report(
      'mistake',
      line,
      `the constituency tree stays a plain comment: ${error.reason}`,
      `der Konstituentenbaum bleibt ein bloßer Kommentar: ${error.de}`,
    );
    return null;
  }
}

function readList<Item>(json: string, item: v.GenericSchema<Item>): Item[] | null {
  const result = v.safeParse(
    v.pipe(v.string(), v.parseJson(), v.array(item), v.nonEmpty(), v.maxLength(LIMITS.sentenceNodes)),
    json,
  );
  return result.success ? result.output : null;
}

/** Reads `# constituency` and the comments that go with it. One that cannot be read stays a comment. */
export function readTreeComments(
  comments: readonly Comment[],
  words: readonly Word[],
  report: Report,
): CommentedTree {
  const used = new Map<Comment, string>();
  const take = <Value>(
    key: string,
    read: (value: string, comment: Comment) => Value | null,
  ): Value | null => {
    const comment = comments.find(({ text }) => TREE_COMMENT.exec(text)?.[1] === key);
    const value = comment ? read(TREE_COMMENT.exec(comment.text)![2]!.trim(), comment) : null;
    if (comment && value !== null) used.set(comment, key);
    return value;
  };
  const tree = take('constituency', (_, comment) => readTree(comment, words, report));
  const state = take('constituency_state', (value) => REVIEW_STATES.find((name) => name === value) ?? null);
  if (!tree) return { tree, state: state ?? 'imported', used };
  const node = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(nodesOf(tree).length - 1));
  const edges = take('constituency_secondary', (value) =>
    readList(value, v.strictTuple([node, v.string(), node])),
  );
  const notes = take('constituency_notes', (value) => readList(value, v.strictTuple([node, v.string()])));
  const full = withExtras(tree, edges ?? [], notes ?? []);
  const crossing = take('constituency_crossing', (value) => {
    const attachments = readList(value, v.strictTuple([node, node]));
    return attachments && recross(full, attachments);
  });
  return { tree: crossing ?? full, state: state ?? 'imported', used };
}

/** The comments for a sentence's tree, by key. The brackets have the words in order, for any other reader. */
export function writeTreeComments(
  { tree: whole, treeState, words }: Sentence,
  { brackets, states }: { brackets: boolean; states: boolean },
): [key: string, comment: string][] {
  if (!whole) return [];
  const { tree, attachments } = uncross(whole);
  const json = (items: readonly unknown[]): string | false => items.length > 0 && JSON.stringify(items);
  const values = {
    constituency: brackets && writeBrackets(tree, words),
    constituency_crossing: brackets && json(attachments),
    constituency_secondary: brackets && json(numberedEdges(tree)),
    constituency_notes: brackets && json(numberedNotes(tree)),
    constituency_state: states && treeState !== 'imported' && treeState,
  };
  return Object.entries(values).flatMap(([key, value]) => (value ? [[key, `# ${key} = ${value}`]] : []));
}

export function isBracketComment(comment: string): boolean {
  return TREE_COMMENT.exec(comment)?.[1] === 'constituency';
}
