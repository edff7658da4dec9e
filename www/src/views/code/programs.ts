// The programs to copy. They follow a pane's options, but never its mistake.

import type { Options, Pane, Scene } from '../../core/types.ts';
import { C } from './c.ts';
import { PYTHON } from './python.ts';

/** By `kind.algorithm`. `numbers` are the arguments that draw the scene's shape. */
export type Programs = Record<string, (options: Options, numbers: string) => string>;

/** Writes a line's loop, given the names of its axes. */
export type Loop = (driving: string, passive: string) => string;

/** The pane's program in each language that has one. */
export function programsOf({ kind, numbers }: Scene, { name, options, line }: Pane): Map<string, string> {
  const shape = (line ? [...line.start, ...line.end] : numbers).join(', ');
  const found = new Map<string, string>();
  for (const [language, programs] of Object.entries({ C, Python: PYTHON })) {
    const program = programs[`${kind}.${name}`];
    if (program) found.set(language, program(options, shape));
  }
  return found;
}
