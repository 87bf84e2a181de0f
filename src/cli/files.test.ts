import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixture } from '../formats/testing/files';
import { readSentences, writeOutput } from './files';
import { file, folder } from './testing/commands';

const ferry = fixture('ferry.conllu');

test('a failure leaves the old output and no draft', async () => {
  function* failing() {
    yield 'new';
    throw new Error('stopped');
  }
  await expect(writeOutput(file('out', 'old'), failing())).rejects.toThrow('stopped');
  expect([readdirSync(folder), readFileSync(file('out'), 'utf8')]).toEqual([['out'], 'old']);
});

test.skipIf(process.platform === 'win32')('replacing a file keeps its link and its permissions', async () => {
  writeFileSync(file('real'), 'old', { mode: 0o600 });
  symlinkSync(file('real'), file('link'));
  await writeOutput(file('link'), 'new');
  expect([lstatSync(file('link')).isSymbolicLink(), statSync(file('real')).mode & 0o777]).toEqual([
    true,
    0o600,
  ]);
  expect(readFileSync(file('real'), 'utf8')).toBe('new');
});

test('errors name the file and the cause', async () => {
  await expect(readSentences(file('none'))).rejects.toThrow(`${file('none')}: no such file`);
  await expect(readSentences(folder)).rejects.toThrow('this is a folder');
  await expect(writeOutput(file('none/out'), '')).rejects.toThrow(`${file('none/out')}: no such file`);
  await expect(readSentences(file('bad', ferry.replace('6\tNebel', 'Nebel')))).rejects.toThrow(
    'bad, line 10: ',
  );
});
