// The picture of one decision: the candidates, and what was measured to choose between them.

import { moved, originOf } from '../core/shape.ts';
import type { Algorithm, Point } from '../core/types.ts';
import { axesOf, relationToZero, valueText } from '../text/notation.ts';
import { fractionText, signed } from '../text/numbers.ts';
import type { Moment } from '../text/sentence.ts';
import type { Camera } from './camera.ts';
import { QUADRANTS } from './ideal.ts';
import { accumulatorInset, patternInset } from './insets.ts';
import { label, type Mark, outlines, rectangle, segment, textWidth } from './marks.ts';

/** Below this, only the current pixel is marked. */
const SMALLEST_EXPLAINED_CELL = 7;

/** A step on the grid, with what its picture needs. */
interface Stage extends Moment {
  camera: Camera;
  pixel: Point;
  rival?: Point;
  /** The index of the coordinate that is decided. */
  across: 0 | 1;
}

/** Labels for points in the deciding column. They stand ahead of it, where nothing is lit yet. */
function captions({ camera, pane, pixel, across }: Stage, entries: [Point, string][]): Mark[] {
  const { cell, box, left, width, yDown } = camera;
  const ahead = pane.line?.major ?? [1, 0];
  const placed = entries
    .map(([point, text]) => ({ at: camera.toScreen(point), text }))
    .sort((one, other) => one.at[across] - other.at[across]);
  const middle = placed.reduce((sum, { at }) => sum + at[across], 0) / placed.length;
  const [x, y] = camera.toScreen(pixel);
  const gap = cell / 2 + box.fontSize * 0.35;

  return placed.map(({ text }, index) => {
    const spread = placed.length === 1 ? 0 : 2 * index - 1;
    if (across === 0) {
      const down = pane.line ? ahead[1] * (yDown ? 1 : -1) : 0;
      // An ellipse's steep side: outside it if there is room, else inside.
      const side = middle + gap + cell / 2 + textWidth(camera, text) <= left + width ? 1 : -1;
      if (down === 0) return label(camera, text, [middle + side * (gap + cell / 2), y], side);
      return label(camera, text, [middle + spread * 4, y + down * (gap + box.fontSize / 2)], spread);
    }
    const room = ahead[0] > 0 ? left + width - x : x - left;
    const side =
      room - gap >= Math.max(...placed.map((entry) => textWidth(camera, entry.text))) ? ahead[0] : -ahead[0];
    return label(
      camera,
      text,
      [x + side * gap, middle + spread * Math.max(cell / 2, box.fontSize * 0.65)],
      side,
    );
  });
}

function withCoordinate(point: Point, axis: 0 | 1, value: number): Point {
  return axis === 0 ? [value, point[1]] : [point[0], value];
}

function dot(camera: Camera, role: 'point' | 'centre', at: Point): Mark[] {
  const radius = Math.min(camera.cell * (role === 'point' ? 0.16 : 0.09) + 0.6, 5);
  return camera.shows(at) ? [{ role, centre: camera.toScreen(at), radius }] : [];
}

/** From a point on the ideal shape to the centres of candidates. */
function measured(camera: Camera, from: Point, candidates: Point[]): Mark[] {
  return [
    { role: 'measure', lines: candidates.flatMap((to) => segment(camera, from, to)) },
    ...candidates.flatMap((at) => dot(camera, 'centre', at)),
    ...dot(camera, 'point', from),
  ];
}

