import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  type SVGAttributes,
} from 'react';
import { surfaceText } from '../../treebank/sentence';
import type { Span } from '../../treebank/tree';
import { describeWord } from '../drawing/describe';
import { Drawing, partAt } from '../drawing/Drawing';
import { SteadyFit } from '../drawing/fit';
import { readPart, type Box, type Part } from '../drawing/geometry';
import { boxOf, rowAt } from '../drawing/layout';
import type { Highlights } from '../drawing/paint';
import { topOf } from '../drawing/slots';
import { TextEquivalent, useLayoutOptions } from '../drawing/SentenceDrawing';
import { useFrame, Viewport } from '../drawing/Viewport';
import { runAction } from '../shared/actions';
import { PopupMenu, type Point } from '../shared/Menu';
import { foldAt } from './commands/folding';
import { selectNode } from './commands/moving';
import { sentences } from './commands/sentences';
import type { SceneAction } from './commands/table';
import { moveNode, resizeNode } from './commands/tree';
import { moveCursor, useDesk, type Cursor } from './desk';
import { dropAt, type Drop, type Grip } from './dragging';
import { attach } from './HintBar';
import { Later } from './Later';
import type { Upcoming } from './likely-next';
import { Overlay, Underlay } from './Marks';
import { usePictured } from './pictured';
import { selectedPart, type Scene } from './scene';
import { useShownLayers } from './shown-layers';

const LARGEST_FIT = 1.3;
/** The picture overflows an element of this size: if that changed with each edit, the browser would set all text again. */
const CORNER = 100;
/** A pointer that moves less than this many pixels has clicked. */
const DRAG_FROM = 6;
/** A drag this close to the frame's side scrolls it. */
const SCROLL_ZONE = 40;

/** The action that a double click on a label runs, by the kind of value or part that the label shows. */
const EDITORS: Readonly<Record<string, string>> = {
  word: 'form',
  empty: 'form',
  tag: 'tag',
  features: 'features',
  upos: 'upos',
  relation: 'relation',
  node: 'labelNode',
  edge: 'labelEdge',
  further: 'furtherArcs',
  multiword: 'multiword',
  own: 'ownLayer',
};

const NO_FOLDS: readonly Span[] = [];

function cornerAt(scale: number): SVGAttributes<SVGSVGElement> & { scale: number } {
  const size = CORNER * scale;
  return { scale, viewBox: `0 0 ${CORNER} ${CORNER}`, width: size, height: size, 'aria-hidden': true };
}

function editorAt(target: Element, scene: Scene): string | undefined {
  const part = partAt(target);
  if (part === `word:${scene.index}` && foldAt(scene)) return 'fold';
  const kind = part && readPart(part).kind;
  const value = target.closest('[data-value]')?.getAttribute('data-value');
  if (kind === 'further' || (kind === 'empty' && value === 'relation')) return EDITORS.further;
  return value
    ? EDITORS[value]
    : kind === 'tag'
      ? 'lemma'
      : EDITORS[kind === 'arc' ? 'relation' : (kind ?? '')];
}

const VALUE_ACTIONS = new Set(['tag', 'features', 'lemma', 'head', 'relation', 'ownLayer', 'fold']);

function isAboutSelection({ id, menu, enabled }: SceneAction): boolean {
  if (enabled === false) return false;
  return id in sentences.commands ? id === 'splitSentence' : menu === 'edit' || VALUE_ACTIONS.has(id);
}

function select(scene: Scene, part: Part, extending: boolean): void {
  const { kind, numbers } = readPart(part);
  const [index = 0] = numbers;
  if (kind === 'node') selectNode(scene, numbers);
  else if (kind === 'empty') moveCursor({ word: scene.index, emptyNode: index });
  else if (kind === 'multiword') moveCursor({ word: scene.sentence.multiwordTokens[index]!.first - 1 });
  else
    moveCursor({
      word: index,
      anchor: extending ? (useDesk.getState().cursor.anchor ?? scene.index) : undefined,
    });
}

