import { useLayoutEffect, type RefObject } from 'react';

/** Of the slide's width. */
const LARGEST = 0.032;
const SMALLEST_PX = 16;
/** Of the slide's height; the rest is for the first line of an explanation. */
const FILLED = 0.88;

/** In pixels: the size at which so many letters fill a line of the table, or else its rows fill the slide. */
function typeSize({ clientWidth: width, clientHeight: height }: HTMLElement, letters: number): number {
  const inOneLine = (1.34 * width) / (letters + 14);
  const wrapped = 0.3 * Math.sqrt((width * height) / (letters + 30));
  return Math.min(Math.max(inOneLine, wrapped), LARGEST * width);
}

/** Sets `--type` as large as the slide allows. It changes between layers only if the table would not fit. */
export function useSlideType(slide: RefObject<HTMLElement | null>, letters: number): void {
  useLayoutEffect(() => {
    const element = slide.current!;
    function fit(): void {
      const table = element.querySelector<HTMLElement>('.field-table-frame');
      if (!table) return;
      for (let size = typeSize(element, letters); ; size *= 0.95) {
        element.style.setProperty('--type', `${Math.max(size, SMALLEST_PX)}px`);
        const isLowEnough = table.offsetTop + table.offsetHeight <= FILLED * element.clientHeight;
        if (size <= SMALLEST_PX || (isLowEnough && table.scrollWidth <= table.clientWidth)) return;
      }
    }
    fit();
    addEventListener('resize', fit);
    return () => removeEventListener('resize', fit);
  });
}
