import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';

export { expect };

/** Fails any test in which the page throws, breaks its content security policy or calls another origin. */
export const test = base.extend<{ watchPage: void }>({
  watchPage: [
    async ({ context, baseURL }, use) => {
      const faults: string[] = [];
      context.on('weberror', (error) => faults.push(`Uncaught: ${error.error().stack}`));
      context.on('console', (message) => {
        if (message.text().includes('Content Security Policy')) faults.push(message.text());
      });
      context.on('request', (request) => {
        const url = new URL(request.url());
        if (url.protocol.startsWith('http') && url.origin !== new URL(baseURL!).origin)
          faults.push(`Request to ${url}`);
      });
      await use();
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** Expects axe to find nothing serious on the page as it is now. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
}

/** The text of the file that `trigger` makes the browser save. */
export async function downloadedText(page: Page, trigger: () => Promise<unknown>) {
  const [file] = await Promise.all([page.waitForEvent('download'), trigger()]);
  return readFile(await file.path(), 'utf8');
}
