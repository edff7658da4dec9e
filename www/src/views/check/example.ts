// Work to try the view with.

import { openScene, stepsOf } from '../../core/engine.ts';
import { patched, replacingPanes } from '../../core/link.ts';
import { moved, originOf } from '../../core/shape.ts';
import type { Scene } from '../../core/types.ts';
import { listText } from './cells.ts';

const LONGEST_EXAMPLE = 60;

/** Pane a's pixels as a student might get them: with the first of its mistakes that shows, if any does. */
export function exampleWork(scene: Scene): string {
  const work = (of: Scene) =>
    listText(stepsOf(of, 0, 0, LONGEST_EXAMPLE).map(({ pixel }) => moved(pixel, originOf(scene))));
  const { slip = [], round = [] } = scene.panes[0]?.algorithm.settings ?? {};
  const mistakes = [
    ...(round.includes('floor') ? [{ 'a.round': 'floor' }] : []),
    ...slip.slice(1).map((name) => ({ 'a.slip': name })),
  ];
  // Without the other panes, which would be traced and compared for nothing.
  const alone = patched(scene.link, replacingPanes(scene.panes, scene.panes.slice(0, 1)));
  const right = work(scene);
  for (const mistake of mistakes) {
    const spoilt = work(openScene(patched(alone, mistake)));
    if (spoilt !== right) return spoilt;
  }
  return right;
}
