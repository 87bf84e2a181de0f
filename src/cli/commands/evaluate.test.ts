import { expect, test } from 'vitest';
import { fixture } from '../../formats/testing/files';
import { file, runner } from '../testing/commands';
import { register } from './evaluate';

const run = runner(register);

test.each([[[]], [['--all']], [['--labels', 'stts']]])(
  'plain text is refused as a gold standard, with %j',
  async (flags) => {
    const text = file('in', 'Die Fähre legt ab.');
    await expect(run('evaluate', text, text, ...flags)).rejects.toThrow('in: it has no annotation');
  },
);

test('--measure says that it needs --by', async () => {
  const gold = file('in', fixture('ferry.conllu'));
  expect(await run('evaluate', gold, gold, '--measure', 'las')).toMatchObject({
    out: expect.stringContaining('las 100.00'),
    warnings: expect.stringContaining('--measure counts only with --by'),
  });
});
