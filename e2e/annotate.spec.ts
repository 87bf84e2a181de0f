import { expect, expectAccessible, test } from './testing/fixtures';
import {
  annotateText,
  answer,
  chooseConllu,
  drag,
  exportedText,
  label,
  openConllu,
  press,
  rowsOf,
  standing,
} from './testing/workbench';

const conllu = (...lines: string[]) =>
  `${lines.map((line) => (line.startsWith('#') ? line : line.replaceAll(' ', '\t'))).join('\n')}\n\n`;

test('paste, correct a tag, move an arc, reload, export', async ({ page }) => {
  await annotateText(page, 'Der Koch probiert die Suppe mit dem Löffel. Sie schmeckt gut.');
  await label(page, 'tag:1').dblclick();
  await page.getByRole('option', { name: 'NE proper name' }).click();
  await expect(label(page, 'tag:1')).toHaveText('NE');
  await drag(page, label(page, 'arc:7'), label(page, 'word:1'));
  await expect(page.getByRole('button', { name: /Head Koch \(2\) corrected/ })).toBeVisible();
  await expect(page.locator('.save-mark.saved')).toBeVisible();

  await page.reload();
  await expect(label(page, 'tag:1')).toHaveText('NE');
  const text = await exportedText(page);
  expect(text).toContain('# text = Der Koch probiert die Suppe mit dem Löffel.\n');
  expect(text).toContain('# text = Sie schmeckt gut.\n');
  const rows = rowsOf(text);
  expect(rows.slice(0, 5).map((row) => `${row[1]}/${row[4]}`)).toEqual([
    'Der/ART',
    'Koch/NE',
    'probiert/VVFIN',
    'die/ART',
    'Suppe/NN',
  ]);
  expect([rows[7][1], rows[7][6]]).toEqual(['Löffel', '2']);
});

test('a sentence is annotated completely without the mouse', async ({ page }) => {
  await page.goto('/');
  await page
    .getByRole('textbox', { name: 'German text' })
    .pressSequentially('Die Maus jagt die Katze. Es regnet.');
  await page.getByRole('button', { name: 'Annotate' }).press('Enter');
  await expect(label(page, 'arc:1')).toHaveText('nsubj');

  await press(page, 'ArrowRight');
  await answer(page, 'f', 'acc');
  await expect(label(page, 'arc:1')).toHaveText('obj');
  await expect(label(page, 'arc:4')).toHaveText('nsubj');
  await expect(page.getByText(/Changed with it: Die, Maus/)).toBeVisible();
  await expect(page.locator('[data-changed="arc:4"]')).toHaveCount(1);

  await press(page, 'Enter', '1', '6', 'End', 'h', 'k', 'Enter');
  await answer(page, 'r', 'dep');
  await press(page, 'Control+z', 'Control+z', 'ArrowLeft');
  await answer(page, 'l', 'Hauskatze');
  await answer(page, 't', 'NN nsf');
  await press(page, 'Shift+Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Es regnet.');
  await expect(page.getByText('1 of 2 done')).toBeVisible();
  await expect(page.locator('.save-mark.saved')).toBeVisible();
  await press(page, 'k');
  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Die Maus jagt die Katze.');

  const rows = rowsOf(await exportedText(page)).slice(0, 6);
  expect(
    rows.map((row) => [row[2], row[4], /Case=(\w+)/.exec(row[5])?.[1], row[6], row[7]].join(' ')),
  ).toEqual([
    'der ART Acc 2 det',
    'Maus NN Acc 3 obj',
    'jagen VVFIN  0 root',
    'der ART Nom 5 det',
    'Hauskatze NN Nom 3 nsubj',
    '. $.  3 punct',
  ]);
});

