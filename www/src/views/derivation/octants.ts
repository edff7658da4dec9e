// Mirrors a line into another octant.

import { clamp } from '../../core/shape.ts';
import type { Line, Point } from '../../core/types.ts';

export const OCTANTS = [1, 2, 3, 4, 5, 6, 7, 8];
const LENGTH_FOR_EQUAL_ENDS = 5;

/** The extents (Δx, Δy) of the line's mirror image in an octant. */
function extentsIn({ long, short }: Line, octant: number): Point {
  const isSteep = octant % 4 >= 2;
  const signX = octant >= 3 && octant <= 6 ? -1 : 1;
  const signY = octant >= 5 ? -1 : 1;
  // An axis or a diagonal belongs to only one of the octants beside it, so for the other it is tilted.
  const isOutside =
    long === 0 || (short === long && isSteep) || (short === 0 && (isSteep ? signX : signY) < 0);
  const major = isOutside ? Math.max(long || LENGTH_FOR_EQUAL_ENDS, 2) : long;
  const minor = isOutside ? clamp(short, 1, major - 1) : short;
  return isSteep ? [signX * minor, signY * major] : [signX * major, signY * minor];
}

/** A link's `line` that a pane draws in `octant`. A stays, unless B would pass the limit. */
export function lineInOctant(line: Line, isBackward: boolean, octant: number, limit: number): number[] {
  const toward = isBackward ? -1 : 1;
  const [deltaX = 0, deltaY = 0] = extentsIn(line, octant).map((extent) => extent * toward);
  const [x, y] = isBackward ? line.end : line.start;
  const [endX, endY] = [clamp(x + deltaX, -limit, limit), clamp(y + deltaY, -limit, limit)];
  return [endX - deltaX, endY - deltaY, endX, endY];
}
