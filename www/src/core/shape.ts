// Where a scene's shape lies.

import type { Bounds, Point, Scene } from './types.ts';

export type Shape = Pick<Scene, 'kind' | 'numbers'>;

/** The point that the pixels of steps are relative to: a curve's centre. */
export function originOf({ kind, numbers: [x = 0, y = 0] }: Shape): Point {
  return kind === 'line' ? [0, 0] : [x, y];
}

export function radiiOf({ numbers: [, , radiusX = 0, radiusY = radiusX] }: Shape): Point {
  return [radiusX, radiusY];
}

export function boundsOf(shape: Shape): Bounds {
  const [x = 0, y = 0, endX = 0, endY = 0] = shape.numbers;
  if (shape.kind === 'line')
    return [Math.min(x, endX), Math.min(y, endY), Math.max(x, endX), Math.max(y, endY)];
  const [radiusX, radiusY] = radiiOf(shape);
  return [x - radiusX, y - radiusY, x + radiusX, y + radiusY];
}

/** `point` moved by `times` the vector `by`. */
export function moved([x, y]: Point, by: Point, times = 1): Point {
  return [x + by[0] * times, y + by[1] * times];
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
