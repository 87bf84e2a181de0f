/** Measures and asserts no time. Run it with FELDWERK_BENCHMARK=1. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from '@playwright/test';
import { expect, test } from './testing/fixtures';

const PATIENCE = { timeout: 600_000 };
const PAUSE_MS = 300;
const SETTLING_MS = 1500;
const LONG_SENTENCE =
  'Als die Kinder, die den ganzen Nachmittag am Fluss gespielt hatten, endlich nach Hause kamen, hatte ihre Mutter ' +
  'das Essen, auf das sich alle seit dem Morgen freuten, schon längst vom Herd genommen.';

test.skip(!process.env.FELDWERK_BENCHMARK, 'a benchmark, not a test');
test.setTimeout(PATIENCE.timeout);

const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const report = (name: string, values: number[]) =>
  console.log(
    `${name}: median ${quantile(values, 0.5).toFixed(0)} ms, 95% within ${quantile(values, 0.95).toFixed(0)} ms`,
  );

/** Runs in the page. Notes the work between a key and its frame, and the time until the engine's next answer is drawn. */
function watch() {
  const seen = (window.seen = { keys: [], proposals: [], tasks: [] });
  const afterTask = (run) => scheduler.postTask(run, { priority: 'user-blocking' });
  let pressed;
  addEventListener(
    'keydown',
    ({ key }) => {
      const start = performance.now();
      pressed = key === '7' ? start : undefined;
      // A correction is drawn with its proposal, and so has no frame of its own.
      if (pressed !== undefined) return;
      let handling;
      // Added now, this listener comes after the app's, and after the rendering that follows it at once.
      addEventListener('keydown', () => (handling = performance.now() - start), { once: true });
      requestAnimationFrame(() => {
        const frame = performance.now();
        afterTask(() => seen.keys.push(handling + performance.now() - frame));
      });
    },
    true,
  );
  new MutationObserver(() => {
    const start = pressed;
    pressed = undefined;
    if (start !== undefined)
      requestAnimationFrame(() => afterTask(() => seen.proposals.push(performance.now() - start)));
  }).observe(document, { subtree: true, attributeFilter: ['data-answer'] });
  new PerformanceObserver((list) =>
    seen.tasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
}

const take = (page: Page, kind: string) => page.evaluate((name) => window.seen[name].splice(0), kind);
/** Gives the time since the page was requested. Unlike a locator, it looks in every frame. */
const drawn = (page: Page) =>
  page
    .waitForFunction(
      () => document.querySelector('.canvas [data-part="tag:0"]') && performance.now(),
      null,
      PATIENCE,
    )
    .then((time) => time.jsonValue());
const proposed = (page: Page) =>
  page.waitForFunction(() => document.querySelector('.canvas [data-part="tag:0"][data-standing="proposed"]'));

async function timed(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function reportMemory(browser: Browser) {
  if (process.platform !== 'linux') return;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]);
  console.log(`peak memory of the tab: ${(Math.max(...peaks) / 1024).toFixed(0)} MB`);
}

async function annotate(page: Page, text: string) {
  await page.goto('/');
  await page.getByRole('textbox', { name: 'German text' }).fill(text);
  await page.getByRole('button', { name: 'Annotate' }).click();
  await proposed(page);
}

/** Runs in the page, so that the test's own round trips do not count: pastes a text as soon as that is possible. */
async function pasteAndAnnotate(text) {
  const found = (selector) =>
    new Promise((resolve) => {
      const look = () => {
        const element = document.querySelector(selector);
        if (element) resolve(element);
        else requestAnimationFrame(look);
      };
      look();
    });
  (await found('.start textarea')).focus();
  document.execCommand('insertText', false, text);
  (await found('.start-card .primary:enabled')).click();
  await found('.canvas [data-part="tag:0"][data-standing="proposed"]');
  return performance.now();
}

/** From the request for the page to the first proposal on it. */
async function visit(page: Page, text: string) {
  await page.goto('/', { waitUntil: 'commit' });
  return page.evaluate(pasteAndAnnotate, text);
}

test('first and later visits', async ({ browser, baseURL }) => {
  const [first, later] = [[], []];
  for (let round = 0; round < 5; round++) {
    const page = await browser.newPage({ baseURL, locale: 'en-GB', serviceWorkers: 'allow' });
    // The new window's own start-up is not ours.
    await page.waitForTimeout(SETTLING_MS);
    first.push(await visit(page, 'Der Zug kommt spät.'));
    await page.evaluate(() => navigator.serviceWorker.ready);
    await page.goto('about:blank');
    await page.waitForTimeout(SETTLING_MS);
    later.push(await visit(page, 'Der Bus kommt früh.'));
    await page.close();
  }
  report('first visit to first proposal', first);
  report('later visit to first proposal', later);
});

