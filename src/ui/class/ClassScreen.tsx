import type { ReactNode } from 'react';
import { useMessages } from '../shared/messages';
import { hrefOf, useRoute, type Route } from '../shared/route';
import { Course, LessonPage } from './Course';
import { Explain } from './explain/Explain';
import { messages } from './messages';
import { LinkedWorksheet, KeptWorksheet } from './practise/Arrival';
import { MasterPage } from './prepare/MasterPage';
import { Worksheets } from './Worksheets';
import './class.css';

const SECTIONS = ['explain', 'course', 'worksheets'] as const;

function pageOf({ path: [section, id, part], query }: Route): ReactNode {
  if (section === 'sheet') return <LinkedWorksheet key={query.get('w')} code={query.get('w') ?? ''} />;
  if (section === 'practise') return <KeptWorksheet key={id} id={id ?? ''} />;
  if (section === 'course') return id ? <LessonPage key={id} id={id} /> : <Course />;
  if (section !== 'worksheets') return <Explain />;
  return id ? <MasterPage key={id} id={id} showsResults={part === 'results'} /> : <Worksheets />;
}

export function ClassScreen(): ReactNode {
  const t = useMessages(messages);
  const route = useRoute();
  const current = route.path[0] || 'explain';
  return (
    <div className="class">
      {current !== 'sheet' && (
        <nav className="class-sections screen-only" aria-label={t.sections}>
          {SECTIONS.map((section) => (
            <a
              key={section}
              href={hrefOf(`class/${section}`)}
              aria-current={section === current ? 'page' : undefined}
            >
              {t[section]}
            </a>
          ))}
        </nav>
      )}
      {pageOf(route)}
    </div>
  );
}
