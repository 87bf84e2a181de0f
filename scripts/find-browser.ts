import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser for the tests: the one in FELDWERK_BROWSER, else one on PATH, else Playwright's own. */
export function findBrowser(): string | undefined {
  const setting = process.env.FELDWERK_BROWSER;
  if (setting && !existsSync(setting))
    throw new Error(`FELDWERK_BROWSER names ${setting}, which does not exist.`);
  if (setting) return setting;
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}
