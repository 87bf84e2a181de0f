import { proxy } from 'comlink';
import { useEffect, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { decodeLearned, type LearnedSource } from '../../engine/learned';
import { surfaceText } from '../../treebank/sentence';
import { allSentences, openProjectId, readAttachment, useProject, writeAttachment } from '../project/store';
import { Button } from '../shared/Button';
import { chooseFiles } from '../shared/download';
import { currentLanguage, currentMessages, formatNumber, useMessages } from '../shared/messages';
import { notify, notifyError } from '../shared/notices';
import { Progress } from '../shared/Progress';
import { isCancellation } from '../shared/restarting-worker';
import { verbWorker } from './client';
import { messages } from './messages';

const ATTACHMENT = 'learned-counts';

/** The run that is under way. It goes on when the person changes the screen. */
const useRun = create<{ readonly run?: { readonly share?: number; readonly cancel: () => void } }>(
  () => ({}),
);

async function projectText(): Promise<File[]> {
  const parts: string[] = [];
  for await (const batch of allSentences())
    parts.push(batch.map(({ sentence }) => `${surfaceText(sentence)}\n`).join(''));
  return [new File(parts, useProject.getState().project!.name)];
}

async function learnFrom(chosen: Promise<File[]>): Promise<void> {
  const projectId = openProjectId();
  const files = await chosen;
  if (files.length === 0 || useRun.getState().run) return;
  const worker = verbWorker();
  const cancel = (): void => worker.stop();
  useRun.setState({ run: { cancel } });
  try {
    const onProgress = proxy((share: number) =>
      useRun.setState(({ run }) => ({ run: run && { ...run, share } })),
    );
    const lesson = await worker.call(async (api) => api.learn(files, onProgress));
    if ('refusal' in lesson) return notify({ kind: 'error', text: lesson.refusal[currentLanguage()] });
    const t = currentMessages(messages);
    const sum = (name: 'tuples' | 'clauses'): number =>
      lesson.added.reduce((total, source) => total + source[name], 0);
    if (sum('tuples') + sum('clauses') === 0) return notify({ kind: 'warning', text: t.nothingLearned });
    if (openProjectId() !== projectId) return;
    await writeAttachment(ATTACHMENT, lesson.learned);
    notify({ kind: 'success', text: t.learned(sum('tuples'), sum('clauses')) });
  } catch (error) {
    if (!isCancellation(error)) throw error;
  } finally {
    worker.stop();
    useRun.setState({ run: undefined });
  }
}

async function forget(): Promise<void> {
  const t = currentMessages(messages);
  const [projectId, before] = [openProjectId(), await readAttachment(ATTACHMENT)];
  await writeAttachment(ATTACHMENT, null);
  const run = (): void =>
    void (openProjectId() === projectId && writeAttachment(ATTACHMENT, before ?? null).catch(notifyError));
  notify({ text: t.forgotten, action: { label: t.undo, run } });
}

function useSources(): readonly LearnedSource[] {
  const revision = useProject((state) => state.attachmentRevision);
  const [sources, setSources] = useState<readonly LearnedSource[]>([]);
  useEffect(() => {
    let isWanted = true;
    readAttachment(ATTACHMENT)
      .then(
        (bytes) => isWanted && setSources(bytes instanceof Uint8Array ? decodeLearned(bytes).sources : []),
      )
      .catch(notifyError);
    return () => {
      isWanted = false;
    };
  }, [revision]);
  return sources;
}

export function OwnText(): ReactNode {
  const t = useMessages(messages);
  const hasProject = useProject((state) => state.project !== null);
  const { run } = useRun();
  const sources = useSources();
  return (
    <section className="card stack">
      <h2>{t.ownText}</h2>
      <p className="muted">
        {t.ownTextMeans} {!hasProject && <b>{t.needsProject}</b>}
      </p>
      {sources.length > 0 && (
        <table className="table">
          <thead>
            <tr>
              {t.columns.map((heading, place) => (
                <th key={heading} scope="col" className={place > 0 ? 'number' : undefined}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sources.map(({ name, tokens, tuples, clauses }, row) => (
              <tr key={row}>
                <th scope="row">{name}</th>
                {[tokens, tuples, clauses].map((count, place) => (
                  <td key={place} className="number">
                    {formatNumber(count)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {run ? (
        <Progress label={t.learning} share={run.share} onCancel={run.cancel} />
      ) : (
        <div className="row">
          <Button
            icon="upload"
            disabled={!hasProject}
            onClick={() => learnFrom(chooseFiles({ multiple: true })).catch(notifyError)}
          >
            {t.chooseFiles}
          </Button>
          <Button disabled={!hasProject} onClick={() => learnFrom(projectText()).catch(notifyError)}>
            {t.useProject}
          </Button>
          {sources.length > 0 && (
            <Button variant="quiet" icon="trash" onClick={() => forget().catch(notifyError)}>
              {t.forget}
            </Button>
          )}
        </div>
      )}
    </section>
  );
}
