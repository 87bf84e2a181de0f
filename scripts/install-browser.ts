import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser';

function run(command: string): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0;
}

// System packages are installed only for root, as in a container: a test run never asks for a password.
const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');

if (!findBrowser() && canUseApt) run('apt-get update && apt-get install -y --no-install-recommends chromium');
if (!findBrowser()) run('npx playwright install chromium');
if (!findBrowser()) {
  console.error(
    'No browser could be installed. Install Chromium or Chrome, or set FELDWERK_BROWSER to its path.',
  );
  process.exitCode = 1;
}
