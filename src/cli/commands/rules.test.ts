import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { GERMAN_SOURCES } from '../../engine/rules/german';
import { readRuleFiles } from '../rule-files';
import { call, file, folder } from '../testing/commands';
import { register } from './rules';

const rules = async (action, path = folder) => (await call([register], 'rules', action, path)).printed;

test('a copy is the German grammar, and is never overwritten', async () => {
  await rules('copy');
  expect(await readRuleFiles(folder)).toEqual(GERMAN_SOURCES);
  await expect(rules('copy')).rejects.toThrow('exists already');
});

const grammar = (tag) =>
  `stage disambiguate\r\nlayer one\r\nrule a "für" match x:${tag} then select(x, ART) example "die=ART Tür"\r\n`;

test.each([
  ['UTF-8', Buffer.from(grammar('ART'))],
  ['UTF-16', Buffer.from(`\uFEFF${grammar('ART')}`, 'utf16le')],
  ['Latin-1', Buffer.from(grammar('ART'), 'latin1')],
])('a sound grammar saved on Windows as %s passes', async (_, bytes) => {
  writeFileSync(join(folder, 'main.rules'), bytes);
  expect(await rules('check')).toEqual([]);
  expect((await readRuleFiles(folder))['main.rules']).toContain('die=ART Tür"\n');
  expect(process.exitCode).toBeUndefined();
});

test('a mistake is listed with its place, and fails the command', async () => {
  await expect(rules('check')).rejects.toThrow('no folder with a main.rules');
  writeFileSync(join(folder, 'main.rules'), grammar('ARTT'));
  expect(await rules('check')).toEqual([
    `${join(folder, 'main.rules')}:3:22: error: unknown name “ARTT”; did you mean “ART”?`,
  ]);
  expect(process.exitCode).toBe(1);
});

test('a file for a folder, and a folder for a file, are bad input', async () => {
  await expect(rules('copy', file('taken', ''))).rejects.toThrow('taken: this folder cannot be made');
  mkdirSync(file('main.rules'));
  await expect(rules('check')).rejects.toThrow('main.rules: this is a folder, not a file');
});
