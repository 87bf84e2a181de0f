type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/**
 * Spells a key press as actions do: `n`, `Shift+n`, `?`, `Mod+Shift+z`, `Alt+ArrowLeft`. Mod is Ctrl or ⌘.
 * A digit or sign counts as typed, whatever Shift or AltGr it takes on this keyboard.
 */
export function shortcutOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string {
  const name = key === ' ' ? 'Space' : key.length === 1 ? key.toLowerCase() : key;
  const isSign = name.length === 1 && name === name.toUpperCase();
  if (isSign && altKey) return name;
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && !isSign && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

/** The keys to hold, then the one to press. */
export function keysOf(shortcut: string): string[] {
  return shortcut.split(/\+(?=.)/);
}
