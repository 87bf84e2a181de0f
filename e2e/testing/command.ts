import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Runs the built command line. */
export function feldwerk(args: string[], input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve('dist/cli/feldwerk.js'), ...args], {
    input,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** The given columns of each word line, counted from 0. */
export function columns(conllu: string, ...wanted: number[]) {
  const rows = conllu.split('\n').filter((line) => /^\d+\t/.test(line));
  return rows.map((line) => wanted.map((column) => line.split('\t')[column]).join(' '));
}