const PICTURES: Record<Algorithm['picture'], (stage: Stage) => Mark[]> = {
  rounding(stage) {
    const { camera, scene, pane, step, pixel, across } = stage;
    const { real } = step.values;
    if (real === undefined) return [];
    const at = withCoordinate(pixel, across, real + originOf(scene)[across]);
    const text = `${axesOf(pane).passive} = ${valueText(pane, real)}`;
    return [...measured(camera, at, [pixel]), ...captions(stage, [[at, text]])];
  },

  distances(stage) {
    const { camera, pane, step, pixel, rival, across } = stage;
    const { ideal } = step;
    if (!rival || !pane.line || ideal === undefined) return [];
    const { long } = pane.line;
    const candidates = pixel[across] < rival[across] ? [pixel, rival] : [rival, pixel];
    // Signed, as in the derivation: where the line passes outside both candidates, one is negative.
    const distance = (to: Point, index: number): [Point, string] => [
      to,
      `d${'₁₂'[index]} = ${fractionText(index === 0 ? ideal - to[across] : to[across] - ideal, long)}`,
    ];
    const at = withCoordinate(pixel, across, ideal);
    return [...measured(camera, at, candidates), ...captions(stage, candidates.map(distance))];
  },

  midpoint(stage) {
    const { camera, step, pixel, rival } = stage;
    if (!rival || step.values.f === undefined) return [];
    const middle: Point = [(pixel[0] + rival[0]) / 2, (pixel[1] + rival[1]) / 2];
    return [
      ...[pixel, rival].flatMap((at) => dot(camera, 'centre', at)),
      ...dot(camera, 'point', middle),
      ...captions(stage, [[middle, `F(M) ${relationToZero(step.values.f)}`]]),
    ];
  },

  errors(stage) {
    const { camera, step, pixel, rival } = stage;
    const { fStraight, fDiagonal } = step.values;
    if (!rival || fStraight === undefined || fDiagonal === undefined) return [];
    const [straight, diagonal] = step.branch === 'straight' ? [pixel, rival] : [rival, pixel];
    return [
      ...[pixel, rival].flatMap((at) => dot(camera, 'centre', at)),
      ...captions(stage, [
        [straight, `F = ${signed(fStraight)}`],
        [diagonal, `F = ${signed(fDiagonal)}`],
      ]),
    ];
  },

  accumulators: ({ camera, pane, step }) => (pane.line ? accumulatorInset(camera, pane.line, step) : []),

  patterns({ camera, pane: { line }, step, pixel }) {
    const { pattern } = step.values;
    if (!line || pattern === undefined) return [];
    // Patterns 2 and 4 end with a diagonal step.
    const second = pattern % 2 === 0 ? moved(line.major, line.minor) : line.major;
    const partner = moved(pixel, second, step.decision === undefined ? -1 : 1);
    const isDrawn = step.decision === undefined || step.index < line.long;
    return [outlines(camera, 'chosen', isDrawn ? [partner] : []), ...patternInset(camera, line, pattern)];
  },

  run(stage) {
    const { camera, pane, step, pixel } = stage;
    const { run, place } = step.values;
    if (!pane.line || run === undefined || place === undefined) return [];
    const { major, minor } = pane.line;
    const corners = rectangle(
      moved(moved(pixel, major, 0.5 - place), minor, -0.5),
      moved(moved(pixel, major, run - place + 0.5), minor, 0.5),
    );
    const lines = corners.slice(1).flatMap((to, index) => segment(camera, corners[index] ?? to, to));
    return [{ role: 'measure', lines }, ...captions(stage, [[moved(pixel, minor, -1), `${place} / ${run}`]])];
  },

  shares(stage) {
    const { camera, pane, step, pixel, rival, across } = stage;
    const { share = 1, rivalShare = 0 } = step.values;
    const entries: [Point, string][] = [[pixel, valueText(pane, share)]];
    if (rival) entries.push([rival, valueText(pane, rivalShare)]);
    const at = withCoordinate(pixel, across, step.ideal ?? 0);
    return [...dot(camera, 'point', at), ...captions(stage, entries)];
  },
};

/** Where a curve's current pixel is mirrored to. */
function mirrorMarks(camera: Camera, { scene, pane, step }: Moment): Mark[] {
  if (scene.kind === 'line') return [];
  const [x, y] = step.pixel;
  const pixels: Point[] = pane.algorithm.computesEighth ? [step.pixel, [y, x]] : [step.pixel];
  const images = pixels.flatMap((pixel) =>
    QUADRANTS.map(([signX, signY]) => moved(originOf(scene), [signX * pixel[0], signY * pixel[1]])),
  );
  return [outlines(camera, 'guide', images.slice(1))];
}

export function decisionMarks(camera: Camera, moment: Moment): Mark[] {
  const { scene, pane, step } = moment;
  const origin = originOf(scene);
  const pixel = moved(step.pixel, origin);
  const rival = step.rival && moved(step.rival, origin);
  const current = [...mirrorMarks(camera, moment), outlines(camera, 'chosen', [pixel])];
  if (camera.cell < SMALLEST_EXPLAINED_CELL || !camera.shows(pixel)) return current;

  const decidesX = rival ? rival[0] !== pixel[0] : axesOf(pane).passive === 'x';
  const stage: Stage = { ...moment, camera, pixel, rival, across: decidesX ? 0 : 1 };
  return [
    outlines(camera, 'rival', rival ? [rival] : []),
    ...current,
    ...PICTURES[pane.algorithm.picture](stage),
  ];
}
