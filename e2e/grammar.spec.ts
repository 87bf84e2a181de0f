import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { expect, expectAccessible, test } from './testing/fixtures';

const row = (...cells: string[]) => `${cells.join('\t')}\t_\t_\n`;
const TREEBANK =
  '# text = Wir füttern den Esel.\n' +
  row('1', 'Wir', 'wir', 'PRON', 'PPER', 'Case=Nom', '2', 'nsubj') +
  row('2', 'füttern', 'füttern', 'VERB', 'VVFIN', '_', '0', 'root') +
  row('3', 'den', 'der', 'DET', 'ART', 'Case=Acc', '4', 'det') +
  row('4', 'Esel', 'Esel', 'NOUN', 'NN', 'Case=Acc', '2', 'obj') +
  row('5', '.', '.', 'PUNCT', '$.', '_', '2', 'punct') +
  '\n';

const status = (page: Page) => page.locator('.grammar-problems');
const editor = (page: Page) => page.getByRole('textbox', { name: /^Rules in/ });

async function choose(page: Page, item: string) {
  await page.getByRole('button', { name: 'More grammar actions' }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function append(page: Page, text: string) {
  await editor(page).press('ControlOrMeta+End');
  await page.keyboard.insertText(text);
}

test('readings go layer by layer; mistakes and runaway rules are named', async ({ page }) => {
  await page.goto('#/grammar');
  await page.getByRole('textbox', { name: 'Sentence to try' }).fill('Wir danken den Kindern.');
  const article = page.getByRole('row', { name: /^den / });
  await expect(page.getByRole('row', { name: /^Kindern / })).toBeVisible();
  await expect(article).toContainText('PRELS');
  await page.getByRole('button', { name: 'Next layer' }).click();
  await expect(article.locator('b del')).toHaveText('PRELS');
  await page.getByRole('link', { name: 'relative-needs-comma' }).click();
  await expect(page.locator('.cm-activeLine')).toContainText('rule relative-needs-comma');
  await expect(status(page)).toContainText('all examples pass');
  await expectAccessible(page);

  await page.getByRole('slider', { name: 'Layer' }).press('End');
  await expect(page.locator('.grammar-picture')).toContainText('OD');

  await page.getByRole('combobox', { name: 'Rule file' }).selectOption('clauses.rules');
  await append(page, '\nlayer mine repeat\nrule endless "Wraps for ever." match SIMPX<SIMPY>');
  await expect(status(page)).toContainText(
    /clauses\.rules:\d+:44 unknown name “SIMPY”; did you mean “SIMPX”\?/,
  );
  await expect(page.locator('.cm-lintRange-error')).toHaveText('SIMPY');
  for (const key of ['ArrowLeft', 'Backspace', 'X']) await page.keyboard.press(key);
  await expect(status(page)).toContainText('the rule “endless” ran away');
  await expect(page.getByRole('alert').filter({ hasText: 'ran away' })).toContainText('endless');
});

test('an edit is judged on the project, applied, kept, exported, reset and imported', async ({ page }) => {
  await page.goto('');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'esel.conllu', mimeType: 'text/plain', buffer: Buffer.from(TREEBANK) });
  await expect(page).toHaveURL(/annotate/);
  await page.goto('#/grammar/changes?file=parts-of-speech.rules&line=1');
  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.insertText(
    'layer mine\nrule no-articles "A bad idea." match x:ART then remove(x, ART)\n',
  );
  await expect(status(page)).toContainText('the rule “no-articles” has no example');

  await page.getByRole('button', { name: 'Find changes' }).click();
  await page.getByRole('button', { name: /Wir füttern den Esel.*worse/ }).click();
  await expect(page.getByRole('heading', { name: '1 of 1 sentence changed' })).toBeVisible();
  await expect(page.locator('.grammar-picture')).toContainText('PDS');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Apply to project' }).click();
  await expect(page.getByText('The project now uses these rules.')).toBeVisible();
  await page.reload();
  await expect(page.getByText('This project’s own grammar')).toBeVisible();
  await expect(editor(page)).toContainText('no-articles');

  const [saved] = await Promise.all([page.waitForEvent('download'), choose(page, 'Export grammar')]);
  const buffer = await readFile(await saved.path());
  expect(strFromU8(unzipSync(buffer)['parts-of-speech.rules']!)).toContain('no-articles');
  await choose(page, 'Reset to the standard grammar');
  await expect(editor(page)).not.toContainText('no-articles');

  async function importFile(name: string, content: Buffer) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), choose(page, 'Import grammar')]);
    await chooser.setFiles({ name, mimeType: 'application/zip', buffer: content });
  }
  await importFile('broken.zip', buffer.subarray(0, 200));
  await expect(page.getByText('broken.zip: this zip file is damaged.')).toBeVisible();
  await importFile('grammar.zip', buffer);
  await expect(editor(page)).toContainText('no-articles');
});
