/** Measures and asserts no time. Run it with FELDWERK_BENCHMARK=1. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test } from './testing/fixtures';

const SAMPLES = 'src/training/sentences';
const WORDS = 300_000;
const REQUEST = 'pattern { V -[obj]-> O; V -[nsubj]-> S; O << S }';
const PATIENCE = { timeout: 600_000 };

test.skip(!process.env.FELDWERK_BENCHMARK, 'a benchmark, not a test');
test.setTimeout(PATIENCE.timeout);

/** The samples repeated to `WORDS` words. With `withErrors`, every fifth of two frequent labels is changed. */
function treebank(name: string, withErrors = false) {
  const names = readdirSync(SAMPLES).filter((sample) => sample.endsWith('.conllu'));
  const text = names.map((sample) => `${readFileSync(`${SAMPLES}/${sample}`, 'utf8').trim()}\n\n`).join('');
  let count = 0;
  const sample = withErrors
    ? text.replace(/\t(NN|nsubj)\t/g, (cell, label) =>
        count++ % 5 > 0 ? cell : label === 'NN' ? '\tNE\t' : '\tobj\t',
      )
    : text;
  const path = test.info().outputPath(name);
  writeFileSync(path, sample.repeat(Math.ceil(WORDS / text.match(/^\d+\t/gm)!.length)));
  return path;
}

/** Prints how long the work takes, and the longest time for which the page could not answer meanwhile. */
async function measure(page: Page, name: string, work: () => Promise<unknown>) {
  const watch = await page.evaluateHandle(() => {
    const seen = { longest: 0 };
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) seen.longest = Math.max(seen.longest, duration);
    }).observe({ type: 'longtask' });
    return seen;
  });
  const start = performance.now();
  await work();
  const seconds = ((performance.now() - start) / 1000).toFixed(2);
  const { longest } = await watch.jsonValue();
  console.log(`${name}: ${seconds} s; longest task of the page ${longest > 0 ? longest : 'under 50'} ms`);
}

test('comparing two files of 300,000 words', async ({ page }) => {
  const files = [treebank('gold.conllu'), treebank('system.conllu', true)];
  await page.goto('/#/compare');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Add files' }).click(),
  ]);
  await measure(page, 'read and compare', async () => {
    await chooser.setFiles(files);
    await expect(page.locator('.compare-scores')).toBeVisible(PATIENCE);
  });
  await measure(page, 'compare again without punctuation', async () => {
    const before = await page.locator('.compare-scores').textContent();
    await page.getByLabel('Count punctuation').click();
    await expect(page.locator('.compare-scores')).not.toHaveText(before!, PATIENCE);
  });
});

test('searching a project of 300,000 words', async ({ page }) => {
  await page.goto('/');
  await page.locator('input[type=file]').first().setInputFiles(treebank('gold.conllu'));
  await expect(page.locator('.save-mark.saved')).toBeVisible(PATIENCE);
  await expect(page.getByRole('progressbar', { name: /gold\.conllu/ })).toBeHidden(PATIENCE);
  await page.getByRole('link', { name: 'Search' }).click();
  await page.locator('.request textarea').waitFor();
  const searchFor = (request: string) => async () => {
    await page.locator('.request textarea').fill(request);
    await page.keyboard.press('Control+Enter');
    // Unlike a locator, which waits ever longer, this looks in every frame.
    await page.waitForFunction(
      () => !document.querySelector('.search-status') && document.querySelector('.concordance mark'),
      null,
      PATIENCE,
    );
  };
  await measure(page, 'first search, which copies the project', searchFor('und'));
  await measure(page, 'search', searchFor(REQUEST));
});
