import { expect, test } from './testing/fixtures';
import { annotateText, answer, label, press } from './testing/workbench';

test.beforeEach(({ page }) =>
  // Lets a test keep the page's questions from its workers for a while.
  page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    let held = null;
    Worker.prototype.postMessage = function (...message) {
      if (held) held.push(() => post.apply(this, message));
      else post.apply(this, message);
    };
    window.holdQuestions = () => (held = []);
    window.releaseQuestions = () => {
      for (const send of held) send();
      held = null;
    };
  }),
);

test('a late answer for a sentence that has since been edited is dropped', async ({ page }) => {
  await annotateText(page, 'Der Hund schläft.');
  await page.evaluate(() => holdQuestions());
  await press(page, 'ArrowRight');
  await answer(page, 't', 'NE');
  await answer(page, 'Shift+I', 'alte');
  await page.evaluate(() => releaseQuestions());
  await expect(label(page, 'tag:1')).toHaveText('ADJA');
  await expect(label(page, 'word:1')).toHaveText('alte');
  await expect(label(page, 'tag:2')).toHaveText('NE');
});

test('a worker that crashes over a question is restarted, and answers it', async ({ page }) => {
  await annotateText(page, 'Der Hund schläft.');
  await page.evaluate(() => holdQuestions());
  await answer(page, 'i', 'alte');
  for (const worker of page.workers().filter((worker) => /engine/.test(worker.url()))) {
    const closed = new Promise((resolve) => worker.once('close', resolve));
    await worker.evaluate(() => void setTimeout(() => reportError(new Error('crash')), 10));
    await closed;
  }
  await page.evaluate(() => releaseQuestions());
  await expect(label(page, 'tag:1')).toHaveText('ADJA');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('the other sentences follow with progress, which can be cancelled and taken up again', async ({
  page,
}) => {
  await annotateText(page, 'Der Hund schläft. '.repeat(45));
  await page.evaluate(() => holdQuestions());
  await page.getByRole('button', { name: 'Review' }).click();
  await page.getByRole('menuitem', { name: 'Choose the tagger' }).click();
  await page.getByRole('option', { name: /^neural/ }).click();
  await expect(page.getByRole('progressbar', { name: 'Proposing: 45 left' })).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.evaluate(() => releaseQuestions());
  await expect(page.getByText('45 sentences have no fresh proposal.')).toBeVisible();
  await page.getByRole('button', { name: 'Propose', exact: true }).click();
  await expect(page.locator('.backlog')).toBeHidden();
});

test('models that fail to load are reported, and can be tried again', async ({ page, context }) => {
  await context.route('**/models/*', (route) => route.fulfill({ status: 503 }));
  await page.goto('/');
  await page.getByRole('textbox', { name: 'German text' }).fill('Der Hund schläft.');
  await page.getByRole('button', { name: 'Annotate' }).click();
  await expect(page.locator('.engine-failure')).toContainText('503');
  await context.unrouteAll();
  // A load that began while the files were refused may still be under way, and fail the first try.
  const retry = page.getByRole('button', { name: 'Try again' });
  await expect(async () => {
    if (await retry.isVisible()) await retry.click({ timeout: 1000 });
    await expect(label(page, 'tag:1')).toHaveText('NN', { timeout: 5000 });
  }).toPass({ timeout: 45_000 });
});
