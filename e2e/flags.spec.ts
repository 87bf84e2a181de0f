/** The flags that no test of a feature needs. src/cli/flags.test.ts finds any that is left out. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { conllu, OBJECT_FIRST, SUBJECT_FIRST } from '../src/analysis/testing/lines';
import { feldwerk } from './testing/command';

const TREEBANK = 'src/training/sentences/questions.conllu';
const CLAUSE = 'Wir warten, weil der Lotse den Hering fängt.\n';

function file(name: string, content?: string) {
  const path = test.info().outputPath(name);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

function output(args: string[], input?: string) {
  const { status, stdout, stderr } = feldwerk(args, input);
  expect(status, stderr).toBe(0);
  return stdout;
}

const gold = () => file('gold.conllu', conllu(OBJECT_FIRST) + conllu(SUBJECT_FIRST));

test('annotate writes the labels of TüBa-D/Z, and stops at a fault in the given grammar', () => {
  const tree = output(['annotate', '-', '--tree-labels', 'tueba', '--encoder', 'quick'], 'Der Hund bellt.');
  expect(tree).toContain('(VF:- (NX:ON');
  output(['rules', 'copy', file('rules')]);
  const name = readdirSync(file('rules')).find((one) => one.endsWith('.rules'))!;
  writeFileSync(`${file('rules')}/${name}`, '}}}');
  expect(feldwerk(['annotate', '-', '--grammar', file('rules')], 'Ja.')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${name}, line 1`),
  });
});

test('check words its findings in either language', () => {
  const [german, english] = ['de', 'en'].map((language) =>
    JSON.parse(
      output(
        ['check', '-', '--json', '--language', language, '--encoder', 'quick'],
        'Die Kinder spielt im Garten.',
      ),
    ),
  );
  expect(english.findings[0].kind).toBe(german.findings[0].kind);
  expect(english.findings[0].message).not.toBe(german.findings[0].message);
});

test('simulate counts wrong features and single values only on request', () => {
  const odd = file('odd.conllu', conllu('Der/ART.dpf/2/det Hund/NE.dpf/3/nsubj bellt/VVFIN.3sis/0/root'));
  const corrections = (...flags: string[]) =>
    JSON.parse(output(['simulate', odd, '--json', ...flags])).tags.once;
  expect([corrections('--no-features'), corrections(), corrections('--single-values')]).toEqual([1, 2, 3]);
});

test('suspects plants the same errors for one seed, and finds all in the whole list', () => {
  const planted = () =>
    output(['suspects', gold(), '--plant', '30', '--seed', '7', '--top', '100', '--json']);
  const rows = planted();
  expect(JSON.parse(rows).at(-1).found).toBeGreaterThan(0);
  expect(planted()).toBe(rows);
});

test('ablate, tables and bench measure on the treebank that they are given', () => {
  expect(output(['ablate', gold(), '--data', '.'])).toMatch(/^\|.*\| \d+\.\d \| \d+\.\d \|$/m);
  expect(output(['tables', '--data', file(''), '--test', 'gold.conllu'])).toMatch(/^\|.*\d\.\d/m);
  const peer = ['--peer', 'node -e "process.stdin.resume()"'];
  const figures = JSON.parse(output(['bench', '-', '--gold', gold(), ...peer, '--json'], CLAUSE.repeat(310)));
  expect(figures.peerWordsPerSecond).toBeGreaterThan(0);
  expect(Object.keys(figures)).toEqual(expect.arrayContaining(['engine', 'taggers', 'analysis']));
});

test('frames limits its fillers, and prints the tree of a clause', () => {
  const { fillers } = JSON.parse(output(['frames', 'spielen', '--fillers', '2', '--json']));
  const counts = Object.values(fillers).flatMap((slots) =>
    Object.values(slots).map((nouns) => Object.keys(nouns).length),
  );
  expect(Math.max(...counts)).toBe(2);
  expect(output(['frames', '-', '--viterbi'], CLAUSE)).toMatch(/^\(.*Lotse.*Hering.*\)$/m);
});

test('learn keeps its work on request, and scores the whole engine', () => {
  const flags = ['--unlexicalised', '0', '--lexicalised', '1', '--keep', '--threads', '1'];
  output(['learn', file('text.txt', CLAUSE.repeat(3)), '-o', file('learned'), ...flags]);
  expect(readdirSync(`${file('learned')}/work`)).not.toEqual([]);
  const tables = (...more: string[]) =>
    Object.keys(JSON.parse(output(['learn', 'evaluate', gold(), '--json', ...more])));
  expect(tables('--pipeline').length).toBeGreaterThan(tables().length);
});

test('train makes only the models that are asked for', () => {
  mkdirSync(file('data/text'), { recursive: true });
  cpSync(TREEBANK, file('data/train/questions.conllu'));
  file('data/text/own.txt', CLAUSE);
  output(['train', '--data', file('data'), '-o', file('models'), '--only', 'taggers']);
  expect(readdirSync(file('models'))).toEqual(['taggers.bin']);
});

test('host prints its public address, gives a new link on request, and writes a backup', async () => {
  async function greeting(...flags: string[]) {
    const call = ['host', file('data'), '--port', '0', '--listen', '127.0.0.1', ...flags];
    const host = spawn(process.execPath, ['dist/cli/feldwerk.js', ...call]);
    const [text] = await once(host.stdout, 'data');
    host.kill();
    await once(host, 'exit');
    return String(text);
  }
  const first = await greeting('--url', 'https://trees.example/team');
  expect(first).toContain('https://trees.example/team/#/team?lead=');
  const [, token] = /lead=(\S+)/.exec(await greeting('--new-link'))!;
  expect(first).not.toContain(token);
  output(['host', file('data'), '--backup', file('backup')]);
  expect(existsSync(file('backup'))).toBe(true);
});

test('explain uses fewer terms for a lower level', () => {
  const [young, old] = ['grade5', 'university'].map((level) =>
    output(
      ['explain', '-', '--level', level, '--encoder', 'quick'],
      'Gestern wartete sie auf den Bus der Schule.',
    ),
  );
  expect(young).toContain('Subjekt');
  expect(young).not.toBe(old);
});
