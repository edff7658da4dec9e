// What the SVG, TikZ and canvas writers are given: shapes with their looks, from back to front.

import type { Point } from '../core/types.ts';
import type { Look } from './looks.ts';

type Geometry =
  | { lines: Point[][] }
  | { centre: Point; radius: number }
  | { text: string; at: Point; anchor: 'start' | 'middle' | 'end' };

/** Items of one group with the same role have the same look, but for their tint. */
export type Item = Geometry & { role: string; look: Look };

export interface Group {
  /** Where the items' own (0, 0) lies. */
  corner: Point;
  items: Item[];
}

/** In CSS pixels, y down. */
export interface Drawing {
  width: number;
  height: number;
  title: string;
  /** All its sentences. */
  description: string;
  groups: Group[];
}

/** How far a text's baseline lies below its middle, in its own size. */
export const BASELINE = 0.35;

export function rounded(length: number): number {
  return Math.round(length * 100) / 100;
}
