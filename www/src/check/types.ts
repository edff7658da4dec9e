// What a check gives. crates/worker/src/check.rs builds these values.

import type { Options, Point, Remark } from '../core/types.ts';

export type Status = 'correct' | 'other-convention' | 'unfinished' | 'wrong';
type Role = 'unused' | 'step' | 'decision' | 'x' | 'y' | 'pixel';

export interface Excerpt {
  line: number;
  text: string;
}

/** The first step at which the work leaves pane a. */
export interface Mismatch {
  step: number;
  /** In the work's own coordinates. Absent where the work has a pixel too many. */
  expected?: Point;
  /** The work's pixel, its place among those read, and its line. Absent where one is left out. */
  found?: Point;
  entry?: number;
  line?: number;
  /** Present where the pixel is right and its decision value is not. */
  value?: { found: number; expected?: number; madeAt: number };
}

/** Changes that together give the work. */
export interface Explanation {
  causes: string[];
  /** Absent where no option of a pane shows them. */
  pane?: { name: string; options: Options };
}

export interface Reading {
  /** x and y of each pixel in turn. */
  pixels: Int32Array;
  lines: Uint32Array;
  /** For each column the value beside each pixel, or NaN. */
  decisions: Float64Array[];
  columns: { heading: string; role: Role }[];
  /** The first of the lines that gave no pixel. */
  skipped: Excerpt[];
  skippedCount: number;
}

export interface Finding {
  status: Status;
  causes: string[];
  mismatch?: Mismatch;
  /** Those that bear out the status, the likeliest first. */
  explanations: Explanation[];
  /** For unfinished work, the first step that is not complete. */
  nextStep?: number;
  /** How each column of decision values is written. Empty where pane a has no such variable. */
  notations: { factor: number; divisor: number; isEarly: boolean }[];
  /** Whether the work is a table of one arc, measured from the centre. */
  isRelative: boolean;
  /** The places of the pixels that pane a does not light at their step, ascending. */
  strays: Uint32Array;
  reading: Reading;
  /** The name of pane a's algorithm, as in messages: `line.dda`. */
  algorithm: string;
  notices: Remark[];
}
