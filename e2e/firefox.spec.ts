/**
 * The main paths in an ordinary Firefox, whose path is in FELDWERK_FIREFOX. Puppeteer drives it, since Playwright
 * needs a build of its own.
 */
import { expect, test } from '@playwright/test';
import { type Browser, launch, type Page } from 'puppeteer-core';
import { rowsOf } from './testing/workbench';

const executablePath = process.env.FELDWERK_FIREFOX;
test.skip(!executablePath, 'FELDWERK_FIREFOX names no Firefox');

let firefox: Browser;
let faults: string[];
test.beforeAll(async () => {
  const extraPrefsFirefox = { 'intl.accept_languages': 'en-GB' };
  firefox = await launch({ browser: 'firefox', executablePath, extraPrefsFirefox });
});
test.beforeEach(() => void (faults = []));
test.afterEach(() => expect(faults).toEqual([]));
test.afterAll(() => firefox?.close());

/** A window of a person who has not been here before. */
async function visit(address: string, encoder = 'quick') {
  const page = await (await firefox.createBrowserContext()).newPage();
  await page.setViewport({ width: 1440, height: 900 });
  page.on('pageerror', (error) => faults.push(`${error}`));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.evaluateOnNewDocument((chosen) => {
    if (location.protocol !== 'http:') return;
    localStorage['feldwerk.preferences'] ??= JSON.stringify({ state: { encoder: chosen }, version: 1 });
    addEventListener('securitypolicyviolation', (event) =>
      console.error(`${event.violatedDirective} in ${event.sourceFile}`),
    );
    // Keeps the last file that the page offers for saving.
    const addressOf = URL.createObjectURL;
    URL.createObjectURL = (blob) => addressOf((window.offered = blob));
  }, encoder);
  await page.goto(address);
  return page;
}

const found = (page: Page, selector: string) => page.waitForSelector(selector, { visible: true });
const textOf = async (page: Page, selector: string) =>
  (await found(page, selector)).evaluate((element) => element.textContent);
const shown = (page: Page, part: string) => textOf(page, `.canvas g[data-part="${part}"] > text`);
const press = (page: Page, name: string, scope = '') =>
  page.locator(`::-p-xpath(${scope}//button[normalize-space()="${name}"])`).click();

async function annotate(page: Page, text: string) {
  await (await found(page, '.start textarea')).type(text);
  await page.locator('.start-card .primary:enabled').click();
  await found(page, '.canvas [data-part="tag:0"][data-standing="proposed"]');
}

test('annotate, correct, reload and export', async ({ baseURL }) => {
  const page = await visit(baseURL!);
  await annotate(page, 'Die Maus jagt die Katze. Es regnet.');
  expect(await shown(page, 'arc:1')).toBe('nsubj');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('f');
  await found(page, 'dialog[open] input');
  await page.keyboard.type('acc\n');
  await expect.poll(() => shown(page, 'arc:4')).toBe('nsubj');
  await page.keyboard.press('a');
  await expect.poll(() => shown(page, 'word:1')).toBe('regnet');
  await found(page, '.save-mark.saved');
  await page.screenshot({ path: test.info().outputPath('annotate.png') });

  await page.reload();
  await expect.poll(() => shown(page, 'word:1')).toBe('regnet');
  await press(page, 'Export');
  await press(page, 'Download');
  const exported = await (await page.waitForFunction(() => window.offered?.text())).jsonValue();
  expect(rowsOf(exported).map((row) => `${row[1]} ${row[7]}`)).toEqual(
    expect.arrayContaining(['Maus obj', 'Katze nsubj', 'regnet root']),
  );
});

test('the thorough encoder takes over', async ({ baseURL }) => {
  const page = await visit(baseURL!, 'thorough');
  await annotate(page, 'Das Gras frisst die Kuh.');
  await expect.poll(() => textOf(page, '.speaker'), { timeout: 60_000 }).toMatch(/Thorough/);
  expect(await shown(page, 'arc:4')).toBe('nsubj');
});

test('a worksheet is shared, done and handed in', async ({ baseURL }) => {
  const teacher = await visit(`${baseURL}#/class/worksheets`);
  await press(teacher, 'New worksheet');
  await (await found(teacher, '[aria-label="Type a German sentence"]')).type('Heute schläft der Kater.\n');
  await found(teacher, '[aria-label="schläft: Left bracket"]');
  await press(teacher, 'Share');
  const link = await (await found(teacher, 'dialog[open] [readonly]')).evaluate((field) => field.value);

  const pupil = await visit(link);
  for (const [field, words] of [
    ['Vorfeld', 'Heute'],
    ['Left bracket', 'schläft'],
    ['Mittelfeld', 'der Kater'],
  ]) {
    await pupil
      .locator(`::-p-xpath(//label[.//input[@type="radio"]][.//text()[normalize-space()="${field}"]])`)
      .click();
    for (const word of words.split(' ')) await pupil.locator(`button[aria-label^="${word}:"]`).click();
  }
  await press(pupil, 'Check');
  await expect.poll(() => textOf(pupil, 'main')).toContain('3 of 3 points');
  await press(pupil, 'Hand in');
  await (await found(pupil, 'dialog[open] input:not([readonly])')).type('Ida');
  const code = await (await found(pupil, 'dialog[open] [readonly]')).evaluate((field) => field.value);
  expect(code.length).toBeGreaterThan(20);
});
