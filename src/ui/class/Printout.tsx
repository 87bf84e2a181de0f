import type { ReactNode } from 'react';
import { isPunctuation } from '../../teaching/class-sentence';
import { FIELDS, type Field } from '../../teaching/clause';
import { bestAnswer, CHOICES, labelName, shortName, TASK_TEXTS, type Task } from '../../teaching/tasks';
import { fieldName, type Naming } from '../../teaching/terms';
import { isAsked, tasksOf, type Exercise, type Worksheet } from '../../teaching/worksheet';
import { defineMessages, useMessages } from '../shared/messages';
import { Labelling } from './practise/Labelling';
import './printout.css';

const messages = defineMessages({
  en: { name: 'Name', date: 'Date', solution: 'Solution' },
  de: { name: 'Name', date: 'Datum', solution: 'Lösung' },
});

/** The words by field, with a new row wherever a new clause begins. */
function fieldRows({ words, keys }: Exercise, task: Task): Partial<Record<Field, string>>[] {
  const rows: Partial<Record<Field, string>>[] = [];
  let last: Field | undefined;
  for (const [index, word] of words.entries()) {
    const field = (bestAnswer(keys[task]![index]!) || (isPunctuation(word.trim()) ? last : undefined)) as
      Field | undefined;
    if (field && (!last || FIELDS.indexOf(field) < FIELDS.indexOf(last))) rows.push({});
    if (field) rows.at(-1)![field] = (rows.at(-1)![field] ?? '') + word;
    last = field;
  }
  return rows;
}

interface TaskProps {
  readonly worksheet: Worksheet;
  readonly task: Task;
  readonly naming: Naming;
  readonly solved: boolean;
}

function FieldsTask({ worksheet: { exercises }, task, naming, solved }: TaskProps): ReactNode {
  // Where the solution is withheld, nobody can tell whether the first column is needed.
  const hasOuter = exercises.some(({ keys }) => keys[task]?.some((entry) => /VV|\?/.test(entry)));
  const fields = FIELDS.filter((field) => hasOuter || field !== 'VV');
  return (
    <table className="printout-fields">
      <thead>
        <tr>
          {fields.map((field) => (
            <th key={field} data-field={field}>
              {fieldName(field, naming)}
            </th>
          ))}
        </tr>
      </thead>
      {exercises.map(
        (exercise, place) =>
          isAsked(exercise, task) && (
            <tbody key={exercise.id} lang="de">
              <tr>
                <th colSpan={fields.length}>
                  {place + 1}. {exercise.words.join('')}
                </th>
              </tr>
              {fieldRows(exercise, task).map((row, number) => (
                <tr key={number}>
                  {fields.map((field) => (
                    <td key={field}>{solved && row[field]}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          ),
      )}
    </table>
  );
}

function WordsTask({ worksheet: { exercises }, task, naming, solved }: TaskProps): ReactNode {
  const legend = CHOICES[task].map(
    (label) => `${shortName(task, label, naming)} = ${labelName(task, label, naming)}`,
  );
  return (
    <>
      {task !== 'arcs' && task !== 'tags' && naming.terms === 'school' && (
        <p className="printout-legend">{legend.join(' · ')}</p>
      )}
      <ol>
        {exercises.map(({ id, words, keys: { [task]: key } }, place) => {
          if (!key?.some(Boolean)) return null;
          const labels = key.map((entry) => (solved ? bestAnswer(entry) : ''));
          return (
            <li key={id} value={place + 1}>
              {task === 'arcs' && !solved ? (
                <p className="printout-arcs" lang="de">
                  {words.join('')}
                </p>
              ) : (
                <Labelling {...{ words, task, labels, naming }} asked={key} />
              )}
            </li>
          );
        })}
      </ol>
    </>
  );
}

/** A worksheet, or its solution, for paper. It is not seen on the screen. */
export function Printout({
  worksheet,
  naming,
  solved = false,
}: {
  worksheet: Worksheet;
  naming: Naming;
  solved?: boolean;
}): ReactNode {
  const t = useMessages(messages);
  return (
    <article className="printout" data-solved={solved || undefined}>
      {!solved && (
        <p className="printout-blanks">
          <span>{t.name}</span>
          <span>{t.date}</span>
        </p>
      )}
      <h1>{solved ? `${t.solution}: ${worksheet.title}` : worksheet.title}</h1>
      {worksheet.instructions && <p className="instructions">{worksheet.instructions}</p>}
      {tasksOf(worksheet).map((task, place) => {
        const Body = task === 'fields' || task === 'innerFields' ? FieldsTask : WordsTask;
        return (
          <section key={task}>
            <h2>
              {String.fromCharCode(65 + place)}. {TASK_TEXTS[task].instruction[naming.language]}
            </h2>
            <Body {...{ worksheet, task, naming, solved }} />
          </section>
        );
      })}
    </article>
  );
}
