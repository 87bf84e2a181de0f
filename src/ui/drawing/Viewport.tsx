import { select } from 'd3-selection';
import { zoom as zoomBehaviour, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import {
  startTransition,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type RefObject,
} from 'react';
import { useActions } from '../shared/actions';
import { Button } from '../shared/Button';
import { defineMessages, useMessages } from '../shared/messages';
import type { Fit, Room } from './fit';
import type { Box, Extent } from './geometry';
import './drawing.css';

const messages = defineMessages({
  en: { view: 'View', zoomIn: 'Zoom in', zoomOut: 'Zoom out', fit: 'Whole sentence or normal size' },
  de: {
    view: 'Ansicht',
    zoomIn: 'Vergrößern',
    zoomOut: 'Verkleinern',
    fit: 'Ganzer Satz oder normale Größe',
  },
});

const ZOOM_STEP = 1.2;
const SMALLEST_ZOOM = 0.1;
const LARGEST_ZOOM = 4;
/** How much of its surroundings comes into view with a revealed box. */
const CONTEXT = { x: 160, y: 12 };
/** Covers a scroll bar's width, and the head of an arrow. */
const SIGHT_MARGIN = 24;

/** The next sentence will mostly have the same, and so is drawn once and not twice. */
let mainRoom: Room | undefined;

export interface Frame {
  readonly element: RefObject<HTMLDivElement | null>;
  /** Undefined until the frame has been measured. */
  readonly room: Room | undefined;
  readonly main: boolean;
}

/** @param main The frame has a height of its own, and the page has no other: it takes the keys for zooming. */
export function useFrame(main: boolean = false): Frame {
  const element = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(main ? mainRoom : undefined);
  useLayoutEffect(() => {
    // The outer box is measured because scroll bars do not change it.
    const outer = element.current!.parentElement!;
    // The first picture is drawn in slices, since the code for it is still slow.
    const observer = new ResizeObserver(() => (main && !mainRoom ? startTransition(measure) : measure()));
    function measure(): void {
      const [width, height] = [outer.clientWidth - 2, main ? outer.clientHeight - 2 : Infinity];
      if (width <= 0) return;
      if (main) mainRoom = { width, height };
      setRoom((known) => (known?.width === width && known.height === height ? known : { width, height }));
    }
    // The observer reports before the first paint in any case, and without forcing a layout.
    if (!main) measure();
    observer.observe(outer);
    return () => observer.disconnect();
  }, [main]);
  return { element, room, main };
}

/** Ctrl with the wheel, and a pinch. Scrolling stays the browser's. */
function useZoomGestures({ element }: Frame, scale: number, onZoom: (zoom: number) => void): void {
  const zoomTo = useEffectEvent(onZoom);
  useEffect(() => {
    const frame = select(element.current!);
    frame.call(
      zoomBehaviour<HTMLDivElement, unknown>()
        .scaleExtent([SMALLEST_ZOOM, LARGEST_ZOOM])
        .filter((event: WheelEvent & TouchEvent) =>
          event.type === 'wheel' ? event.ctrlKey || event.metaKey : event.touches?.length > 1,
        )
        .wheelDelta(
          ({ deltaY }: WheelEvent) => Math.log2(ZOOM_STEP) * Math.min(Math.max(-deltaY / 40, -1), 1),
        )
        .on('zoom', ({ transform }: D3ZoomEvent<HTMLDivElement, unknown>) => zoomTo(transform.k)),
    );
    return () => void frame.on('.zoom', null);
  }, [element]);
  // A gesture starts from the scale that is shown, however that came about.
  useEffect(
    () => void select(element.current!).property('__zoom', zoomIdentity.scale(scale)),
    [element, scale],
  );
}

interface ViewportProps {
  readonly label: string;
  /** A new one starts at the top left. */
  readonly subject?: unknown;
  readonly frame: Frame;
  /** Undefined until the frame has been measured. */
  readonly fit: Fit | undefined;
  /** Null fits the picture to the frame. */
  readonly zoom: number | null;
  readonly onZoom: (zoom: number | null) => void;
  /** Scrolled into view one after another, so the last matters most. */
  readonly reveal?: readonly Box[];
  /** The buttons for zooming go to the bottom, where they would otherwise cover words. */
  readonly wordsOnTop?: boolean;
  /** `sight` is the stretch of the picture that the next frame will show, if this is the `main` frame. */
  readonly children: (fit: Fit, sight: Extent) => ReactNode;
}

/** The scroll position nearest to `at` that shows `start` to `end`. */
function scrolledTo(at: number, length: number, start: number, end: number, context: number): number {
  const margin = Math.max(0, Math.min(context, (length - (end - start)) / 2));
  return Math.min(Math.max(at, end + margin - length), start - margin);
}

/** A frame that scrolls, and zooms by buttons, Ctrl with the wheel, or a pinch. */
export function Viewport({
  label,
  subject,
  frame,
  fit,
  zoom,
  onZoom,
  reveal = [],
  wordsOnTop,
  children,
}: ViewportProps): ReactNode {
  const t = useMessages(messages);
  const { element, room = { width: 0, height: 0 }, main } = frame;
  const { scale = 1, layout: size = room } = fit ?? {};
  const [scrolled, setScrolled] = useState(0);
  const zoomBy = (factor: number): void =>
    onZoom(Math.min(Math.max(scale * factor, SMALLEST_ZOOM), LARGEST_ZOOM));
  useZoomGestures(frame, scale, onZoom);

  const isScrolled = useRef(false);
  useLayoutEffect(() => {
    // Scrolling forces a layout.
    if (isScrolled.current) element.current!.scrollTo(0, 0);
    isScrolled.current = false;
  }, [element, subject]);

  const isWhole = main && size.width * scale <= room.width && size.height * scale <= room.height;
  const show = useEffectEvent(() => {
    const box = element.current!;
    for (const { x, y, width, height } of isWhole ? [] : reveal) {
      box.scrollTo(
        scrolledTo(box.scrollLeft, box.clientWidth, x * scale, (x + width) * scale, CONTEXT.x),
        scrolledTo(box.scrollTop, box.clientHeight, y * scale, (y + height) * scale, CONTEXT.y),
      );
    }
  });
  const revealed = JSON.stringify([reveal, scale]);
  useLayoutEffect(() => show(), [revealed, subject]);

  // The sight reaches from where the frame stands to where revealing, or a narrower picture, will take it.
  const within = (at: number): number => Math.max(0, Math.min(at, size.width * scale - room.width));
  const from = within(scrolled);
  const last = reveal.at(-1);
  const to = last
    ? within(scrolledTo(from, room.width, last.x * scale, (last.x + last.width) * scale, CONTEXT.x))
    : from;
  const sight = {
    left: (Math.min(from, to) - SIGHT_MARGIN) / scale,
    right: (Math.max(from, to) + room.width + SIGHT_MARGIN) / scale,
  };

  const whole = Math.max(Math.min(scale, room.width / size.width, room.height / size.height), SMALLEST_ZOOM);
  const controls = [
    { id: 'zoomOut', icon: 'minus', keys: ['-'], run: () => zoomBy(1 / ZOOM_STEP) },
    { id: 'zoomIn', icon: 'plus', keys: ['+', '='], run: () => zoomBy(ZOOM_STEP) },
    { id: 'fit', icon: 'fit', keys: ['0'], run: () => onZoom(zoom === null && whole < scale ? whole : null) },
  ] as const;
  useActions(main ? controls.map((control) => ({ ...control, label: t[control.id], group: t.view })) : []);

  return (
    <div className={`viewport ${main ? 'main' : ''}`} data-wrapped={fit?.isWrapped || undefined}>
      <div
        ref={element}
        className="viewport-frame"
        role="group"
        aria-label={label}
        tabIndex={0}
        onScroll={({ currentTarget }) => {
          isScrolled.current = true;
          if (main) setScrolled(currentTarget.scrollLeft);
        }}
        onWheel={({ currentTarget: box, deltaX, deltaY, shiftKey, ctrlKey }) => {
          // Most mice have one wheel, and a sentence that is not wrapped goes on to the side.
          if (main && deltaX === 0 && !shiftKey && !ctrlKey && box.scrollHeight <= box.clientHeight)
            box.scrollBy(deltaY, 0);
        }}
      >
        {fit && children(fit, sight)}
      </div>
      <div className="viewport-zoom" data-below={wordsOnTop || fit?.isWrapped || undefined}>
        {controls.map(({ id, icon, run }) => (
          <Button key={id} variant="quiet" icon={icon} label={t[id]} onClick={run} />
        ))}
      </div>
    </div>
  );
}
