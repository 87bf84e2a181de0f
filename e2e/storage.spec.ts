import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, expectAccessible, downloadedText, test } from './testing/fixtures';
import { projectRows, saveMark, setLemma, TREEBANK } from './testing/projects';
import { exportedText, openConllu, press } from './testing/workbench';

test('an edit that is shown as saved survives a killed browser', async ({
  playwright,
  launchOptions,
  baseURL,
}) => {
  const profile = await mkdtemp(join(tmpdir(), 'feldwerk-profile-'));
  const launch = () =>
    playwright.chromium.launchPersistentContext(profile, {
      ...launchOptions,
      baseURL,
      locale: 'en-GB',
      serviceWorkers: 'block',
    });

  const killed = await launch();
  const session = await killed.browser()!.newBrowserCDPSession();
  const page = await killed.newPage();
  await openConllu(page, TREEBANK);
  await expect(saveMark(page)).toHaveText('Saved');
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await setLemma(page, 'Köter');
  await expect(saveMark(page)).toHaveText('Saved');
  const closed = killed.waitForEvent('close');
  // The storage service is a process of its own, and must not get to tidy up either.
  for (const { id } of processInfo) {
    try {
      process.kill(id, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
  await closed;

  const restarted = await launch();
  const again = await restarted.newPage();
  await again.goto('/');
  await projectRows(again).getByRole('button', { name: 'bank.conllu', exact: true }).click();
  expect(await exportedText(again)).toContain('Hunde\tKöter');
  await restarted.close();
  await rm(profile, { recursive: true, force: true, maxRetries: 5 });
});

test('a full disk is announced, the work can be exported, and is saved once there is room', async ({
  page,
  context,
  baseURL,
}) => {
  const session = await context.newCDPSession(page);
  const origin = new URL(baseURL!).origin;
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await openConllu(page, TREEBANK);
  await setLemma(page, 'Köter');
  const warning = page.getByRole('alert').filter({ hasText: 'The disk is full' });
  await expect(warning).toBeVisible();
  await expect(saveMark(page)).toHaveText('Not saved');
  await expectAccessible(page);
  await warning.getByRole('button', { name: 'Export now' }).click();
  const download = page.getByRole('dialog').getByRole('button', { name: 'Download' });
  expect(await downloadedText(page, () => download.click())).toContain('Hunde\tKöter');

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await setLemma(page, 'Wauwau');
  await expect(saveMark(page)).toHaveText('Saved');
  await page.reload();
  expect(await exportedText(page)).toContain('Hunde\tWauwau');
});

test('without any storage one is warned, and can still work and export', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied.', 'SecurityError');
        },
      });
    }
  });
  await page.goto('/');
  await expect(page.getByText('nothing is kept when the tab closes')).toBeVisible();
  await openConllu(page, TREEBANK);
  await setLemma(page, 'Köter');
  await expect(saveMark(page)).toHaveText('Not saved');
  await page.getByRole('button', { name: 'Export now' }).click();
  const download = page.getByRole('dialog').getByRole('button', { name: 'Download' });
  expect(await downloadedText(page, () => download.click())).toContain('Hunde\tKöter');

  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).accept();
});

test('two tabs take turns on a project, and neither loses an edit', async ({ page: first, context }) => {
  await openConllu(first, TREEBANK);
  await setLemma(first, 'Köter');

  const second = await context.newPage();
  await second.goto('/');
  await projectRows(second).getByRole('button', { name: 'bank.conllu', exact: true }).click();
  await expect(first.getByRole('dialog', { name: 'Open in another tab' })).toBeVisible();
  await expect(second.locator('.annotate .canvas')).toBeVisible();
  await press(second, 'ArrowRight');
  await setLemma(second, 'kläffen');

  await first.getByRole('button', { name: 'Continue here' }).click();
  await expect(saveMark(second)).toHaveText('In another tab');
  await expect(saveMark(first)).toHaveText('Saved');
  expect(await exportedText(first)).toMatch(/Hunde\tKöter.*\r\n2\tbellen\tkläffen/);
});
