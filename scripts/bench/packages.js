// Runs in the browser: an npm package, drawing into the very buffer that the crates use.

// @ts-expect-error The package has no types.
import bresenham from 'bresenham';
import { circle, line } from 'bresenham-zingl';

const size = 512;
const numbersPerShape = 5;

/** @typedef {(x: number, y: number) => void} Plot */

/**
 * Checks the package's pixels, and gives it as an entrant unless it lacks this kind of shape.
 * @param {string} name
 * @param {import('./race.js').Build} build
 * @param {number} workload
 * @returns {import('./race.js').Entrant[]}
 */
export function enter(name, { bindings: { Kind, Race, Rule }, memory, race }, workload) {
  const kind = race.kind(workload);
  const isLines = kind === Kind.Lines || kind === Kind.ClippedLines;
  if (name === 'bresenham' && !isLines) return [];

  /** @type {Int32Array} */
  const shapes = race.shapes(workload);
  const count = shapes.length / numbersPerShape;
  const pixels = new Int32Array(memory.buffer, race.buffer(), size * size);
  let colour = 0;
  /** @type {Plot} */
  const plot =
    kind === Kind.Lines || kind === Kind.Circles
      ? (x, y) => {
          pixels[y * size + x] = colour;
        }
      : (x, y) => {
          if (x >>> 0 < size && y >>> 0 < size) pixels[y * size + x] = colour;
        };
  /** @type {(a: number, b: number, c: number, d: number, plot: Plot) => void} */
  const drawShape = isLines
    ? { bresenham, 'bresenham-zingl': line }[name]
    : (x, y, radius) => circle(x, y, radius, plot);

  /** @type {(first: number, end: number) => void} */
  const draw = (first, end) => {
    for (let at = first * numbersPerShape; at < end * numbersPerShape; at += numbersPerShape) {
      colour = shapes[at + 4] ?? 0;
      drawShape(shapes[at] ?? 0, shapes[at + 1] ?? 0, shapes[at + 2] ?? 0, shapes[at + 3] ?? 0, plot);
    }
  };

  for (let first = 0; first < count; first += Race.batch()) {
    const end = Math.min(count, first + Race.batch());
    pixels.fill(0);
    draw(first, end);
    if (!race.matches(workload, first, end, isLines ? Rule.Diagonal : Rule.Cornerless)) {
      throw new Error(`${name} misdraws ${race.workloads()[workload]}`);
    }
  }
  return [{ name, draw: () => draw(0, count) }];
}
