import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { useSentenceExport } from '../export/sentence-export';
import { useProject } from '../project/store';
import { useActions } from '../shared/actions';
import { ErrorBoundary } from '../shared/ErrorBoundary';
import { useMessages } from '../shared/messages';
import { hrefOf, navigate, useRoute } from '../shared/route';
import { Canvas } from './Canvas';
import { wordsToCheck } from './commands/moving';
import { actionsFor } from './commands/table';
import { moveCursor, useDesk } from './desk';
import { useDraft } from './drafts';
import { HintBar } from './HintBar';
import { Inspector } from './Inspector';
import { Later } from './Later';
import { useForesight } from './likely-next';
import { messages } from './messages';
import { useScene, type Scene } from './scene';
import { SentenceHeading } from './SentenceHeading';
import { SentenceList } from './SentenceList';
import { useLayerAdding, useShownLayers } from './shown-layers';
import { SourceView } from './SourceView';
import { TableView } from './TableView';
import { Toolbar } from './Toolbar';
import { WarningList } from './WarningList';
import './annotate.css';

/** Other screens link here with `?word=3`. */
function useLinkedWord(): void {
  const word = Number(useRoute().query.get('word'));
  useEffect(() => {
    if (!Number.isInteger(word) || word < 1) return;
    moveCursor({ word: word - 1 });
    navigate('annotate', {}, { replace: true });
  }, [word]);
}

function useDoubtSeeking(scene: Scene): void {
  const seeking = useDesk((desk) => desk.seekingDoubt);
  useEffect(() => {
    if (seeking && scene.analysis?.opinion) moveCursor({ word: wordsToCheck(scene)[0] ?? 0 });
  }, [seeking, scene]);
}

/** After a reload, the screen opens where the typing stopped. */
function useDraftOpening(scene: Scene): void {
  const [hadDraft] = useState(useDraft(scene) !== undefined);
  useLayoutEffect(() => {
    if (hadDraft) useDesk.setState({ view: 'source' });
  }, [hadDraft]);
}

function Workbench({ scene }: { scene: Scene }): ReactNode {
  const t = useMessages(messages);
  const { sentence } = scene;
  const chosenView = useDesk((desk) => desk.view);
  const listOpen = useDesk((desk) => desk.listOpen);
  const dialog = useDesk((desk) => desk.dialog);
  const view = scene.kind === 'none' ? 'source' : chosenView;
  const shown = useShownLayers(scene);
  const pictures = useSentenceExport({
    sentence: scene.kind === 'none' ? null : sentence,
    ...shown,
  });
  const actions = [...actionsFor(scene), ...pictures.map((action) => ({ ...action, menu: 'view' as const }))];
  useActions(actions);
  useLinkedWord();
  useLayerAdding();
  useDraftOpening(scene);
  useDoubtSeeking(scene);
  const upcoming = useForesight(scene);

  const stage = useRef<HTMLElement>(null);
  const focusStage = useCallback(() => stage.current?.focus({ preventScroll: true }), []);
  useLayoutEffect(focusStage, [focusStage]);

  /** What was clicked would keep the focus: a button to take the next Enter, the picture to get a frame. */
  function keepKeysOnStage({ detail, target }: MouseEvent): void {
    if (
      detail > 0 &&
      (target as Element).closest('button, h1, .viewport-frame') &&
      !(target as Element).closest('dialog, [role=menu]')
    ) {
      focusStage();
    }
  }

  return (
    <div className="annotate" onClickCapture={keepKeysOnStage}>
      {listOpen && <SentenceList queue={scene.queue} currentId={scene.id} onModeChosen={focusStage} />}
      <section ref={stage} className="stage" aria-label={t.sentence} tabIndex={-1}>
        <Later>
          <Toolbar {...{ scene, actions, view }} />
        </Later>
        <SentenceHeading scene={scene} />
        <ErrorBoundary key={`${scene.project.id} ${view}`} subject={scene.id}>
          {view === 'drawing' && <Canvas {...{ scene, actions, upcoming }} />}
          {view === 'table' && <TableView key={scene.id} scene={scene} />}
          {view === 'source' && <SourceView key={scene.id} scene={scene} />}
        </ErrorBoundary>
        <WarningList scene={scene} />
      </section>
      <Later startsEmpty>
        <Inspector {...{ scene, actions }} />
      </Later>
      <HintBar scene={scene} />
      {dialog}
    </div>
  );
}

export function AnnotateScreen(): ReactNode {
  const t = useMessages(messages);
  const scene = useScene();
  const opening = useProject((state) => state.opening);
  if (scene) return <Workbench scene={scene} />;
  if (opening) return null;
  return (
    <div className="empty">
      <h1>{t.noProject}</h1>
      <p className="muted">{t.noProjectAdvice}</p>
      <a className="button primary" href={hrefOf('')}>
        {t.toStart}
      </a>
    </div>
  );
}
