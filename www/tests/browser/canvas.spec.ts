import { expect } from '@playwright/test';
import { trace } from '../../../dist/api.js';
import { litCells, open, sorted, test } from '../support/playground.ts';

const SCENES = [
  '',
  'line=5,9,2,1&a=bresenham&b=wu&y=down',
  'line=99990,-100000,100000,-99993&a=run-slice&b=dda&b.number=f32',
  'circle=3,-2,9&a=direct&b=midpoint&c=bresenham&c.slip=late-update',
  'ellipse=0,0,14,3',
];

for (const deviceScaleFactor of [1, 1.5, 2]) {
  test.describe(`at pixel ratio ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });

    test('the cells lit are the cells traced', async ({ page }) => {
      for (const scene of SCENES) {
        await open(page, scene);
        for (const [index, { pixels }] of (await trace(scene)).entries())
          await expect.poll(() => litCells(page, index), { message: scene }).toEqual(sorted(pixels));
      }
    });

    test('cells are sharp squares of whole device pixels', async ({ page }) => {
      await open(page, 'line=0,0,17,6&a=bresenham&b=midpoint');
      const plot = page.locator('rasterlab-plot').nth(1);
      await plot.locator('svg').evaluateAll((layers) => layers.map((svg) => svg.remove()));
      const side = await plot
        .locator('canvas')
        .evaluate((canvas) => (canvas.getBoundingClientRect().width * devicePixelRatio) / canvas.width);
      const counts = await page.evaluate(
        async (bytes) => {
          const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
          const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
          context.drawImage(image, 0, 0);
          const counts = new Map();
          // The outermost pixels may hold the pane's border.
          const { data } = context.getImageData(3, 3, image.width - 6, image.height - 6);
          for (const colour of new Uint32Array(data.buffer))
            counts.set(colour, (counts.get(colour) ?? 0) + 1);
          return [...counts.values()].sort((one, other) => one - other);
        },
        [...(await plot.screenshot())],
      );
      expect(side).toBeCloseTo(Math.round(side), 1);
      expect(counts).toHaveLength(2);
      expect(counts[0]).toBe(18 * Math.round(side) ** 2);
    });
  });
}

test('a step shows the pixels up to it, with their mirror images', async ({ page }) => {
  await open(page, 'circle=0,0,5&a=midpoint&step=1');
  const eighth = [
    [0, 5],
    [1, 5],
    [-1, 5],
  ];
  const images = eighth.flatMap(([x, y]) => [
    [x, y],
    [x, -y],
    [y, x],
    [-y, x],
  ]);
  expect(await litCells(page)).toEqual(sorted(images));
});

test('a close-up of the longest line shows the right cells', async ({ page }) => {
  const scene = 'line=-100000,-100000,100000,31234&a=bresenham&window=49990,-1581,50010,-1569';
  await open(page, scene);
  const lit = await litCells(page);
  const [{ pixels }] = await trace(scene);
  expect(lit.length).toBeGreaterThan(15);
  expect(sorted(pixels.slice(149_900, 150_100))).toEqual(expect.arrayContaining(lit));
});
