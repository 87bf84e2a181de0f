/** Compares an answer with its key. */
import type { Span } from '../treebank/tree';
import { isPunctuation } from './class-sentence';
import { bestAnswer, splitArc, type Labels, type Task } from './tasks';
import { wordClassesOf } from './terms';
import { answerTo, type Exercise, type HandIn, type Worksheet } from './worksheet';

export interface Score {
  readonly points: number;
  readonly possible: number;
}

/** Neighbouring words that got the same wrong label, or none. */
export interface Mistake extends Span {
  readonly given: string;
  readonly expected: string;
  /** Other words of the same field or constituent are right. */
  readonly isPartial: boolean;
}

export interface Marking extends Score {
  /** For each word between 0 and 1, or null where nothing is asked. */
  readonly credits: readonly (number | null)[];
  readonly mistakes: readonly Mistake[];
}

/** Half for an arc's head and half for its relation; half for a tag of the right word class. */
function creditFor(task: Task, given: string, entry: string): number {
  if (entry.split('|').includes(given)) return 1;
  if (task === 'tags') return given && wordClassesOf(given)[0] === wordClassesOf(entry)[0] ? 0.5 : 0;
  if (task !== 'arcs') return 0;
  const [own, right] = [splitArc(given), splitArc(entry)];
  const typeOf = (relation: string): string => relation.split(':')[0]!;
  const relation =
    own.relation === right.relation ? 0.5 : typeOf(own.relation) === typeOf(right.relation) ? 0.25 : 0;
  return (own.head === right.head ? 0.5 : 0) + relation;
}

/** What is worth one point: a field, a constituent, or else a word. */
function unitsOf({ keys, words, clues }: Exercise, task: Task): number[][] {
  const key = keys[task] ?? [];
  const hasSpans = task === 'fields' || task === 'innerFields' || task === 'roles';
  const units: number[][] = [];
  let before = '';
  for (const [index, entry] of key.entries()) {
    if (isPunctuation(words[index]!.trim())) continue;
    const goesOn = hasSpans && entry === before && !(task === 'roles' && clues?.starts.includes(index));
    if (entry && goesOn) units.at(-1)!.push(index);
    else if (entry) units.push([index]);
    before = entry;
  }
  return units;
}

export function mark(exercise: Exercise, task: Task, answer: Labels): Marking {
  const key = exercise.keys[task] ?? [];
  const credits = exercise.words.map((_, index) =>
    key[index] ? creditFor(task, answer[index] ?? '', key[index]) : null,
  );
  const units = unitsOf(exercise, task);
  const mistakes: Mistake[] = [];
  for (const unit of units) {
    const isPartial = unit.some((index) => credits[index] === 1);
    for (const [place, index] of unit.entries()) {
      if (credits[index] === 1) continue;
      const given = answer[index] ?? '';
      const last = mistakes.at(-1);
      if (place > 0 && last?.end === unit[place - 1]! + 1 && last.given === given)
        mistakes[mistakes.length - 1] = { ...last, end: index + 1 };
      else
        mistakes.push({ start: index, end: index + 1, given, expected: bestAnswer(key[index]!), isPartial });
    }
  }
  const share = (unit: number[]): number =>
    unit.reduce((sum, index) => sum + credits[index]!, 0) / unit.length;
  return {
    points: units.reduce((sum, unit) => sum + share(unit), 0),
    possible: units.length,
    credits,
    mistakes,
  };
}

export function total(scores: readonly Score[]): Score {
  return {
    points: scores.reduce((sum, { points }) => sum + points, 0),
    possible: scores.reduce((sum, { possible }) => sum + possible, 0),
  };
}

export function shareOf({ points, possible }: Score): number {
  return possible > 0 ? points / possible : 0;
}

export function taskScore({ exercises }: Worksheet, handIn: HandIn, task: Task): Score {
  return total(exercises.map((exercise) => mark(exercise, task, answerTo(handIn, exercise, task))));
}
