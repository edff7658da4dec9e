// The site inside someone else's frame.

import { expect } from '@playwright/test';
import { button, centreOf, expectWorking, test } from '../support/hosts.ts';

const frameOf = (scene: string, width: number, height: number) =>
  `<iframe src="index.html#${scene}" width="${width}" height="${height}" style="border:0"></iframe>`;

const SCENES = {
  line: 'line=2,1,18,7&step=4',
  table: 'line=0,0,8,3&step=4&view=table',
  circle: 'circle=0,0,10&step=3',
  'ellipse table': 'ellipse=0,0,8,6&step=3&view=table',
  'four panes': 'line=2,1,18,7&a=dda&b=bresenham&c=midpoint&d=wu&step=4',
};

for (const [width, height] of [
  [750, 450],
  [360, 216],
]) {
  for (const [name, scene] of Object.entries(SCENES)) {
    test(`${name} fits a frame of ${width}×${height}`, async ({ page, openNotes }, info) => {
      await openNotes(frameOf(`${scene}&embed=1`, width, height));
      const frame = page.frameLocator('iframe');
      await expect(frame.locator('canvas').first()).toBeVisible();
      await page.locator('iframe').screenshot({ path: info.outputPath('frame.png') });
      const size = await frame.locator('html').evaluate((html) => [html.scrollWidth, html.scrollHeight]);
      expect(size).toEqual([width, height]);
      const sentences = scene.includes('table') && height < 340 ? '' : ', .sentence';
      for (const part of await frame.locator(`canvas, .buttons, a.open, #view${sentences}`).all())
        await expect(part).toBeInViewport({ ratio: 0.99 });
      expect((await frame.locator('canvas').first().boundingBox())?.height).toBeGreaterThanOrEqual(40);
      if (scene.includes('table'))
        await expect(frame.locator('tr[aria-current] th')).toBeInViewport({ ratio: 0.9 });
    });
  }
}

test("a frame leaves the host's focus, scrolling, address and Back button alone", async ({
  page,
  openNotes,
}) => {
  const url = await openNotes(
    `<input autofocus>${frameOf('line=0,0,8,3&embed=1', 750, 450)}<div style="height:3000px"></div>`,
  );
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('canvas')).toHaveCount(2);
  await expect(page.locator('input')).toBeFocused();
  const entries = await page.evaluate(() => history.length);
  await expectWorking(frame);
  await button(frame, /Start A/).press('ArrowUp');
  await expect.poll(() => page.frames()[1].url()).toContain('line=0,1,8,3');
  expect(await page.evaluate(() => [history.length, location.href])).toEqual([entries, `${url}notes.html`]);
  await page.mouse.move(...(await centreOf(frame.locator('canvas').first())));
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
});

/** Does what Canvas LMS does. */
const RESIZER = `<script>
  const heights = [];
  addEventListener('message', ({ data }) => {
    const { subject, height } = JSON.parse(data);
    if (subject === 'lti.frameResize') heights.push(document.querySelector('iframe').height = height);
  });
</script>`;

for (const [given, wanted] of [
  [150, 420],
  [500, 500],
]) {
  test(`a compact figure in a frame of ${given} pixels asks for ${wanted}`, async ({ page, openNotes }) => {
    await openNotes(RESIZER + frameOf('embed=1', 750, given));
    await expect(page.frameLocator('iframe').locator('canvas')).toHaveCount(2);
    await expect.poll(() => page.evaluate('heights')).toEqual([wanted]);
  });
}

test('the playground asks for the height that shows all of it, and then no more', async ({
  page,
  openNotes,
}) => {
  await openNotes(RESIZER + frameOf('line=0,0,200,3', 1000, 300));
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('canvas')).toHaveCount(2);
  await expect.poll(() => frame.locator('html').evaluate((html) => html.scrollHeight - innerHeight)).toBe(0);
  expect(await page.evaluate('heights.at(-1)')).toBeLessThan(1500);
});

test('any message is tolerated, and slide:stop pauses', async ({ page, openNotes }) => {
  await openNotes(frameOf('line=0,0,200,3&embed=1', 750, 450));
  const frame = page.frameLocator('iframe');
  await button(frame, 'Play').click();
  await page.evaluate(() => {
    for (const message of [
      null,
      undefined,
      7,
      '',
      '{',
      'slide:start',
      ['slide:stop'],
      { subject: 1 },
      new Blob(),
    ])
      frames[0].postMessage(message, '*');
  });
  await expect(frame.locator('.position')).toHaveText(/step [2-9] of/);
  await page.evaluate(() => frames[0].postMessage('slide:stop', '*'));
  await expect(button(frame, 'Play')).toBeVisible();
  await expect.poll(() => page.frames()[1].url()).toMatch(/step=\d/);
});
