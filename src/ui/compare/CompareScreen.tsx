import { useEffect, useRef, type ReactNode } from 'react';
import { useUndoKeys } from '../concordance/SentencePanel';
import { useEngineRevision } from '../engine/workers';
import { useProject } from '../project/store';
import { Button } from '../shared/Button';
import { useLanguage, useMessages } from '../shared/messages';
import { Progress } from '../shared/Progress';
import { useRoute } from '../shared/route';
import { Figures } from './Figures';
import { Invitation } from './Invitation';
import { messages } from './messages';
import { Places } from './Places';
import { cancelComparison, compareAgain, followProject, useCompare } from './session';
import { addFiles, SourceBar } from './SourceBar';
import './compare.css';

function Outcome(): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const status = useCompare((state) => state.status);
  switch (status.state) {
    case 'ready':
      return <Figures unreadable={status.unreadable} />;
    case 'idle':
      return <Invitation />;
    case 'working':
      return (
        <Progress
          label={status.source ? t.preparing(status.source) : t.comparing}
          share={status.share}
          onCancel={cancelComparison}
        />
      );
    case 'refused':
      return (
        <p className="callout error" role="alert">
          {[status.file, status.line && t.line(status.line)].filter(Boolean).join(', ')}:{' '}
          {status.reason[language]}
        </p>
      );
    case 'failed':
    case 'cancelled':
      return (
        <>
          <p role="alert">{status.state === 'failed' ? status.reason : t.cancelled}</p>
          <Button onClick={compareAgain}>{t.again}</Button>
        </>
      );
  }
}

export function CompareScreen(): ReactNode {
  const t = useMessages(messages);
  const isReady = useCompare((state) => state.status.state === 'ready');
  const opened = useCompare((state) => state.opened);
  const { path } = useRoute();
  const revision = useProject((state) => state.revision);
  const engineRevision = useEngineRevision();
  const isShown = useRef(false);
  useUndoKeys();
  useEffect(() => {
    // Edits made on this screen are small; those made elsewhere may take a while to catch up with.
    void followProject(isShown.current);
    isShown.current = true;
  }, [revision, engineRevision]);

  if (isReady && opened && path[0] === 'places') return <Places opened={opened} />;
  return (
    <div
      className="compare"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        addFiles([...event.dataTransfer.files]);
      }}
    >
      <h1 className="visually-hidden">{t.title}</h1>
      <SourceBar />
      <div className={isReady ? 'stack compare-figures' : 'empty'}>
        <Outcome />
      </div>
    </div>
  );
}
