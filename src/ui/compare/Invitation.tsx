import type { ReactNode } from 'react';
import { Button } from '../shared/Button';
import { Icon } from '../shared/Icon';
import { useMessages } from '../shared/messages';
import { notifyError } from '../shared/notices';
import { messages } from './messages';
import { addSources, useCompare } from './session';
import { chooseSides, taggerSource } from './SourceBar';

async function addExample(name: string): Promise<void> {
  const { loadCourseText } = await import('../../teaching/course/course');
  const file = new File([await loadCourseText()], 'course.conllu');
  addSources([{ kind: 'file', name, file }, taggerSource('trigram', 'ud')]);
}

/** What the screen shows until there are two sides. */
export function Invitation(): ReactNode {
  const t = useMessages(messages);
  const hasSource = useCompare((state) => state.sources.length > 0);
  return (
    <>
      <h2>{hasSource ? t.oneMore : t.invitation}</h2>
      <p className="muted">{hasSource ? t.oneMoreAdvice : t.intro}</p>
      <div className="drop-zone">
        <Icon name="upload" />
        <strong>{t.drop}</strong>
        <Button onClick={chooseSides}>{t.chooseFiles}</Button>
      </div>
      {!hasSource && (
        <button
          type="button"
          className="link"
          onClick={() => void addExample(t.exampleName).catch(notifyError)}
        >
          {t.example}
        </button>
      )}
    </>
  );
}