test('words, empty nodes, the tree and sentence boundaries can be edited, and all of it undone', async ({
  page,
}) => {
  await annotateText(page, 'Wir kaufen Apfelsaft und ihr Tee.');
  const words = page.locator('.canvas g:is([data-part^="word:"], [data-part^="empty:"]) > text');
  await press(page, 'ArrowRight', 'ArrowRight');
  await answer(page, 's', 'Apfel saft');
  await press(page, 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await answer(page, 'o', 'kauft');
  await answer(page, 'd', '2:conj');
  await expect(words).toContainText(['Apfel', 'saft', 'und', 'ihr', '[kauft]']);

  await press(page, 'Home', 'ArrowDown', 'ArrowDown');
  await answer(page, 't', 'LV');
  await expect(page.getByRole('heading', { name: 'LV Wir' })).toBeVisible();
  await press(page, 'Shift+ArrowRight');
  await expect(page.getByRole('heading', { name: 'LV Wir kaufen' })).toBeVisible();
  await press(page, 'Escape', 'ArrowRight', 'Shift+S');
  await expect(page.getByText('0 of 2 done')).toBeVisible();

  for (let step = 0; step < 6; step++) await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await expect(words).toHaveText(['Wir', 'kaufen', 'Apfelsaft', 'und', 'ihr', 'Tee', '.']);
});

test('a cycle is drawn and reported, and the table and the source mend it', async ({ page }) => {
  await chooseConllu(
    page,
    conllu('1 Hunde Hund NOUN NN _ 2 nsubj _ _', '2 bellen bellen VERB VVFIN _ 1 root _ _') +
      conllu('x Gut gut ADJ ADJD _ 0 root _ _'),
  );
  await page.getByRole('button', { name: 'Open anyway' }).click();
  await expect(standing(page, 'arc:0')).toHaveAttribute('data-standing', 'broken');
  await expect(page.getByRole('list', { name: 'Warnings' })).toContainText('cycle');
  await page.getByRole('tab', { name: 'Table' }).click();
  await page.getByRole('textbox', { name: 'Head 2' }).fill('0');
  await press(page, 'Enter');
  await expect(page.getByRole('list', { name: 'Warnings' })).toBeEmpty();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Next sentence' }).click();
  const source = page.getByRole('textbox', { name: 'Source' });
  await source.fill('y\tGut');
  await press(page, 'Control+Enter');
  await expect(page.getByRole('alert')).toContainText('line 1');
  await expectAccessible(page);
  await source.fill(conllu('1 Gut gut ADJ ADJD _ 0 root _ _'));
  await press(page, 'Control+Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Gut');
});

test('a wrong imported value stays, gets a second opinion, and leads the suspected errors', async ({
  page,
}) => {
  const sentence = (tag: string) =>
    conllu(
      `1 Der der DET ${tag} _ 2 det _ _`,
      '2 Hund Hund NOUN NN _ 3 nsubj _ _',
      '3 bellt bellen VERB VVFIN _ 0 root _ _',
    );
  await openConllu(page, sentence('ADV') + sentence('ART'));
  await expect(label(page, 'rival-tag:0')).toHaveText('ART');
  await expect(label(page, 'tag:0')).toHaveText('ADV');
  await page.getByRole('combobox', { name: 'Show' }).selectOption('Suspected errors');
  await page.locator('.suspects button').first().click();
  await page.getByRole('button', { name: /^Change to ART/ }).click();
  await expect(page.locator('.suspects li').first()).toContainText('dealt with');
  expect(rowsOf(await exportedText(page))[0][4]).toBe('ART');
});

test('sure values are accepted in one step, and doubts are left', async ({ page }) => {
  await annotateText(page, 'Der Zug fährt ab. Die Studentin lobt die Professorin mit dem Fernrohr.');
  await press(page, 'Shift+A');
  await page.getByRole('tab', { name: 'Whole project' }).click();
  await expect(page.getByRole('row', { name: /Errors to expect/ })).toContainText(/0\.\d/);
  await page.getByRole('button', { name: 'Accept', exact: true }).click();
  await expect(standing(page, 'tag:0')).toHaveAttribute('data-standing', 'settled');
  await page.getByRole('button', { name: /^started Die Studentin/ }).click();
  await expect(page.locator('.canvas [data-tone=doubt]').first()).toHaveAttribute(
    'data-standing',
    'proposed',
  );
  await press(page, 'n');
  await expect(page.locator('.ranking[data-style=doubt]').first()).toBeVisible();
});

test('the screen and its dialogs are accessible in both themes and languages', async ({ page }) => {
  await annotateText(page, 'Im Garten hat die Nachbarin die Katze gesehen.');
  await expectAccessible(page);
  await press(page, '?');
  await expect(page.getByRole('dialog', { name: 'All keys' })).toContainText('Next doubt');
  await expectAccessible(page);
  await press(page, 'Escape');

  await page.emulateMedia({ colorScheme: 'dark' });
  await answer(page, 'Control+k', 'Deutsch');
  await expect(page.getByRole('button', { name: 'Satz annehmen', exact: true })).toBeVisible();
  await expectAccessible(page);
  await press(page, 't');
  await expect(page.getByRole('option', { name: 'NE Eigenname' })).toBeVisible();
  await expectAccessible(page);
});

test.describe('with a pointer', () => {
  test.use({ hasTouch: true });

  test('a head is tapped or dragged, a field boundary moved and a word hung under another node', async ({
    page,
  }) => {
    await annotateText(page, 'Heute liest Mia lange.');
    const field = (name: string) =>
      page.locator('.canvas [data-value=node] > text').getByText(name, { exact: true });
    await label(page, 'word:3').tap();
    await page.getByRole('button', { name: /Head liest/ }).tap();
    await label(page, 'word:2').tap();
    await expect(page.getByRole('button', { name: /Head Mia \(3\) corrected/ })).toBeVisible();
    await drag(page, label(page, 'word:0'), label(page, 'word:3'));
    await expect(page.getByRole('button', { name: /Head Heute \(1\) corrected/ })).toBeVisible();
    await press(page, 'Control+z', 'Control+z');
    await expect(page.getByRole('button', { name: /Head liest/ })).toBeVisible();

    await field('LK').click();
    await drag(page, page.locator('[data-grip=end]'), page.locator('.cell[data-part="word:3"]'), 0.2);
    await expect(page.getByRole('heading', { name: 'LK liest Mia' })).toBeVisible();
    await drag(page, label(page, 'word:2'), field('MF'));
    await field('MF').click();
    await expect(page.getByRole('heading', { name: 'MF Mia lange' })).toBeVisible();

    // The picture is now wider than its frame, and must not move between the two clicks.
    await answer(page, 'Control+k', 'Wrap long');
    await page.setViewportSize({ width: 700, height: 900 });
    await press(page, 'Home', '+', '+', '+', '+', '+');
    const before = await label(page, 'word:2').boundingBox();
    await page.mouse.click(before!.x + 5, before!.y + before!.height / 2);
    await expect(page.getByRole('heading', { name: 'Mia word 3' })).toBeVisible();
    expect(await label(page, 'word:2').boundingBox()).toEqual(before);
  });
});

test('a picture that is not wrapped is whole after each change, and explains a label under the pointer', async ({
  page,
}) => {
  await annotateText(page, `Wir kaufen ${'rote Äpfel, '.repeat(12)}Birnen und Nüsse`);
  await answer(page, 'Control+k', 'Wrap long');
  const last = 'word:40';
  await expect(label(page, last)).toHaveText('Nüsse');
  await expect(label(page, last)).not.toBeInViewport();
  await page.keyboard.press('a');
  await expect(page.locator('.canvas [data-standing=proposed]')).toHaveCount(0);
  await page.keyboard.press('End');
  await expect(label(page, last)).toBeInViewport();
  await label(page, 'tag:40').hover();
  await expect(standing(page, 'tag:40').locator('title')).toHaveText(/noun/);
});

test('a ranked alternative and the next sentence are answered ahead, and as they would be afterwards', async ({
  page,
}) => {
  const text = 'Die Maus jagt die Katze. Es regnet.';
  const arcs = () => page.locator('.canvas g[data-part^="arc:"] > text').allTextContents();
  /** Presses keys, and gives the number of the answer that is drawn before any worker can have replied. */
  const answerAfter = (...keys: string[]) =>
    page.evaluate(async (keys) => {
      for (const key of keys) {
        document.querySelector('.stage').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
        for (let turn = 0; turn < 20; turn++) await Promise.resolve();
      }
      return Number(document.querySelector('.canvas').dataset.answer);
    }, keys);
  await annotateText(page, text);
  await expect(page.locator('.upcoming')).toContainText('regnet');
  const first = await answerAfter();
  expect(await answerAfter('ArrowRight', '7')).toBe(first);
  await expect(label(page, 'arc:4')).toHaveText('nsubj');
  const asked = await arcs();

  await expect(async () => {
    await press(page, 'Control+z');
    await expect(label(page, 'arc:4')).toHaveText('obj');
    await page.waitForTimeout(500);
    expect(await answerAfter()).toBeLessThan(await answerAfter('7'));
  }).toPass();
  expect(await arcs()).toEqual(asked);
  expect(await answerAfter('a')).toBeGreaterThan(first);
  await expect(label(page, 'word:1')).toHaveText('regnet');
});
