import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// A screen's styles stay in the page after it has been left, and would bend another's part of the same name.
test('no two folders style the same class', () => {
  const folders = new Map<string, Set<string>>();
  const files = readdirSync('src/ui', { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.css'),
  );
  for (const file of files) {
    for (const [, name] of readFileSync(`src/ui/${file}`, 'utf8').matchAll(/^ *\.([\w-]+)[ ,:[]/gm))
      folders.set(name, (folders.get(name) ?? new Set()).add(file.split(/[\\/]/)[0]));
  }
  expect(folders.get('button')).toEqual(new Set(['shared']));
  expect([...folders].filter(([, owners]) => owners.size > 1)).toEqual([]);
});
