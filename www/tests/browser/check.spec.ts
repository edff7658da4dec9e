import AxeBuilder from '@axe-core/playwright';
import { expect, type Page, test } from '@playwright/test';

const EARLY_UPDATE =
  'k\tp\tx\ty\n0\t4\t1\t1\n1\t-6\t2\t1\n2\t0\t3\t1\n3\t6\t4\t2\n4\t-4\t5\t2\n5\t2\t6\t3\n6\t-8\t7\t3\n7\t-2\t8\t3';

async function open(page: Page, link: string) {
  await page.goto(`./#${link}&view=check`);
  const view = page.locator('rasterlab-check');
  return { view, work: view.getByRole('textbox'), verdict: view.getByRole('status') };
}

test('a pasted wrong table leads to its explanation, and one click shows it in a pane', async ({ page }) => {
  const { view, work, verdict } = await open(page, 'line=0,0,8,3');
  await view.getByLabel('Which algorithm did you use?').selectOption('bresenham');
  await work.fill(EARLY_UPDATE);
  await expect(verdict).toContainText('update too early');
  await expect(verdict).toContainText('step 1: line 2 of your work has (1, 1), where (1, 0) is expected');
  await expect(verdict).toContainText('p₀ = −2 < 0');
  await expect(page.locator('rasterlab-plot path.wrong').first()).toHaveAttribute('d', /M/);
  await view.getByRole('button', { name: 'Show this in a pane' }).click();
  await expect(page).toHaveURL(/a=bresenham&b=bresenham&b\.slip=early-update/);
});

test('work on paper is exact, and a program is not', async ({ page }) => {
  const { view, work, verdict } = await open(page, 'line=0,0,12,1&a=dda');
  await work.fill(Array.from({ length: 13 }, (_, x) => `${x} ${x < 6 ? 0 : 1}`).join('\n'));
  await expect(verdict).toContainText('Correct');
  await expect(page).toHaveURL(/a\.number=exact/);
  await view.getByRole('button', { name: 'With a program' }).click();
  await expect(verdict).toContainText('You calculate exactly, as on paper.');
});

test('clicked cells are listed in order, and never overwrite a table', async ({ page }) => {
  const { view, work, verdict } = await open(page, 'line=0,0,2,0&a=bresenham');
  await work.waitFor();
  const centre = async (name: RegExp) => {
    const box = await page.getByRole('button', { name }).boundingBox();
    if (!box) throw new Error('The handle is not shown.');
    return [box.x + box.width / 2, box.y + box.height / 2];
  };
  const [[startX = 0, y = 0], [endX = 0]] = [await centre(/^Start A/), await centre(/^End B/)];
  for (const x of [endX, startX, (startX + endX) / 2]) await page.mouse.click(x, y);
  await expect(work).toHaveValue('(0, 0) (1, 0) (2, 0)');
  await expect(verdict).toContainText('Correct');
  await page.mouse.click(endX, y);
  await expect(verdict).toContainText('You leave out the last pixel.');

  await work.fill('x,y\n0,0');
  await page.mouse.click(endX, y);
  await expect(view.getByRole('alert')).toContainText('Clear it first');
  await expect(work).toHaveValue('x,y\n0,0');
});

test('files are opened or dropped, and what they replace comes back', async ({ page }) => {
  const { view, work, verdict } = await open(page, 'line=0,0,2,1&a=bresenham');
  await work.fill('(0,0)');
  const upload = (buffer: Buffer) =>
    view.locator('input').setInputFiles({ name: 'work.csv', mimeType: 'text/csv', buffer });
  await upload(Buffer.alloc(9 * 1024 * 1024, '1'));
  await expect(view.getByRole('alert')).toContainText('larger than 8 MB');
  await expect(work).toHaveValue('(0,0)');

  await upload(Buffer.from('\ufeff<img src=a>\r\nx;y\r\n0;0\r\n1;1\r\n2;1', 'utf16le'));
  await expect(verdict).toContainText('Your work is right if ties go diagonal.');
  await expect(view).toContainText('Line 1 was skipped: “<img src=a>”');
  await view.getByRole('button', { name: 'Bring back' }).click();
  await expect(work).toHaveValue('(0,0)');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['0 0\n1 0\nabc\n2 1'], 'work.txt'));
    return transfer;
  });
  await work.dispatchEvent('drop', { dataTransfer });
  await expect(verdict).toContainText('Line 3 is not a complete pixel');
});

test('the work outlives a change of tab, scene and language', async ({ page }) => {
  const { work, verdict } = await open(page, 'line=0,0,2,0&a=bresenham');
  await work.fill('(0,0) (1,0) (2,0)');
  await expect(verdict).toContainText('Correct');
  await page.getByRole('tab', { name: 'Table' }).click();
  await expect(page.locator('rasterlab-plot circle.centre')).toHaveCount(0);
  await page.getByRole('tab', { name: 'Check my work' }).click();
  await expect(page.locator('rasterlab-plot circle.centre')).toHaveCount(3);
  await page.goto('./#line=0,0,5,0&a=bresenham&view=check');
  await expect(verdict).toContainText('Go on with step 3.');
  await page.goto('./#circle=0,0,5&view=check&lang=uk');
  await expect(work).toHaveValue('(0,0) (1,0) (2,0)');
});

for (const theme of ['light', 'dark'])
  test(`a verdict in a compact figure passes axe and fits 360 px, ${theme}`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    const { view, work, verdict } = await open(page, `line=0,0,8,3&a=bresenham&embed=1&theme=${theme}`);
    await work.fill(EARLY_UPDATE);
    await expect(verdict).toContainText('update too early');
    await view.getByText('Read as 8 pixels').click();
    expect((await new AxeBuilder({ page }).include('raster-lab').analyze()).violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
