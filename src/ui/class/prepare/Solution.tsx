import { useState, type ReactNode } from 'react';
import { bestAnswer, TASK_TEXTS, type Labels, type Task } from '../../../teaching/tasks';
import type { Naming } from '../../../teaching/terms';
import { LIMITS, withSentences, type Master, type MasterExercise } from '../../../teaching/worksheet';
import type { Sentence } from '../../../treebank/sentence';
import { Button } from '../../shared/Button';
import { Checkbox } from '../../shared/Checkbox';
import { useMessages } from '../../shared/messages';
import { notify } from '../../shared/notices';
import { Tabs } from '../../shared/Tabs';
import { fitting } from '../analysis';
import { messages } from '../messages';
import { Labelling } from '../practise/Labelling';
import { Pens, usePen } from '../practise/Pens';
import { SentenceEntry } from '../SentenceEntry';
import { SentencePicker } from '../SentencePicker';
import { prepareMessages } from './messages';

/** Where a label stays the same, so do the other answers that count as right. */
function withKey(exercise: MasterExercise, task: Task, labels: Labels): MasterExercise {
  const old = exercise.keys[task] ?? [];
  const key = labels.map((label, index) =>
    bestAnswer(old[index] ?? '') === label ? (old[index] ?? '') : label,
  );
  return { ...exercise, keys: { ...exercise.keys, [task]: key } };
}

interface SolutionProps {
  readonly master: Master;
  readonly naming: Naming;
  readonly onChange: (update: (master: Master) => Master) => void;
}

/** The worksheet's sentences with the proposed solution, which the teacher corrects as a student would answer. */
export function Solution({ master, naming, onChange }: SolutionProps): ReactNode {
  const common = useMessages(messages);
  const t = useMessages(prepareMessages);
  const { tasks, exercises } = master;
  const [wanted, setTask] = useState<Task>('fields');
  const task = tasks.includes(wanted) ? wanted : tasks[0];
  const [pen, setPen] = usePen(task ?? wanted);

  const changeAll = (update: (all: readonly MasterExercise[]) => MasterExercise[]): void =>
    onChange((old) => ({ ...old, exercises: update(old.exercises) }));
  const add = (sentences: Sentence[], checked: boolean = false): void =>
    onChange((old) => withSentences(old, fitting(sentences, old.exercises.length), checked));
  function remove(exercise: MasterExercise, place: number): void {
    changeAll((all) => all.toSpliced(place, 1));
    const run = (): void =>
      changeAll((all) =>
        all.length < LIMITS.sentences && !all.includes(exercise)
          ? all.toSpliced(place, 0, exercise)
          : [...all],
      );
    notify({ text: t.removed, action: { label: t.undo, run } });
  }

  return (
    <>
      <h2>{t.solution}</h2>
      <div className="row">
        <SentenceEntry submitLabel={t.add} onAnalysed={add} />
        <SentencePicker onPick={add} />
      </div>
      {exercises.length === 0 && <p className="muted">{t.noSentences}</p>}
      {!task && <p className="callout warning">{t.noTasks}</p>}
      {task && exercises.length > 0 && (
        <>
          <div className="row">
            <Tabs
              label={t.tasks}
              tabs={tasks.map((id) => ({ id, label: TASK_TEXTS[id].name[naming.language] }))}
              value={task}
              onChange={setTask}
            />
            <span className="grow" />
            {exercises.some(({ checked }) => !checked) && (
              <Button
                icon="check"
                onClick={() => changeAll((all) => all.map((own) => ({ ...own, checked: true })))}
              >
                {t.checkAll}
              </Button>
            )}
          </div>
          {task !== 'arcs' && <p className="muted">{t.howToCorrect}</p>}
          <ol className="exercises">
            {exercises.map((exercise, place) => (
              <li
                key={exercise.id}
                className="card exercise master-exercise"
                aria-label={common.sentenceNumber(place + 1)}
              >
                <span className="exercise-number" aria-hidden>
                  {place + 1}
                </span>
                <Labelling
                  {...{ task, pen, naming }}
                  words={exercise.words}
                  labels={exercise.words.map((_, index) => bestAnswer(exercise.keys[task]?.[index] ?? ''))}
                  onChange={(labels) => changeAll((all) => all.with(place, withKey(exercise, task, labels)))}
                />
                <div className="row">
                  {!exercise.checked && <span className="badge">{t.unchecked}</span>}
                  <Checkbox
                    checked={exercise.checked}
                    onChange={(checked) => changeAll((all) => all.with(place, { ...exercise, checked }))}
                  >
                    {t.checked}
                  </Checkbox>
                  <Button
                    className="move-up"
                    variant="quiet"
                    icon="down"
                    label={t.moveUp}
                    disabled={place === 0}
                    onClick={() => changeAll((all) => all.toSpliced(place - 1, 2, exercise, all[place - 1]!))}
                  />
                  <Button
                    variant="quiet"
                    icon="trash"
                    label={common.remove}
                    onClick={() => remove(exercise, place)}
                  />
                </div>
              </li>
            ))}
          </ol>
          <Pens {...{ task, naming, pen }} onPen={setPen} />
        </>
      )}
    </>
  );
}
