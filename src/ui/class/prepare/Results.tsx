import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { mark, shareOf, total, type Score } from '../../../teaching/marking';
import { identityOf, latestOf, resultRows, resultsOf } from '../../../teaching/results';
import { bestAnswer, TASK_TEXTS } from '../../../teaching/tasks';
import type { Naming } from '../../../teaching/terms';
import { answerTo, isAsked, tasksOf, type HandIn, type Master } from '../../../teaching/worksheet';
import { downloadCsv } from '../../export/table-export';
import { notifyFailure } from '../../project/messages';
import { Button } from '../../shared/Button';
import { Dialog } from '../../shared/Dialog';
import { formatPercent, useMessages } from '../../shared/messages';
import { notify } from '../../shared/notices';
import { formatPoints } from '../messages';
import { Labelling } from '../practise/Labelling';
import { handInsFor } from '../shelf';
import { fileName } from '../transfer';
import { Collection } from './Collection';
import { prepareMessages } from './messages';
import { Mistakes } from './Mistakes';

function ScoreCell({ score, students = 1 }: { score: Score; students?: number }): ReactNode {
  return (
    <td className="score-cell">
      <strong>{formatPercent(shareOf(score))}</strong>{' '}
      <span className="muted">
        {formatPoints(score.points / students)}/{score.possible / students}
      </span>
      <span className="score-bar" style={{ backgroundSize: `${100 * shareOf(score)}% 100%` }} />
    </td>
  );
}

function MarkedWork({
  master,
  handIn,
  naming,
}: {
  master: Master;
  handIn: HandIn;
  naming: Naming;
}): ReactNode {
  return tasksOf(master).map((task) => (
    <section key={task} className="stack" tabIndex={0} aria-label={TASK_TEXTS[task].name[naming.language]}>
      <h3>{TASK_TEXTS[task].name[naming.language]}</h3>
      {master.exercises
        .filter((exercise) => isAsked(exercise, task))
        .map((exercise) => {
          const labels = answerTo(handIn, exercise, task);
          const { credits } = mark(exercise, task, labels);
          return (
            <Labelling
              key={exercise.id}
              {...{ task, labels, credits, naming }}
              words={exercise.words}
              asked={exercise.keys[task]}
              solution={exercise.keys[task]!.map(bestAnswer)}
            />
          );
        })}
    </section>
  ));
}

/** The hand-ins for a worksheet, as they are kept in the browser. */
function useHandIns(worksheet: string): {
  handIns: readonly HandIn[];
  add: (more: HandIn[]) => void;
  remove: (handIn: HandIn) => void;
} {
  const [handIns, setHandIns] = useState<readonly HandIn[]>([]);
  const latest = useRef(handIns);
  const shelf = handInsFor(worksheet);
  useEffect(() => {
    handInsFor(worksheet)
      .list()
      .then((kept) => setHandIns((latest.current = latestOf([...kept, ...latest.current]))), notifyFailure);
  }, [worksheet]);
  return {
    handIns,
    add(more) {
      setHandIns((latest.current = latestOf([...latest.current, ...more])));
      for (const handIn of latest.current)
        if (more.includes(handIn)) shelf.write(identityOf(handIn), handIn).catch(notifyFailure);
    },
    remove(handIn) {
      setHandIns((latest.current = latest.current.filter((other) => other !== handIn)));
      shelf.write(identityOf(handIn), null).catch(notifyFailure);
    },
  };
}

export function Results({ master, naming }: { master: Master; naming: Naming }): ReactNode {
  const t = useMessages(prepareMessages);
  const { handIns, add, remove } = useHandIns(master.id);
  const results = useMemo(() => resultsOf(master, handIns), [master, handIns]);
  const [opened, setOpened] = useState<HandIn>();
  const tasks = tasksOf(master);
  function withdraw(handIn: HandIn): void {
    remove(handIn);
    notify({ text: t.handInRemoved, action: { label: t.undo, run: () => add([handIn]) } });
  }
  return (
    <>
      <Collection worksheet={master.id} onHandIns={add} />
      {results.length > 0 && (
        <>
          <div className="row">
            <h2 className="grow">{t.scores}</h2>
            <Button
              className="screen-only"
              icon="download"
              onClick={() =>
                downloadCsv(fileName(master.title, t.scores), resultRows(master, results, naming.language))
              }
            >
              {t.exportCsv}
            </Button>
          </div>
          <div className="card scores">
            <table className="table" aria-label={t.scores}>
              <thead>
                <tr>
                  {[
                    t.student,
                    ...tasks.map((task) => TASK_TEXTS[task].name[naming.language]),
                    t.total,
                    t.checks,
                  ].map((heading) => (
                    <th key={heading} scope="col">
                      {heading}
                    </th>
                  ))}
                  <td className="screen-only" />
                </tr>
              </thead>
              <tbody>
                {results.map(({ handIn, scores, total: sum }) => (
                  <tr key={identityOf(handIn)}>
                    <th scope="row">
                      <Button variant="quiet" className="student-name" onClick={() => setOpened(handIn)}>
                        {handIn.student || '?'}
                      </Button>
                    </th>
                    {[...scores, sum].map((score, place) => (
                      <ScoreCell key={place} score={score} />
                    ))}
                    <td>{handIn.checks}</td>
                    <td className="number screen-only">
                      <Button
                        variant="quiet"
                        icon="trash"
                        label={t.removeHandIn(handIn.student)}
                        onClick={() => withdraw(handIn)}
                      />
                    </td>
                  </tr>
                ))}
              </tbody>
              <tfoot>
                <tr>
                  <th scope="row">{t.mean}</th>
                  {[...tasks, null].map((task, place) => (
                    <ScoreCell
                      key={place}
                      students={results.length}
                      score={total(results.map((own) => (task ? own.scores[place]! : own.total)))}
                    />
                  ))}
                  <td />
                  <td className="screen-only" />
                </tr>
              </tfoot>
            </table>
          </div>
          <Mistakes {...{ master, handIns, naming }} />
        </>
      )}
      {opened && (
        <Dialog title={opened.student} size="wide" onClose={() => setOpened(undefined)}>
          <MarkedWork {...{ master, naming }} handIn={opened} />
        </Dialog>
      )}
    </>
  );
}
