import type { ReactNode } from 'react';
import { closeProject, openProject } from '../project/lifecycle';
import { notifyFailure, projectMessages } from '../project/messages';
import { openedProject } from '../project/state';
import { useProject } from '../project/store';
import { Button } from '../shared/Button';
import { Dialog } from '../shared/Dialog';
import { useMessages } from '../shared/messages';
import { onDemand } from '../shared/on-demand';
import { Progress } from '../shared/Progress';
import { navigate } from '../shared/route';
import { showDialog, useFileDialog } from './dialogs';
import { messages } from './messages';
import { useReading } from './reading';

const FileDialogs = onDemand(async () => (await import('./FileDialogs')).FileDialogs);

function Rescue({ id }: { id: string }): ReactNode {
  const t = useMessages(messages);
  const backUp = (): void =>
    void import('./exporting').then((module) => module.backUp({ id })).catch(notifyFailure);
  return (
    <>
      <Button onClick={() => showDialog({ name: 'export' })}>{t.exportNow}</Button>
      <Button onClick={backUp}>{t.backUp}</Button>
    </>
  );
}

function OpenElsewhere({ id, name }: { id: string; name: string }): ReactNode {
  const t = useMessages(messages);
  const close = (): void => void closeProject().then((closed) => closed && navigate(''));
  const footer = (
    <>
      <Button onClick={close}>{t.closeProject}</Button>
      <Button type="submit" variant="primary">
        {t.continueHere}
      </Button>
    </>
  );
  return (
    <Dialog
      title={t.elsewhere}
      onClose={close}
      onSubmit={() => void openProject(id).catch(notifyFailure)}
      footer={footer}
    >
      <p>{t.elsewhereExplained(name)}</p>
      {openedProject()?.corpus.journal.hasUnsavedWork && (
        <div className="callout error row">
          <span>{t.elsewhereUnsaved}</span>
          <Rescue id={id} />
        </div>
      )}
    </Dialog>
  );
}

function ReadingProgress(): ReactNode {
  const t = useMessages(messages);
  const { reading } = useReading();
  if (!reading) return null;
  return (
    <div className="storage-notice reading">
      <Progress label={t.reading(reading.name)} share={reading.share} onCancel={reading.cancel} />
    </div>
  );
}

/** What must be seen on every screen: work that is not saved, a file being read, and the project's dialogs. */
export function StorageNotices(): ReactNode {
  const t = useMessages(messages);
  const { failure } = useMessages(projectMessages);
  const project = useProject((state) => state.project);
  const failed = useProject(({ save }) => (save.state === 'failed' ? save.failure : undefined));
  const elsewhere = useProject(({ save }) => save.state === 'elsewhere');
  const incomplete = useProject(
    ({ reading }) => !reading && openedProject()?.corpus.journal.project.incomplete,
  );
  const { dialog } = useFileDialog();
  return (
    <>
      {project && failed && (
        <div className="storage-notice callout error row" role="alert">
          <p className="grow">
            <strong>{t.notSaved}</strong> {failure[failed]} {t.onlyInThisTab}
          </p>
          <Rescue id={project.id} />
          <Button onClick={() => void openedProject()?.corpus.journal.flush()}>{t.tryAgain}</Button>
        </div>
      )}
      {incomplete && <p className="storage-notice callout warning">{t.incomplete}</p>}
      {project && elsewhere && <OpenElsewhere id={project.id} name={project.name} />}
      {dialog?.name !== 'problems' && <ReadingProgress />}
      {dialog && <FileDialogs dialog={dialog} />}
    </>
  );
}
