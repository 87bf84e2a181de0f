import type { ReactNode } from 'react';
import { useMessages } from './messages';
import { partMessages } from './part-messages';
import { keysOf } from './shortcut';

const SIGNS = { ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓', Backspace: '⌫' };
const APPLE_SIGNS = { Mod: '⌘', Alt: '⌥', Shift: '⇧' };

/** A shortcut as key caps, named as on this person's keyboard. */
export function Keys({ shortcut }: { shortcut: string }): ReactNode {
  const names: Record<string, string> = {
    ...useMessages(partMessages).keyNames,
    ...SIGNS,
    ...(/Mac|iPad|iPhone/.test(navigator.userAgent) && APPLE_SIGNS),
  };
  return (
    <span className="keys">
      {keysOf(shortcut).map((key) => (
        <kbd key={key}>{names[key] ?? (key.length === 1 ? key.toUpperCase() : key)}</kbd>
      ))}
    </span>
  );
}
