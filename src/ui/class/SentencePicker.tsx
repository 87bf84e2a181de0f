import { useCallback, useState, type ReactNode } from 'react';
import { loadLesson } from '../../teaching/course/course';
import { LESSONS } from '../../teaching/course/lessons';
import { surfaceText, type Sentence } from '../../treebank/sentence';
import { loadSentences, summaryOf, useProject } from '../project/store';
import { Button } from '../shared/Button';
import { Checkbox } from '../shared/Checkbox';
import { FormDialog } from '../shared/Dialog';
import { useLanguage, useMessages } from '../shared/messages';
import { notifyError } from '../shared/notices';
import { analyseFromProject } from './analysis';
import { useLoaded } from './loading';
import { messages } from './messages';

const PROJECT = '';
const MOST_LISTED = 200;

interface PickerProps {
  /** `isReviewed` is set for the course, whose analyses are no mere proposals. */
  readonly onPick: (sentences: Sentence[], isReviewed: boolean) => void;
}

function PickerDialog({ onPick, onClose }: PickerProps & { onClose: () => void }): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const project = useProject((state) => state.project);
  const order = useProject((state) => state.order);
  const [source, setSource] = useState(project ? PROJECT : LESSONS[0]!.id);
  const [filter, setFilter] = useState('');
  const [chosen, setChosen] = useState<readonly number[]>([]);
  const { value: lesson = [] } = useLoaded(
    useCallback(async () => (source === PROJECT ? [] : loadLesson(source)), [source]),
  );

  const matching = (
    source === PROJECT
      ? order.map((id) => ({ id, text: summaryOf(id)?.words ? summaryOf(id)!.text : '' }))
      : lesson.map((sentence, id) => ({ id, text: surfaceText(sentence) }))
  ).filter(({ text }) => text !== '' && text.toLowerCase().includes(filter.toLowerCase()));
  const listed = matching.slice(0, MOST_LISTED);

  async function submit(): Promise<void> {
    onClose();
    if (source !== PROJECT)
      onPick(
        chosen.map((id) => lesson[id]!),
        true,
      );
    else onPick(await analyseFromProject(await loadSentences(chosen), project!.scheme), false);
  }
  return (
    <FormDialog
      title={t.pick}
      submitLabel={t.add(chosen.length)}
      canSubmit={chosen.length > 0}
      onSubmit={() => submit().catch(notifyError)}
      onClose={onClose}
    >
      <div className="row">
        <label className="field grow">
          {t.source}
          <select
            value={source}
            onChange={(event) => {
              setSource(event.target.value);
              setChosen([]);
            }}
          >
            {project && <option value={PROJECT}>{t.project(project.name)}</option>}
            {LESSONS.map(({ id, title }, place) => (
              <option key={id} value={id}>
                {place + 1}. {title[language]}
              </option>
            ))}
          </select>
        </label>
        <label className="field">
          {t.filter}
          <input type="search" size={12} value={filter} onChange={(event) => setFilter(event.target.value)} />
        </label>
      </div>
      <Checkbox
        checked={listed.length > 0 && listed.every(({ id }) => chosen.includes(id))}
        onChange={(checked) => setChosen(checked ? listed.map(({ id }) => id) : [])}
      >
        <strong>{t.all}</strong>
      </Checkbox>
      <div lang="de" className="serif">
        {listed.map(({ id, text }) => (
          <Checkbox
            key={id}
            checked={chosen.includes(id)}
            onChange={(checked) =>
              setChosen(checked ? [...chosen, id] : chosen.filter((other) => other !== id))
            }
          >
            {text}
          </Checkbox>
        ))}
      </div>
      {matching.length > MOST_LISTED && <p className="muted">{t.onlyFirst(MOST_LISTED)}</p>}
    </FormDialog>
  );
}

/** A button that offers the sentences of the open project and of the course. */
export function SentencePicker({ onPick }: PickerProps): ReactNode {
  const t = useMessages(messages);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon="list" onClick={() => setOpen(true)}>
        {t.pick}
      </Button>
      {isOpen && <PickerDialog onPick={onPick} onClose={() => setOpen(false)} />}
    </>
  );
}
