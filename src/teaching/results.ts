/** What a teacher learns from a class's hand-ins. */
import type { Cell } from '../analysis/export/csv';
import { codesIn, readCode } from './codes';
import { DocumentError } from './document-error';
import { readDocument, type ClassDocument } from './documents';
import { mark, shareOf, taskScore, total, type Mistake, type Score } from './marking';
import { TASK_TEXTS, type Task } from './tasks';
import type { Language } from './wording';
import { answerTo, tasksOf, type HandIn, type Master, type MasterExercise } from './worksheet';

export interface StudentResult {
  readonly handIn: HandIn;
  /** One for each of `tasksOf(master)`. */
  readonly scores: readonly Score[];
  readonly total: Score;
}

export interface CommonMistake {
  readonly exercise: MasterExercise;
  readonly task: Task;
  readonly mistake: Mistake;
  readonly students: readonly string[];
}

/** The hand-ins for a worksheet in a file or in pasted codes, each read or refused on its own. */
export function readHandIns(text: string, worksheet: string): (HandIn | DocumentError)[] {
  const codes = text.trimStart().startsWith('{') ? [] : codesIn(text);
  const readers: (() => ClassDocument)[] =
    codes.length > 0 ? codes.map((code) => () => readCode(code)) : [() => readDocument(text)];
  return readers.map((read) => {
    try {
      const { format, content } = read();
      if (format !== 'feldwerk-hand-in') return new DocumentError('notHandIn');
      return content.worksheet === worksheet ? content : new DocumentError('otherWorksheet');
    } catch (error) {
      if (error instanceof DocumentError) return error;
      throw error;
    }
  });
}

/** Two hand-ins with the same identity are versions of one piece of work. */
export function identityOf({ id, student }: HandIn): string {
  // On a shared device a second student may type another name over the first one's work.
  return `${id}/${student.trim().toLowerCase()}`;
}

/** The latest version of each piece of work, by name. */
export function latestOf(handIns: readonly HandIn[]): HandIn[] {
  const latest = new Map(
    handIns.toSorted((a, b) => a.time - b.time).map((handIn) => [identityOf(handIn), handIn]),
  );
  return [...latest.values()].sort((a, b) => a.student.localeCompare(b.student, 'de'));
}

export function resultsOf(master: Master, handIns: readonly HandIn[]): StudentResult[] {
  const tasks = tasksOf(master);
  return handIns.map((handIn) => {
    const scores = tasks.map((task) => taskScore(master, handIn, task));
    return { handIn, scores, total: total(scores) };
  });
}

/** Wrong labels by how many students gave them. A word left blank costs its point, but tells of no misconception. */
export function commonMistakes(master: Master, handIns: readonly HandIn[]): CommonMistake[] {
  const found = new Map<string, CommonMistake>();
  for (const task of tasksOf(master))
    for (const exercise of master.exercises)
      for (const handIn of handIns)
        for (const mistake of mark(exercise, task, answerTo(handIn, exercise, task)).mistakes) {
          if (mistake.given === '') continue;
          const name = [task, exercise.id, mistake.start, mistake.end, mistake.given].join();
          found.set(name, {
            exercise,
            task,
            mistake,
            students: [...(found.get(name)?.students ?? []), handIn.student],
          });
        }
  return [...found.values()].sort((a, b) => b.students.length - a.students.length);
}

const HEADINGS = {
  en: ['Name', 'Points', 'Possible', 'Percent', 'Checks', 'Last change'],
  de: ['Name', 'Punkte', 'Möglich', 'Prozent', 'Prüfungen', 'Letzte Änderung'],
} as const;

/** For a spreadsheet: a row of headings, then one row a student with the points of each task. */
export function resultRows(master: Master, results: readonly StudentResult[], language: Language): Cell[][] {
  const [name, ...rest] = HEADINGS[language];
  const rounded = (value: number): number => Number(value.toFixed(2));
  const tasks = tasksOf(master).map(
    (task, place) => `${TASK_TEXTS[task].name[language]} (${results[0]?.scores[place]!.possible ?? 0})`,
  );
  return [
    [name, ...tasks, ...rest],
    ...results.map(({ handIn, scores, total: sum }) => [
      handIn.student,
      ...scores.map(({ points }) => rounded(points)),
      rounded(sum.points),
      sum.possible,
      rounded(100 * shareOf(sum)),
      handIn.checks,
      new Date(handIn.time).toISOString(),
    ]),
  ];
}