function complete(scene: Scene, drop: Drop): void {
  if (drop.kind === 'move') return moveNode(scene, drop.path, drop.parent);
  if (drop.kind === 'resize') return resizeNode(scene, drop.span);
  moveCursor({ word: drop.index });
  attach(scene, drop.index, drop.head);
}

function pointInPicture({ currentTarget, clientX, clientY }: PointerEvent<SVGSVGElement>): Point {
  return new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()!.inverse());
}

function scrollTowards({ currentTarget, clientX, clientY }: PointerEvent): void {
  const frame = currentTarget.closest('.viewport-frame')!;
  const { left, right, top, bottom } = frame.getBoundingClientRect();
  const beyond = (at: number, start: number, end: number): number =>
    Math.min(0, at - start - SCROLL_ZONE) + Math.max(0, at - end + SCROLL_ZONE);
  frame.scrollBy(beyond(clientX, left, right), beyond(clientY, top, bottom));
}

interface CanvasProps {
  readonly scene: Scene;
  readonly actions: readonly SceneAction[];
  /** It is drawn out of sight, so that the browser has set its text by the time it comes. */
  readonly upcoming: Upcoming | undefined;
}

/** The drawing of the current sentence, to be edited with the pointer. */
export function Canvas({ scene, actions, upcoming }: CanvasProps): ReactNode {
  const { preferences, language } = scene;
  const { sentence, rival, doubts, analysis } = usePictured(scene);
  const shown = useShownLayers(scene);
  const options = useLayoutOptions({ ...shown, rival });
  const zoom = useDesk((desk) => desk.zoom);
  const wantsAll = useDesk((desk) => desk.wantsAll);
  const frame = useFrame(true);
  const { room } = frame;
  const { wrap } = preferences;
  const mayOutline = !wantsAll;
  const steady = useMemo(
    () => (upcoming?.id === scene.id ? upcoming.steady : new SteadyFit()),
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- one for each visit to a sentence
    [scene.id],
  );
  const plainOptions = useLayoutOptions({ ...shown, folds: NO_FOLDS });
  const next = upcoming?.id === scene.id ? undefined : upcoming;
  const nextFit = useMemo(
    () =>
      room &&
      next?.steady.fit(next.sentence, plainOptions, room, {
        zoom,
        largestFit: LARGEST_FIT,
        wrap,
        mayOutline: true,
      }),
    [next, plainOptions, room, zoom, wrap],
  );
  const fit = useMemo(
    () => room && steady.fit(sentence, options, room, { zoom, largestFit: LARGEST_FIT, wrap, mayOutline }),
    [steady, sentence, options, room, zoom, wrap, mayOutline],
  );
  const layout = fit?.layout;
  const isOutline = fit?.isOutline ?? false;
  const hidesSelection = isOutline && scene.kind === 'node' && !boxOf(layout!, selectedPart(scene));
  useEffect(() => {
    useDesk.setState({ isOutline, ...(hidesSelection && { wantsAll: true }) });
  }, [isOutline, hidesSelection]);
  const highlights = useMemo(
    (): Highlights =>
      Object.fromEntries(
        doubts.map(({ aspect, index }) => {
          const fold = shown.folds.find(({ start, end }) => index >= start && index < end);
          return [fold ? `word:${topOf(sentence.words, fold)}` : `${aspect}:${index}`, 'doubt'];
        }),
      ),
    [doubts, shown.folds, sentence],
  );
  const candidate = useDesk((desk) => desk.headCandidate);
  const held = useRef<{ grip: Grip; at: Point; dragging: boolean } | null>(null);
  const [drop, setDrop] = useState<Drop>();
  const [menuAt, setMenuAt] = useState<Point | null>(null);
  useEffect(
    () => () => {
      letGo();
      setMenuAt(null);
    },
    [scene.id],
  );
  const cursor = useDesk((desk) => desk.cursor);
  const [pointed, setPointed] = useState<{ cursor: Cursor; zoom: number | null }>();

  /** The picture holds still under the pointer: the second click of a double click must hit the same label. */
  function point(part: Part, extending: boolean): void {
    select(scene, part, extending);
    setPointed({ cursor: useDesk.getState().cursor, zoom });
  }

  function onPointerDown(event: PointerEvent): void {
    const grip = ((event.target as Element).getAttribute('data-grip') as Grip | null) ?? partAt(event.target);
    held.current =
      grip && event.button === 0
        ? { grip, at: { x: event.clientX, y: event.clientY }, dragging: false }
        : null;
  }

  function onPointerMove(event: PointerEvent<SVGSVGElement>): void {
    const hold = held.current;
    if (!hold || event.buttons === 0) return;
    hold.dragging ||= Math.hypot(event.clientX - hold.at.x, event.clientY - hold.at.y) > DRAG_FROM;
    if (!hold.dragging) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    scrollTowards(event);
    setDrop(dropAt(hold.grip, pointInPicture(event), layout!, scene));
  }

  function letGo(): void {
    held.current = null;
    setDrop(undefined);
  }

  function onPointerUp(event: PointerEvent<SVGSVGElement>): void {
    const hold = held.current;
    letGo();
    if (!hold) return;
    const { grip, dragging } = hold;
    if (dragging) {
      const final = dropAt(grip, pointInPicture(event), layout!, scene);
      if (final) complete(scene, final);
    } else if (grip === 'start' || grip === 'end') return;
    else if (candidate !== null && /^(word|tag|from):/.test(grip))
      attach(scene, scene.index, readPart(grip).numbers[0]! + 1);
    else point(grip, event.shiftKey);
  }

  function onContextMenu(event: MouseEvent): void {
    const part = partAt(event.target);
    if (!part) return;
    event.preventDefault();
    const { kind, numbers } = readPart(part);
    const inSelection =
      scene.kind === 'word' &&
      kind === 'word' &&
      numbers[0]! >= scene.span.start &&
      numbers[0]! < scene.span.end;
    if (!inSelection) point(part, false);
    setMenuAt({ x: event.clientX, y: event.clientY });
  }

  const choosing: Drop | undefined =
    candidate === null ? undefined : { kind: 'attach', index: scene.index, head: candidate };
  const holdsStill = candidate === null && pointed?.cursor === cursor && pointed.zoom === zoom;
  const target =
    layout && !holdsStill && boxOf(layout, candidate ? `word:${candidate - 1}` : selectedPart(scene));
  const reveal: Box[] = target
    ? [{ ...rowAt(layout, target.y), x: target.x, width: target.width }, target]
    : [];
  return (
    <>
      <Viewport
        label={surfaceText(sentence)}
        subject={scene.id}
        {...{ frame, fit, zoom, reveal }}
        onZoom={(next) => useDesk.setState({ zoom: next })}
      >
        {({ layout, scale }, sight) => (
          <>
            <div
              key={scene.id}
              className="picture canvas"
              data-answer={analysis?.serial}
              style={{ width: layout.width * scale, height: layout.height * scale }}
            >
              <Drawing
                {...{
                  layout,
                  highlights,
                  language,
                  sight,
                  onPointerDown,
                  onPointerMove,
                  onPointerUp,
                  onContextMenu,
                }}
                {...cornerAt(scale)}
                underlay={<Underlay {...{ scene, layout }} />}
                onPointerCancel={letGo}
                onDoubleClick={({ target }) => runAction(editorAt(target as Element, scene) ?? '')}
              >
                <Overlay {...{ scene, layout }} drop={drop ?? choosing} numbered={candidate !== null} />
              </Drawing>
            </div>
            {nextFit && (
              <div key={next!.id} className="picture upcoming">
                <Drawing layout={nextFit.layout} language={language} {...cornerAt(nextFit.scale)} />
              </div>
            )}
            <Later key="text" startsEmpty>
              <TextEquivalent {...{ sentence, options }} />
            </Later>
          </>
        )}
      </Viewport>
      <p className="visually-hidden" aria-live="polite">
        {scene.kind === 'word' && describeWord(sentence, scene.index, options)}
      </p>
      {menuAt && (
        <PopupMenu at={menuAt} items={actions.filter(isAboutSelection)} onClose={() => setMenuAt(null)} />
      )}
    </>
  );
}
