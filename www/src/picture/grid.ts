// The grid lines and the numbered axes.

import type { Point } from '../core/types.ts';
import { signed } from '../text/numbers.ts';
import type { Camera } from './camera.ts';
import { type Mark, rectangle, segment, textWidth } from './marks.ts';

/** Below this, lines between the cells would hide them. */
const SMALLEST_RULED_CELL = 5;

/** The least of 1, 2, 5, 10, 20, … that is at least `cells`. */
function roundInterval(cells: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, cells)));
  return power * ([1, 2, 5].find((factor) => factor * power >= cells) ?? 10);
}

function multiples(interval: number, least: number, most: number): number[] {
  const first = Math.ceil(least / interval);
  return Array.from(
    { length: Math.floor(most / interval) - first + 1 },
    (_, index) => (first + index) * interval,
  );
}

export function gridMarks(camera: Camera): Mark[] {
  const { left, top, width, height, cell, box } = camera;
  const [x0, y0, x1, y1] = camera.window;
  const widest = Math.max(...[x0, x1].map((x) => textWidth(camera, String(x))));
  const xs = multiples(roundInterval((widest + box.fontSize * 0.7) / cell), x0, x1);
  const ys = multiples(roundInterval((box.fontSize * 1.4) / cell), y0, y1);

  const vertical = (x: number) => segment(camera, [x, y0 - 0.5], [x, y1 + 0.5]);
  const horizontal = (y: number) => segment(camera, [x0 - 0.5, y], [x1 + 0.5, y]);
  const between = (least: number, most: number) => multiples(1, least + 1, most).map((at) => at - 0.5);
  const isRuled = cell >= SMALLEST_RULED_CELL;
  const [columns, rows] = isRuled ? [between(x0, x1), between(y0, y1)] : [xs, ys];

  const tick = (value: number, at: Point, anchor: 'middle' | 'end'): Mark => ({
    role: 'tick',
    text: signed(value),
    at,
    anchor,
  });
  const below = top + height + box.fontSize * 0.85;
  const fits = (x: number) => camera.toScreen([x, 0])[0] + textWidth(camera, String(x)) / 2 <= box.width;
  return [
    { role: 'grid', lines: [...columns.flatMap(vertical), ...rows.flatMap(horizontal)] },
    { role: 'axis', lines: isRuled ? [] : [...vertical(0), ...horizontal(0)] },
    { role: 'frame', lines: [rectangle([left, top], [left + width, top + height])] },
    ...xs.filter(fits).map((x) => tick(x, [camera.toScreen([x, 0])[0], below], 'middle')),
    ...ys.map((y) => tick(y, [left - box.fontSize * 0.35, camera.toScreen([0, y])[1]], 'end')),
  ];
}
