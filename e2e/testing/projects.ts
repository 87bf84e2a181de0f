import type { Page } from '@playwright/test';
import { expect } from './fixtures';
import { answer } from './workbench';

/** Untagged, so that the engine has something to propose; with the line ends of Windows. */
export const TREEBANK = [
  '# sent_id = a',
  '1\tHunde\t_\t_\t_\t_\t2\tnsubj\t_\t_',
  '2\tbellen\t_\t_\t_\t_\t0\troot\t_\t_',
  '',
  '# sent_id = b',
  '1\tMöwen\t_\t_\t_\t_\t2\tnsubj\t_\t_',
  '2\tkreischen\t_\t_\t_\t_\t0\troot\t_\t_',
  '',
  '',
].join('\r\n');

export const saveMark = (page: Page) => page.locator('.save-mark');

export const projectRows = (page: Page) =>
  page.getByRole('list', { name: 'Your projects' }).getByRole('listitem');

export async function goToStart(page: Page) {
  await page.locator('.shell-brand').click();
  await expect(page.getByRole('textbox', { name: 'German text' })).toBeVisible();
}

export async function giveFile(page: Page, name: string, content: string | Buffer) {
  const buffer = Buffer.from(content);
  await page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
}

export async function fromProjectMenu(page: Page, item: string) {
  await page.getByRole('button', { name: /^Project:/ }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

/** Corrects the lemma of the selected word. */
export async function setLemma(page: Page, lemma: string) {
  await expect(page.locator('.annotate .canvas')).toBeVisible();
  await answer(page, 'l', lemma);
}

/** The number of projects and of records in the database. */
export function storedCounts(page: Page) {
  return page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('feldwerk'));
    const count = (name: string) => result(database.transaction(name).objectStore(name).count());
    const counts = [await count('projects'), await count('records')];
    database.close();
    return counts;
  });
}
