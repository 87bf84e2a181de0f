import type { Progress } from '../training/network/fit';

/** Reports on standard error: in place on a terminal, and else a line now and then. */
export function progressReport(): Progress {
  const { isTTY } = process.stderr;
  let reported = 0;
  return (share, note) => {
    if (Date.now() - reported < (isTTY ? 200 : 20_000)) return;
    reported = Date.now();
    const line = `${(100 * share).toFixed(0).padStart(3)}% ${note}`;
    process.stderr.write(isTTY ? `${line}\x1b[K\r` : `${line}\n`);
  };
}
