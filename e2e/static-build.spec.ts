import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { expect, test as base } from './testing/fixtures';
import { annotateText, answer, label } from './testing/workbench';

const FOLDER = '/courses/syntax/';

/** A plain file host that keeps the app in a sub-folder and sends no policy. */
const test = base.extend({
  host: async ({ browserName: _browser }, provide) => {
    const serve = sirv('dist/app', { dev: true });
    const host = { url: '', release: 1, stop: () => server.close().closeAllConnections() };
    const server = createServer((request, response) => {
      if (!request.url.startsWith(FOLDER)) return response.writeHead(404).end();
      request.url = request.url.slice(FOLDER.length - 1);
      if (request.url !== '/sw.js') return serve(request, response);
      response
        .writeHead(200, { 'Content-Type': 'text/javascript' })
        .end(`${readFileSync('dist/app/sw.js')}\n// ${host.release}`);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    host.url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
    await provide(host);
    host.stop();
  },
  baseURL: ({ host }, provide) => provide(host.url),
});

test('the first screen loads at most 250 kB of compressed script, under a policy of its own', async ({
  page,
}) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto('.');
  await expect(page.getByRole('textbox', { name: 'German text' })).toBeVisible();
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(250_000);
  await expect(page.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveAttribute(
    'content',
    /default-src 'none'/,
  );
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit it works without its host, and a new version waits until it is asked for', async ({
    page,
    host,
  }) => {
    await annotateText(page, 'Der Hund schläft.', '.');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await page.evaluate(() => (window.sameVisit = true));

    host.release++;
    await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
    await expect(page.getByText('A new version is ready')).toBeVisible();
    expect(await page.evaluate(() => window.sameVisit)).toBe(true);

    host.stop();
    await Promise.all([
      page.waitForEvent('load'),
      page.getByRole('button', { name: 'Start it now' }).click(),
    ]);
    await expect(label(page, 'word:1')).toHaveText('Hund');
    await answer(page, 'i', 'alte');
    await expect(label(page, 'tag:1')).toHaveText('ADJA');
  });
});
