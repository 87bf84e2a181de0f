import { useLayoutEffect, useRef } from 'react';
import { shortcutOf } from './shortcut';

/** One thing a person can do. Shortcut, menu, palette and key sheet are all made from it. */
export interface Action {
  readonly id: string;
  readonly label: string;
  /** The heading under which palette and key sheet list it. */
  readonly group: string;
  /** Spelled as by `shortcutOf`. The first is the one shown. */
  readonly keys?: readonly string[];
  /** True unless given. Of several actions with one key, the first enabled one runs. */
  readonly enabled?: boolean;
  /** Set for a switch or one of several options. */
  readonly checked?: boolean;
  /** Its key also works while a text field has the focus. */
  readonly whileTyping?: boolean;
  /** Gets the shortcut that was pressed, if one was. */
  readonly run: (shortcut?: string) => void;
}

const sources = new Set<{ readonly current: readonly Action[] }>();

/** Offers the actions while the calling component is mounted. They need no memoising. */
export function useActions(actions: readonly Action[]): void {
  const source = useRef(actions);
  useLayoutEffect(() => {
    source.current = actions;
  });
  useLayoutEffect(() => {
    sources.add(source);
    return () => void sources.delete(source);
  }, []);
}

/** All that is on offer now, the latest component's first. */
export function currentActions(): Action[] {
  return [...sources].reverse().flatMap((source) => source.current);
}

export function runAction(id: string): void {
  currentActions()
    .find((action) => action.id === id && action.enabled !== false)
    ?.run();
}

const TEXT_FIELDS = 'input:not([type=checkbox], [type=button]), textarea, select, [contenteditable=true]';
const CONTROLS = 'button, a[href], summary, input';

/** Runs the action that a key press names, unless a dialog, menu or control has a use for the key. */
export function dispatchKey(event: KeyboardEvent): void {
  const target = event.composedPath()[0];
  if (event.defaultPrevented || event.isComposing || !event.key || !(target instanceof Element)) return;
  if (document.querySelector('dialog[open], [role=menu]')) return;
  const shortcut = shortcutOf(event);
  if ((shortcut === 'Enter' || shortcut === 'Space') && target.closest(CONTROLS)) return;
  const typing = target.closest(TEXT_FIELDS) !== null;
  const action = currentActions().find(
    ({ keys, enabled = true, whileTyping }) =>
      enabled && keys?.includes(shortcut) && (whileTyping || !typing),
  );
  if (!action) return;
  event.preventDefault();
  action.run(shortcut);
}
