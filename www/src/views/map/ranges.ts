// How far a map reaches, and where a scene lies on it.

import { radiiOf, type Shape } from '../../core/shape.ts';
import type { Kind, Point } from '../../core/types.ts';

export interface Range {
  reach: number;
  /** Long shapes take long, so the far ranges leave out the ends or radii between their cells. */
  spacing: number;
}

const whole = (...reaches: number[]) => reaches.map((reach) => ({ reach, spacing: 1 }));

export const RANGES: Record<Kind, Range[]> = {
  line: [
    ...whole(16, 32, 64, 128),
    { reach: 1000, spacing: 20 },
    { reach: 5000, spacing: 100 },
    { reach: 30000, spacing: 750 },
  ],
  circle: [...whole(32, 64, 128, 256), { reach: 1000, spacing: 5 }, { reach: 4000, spacing: 20 }],
  ellipse: [...whole(32, 64, 128), { reach: 1000, spacing: 20 }, { reach: 4000, spacing: 80 }],
};

/** Smaller maps show too little of a pattern to open with. */
const LEAST_FIRST_REACH = 32;

/** A line's end, or a curve's radii. */
export function placeOf(shape: Shape): Point {
  const [, , x = 0, y = 0] = shape.numbers;
  return shape.kind === 'circle' ? [x, 0] : [x, y];
}

/** The numbers of the shape at another place of its map. */
export function numbersAt({ kind, numbers }: Shape, [x, y]: Point): number[] {
  return [...numbers.slice(0, 2), x, ...(kind === 'circle' ? [] : [y])];
}

/** The smallest range that holds the shape, or else the largest. */
export function fittingRange(shape: Shape): Range {
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = shape.numbers;
  const extents = shape.kind === 'line' ? [x1 - x0, y1 - y0].map(Math.abs) : radiiOf(shape);
  const needed = Math.max(LEAST_FIRST_REACH, ...extents);
  return RANGES[shape.kind].reduce((found, next) => (found.reach >= needed ? found : next));
}
