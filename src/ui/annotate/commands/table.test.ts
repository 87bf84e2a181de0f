import { expect, test } from 'vitest';
import manual from '../../../../docs/keys.md?raw';
import { COMMAND_GROUPS } from './table';

const keyed = COMMAND_GROUPS.flatMap(({ commands }) => Object.values(commands)).filter(({ keys }) => keys);

test('the manual lists every command that has a key, with that key', () => {
  const names = { Mod: 'Ctrl', ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓', Escape: 'Esc' };
  const missing = keyed.filter(({ label, keys }) => {
    const key = keys[0]
      .split('+')
      .map((part) => names[part] ?? part)
      .join('+');
    const row = manual.split('\n').find((line) => line.includes(`| ${label.en.replace('…', '')} `));
    return !row?.toLowerCase().includes(`\`${key.toLowerCase()}\``);
  });
  expect(missing.map(({ label }) => label.en)).toEqual([]);
});
