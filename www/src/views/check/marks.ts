// The student's work, drawn over the panes.

import type { Finding } from '../../check/types.ts';
import { moved, originOf } from '../../core/shape.ts';
import type { Bounds, Point, Scene } from '../../core/types.ts';
import { type Camera, fittedWindow } from '../../picture/camera.ts';
import { type Mark, outlines } from '../../picture/marks.ts';

/** More marks of one kind than this would only blur together. */
const MOST_MARKS = 600;

/** A finding, with the scene that it was made for. */
export interface Checked {
  scene: Scene;
  finding: Finding;
}

function shiftOf({ scene, finding }: Checked): Point {
  return finding.isRelative ? originOf(scene) : [0, 0];
}

/** The cells in view of `count` entries, evenly thinned. */
function cellsIn(camera: Camera, checked: Checked, count: number, entryAt: (place: number) => number) {
  const { pixels } = checked.finding.reading;
  const [shiftX, shiftY] = shiftOf(checked);
  const [x0, y0, x1, y1] = camera.window;
  let [cells, stride, seen]: [Point[], number, number] = [[], 1, 0];
  for (let place = 0; place < count; place++) {
    const entry = entryAt(place);
    const x = (pixels[2 * entry] ?? 0) + shiftX;
    const y = (pixels[2 * entry + 1] ?? 0) + shiftY;
    if (x < x0 || x > x1 || y < y0 || y > y1 || seen++ % stride !== 0) continue;
    if (cells.push([x, y]) < MOST_MARKS) continue;
    cells = cells.filter((_, index) => index % 2 === 0);
    stride *= 2;
  }
  return cells;
}

/** Every pane shows the work as dots. Pane a also crosses out what differs, or rings it if it is right. */
export function workMarks(camera: Camera, pane: number, checked: Checked): Mark[] {
  const { reading, strays, mismatch, status } = checked.finding;
  const radius = Math.max(1.5, Math.min(camera.cell / 6, 5));
  const dots = cellsIn(camera, checked, reading.lines.length, (entry) => entry).map(
    (cell): Mark => ({ role: 'centre', centre: camera.toScreen(cell), radius }),
  );
  if (pane !== 0) return dots;

  const differing = cellsIn(camera, checked, strays.length, (place) => strays[place] ?? 0);
  const expected = mismatch?.expected ? [moved(mismatch.expected, shiftOf(checked))] : [];
  if (status !== 'wrong') return [...dots, outlines(camera, 'right', differing)];
  const arm = Math.max(camera.cell / 2 - 2, 3);
  const crosses = differing
    .map((cell) => camera.toScreen(cell))
    .flatMap((at) => [1, -1].map((slant) => [-arm, arm].map((far) => moved(at, [1, slant], far))));
  return [
    outlines(camera, mismatch?.value ? 'wrong' : 'rival', expected),
    { role: 'wrong', lines: crosses },
    ...dots,
  ];
}

/** The part of the grid that holds the work. */
export function boundsOfWork(checked: Checked): Bounds {
  const { pixels } = checked.finding.reading;
  const [shiftX, shiftY] = shiftOf(checked);
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < pixels.length; at += 2) {
    const x = (pixels[at] ?? 0) + shiftX;
    const y = (pixels[at + 1] ?? 0) + shiftY;
    x0 = Math.min(x0, x);
    y0 = Math.min(y0, y);
    x1 = Math.max(x1, x);
    y1 = Math.max(y1, y);
  }
  return [x0, y0, x1, y1];
}

/** A window on both the shape and the work, if the work sticks out of the shape's own and can be shown. */
export function widerWindow(scene: Scene, work: Bounds, limit: number): Bounds | undefined {
  const [x0, y0, x1, y1] = scene.window ?? fittedWindow(scene);
  if (work[0] >= x0 && work[1] >= y0 && work[2] <= x1 && work[3] <= y1) return undefined;
  const wider: Bounds = [
    Math.min(x0, work[0] - 1),
    Math.min(y0, work[1] - 1),
    Math.max(x1, work[2] + 1),
    Math.max(y1, work[3] + 1),
  ];
  return wider.every((edge) => Math.abs(edge) <= limit) ? wider : undefined;
}

/** The first and last pixel of unexplained work that seems to be for another line altogether. */
export function otherEnds({ scene, finding }: Checked, limit: number): [Point, Point] | undefined {
  const { status, explanations, reading } = finding;
  if (scene.kind !== 'line' || status !== 'wrong' || explanations.length > 0) return undefined;
  const pointAt = (numbers: ArrayLike<number>, at: number): Point => [numbers[at] ?? 0, numbers[at + 1] ?? 0];
  const [first, last] = [pointAt(reading.pixels, 0), pointAt(reading.pixels, reading.pixels.length - 2)];
  const distance = ([x, y]: Point, to: Point) => Math.max(Math.abs(x - to[0]), Math.abs(y - to[1]));
  // A table may begin one step after the start.
  const isApart = (end: Point) =>
    distance(end, [0, 0]) <= limit && [0, 2].every((at) => distance(end, pointAt(scene.numbers, at)) > 1);
  return distance(first, last) > 0 && isApart(first) && isApart(last) ? [first, last] : undefined;
}
