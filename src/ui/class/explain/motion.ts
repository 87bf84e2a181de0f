/** Dragging constituents, and letting them glide to their new places. */
import { useLayoutEffect, useRef, type DOMAttributes, type PointerEvent, type RefObject } from 'react';

/** In pixels. A shorter move is a click. */
const DRAG_THRESHOLD = 6;
const GLIDE: KeyframeAnimationOptions = { duration: 450, easing: 'ease-in-out' };

/** The Vorfeld of the chip's own row, if the pointer is over it. */
function frontUnder({ currentTarget, clientX, clientY }: PointerEvent<HTMLElement>): Element | undefined {
  const front = currentTarget.closest('tr')?.querySelector('[data-label=VF]');
  return document.elementsFromPoint(clientX, clientY).find((element) => element === front);
}

/** Gives the handlers that let a chip be dragged into the Vorfeld, by mouse, pen or finger. */
export function useDragToFront(): (onDrop: () => void) => DOMAttributes<HTMLElement> {
  const drag = useRef<{ x: number; y: number; hasMoved: boolean } | null>(null);
  const wasDragged = useRef(false);
  const release = (chip: HTMLElement): void => {
    wasDragged.current = drag.current?.hasMoved ?? false;
    drag.current = null;
    chip.style.translate = '';
    delete chip.dataset.dragged;
  };
  return (onDrop) => ({
    onPointerDown: (event) => {
      wasDragged.current = false;
      if (event.button !== 0) return;
      drag.current = { x: event.clientX, y: event.clientY, hasMoved: false };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove: (event) => {
      if (!drag.current) return;
      const [x, y] = [event.clientX - drag.current.x, event.clientY - drag.current.y];
      drag.current.hasMoved ||= Math.hypot(x, y) > DRAG_THRESHOLD;
      if (!drag.current.hasMoved) return;
      event.currentTarget.style.translate = `${x}px ${y}px`;
      event.currentTarget.dataset.dragged = frontUnder(event) ? 'over' : 'away';
    },
    onPointerUp: (event) => {
      const drops = drag.current?.hasMoved && frontUnder(event);
      release(event.currentTarget);
      if (drops) onDrop();
    },
    onPointerCancel: (event) => release(event.currentTarget),
    onClickCapture: (event) => {
      if (wasDragged.current && event.detail > 0) event.stopPropagation();
    },
  });
}

/** When `version` changes, each element with a `data-glide` name moves from where that name was before. */
export function useGlide(container: RefObject<HTMLElement | null>, version: unknown): void {
  const last = useRef({ version, places: new Map<string, { x: number; y: number }>() });
  useLayoutEffect(() => {
    const glides =
      last.current.version !== version && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    const origin = container.current!.getBoundingClientRect();
    const places = new Map<string, { x: number; y: number }>();
    for (const element of container.current!.querySelectorAll<HTMLElement>('[data-glide]')) {
      const box = element.getBoundingClientRect();
      const place = { x: box.x - origin.x, y: box.y - origin.y };
      const old = last.current.places.get(element.dataset.glide!);
      places.set(element.dataset.glide!, place);
      if (glides && old && (old.x !== place.x || old.y !== place.y))
        element.animate(
          { transform: [`translate(${old.x - place.x}px, ${old.y - place.y}px)`, 'none'] },
          GLIDE,
        );
    }
    last.current = { version, places };
  });
}
