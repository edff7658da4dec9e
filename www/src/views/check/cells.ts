// Work as a plain list of cells, which a click can edit without losing anything.

import type { Line, Point } from '../../core/types.ts';

const CELL = /\(\s*(-?\d+)\s*,\s*(-?\d+)\s*\)/g;

export function listText(cells: readonly Point[]): string {
  return cells.map(([x, y]) => `(${x}, ${y})`).join(' ');
}

/** The list with a cell added or taken out. Gives nothing for text that is more than such a list. */
export function toggled(text: string, cell: Point, line?: Line): string | undefined {
  if (/[^\s,]/.test(text.replace(CELL, ''))) return undefined;
  const cells = Array.from(text.matchAll(CELL), ([, x, y]): Point => [Number(x), Number(y)]);
  const others = cells.filter(([x, y]) => x !== cell[0] || y !== cell[1]);
  if (others.length < cells.length) return listText(others);
  // Cells may be clicked in any order, but a line's list runs from its start.
  const along = ([x, y]: Point) => (line ? x * line.major[0] + y * line.major[1] : 0);
  const place = cells.findIndex((other) => along(other) > along(cell));
  cells.splice(place < 0 ? cells.length : place, 0, cell);
  return listText(cells);
}
