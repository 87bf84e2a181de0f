import { fillDisk } from './testing/projects';
import { expect, test } from 'vitest';
import { listClassItems, readClassItem, writeClassItem } from './classroom';

test('items are listed by prefix and deleted, and a failed write is reported', async () => {
  for (const key of ['sheet/b', 'sheet/a', 'sheet/c', 'work/a']) await writeClassItem(key, { key });
  await writeClassItem('sheet/c', null);
  expect((await listClassItems('sheet/')).map(({ value }) => value.key)).toEqual(['sheet/a', 'sheet/b']);

  const makeRoom = fillDisk();
  await expect(writeClassItem('work/a', {})).rejects.toMatchObject({ code: 'full' });
  makeRoom();
  expect(await readClassItem('work/a')).toEqual({ key: 'work/a' });
});
