import { expect, test } from 'vitest';
import { file, folder, runner } from '../testing/commands';
import { register } from './frames';

const run = runner(register);

test('the shipped models do not stand in for a folder that holds none', async () => {
  expect((await run('frames', 'folgen')).out).toMatch(/^folgen: \d+ clauses/);
  for (const models of [file('none'), folder, file('out')]) {
    await expect(run('frames', 'folgen', '--models', models)).rejects.toThrow(
      `${models}: this is no folder with models`,
    );
  }
});
