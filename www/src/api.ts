// dist/api.js: for graders and scripts, in browsers and Node. It touches no DOM.

import { runHere } from './core/jobs-here.ts';
import type { Remark } from './core/types.ts';
import links from './messages/en/links.json';
import { translator } from './messages/translate.ts';
import { errorText, remarkText } from './text/remarks.ts';

export interface Pane {
  algorithm: string;
  /** The whole shape, each pixel once; a line's in order from start to end. */
  pixels: [number, number][];
  /** The values tested, in order; empty where there is no such variable. */
  decisions: number[];
  /** From 0 to 1 for each pixel, when anti-aliased. */
  coverage?: number[];
  /** What the link held that was not used. */
  notices?: string[];
}

const t = translator('en', links);

function explained(cause: unknown): never {
  throw new Error(errorText(t, cause), { cause });
}

/** Runs every pane of a link. Rejects with an Error that names the cause. */
export async function trace(scene: string): Promise<Pane[]> {
  if (typeof scene !== 'string') throw new TypeError('The scene must be a string, such as "line=0,0,8,3".');
  const { panes, notices } = (await runHere('trace', scene).catch(explained)) as {
    panes: Pane[];
    notices: Remark[];
  };
  if (notices.length === 0) return panes;
  return panes.map((pane) => ({ ...pane, notices: notices.map((notice) => remarkText(t, notice)) }));
}
