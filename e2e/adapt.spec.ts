import { expect, expectAccessible, test } from './testing/fixtures';
import { annotateText, answer, label, press } from './testing/workbench';

test('a corrected word is right the next time, also after a reload, until the correction is taken back', async ({
  page,
}) => {
  await annotateText(page, 'Der Tisch wackelt. Wir decken den Tisch.');
  await press(page, 'ArrowRight');
  await answer(page, 't', 'NE');
  await press(page, 'j');
  await expect(label(page, 'tag:3')).toHaveText('NE');
  await expect(page.locator('.save-mark.saved')).toBeVisible();

  await page.reload();
  await page.getByRole('button', { name: /^proposed Wir decken/ }).click();
  await page.getByRole('heading', { name: 'Wir decken den Tisch.' }).getByText('Tisch').click();
  await expect(page.getByText('You have corrected this word before.')).toBeVisible();
  await press(page, 'k', 'Shift+Q', 'j');
  await expect(label(page, 'tag:3')).toHaveText('NN');
});

test('training reports before and after, and its models are used, exported, dropped and imported', async ({
  page,
}) => {
  const subjects = ['Anna', 'Paul', 'Er', 'Sie', 'Niemand'];
  await annotateText(page, subjects.map((subject) => `${subject} lacht. ${subject} singt.`).join(' '));
  const open = async () => {
    await page.getByRole('button', { name: 'Review' }).click();
    await page.getByRole('menuitem', { name: 'Learn from my work' }).click();
  };
  const click = (name: string) => page.getByRole('dialog').getByRole('button', { name }).click();
  await open();
  await click('Train on my settled sentences');
  await expect(page.getByRole('alert')).toContainText('needs 10 sentences');
  await press(page, 'Escape');

  await expect(page.locator('.backlog')).toBeHidden();
  for (let done = 1; done <= 10; done++) {
    await press(page, 'a');
    await expect(page.getByText(`${done} of 10 done`)).toBeVisible();
  }
  await open();
  await click('Train on my settled sentences');
  await expect(page.getByText('Trained on 8 sentences, measured on 2 others.')).toBeVisible();
  await expect(page.getByRole('row', { name: /^Head and relation 100.0 \d/ })).toBeVisible();
  await expectAccessible(page);
  await click('Use the trained models');
  const [file] = await Promise.all([page.waitForEvent('download'), click('Export models')]);
  await click('Undo');
  await expect(page.getByText('uses the models that come with Feldwerk')).toBeVisible();

  const importFile = async (files) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click('Import models')]);
    await chooser.setFiles(files);
  };
  await importFile({ name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('no model') });
  await expect(page.getByRole('alert')).toContainText('notes.txt holds no models');
  await importFile(await file.path());
  await expect(page.getByText('uses adapted models')).toBeVisible();
  await press(page, 'Escape', 'Home');
  await answer(page, 'i', 'nie');
  await expect(label(page, 'tag:1')).toHaveText('ADV');
});
