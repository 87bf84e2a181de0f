import { useCallback, type ReactNode } from 'react';
import { loadLesson } from '../../teaching/course/course';
import { LESSONS, lessonWorksheet } from '../../teaching/course/lessons';
import { notifyFailure } from '../project/messages';
import { Button } from '../shared/Button';
import { useLanguage, useMessages } from '../shared/messages';
import { hrefOf, navigate } from '../shared/route';
import { replaceBoard } from './explain/board';
import { FieldTable } from './explain/FieldTable';
import { Failure, Pending, useLoaded } from './loading';
import { messages } from './messages';
import { startMaster } from './prepare/masters';
import { worksheets } from './shelf';

export function Course(): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  return (
    <div className="class-page">
      <h1>{t.courseTitle}</h1>
      {t.levels.map((name, place) => (
        <section key={name} className="stack">
          <h2>{name}</h2>
          <ul className="class-cards">
            {LESSONS.map(
              ({ id, level, title, rule }, number) =>
                level === place + 1 && (
                  <li key={id} className="card">
                    <span className="caption">{t.lesson(number + 1)}</span>
                    <a href={hrefOf(`class/course/${id}`)}>{title[language]}</a>
                    <p className="muted">{rule[language]}</p>
                  </li>
                ),
            )}
          </ul>
        </section>
      ))}
      <p className="muted">{t.courseNote}</p>
    </div>
  );
}

export function LessonPage({ id }: { id: string }): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const loaded = useLoaded(useCallback(() => loadLesson(id), [id]));
  const place = LESSONS.findIndex((lesson) => lesson.id === id);
  const [lesson, next] = [LESSONS[place], LESSONS[place + 1]];
  const sentences = loaded.value;
  if (!lesson) return <Failure title={t.noLesson} />;
  if (!sentences) return <Pending {...loaded} />;

  const practise = async (): Promise<void> => {
    const worksheet = lessonWorksheet(lesson, sentences, language);
    await worksheets.write(worksheet.id, worksheet);
    navigate(`class/practise/${worksheet.id}`);
  };
  return (
    <div className="class-page">
      <header>
        <p className="caption">{t.lesson(place + 1)}</p>
        <h1>{lesson.title[language]}</h1>
      </header>
      <p className="callout lesson-rule">{lesson.rule[language]}</p>
      <div className="row screen-only">
        <Button variant="primary" onClick={() => practise().catch(notifyFailure)}>
          {t.practise}
        </Button>
        <Button
          onClick={() => {
            replaceBoard(sentences);
            navigate('class/explain');
          }}
        >
          {t.toBoard}
        </Button>
        <Button onClick={() => startMaster(lesson.title[language], sentences, true, lesson.tasks)}>
          {t.makeWorksheet}
        </Button>
        <span className="grow" />
        {next && <a href={hrefOf(`class/course/${next.id}`)}>{t.nextLesson}</a>}
      </div>
      <FieldTable
        lines={sentences.map((sentence, key) => ({ key, sentence }))}
        naming={{ terms: 'school', language }}
      />
    </div>
  );
}
