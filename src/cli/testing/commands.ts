/** Importing this gives each test of a file an empty folder. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterEach, beforeEach, vi } from 'vitest';

export let folder;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'feldwerk-'));
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

/** A path in the folder, with this content if there is any. */
export function file(name, content) {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Calls the program with these commands registered, and gives the lines that it logged. */
export async function call(commands, ...args) {
  const [log, error] = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  const program = new Command()
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeErr() {} });
  for (const register of commands) register(program);
  await program.parseAsync(args, { from: 'user' });
  return { printed: log.mock.calls.flat(), warnings: error.mock.calls.join('\n') };
}

/** Makes a function that runs one of the commands, with its result going to the file `out`. */
export function runner(...commands) {
  return async (...args) => {
    const { warnings } = await call(commands, ...args, '-o', file('out'));
    return { code: process.exitCode ?? 0, out: readFileSync(file('out'), 'utf8'), warnings };
  };
}
