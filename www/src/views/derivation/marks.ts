// Puts a derivation's names on the picture, and whatever it measures that the pane does not draw.

import { moved, originOf } from '../../core/shape.ts';
import type { Point } from '../../core/types.ts';
import type { Camera } from '../../picture/camera.ts';
import { label, type Mark, outlines, segment } from '../../picture/marks.ts';
import { compassName } from './compass.ts';
import type { Lesson } from './lesson.ts';

/** In font sizes. Smaller cells have no room for names. */
const SMALLEST_NAMED_CELL = 1;

const between = (one: Point, other: Point): Point => [(one[0] + other[0]) / 2, (one[1] + other[1]) / 2];

export function lessonMarks(camera: Camera, lesson: Lesson, pane: number): Mark[] {
  const { t, scene, choice, derivation, followed } = lesson;
  if (!choice || choice.step.index !== scene.step || pane !== (followed ?? 0)) return [];
  const { step, before } = choice;
  if (derivation.name === 'increment' || !step.rival) return [];
  const onGrid = (pixel: Point) => moved(pixel, originOf(scene));
  const from = onGrid(before.pixel);
  const [chosen, rival] = [onGrid(step.pixel), onGrid(step.rival)];
  const [straight, diagonal] = step.branch === 'straight' ? [chosen, rival] : [rival, chosen];
  if (camera.cell < camera.box.fontSize * SMALLEST_NAMED_CELL || !camera.shows(chosen)) return [];

  const ahead = moved(straight, from, -1);
  const aside = moved(diagonal, straight, -1);
  /** A name `cells` from a point in a direction, clear of whatever is there. */
  const name = (text: string, at: Point, direction: Point, cells: number): Mark => {
    const [x, y] = camera.toScreen(moved(at, direction, cells));
    const down = direction[1] * (camera.yDown ? 1 : -1) * camera.box.fontSize * 0.65;
    return label(camera, text, [x + direction[0] * 3, y + down], direction[0], 'name');
  };
  const behind = moved([0, 0], ahead, -1);
  const middle = between(straight, diagonal);
  // A pane without a mistake has outlined these candidates itself.
  const isOwnChoice = lesson.pane === scene.panes[pane];
  const candidates = isOwnChoice ? [] : [outlines(camera, 'guide', [straight, diagonal])];
  // The pane's own caption stands ahead of them, except in an ellipse's region 2, where it is beside.
  const compass = (at: Point, outward: number): Mark => {
    const text = compassName(t, scene, moved(at, from, -1));
    if (step.values.region !== 2) return name(text, at, moved([0, 0], aside, outward), 0.5);
    return name(text, moved(middle, ahead, 0.5), moved(ahead, aside, outward), 0);
  };
  const marks = [...candidates, compass(straight, -1), compass(diagonal, 1)];
  const dot = (at: Point): Mark => ({ role: 'point', centre: camera.toScreen(at), radius: 3.5 });

  const crossing: Point = aside[0] === 0 ? [straight[0], step.ideal ?? 0] : [step.ideal ?? 0, straight[1]];
  if (derivation.name === 'error')
    return [
      // The compass names stay off, as the error is called E too.
      ...candidates,
      { role: 'pointed', lines: segment(camera, straight, crossing) },
      dot(crossing),
      name('E', between(straight, crossing), behind, 0.15),
    ];
  if (derivation.name !== 'distances') return [...marks, dot(middle), name('M', middle, behind, 0.15)];
  if (followed !== undefined) return marks;
  const ends = aside[0] + aside[1] > 0 ? [straight, diagonal] : [diagonal, straight];
  return [
    ...marks,
    { role: 'measure', lines: segment(camera, straight, diagonal) },
    dot(crossing),
    ...ends.map((end, place) => name(`d${'₁₂'[place]}`, end, behind, 0.15)),
  ];
}
