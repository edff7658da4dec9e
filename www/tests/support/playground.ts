// Uses the playground as a person does: by what is on the screen.

import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';

/** Fails on any error that the page logs, which includes a missing message. */
export const test = base.extend<{ errors: string[] }>({
  errors: [
    async ({ page }, use) => {
      const errors: string[] = [];
      page.on('pageerror', (error) => errors.push(String(error)));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

export async function open(page: Page, link = '') {
  await page.goto(`./#${link}`);
  await expect(page.locator('rasterlab-plot .tick').first()).toBeVisible();
}

export function fragment(page: Page) {
  return new URLSearchParams(new URL(page.url()).hash.slice(1));
}

/** Where the axis numbers put the grid on the screen: position = origin + value × scale. */
function axesOf(page: Page, pane: number) {
  return page
    .locator('rasterlab-plot')
    .nth(pane)
    .evaluate((plot) => {
      const box = plot.getBoundingClientRect();
      const axis = (anchor, attribute, offset) => {
        const ticks = [...plot.shadowRoot.querySelectorAll(`.tick[text-anchor=${anchor}]`)].map((tick) => ({
          value: Number(tick.textContent.replace('−', '-')),
          at: offset + Number(tick.getAttribute(attribute)),
        }));
        const scale = (ticks.at(-1).at - ticks[0].at) / (ticks.at(-1).value - ticks[0].value);
        return { scale, origin: ticks[0].at - ticks[0].value * scale };
      };
      return { x: axis('middle', 'x', box.left), y: axis('end', 'y', box.top) };
    });
}

export async function placeOf(page: Page, [x, y]: number[], pane = 0) {
  const axes = await axesOf(page, pane);
  return { x: axes.x.origin + x * axes.x.scale, y: axes.y.origin + y * axes.y.scale };
}

/** The cells that are lit on a pane's canvas, named by the axis numbers beside it. */
export async function litCells(page: Page, pane = 0) {
  const axes = await axesOf(page, pane);
  const places = await page
    .locator('rasterlab-plot canvas')
    .nth(pane)
    .evaluate((canvas: HTMLCanvasElement) => {
      const { width, height } = canvas;
      const box = canvas.getBoundingClientRect();
      const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
      return Array.from({ length: width * height }, (_, index) => index)
        .filter((index) => data[4 * index + 3] > 0)
        .map((index) => [
          box.left + (((index % width) + 0.5) * box.width) / width,
          box.top + ((Math.floor(index / width) + 0.5) * box.height) / height,
        ]);
    });
  // One decimal, so that a cell that is off its numbers does not round onto them.
  const value = (at, axis) => Math.round(((at - axis.origin) / axis.scale) * 10) / 10;
  return sorted(places.map(([x, y]) => [value(x, axes.x), value(y, axes.y)]));
}

export function sorted(pixels: number[][]) {
  return pixels.map(String).sort();
}

export async function dragBetween(page: Page, from: number[], to: number[]) {
  const [start, end] = [await placeOf(page, from), await placeOf(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 6 });
  await page.mouse.up();
}

export async function expectAccessible(page: Page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
}
