import { expect, test } from 'vitest';
import { Camera } from '../../src/picture/camera.ts';
import { handleMarks } from '../../src/picture/ideal.ts';
import { textWidth } from '../../src/picture/marks.ts';

const fontSize = 12;
const shapes = [3, 40, 4000].flatMap((size) => [
  { kind: 'line', numbers: [-size, -1, size, 2] },
  { kind: 'line', numbers: [size, -size, -size, size] },
  { kind: 'line', numbers: [0, -size, 0, size] },
  { kind: 'circle', numbers: [0, 0, size] },
  { kind: 'ellipse', numbers: [0, 0, size, size - 1] },
]);

test.each(shapes)('no name covers its handle on the $kind $numbers', (shape) => {
  for (const [width, height] of [
    [340, 170],
    [200, 400],
    [620, 260],
  ]) {
    const camera = new Camera({ ...shape, y: 'up' }, { width, height, pixelRatio: 2, fontSize });
    const marks = handleMarks(camera, shape);
    expect(marks.length).toBeGreaterThanOrEqual(4);
    for (let index = 0; index < marks.length; index += 2) {
      const [{ centre, radius }, { text, at, anchor }] = marks.slice(index);
      const half = textWidth(camera, text) / 2;
      const middle = at[0] + { start: half, middle: 0, end: -half }[anchor];
      const clearance = Math.max(
        Math.abs(middle - centre[0]) - half,
        Math.abs(at[1] - centre[1]) - fontSize / 2,
      );
      expect(clearance, `${text} in ${width}×${height}`).toBeGreaterThanOrEqual(radius);
    }
  }
});
