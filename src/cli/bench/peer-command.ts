import { spawnSync } from 'node:child_process';
import { InputError } from '../../treebank/input-error';
import { milliseconds } from './engine-speed';

/** How long another tool takes over the text, start-up included. What it writes is dropped. */
export function commandMilliseconds(command: string, text: string): number {
  return milliseconds(() => {
    const { status, signal } = spawnSync(command, {
      shell: true,
      input: text,
      stdio: ['pipe', 'ignore', 'inherit'],
    });
    if (status !== 0) throw new InputError(`the peer “${command}” ended with ${status ?? signal}`);
  });
}
