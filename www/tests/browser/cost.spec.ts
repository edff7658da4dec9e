// The Cost view.

import { expect, type Page } from '@playwright/test';
import { expectAccessible, test } from '../support/playground.ts';

const A_RACE = { timeout: 30_000 };

const card = (page: Page, pane: number) => page.locator('rasterlab-cost .card').nth(pane);
const cells = (page: Page, pane: number, group: string, row: string) =>
  card(page, pane).locator(`tbody.${group} tr`, { hasText: row }).locator('td');

test('counts set-up and steps, integers apart from floating point', async ({ page }) => {
  await page.goto('./#line=0,0,4,3&view=cost');
  await expect(cells(page, 0, 'real', 'Divisions')).toHaveText(['1', '0', '1']);
  await expect(cells(page, 0, 'real', 'Additions')).toHaveText(['0', '1', '4']);
  await expect(cells(page, 0, 'other', 'Roundings')).toHaveText(['1', '1', '5']);
  await expect(cells(page, 1, 'real', 'Additions')).toHaveText(['0', '0', '0']);
  await expect(cells(page, 1, 'integer', 'Additions')).toHaveText(['3', '1', '7']);
  await expect(cells(page, 1, 'other', 'Decisions')).toHaveText(['0', '1', '4']);
  // The pixels lie 0, ¼, ½, ¼ and 0 off along y, and 4/5 of that at a right angle.
  await expect(card(page, 1).locator('dd')).toHaveText(['4', '5', '0.400', '0.160']);
});

test('shapes of one pixel and the largest ones have figures', async ({ page }) => {
  for (const [shape, pixels] of [
    ['line=3,3,3,3', '1'],
    ['line=-100000,0,100000,7', '200001'],
    ['circle=0,0,0', '1'],
    ['ellipse=0,0,4000,0', '8001'],
  ] as const) {
    await page.goto(`./#${shape}&view=cost`);
    await expect(card(page, 1).locator('dd').nth(1)).toHaveText(pixels);
    await expect(card(page, 1)).not.toContainText(/NaN|Infinity/);
  }
});

test('a race can be stopped, and ends when the scene changes', async ({ page }) => {
  await page.goto('./#view=cost');
  const race = page.locator('rasterlab-race');
  for (const end of [() => page.keyboard.press('Enter'), () => page.goto('./#line=0,0,9,2&view=cost')]) {
    await race.getByRole('button', { name: 'Start the race' }).press('Enter');
    await expect(race.getByRole('progressbar')).toBeVisible();
    await end();
    await expect(race.getByRole('button')).toHaveText('Start the race');
    await expect(race.getByRole('progressbar')).toHaveCount(0);
  }
});

test('a race ends in a verdict and a chart, which outlive a step and no other change', async ({ page }) => {
  const scene = 'line=0,0,30000,10001&a=dda&b=dda&b.number=f32&view=cost';
  await page.goto(`./#${scene}`);
  const race = page.locator('rasterlab-race');
  await race.getByRole('button').click();
  await expect(race.getByRole('status')).toContainText(/won:|No clear winner/, A_RACE);
  await expect(race.getByRole('rowheader')).toHaveText(['DDA', 'DDA · float (f32)', 'Production code']);
  await expect(race).toContainText('1/9 of its size');
  for (const row of await race.locator('tbody tr').all()) {
    const figures = (await row.locator('td:not(.bar)').allTextContents()).join('–').split('–').map(Number);
    const [median = 0, least = 0, most = 0] = figures;
    expect([least > 0, least <= median, median <= most]).not.toContain(false);
  }

  await page.getByRole('button', { name: 'First step' }).click();
  await expect(page).toHaveURL(/step=0/);
  await expect(race.getByRole('table')).toBeVisible();
  await page.goto(`./#${scene}&a.round=floor`);
  await expect(race.getByRole('table')).toHaveCount(0);
});

for (const [theme, scene] of [
  ['light', 'a=dda&b=bresenham&c=wu&d=run-slice'],
  ['dark', 'ellipse=0,0,11,6&embed=1'],
])
  test(`passes axe at 360 px, ${theme}`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 800 });
    await page.goto(`./#${scene}&view=cost&theme=${theme}`);
    await page.getByRole('button', { name: 'Start the race' }).click();
    await expect(page.getByRole('button', { name: 'Race again' })).toBeVisible(A_RACE);
    await expectAccessible(page);
    expect(await page.locator('#view').evaluate((view) => view.scrollWidth - view.clientWidth)).toBe(0);
  });
