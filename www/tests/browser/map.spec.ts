// The Map view.

import { expect, type Page } from '@playwright/test';
import { expectAccessible, test } from '../support/playground.ts';

const TIES = 'a=bresenham&b=bresenham&b.tie=diagonal';

const cells = (page: Page) => page.getByRole('application', { name: /^Map of differences/ });
const summary = (page: Page) => page.locator('rasterlab-map .summary');
const readout = (page: Page) => page.locator('rasterlab-map #readout');

async function open(page: Page, scene: string) {
  await page.goto(`./#${scene}&view=map`);
  await expect(summary(page)).toContainText('The panes');
}

/** The middle of a cell, counted from the top left. */
async function positionOf(page: Page, column: number, row: number, [columns, rows] = [65, 65]) {
  const { width = 0, height = 0 } = (await cells(page).boundingBox()) ?? {};
  return { position: { x: ((column + 0.5) / columns) * width, y: ((row + 0.5) / rows) * height } };
}

function paintedCells(page: Page) {
  return page.locator('rasterlab-map canvas').evaluate((canvas: HTMLCanvasElement) => {
    const bytes = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    return Array.from({ length: bytes.length / 4 }, (_, cell) => Boolean(bytes[4 * cell + 3]));
  });
}

const gcd = (one: number, other: number): number => (other ? gcd(other, one % other) : one);

test('paints exactly the ends whose length over the common divisor is even', async ({ page }) => {
  await open(page, `line=7,-2,9,1&${TIES}`);
  const expected = Array.from({ length: 65 * 65 }, (_, cell) => {
    const [x, y] = [Math.abs((cell % 65) - 32), Math.abs(Math.floor(cell / 65) - 32)];
    return (Math.max(x, y) / gcd(x, y)) % 2 === 0;
  });
  await expect.poll(() => paintedCells(page)).toEqual(expected);
  await expect(summary(page)).toHaveText(
    `The panes differ in ${expected.filter(Boolean).length} cells of 4225.`,
  );
});

for (const [y, end, row] of [
  ['up', '8,3', 60],
  ['down', '8,-3', 4],
] as const)
  test(`pointing reads a cell and a click opens it, with y ${y}`, async ({ page }) => {
    await open(page, `line=0,0,5,1&a=dda&a.round=trunc&b=dda&step=2&y=${y}`);
    // Cutting is wrong below zero alone, which is the other half of the picture when y points down.
    const [wrong, right] = [65 * row + 64, 65 * (64 - row) + 64];
    await expect.poll(async () => (await paintedCells(page))[wrong]).toBe(true);
    expect((await paintedCells(page))[right]).toBe(false);
    await cells(page).hover(await positionOf(page, 64, row));
    await expect(readout(page)).toContainText(/B = \(32, −28\).*a rounding rule misses/);
    await cells(page).click(await positionOf(page, 40, 29));
    await expect(page).toHaveURL(new RegExp(`line=0,0,${end}&(?!.*step=)`));
  });

test('the keyboard moves a cursor, never the step, and stops at the limits of links', async ({ page }) => {
  await open(page, `line=99990,0,99997,3&${TIES}`);
  await cells(page).press('ArrowRight');
  await expect(readout(page)).toContainText(/B = \(99998, 3\)\s*1 pixel differs, at a tie/);
  for (const key of ['Shift+ArrowRight', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(page).toHaveURL(/line=99990,0,100000,4&(?!.*step=)/);
});

test('a far range shows drift, and one reason can be shown alone', async ({ page }) => {
  await open(page, 'line=0,0,8,3&a=dda&a.number=f32&b=bresenham');
  const show = page.getByRole('combobox', { name: 'Show' });
  await expect(show).not.toContainText('drift off the line');
  await page.getByRole('combobox', { name: 'Range' }).selectOption('1000');
  await expect(summary(page)).toContainText('of 10201', { timeout: 30_000 });
  const all = await summary(page).innerText();
  await show.selectOption({ label: 'drift off the line' });
  await expect(summary(page)).not.toHaveText(all);
  const count = Number(/\d+/.exec(await summary(page).innerText()));
  await expect.poll(async () => (await paintedCells(page)).filter(Boolean).length).toBe(count);
});

test('any two of several panes can be compared, and one alone is explained', async ({ page }) => {
  await open(page, 'a=bresenham&b=midpoint&c=wu');
  await expect(summary(page)).toHaveText('The panes agree on the whole map.');
  await page
    .getByRole('combobox', { name: 'Compare' })
    .selectOption({ label: 'Midpoint and Wu, anti-aliased' });
  // All but the start, the axes and the diagonals.
  await expect(summary(page)).toContainText(`${4225 - 1 - 8 * 32} cells`);
  await page.goto('./#a=dda&view=map');
  await expect(page.locator('rasterlab-map')).toContainText('this scene has only one');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 800 } });

  test('curves run over their radii', async ({ page }) => {
    await open(page, 'circle=1,2,0');
    await cells(page).tap(await positionOf(page, 20, 0, [33, 1]));
    await expect(page).toHaveURL(/circle=1,2,20&/);
    await expect(readout(page)).toContainText(/r = 20.*gaps/);
    await open(page, 'ellipse=1,2,5,5&y=down');
    await expect(summary(page)).toContainText('of 1089');
    await cells(page).tap(await positionOf(page, 20, 2, [33, 33]));
    await expect(page).toHaveURL(/ellipse=1,2,20,30&/);
  });

  for (const scene of ['theme=light&a=dda&b=wu&c=midpoint', 'theme=dark&ellipse=0,0,11,6&embed=1'])
    test(`passes axe at 360 px, ${scene}`, async ({ page }) => {
      await open(page, scene);
      await expectAccessible(page);
      expect(await page.locator('#view').evaluate((view) => view.scrollWidth - view.clientWidth)).toBe(0);
    });
});
