import { useEffect, useState, type ReactNode } from 'react';
import type { Adaptation } from '../../training/adapt';
import { engineSetup } from '../engine/workers';
import { rememberedCount } from '../engine/memory';
import { notifyFailure } from '../project/messages';
import { useProject } from '../project/store';
import { Button } from '../shared/Button';
import { Dialog } from '../shared/Dialog';
import { chooseFiles, download } from '../shared/download';
import { formatNumber, useMessages } from '../shared/messages';
import { notify } from '../shared/notices';
import { Progress } from '../shared/Progress';
import { cancelJob, importModels, switchModels, train, useAdaptation } from './adaptation';
import { messages } from './messages';

const ENOUGH_HELD_OUT = 100;

function change(model: Uint8Array | undefined): void {
  switchModels(model).catch(notifyFailure);
}

function Outcome({ result: { before, after, trained, heldOut, model } }: { result: Adaptation }): ReactNode {
  const t = useMessages(messages);
  const measures = (Object.keys(t.measures) as (keyof typeof t.measures)[]).filter(
    (measure) => measure in before && measure in after,
  );
  return (
    <>
      <p>
        {t.outcome(trained, heldOut)} {heldOut < ENOUGH_HELD_OUT && t.fewHeldOut}
      </p>
      <table className="table">
        <thead>
          <tr>
            {t.columns.map((column, place) => (
              <th key={column} className={place > 0 ? 'number' : undefined}>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {measures.map((measure) => {
            const gain = after[measure]! - before[measure]!;
            return (
              <tr key={measure}>
                <td>{t.measures[measure]}</td>
                <td className="number">{formatNumber(before[measure]!, 1)}</td>
                <td className="number">{formatNumber(after[measure]!, 1)}</td>
                <th className="number">{(gain < 0 ? '−' : '+') + formatNumber(Math.abs(gain), 1)}</th>
              </tr>
            );
          })}
        </tbody>
      </table>
      <div className="row">
        <Button variant="primary" onClick={() => change(model)}>
          {t.use}
        </Button>
        <Button onClick={() => useAdaptation.setState({ result: null })}>{t.discard}</Button>
      </div>
    </>
  );
}

function useAdaptedModel(): Uint8Array | undefined {
  const revision = useProject((state) => state.attachmentRevision);
  const [model, setModel] = useState<Uint8Array>();
  useEffect(() => {
    engineSetup().then(({ adapted }) => setModel(adapted), notifyFailure);
  }, [revision]);
  return model;
}

interface AdaptDialogProps {
  readonly title: string;
  readonly onClose: () => void;
  /** Opens the dialog again, for training that ends after it was closed. */
  readonly onReopen: () => void;
}

/** What the engine has learned from this project, and the way to train, exchange and reset its models. */
export function AdaptDialog({ title, onClose, onReopen }: AdaptDialogProps): ReactNode {
  const t = useMessages(messages);
  const { job, result, failure, replaced } = useAdaptation();
  const name = useProject((state) => state.project?.name ?? '');
  const model = useAdaptedModel();

  async function start(): Promise<void> {
    await train();
    const ended = useAdaptation.getState();
    if (document.getElementById('adaptation') || (!ended.result && !ended.failure)) return;
    notify({ text: ended.failure ?? t.finished, lasting: true, action: { label: t.show, run: onReopen } });
  }

  const footer = (
    <>
      {model && <Button onClick={() => change(undefined)}>{t.reset}</Button>}
      {model && (
        <Button
          icon="download"
          onClick={() => download(`${name}.feldwerk-model`, model, 'application/octet-stream')}
        >
          {t.export}
        </Button>
      )}
      <Button
        icon="upload"
        disabled={job !== null}
        onClick={() => void chooseFiles().then(([file]) => file && importModels(file))}
      >
        {t.import}
      </Button>
    </>
  );
  return (
    <Dialog {...{ title, onClose, footer }}>
      <section>
        <h3>{t.corrections}</h3>
        <p>{t.remembered(rememberedCount())}</p>
      </section>
      <section id="adaptation" aria-live="polite">
        <h3>{t.models}</h3>
        <p>{model ? t.adapted : t.shipped}</p>
      </section>
      {replaced && (
        <div className="callout success row">
          <span className="grow">{t.changed}</span>
          <Button icon="undo" onClick={() => change(replaced.model)}>
            {t.undo}
          </Button>
        </div>
      )}
      {failure && (
        <p className="callout error" role="alert">
          {failure}
        </p>
      )}
      {result ? <Outcome result={result} /> : <p className="muted">{t.advice}</p>}
      {job && <Progress label={t[job.kind]} share={job.share} onCancel={cancelJob} />}
      {!job && !result && (
        <Button variant="primary" data-autofocus onClick={() => void start()}>
          {t.train}
        </Button>
      )}
    </Dialog>
  );
}
