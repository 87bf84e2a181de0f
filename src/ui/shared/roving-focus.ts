import type { KeyboardEvent } from 'react';

/** Moves the focus among the enabled buttons of a menu or tab list by arrow keys, Home and End. */
export function roveFocus(
  event: KeyboardEvent<HTMLElement>,
  back: string,
  forward: string,
): HTMLElement | undefined {
  const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')];
  const at = buttons.findIndex((button) => button === document.activeElement);
  const place = { [back]: Math.max(at, 0) - 1, [forward]: (at + 1) % buttons.length, Home: 0, End: -1 }[
    event.key
  ];
  if (place === undefined) return undefined;
  event.preventDefault();
  const next = buttons.at(place);
  next?.focus();
  return next;
}
