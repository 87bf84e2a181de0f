import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useActions } from '../shared/actions';
import { Button } from '../shared/Button';
import { defineMessages, useMessages } from '../shared/messages';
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
/** Below this the labels are hard to read, so a long sentence scrolls instead. */
const SMALLEST_FIT = 0.8;
/** Fitting in steps keeps the scale through most edits. */
const FIT_STEPS = 20;
/** How much of its surroundings comes into view with a revealed box. */
const CONTEXT = { x: 160, y: 40 };
/** Covers a scroll bar's width, and the head of an arrow. */
const SIGHT_MARGIN = 24;

const UNMEASURED = { width: Infinity, height: Infinity };

/** The next sentence will mostly have the same, and so is drawn once and not twice. */
let mainRoom = UNMEASURED;

interface ViewportProps {
  readonly label: string;
  readonly size: { readonly width: number; readonly height: number };
  /** Null fits the picture to the frame. */
  readonly zoom: number | null;
  readonly onZoom: (zoom: number | null) => void;
  readonly largestFit: number;
  /** The frame has a height of its own, and the page has no other: it takes the keys for zooming. */
  readonly main?: boolean;
  readonly reveal?: Box;
  /** The buttons for zooming go to the bottom, where they would otherwise cover words. */
  readonly wordsOnTop?: boolean;
  /** `sight` is the stretch of the picture that the next frame will show, if this is the `main` frame. */
  readonly children: (scale: number, sight: Extent) => ReactNode;
}

/** The scroll position nearest to `at` that shows `start` to `end`. */
function scrolledTo(at: number, length: number, start: number, end: number, context: number): number {
  const margin = Math.max(0, Math.min(context, (length - (end - start)) / 2));
  return Math.min(Math.max(at, end + margin - length), start - margin);
}

/** A frame that scrolls, and zooms by buttons, Ctrl with the wheel, or a pinch on the touchpad. */
export function Viewport({
  label,
  size,
  zoom,
  onZoom,
  largestFit,
  main,
  reveal,
  wordsOnTop,
  children,
}: ViewportProps): ReactNode {
  const t = useMessages(messages);
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(main ? mainRoom : UNMEASURED);
  const [scrolled, setScrolled] = useState(0);
  const isMeasured = room !== UNMEASURED;
  const whole = Math.min(largestFit, room.width / size.width, main ? room.height / size.height : Infinity);
  const scale = zoom ?? Math.max(SMALLEST_FIT, Math.floor(whole * FIT_STEPS) / FIT_STEPS);
  const zoomBy = (factor: number): void =>
    onZoom(Math.min(Math.max(scale * factor, SMALLEST_ZOOM), LARGEST_ZOOM));

  useLayoutEffect(() => {
    // The outer box is measured because scroll bars do not change it.
    const outer = frame.current!.parentElement!;
    function measure(): void {
      const [width, height] = [outer.clientWidth - 2, outer.clientHeight - 2];
      if (main) mainRoom = { width, height };
      setRoom((known) => (known.width === width && known.height === height ? known : { width, height }));
    }
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(outer);
    return () => observer.disconnect();
  }, [main]);

  useEffect(() => {
    const element = frame.current!;
    function onWheel(event: WheelEvent): void {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        zoomBy(ZOOM_STEP ** Math.min(Math.max(-event.deltaY / 40, -1), 1));
      } else if (
        main &&
        event.deltaX === 0 &&
        !event.shiftKey &&
        element.scrollHeight <= element.clientHeight
      ) {
        // Most mice have one wheel, and a long sentence goes on to the side.
        element.scrollBy(event.deltaY, 0);
      }
    }
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  });

  const { x, y, width, height } = reveal ?? { x: 0, y: 0, width: 0, height: 0 };
  useLayoutEffect(() => {
    if (width === 0 || !isMeasured) return;
    const element = frame.current!;
    element.scrollTo(
      scrolledTo(element.scrollLeft, element.clientWidth, x * scale, (x + width) * scale, CONTEXT.x),
      scrolledTo(element.scrollTop, element.clientHeight, y * scale, (y + height) * scale, CONTEXT.y),
    );
  }, [x, y, width, height, scale, isMeasured]);

  // The sight reaches from where the frame stands to where revealing, or a narrower picture, will take it.
  const within = (at: number): number => Math.max(0, Math.min(at, size.width * scale - room.width));
  const from = within(scrolled);
  const to =
    width === 0 ? from : within(scrolledTo(from, room.width, x * scale, (x + width) * scale, CONTEXT.x));
  const sight = {
    left: (Math.min(from, to) - SIGHT_MARGIN) / scale,
    right: (Math.max(from, to) + room.width + SIGHT_MARGIN) / scale,
  };

  const controls = [
    { id: 'zoomOut', icon: 'minus', keys: ['-'], run: () => zoomBy(1 / ZOOM_STEP) },
    { id: 'zoomIn', icon: 'plus', keys: ['+', '='], run: () => zoomBy(ZOOM_STEP) },
    {
      id: 'fit',
      icon: 'fit',
      keys: ['0'],
      run: () => onZoom(zoom === null ? Math.max(whole, SMALLEST_ZOOM) : null),
    },
  ] as const;
  useActions(main ? controls.map((control) => ({ ...control, label: t[control.id], group: t.view })) : []);

  return (
    <div className={`viewport ${main ? 'main' : ''}`}>
      <div
        ref={frame}
        className="viewport-frame"
        role="group"
        aria-label={label}
        tabIndex={0}
        onScroll={main ? ({ currentTarget }) => setScrolled(currentTarget.scrollLeft) : undefined}
      >
        {isMeasured && children(scale, sight)}
      </div>
      <div className="viewport-zoom" data-below={wordsOnTop || undefined}>
        {controls.map(({ id, icon, run }) => (
          <Button key={id} variant="quiet" icon={icon} label={t[id]} onClick={run} />
        ))}
      </div>
    </div>
  );
}