test('script of the first screen', async ({ page }) => {
  const scripts = new Set<string>();
  page.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname),
  );
  await page.goto('/');
  await page.getByRole('textbox', { name: 'German text' }).waitFor();
  await page.waitForLoadState('networkidle');
  const bytes = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`)).length, 0);
  console.log(`first screen: ${(bytes / 1000).toFixed(0)} kB of compressed script`);
});

/**
 * Gives each word of the open sentence its second likeliest arc, which is mostly wrong and changes much.
 * After a `lookMs` on the word that is too short, the engine has not foreseen that.
 */
async function correctEachWord(page: Page, lookMs: number) {
  const words = await page.locator('.canvas .cell').count();
  await page.keyboard.press('Home');
  for (let word = 0; word < words; word++) {
    await page.waitForTimeout(lookMs);
    await page.keyboard.press('7');
    await page.waitForTimeout(PAUSE_MS);
    await page.keyboard.press('ArrowRight');
  }
}

for (const [name, lookMs] of [
  ['a sentence of 38 words', PAUSE_MS],
  ['the same, not foreseen', 30],
]) {
  test(`keys and corrections in ${name}`, async ({ page }) => {
    await page.addInitScript(watch);
    await annotate(page, LONG_SENTENCE);
    // The time to read the sentence.
    await page.waitForTimeout(3000);
    await take(page, 'tasks');
    await correctEachWord(page, lookMs);
    report(`${name}, arrow key to paint`, await take(page, 'keys'));
    report(`${name}, correction to new proposal drawn`, await take(page, 'proposals'));
    console.log(
      `longest task meanwhile: ${Math.max(0, ...(await take(page, 'tasks')))} ms (0 means under 50)`,
    );
  });
}

for (const size of [100, 100_000]) {
  test(`a treebank of ${size} sentences`, async ({ page, browser }) => {
    const [folder, path] = ['src/training/sentences', test.info().outputPath('bank.conllu')];
    const samples = readdirSync(folder).flatMap((name) =>
      readFileSync(`${folder}/${name}`, 'utf8').trim().split('\n\n'),
    );
    // Three samples make one sentence of about TüBa-D/Z's length.
    const sentences = Array.from({ length: size }, (_, index) => {
      const rows = [];
      for (const sample of [0, 1, 2].map((part) => samples[(3 * index + part) % samples.length])) {
        const offset = rows.length;
        for (const cells of sample.split('\n').map((line) => line.split('\t'))) {
          if (!/^\d+$/.test(cells[0])) continue;
          const arc =
            cells[6] === '0' && offset > 0
              ? [1, 'parataxis']
              : [Number(cells[6]) && Number(cells[6]) + offset, cells[7]];
          rows.push([rows.length + 1, ...cells.slice(1, 6), ...arc, '_', '_'].join('\t'));
        }
      }
      return `# sent_id = ${index + 1}\n${rows.join('\n')}\n\n`;
    });
    writeFileSync(path, sentences.join(''));

    await page.addInitScript(watch);
    await page.goto('/');
    await page.waitForTimeout(SETTLING_MS);
    await take(page, 'tasks');
    const opening = await timed(() =>
      page
        .locator('input[type=file]')
        .setInputFiles(path)
        .then(() => drawn(page)),
    );
    await expect(page.locator('.save-mark.saved')).toBeVisible(PATIENCE);
    await expect(page.getByRole('progressbar', { name: /bank\.conllu/ })).toBeHidden(PATIENCE);
    console.log(
      `${size} sentences: drawn ${opening.toFixed(0)} ms after the drop; longest task ${Math.max(0, ...(await take(page, 'tasks')))} ms`,
    );
    const reopenings = [];
    for (let round = 0; round < 5; round++) {
      await page.waitForTimeout(2 * SETTLING_MS);
      await page.reload({ waitUntil: 'commit' });
      reopenings.push(await drawn(page));
    }
    report('reopening', reopenings);
    await page.waitForTimeout(3000);
    await take(page, 'tasks');
    for (let edit = 0; edit < 30; edit++) {
      await page.keyboard.press('a');
      await page.waitForTimeout(PAUSE_MS);
    }
    report('accepting a sentence', await take(page, 'keys'));
    console.log(
      `longest task meanwhile: ${Math.max(0, ...(await take(page, 'tasks')))} ms (0 means under 50)`,
    );
    await reportMemory(browser);
  });
}

test.describe(() => {
  test.use({ storageState: { cookies: [], origins: [] } });

  test('the thorough encoder', async ({ page, browser }) => {
    await page.addInitScript(() => {
      window.readings = [];
      window.Worker = class extends Worker {
        postMessage(...args) {
          const start = performance.now();
          const note = ({ data }) =>
            data.id === args[0].id && data.value?.states && window.readings.push(performance.now() - start);
          this.addEventListener('message', note);
          super.postMessage(...args);
        }
      };
    });
    const days = 'Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag Feiertag Abend'.split(' ');
    const sentence = (day) =>
      `Obwohl es am ${day} stark geregnet hatte, wollten die Nachbarn ihren alten Gartenzaun noch vor dem Winter streichen.`;
    await annotate(page, days.map(sentence).join(' '));
    await page.waitForFunction((count) => window.readings.length >= count, days.length, PATIENCE);
    report('thorough reads 20 words', await page.evaluate(() => window.readings));
    await reportMemory(browser);
  });
});
