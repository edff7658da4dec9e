// Small diagrams in a corner of the grid that the line does not cross.

import { moved } from '../core/shape.ts';
import type { Line, Point, Step } from '../core/types.ts';
import type { Camera } from './camera.ts';
import { label, type Mark, rectangle, segment, textWidth } from './marks.ts';

/** Nothing where it would cover the line: the sentence has the same numbers. */
function panel(camera: Camera, line: Line, size: Point): { corner?: Point; mark: Mark } {
  const [towardX, towardY] = moved(line.major, line.minor);
  const risesToRight = towardX * towardY > 0 !== camera.yDown;
  const corner: Point = [
    risesToRight ? camera.left + 4 : camera.left + camera.width - size[0] - 4,
    camera.top + 4,
  ];
  const [[from, to] = []] = segment(camera, line.start, line.end);
  const isUnder = (point: Point) =>
    ([0, 1] as const).every((axis) => Math.abs(point[axis] - corner[axis] - size[axis] / 2) < size[axis] / 2);
  const covers =
    from &&
    to &&
    Array.from({ length: 17 }, (_, at) => moved(from, moved(to, from, -1), at / 16)).some(isUnder);
  return {
    corner: covers ? undefined : corner,
    mark: { role: 'panel', lines: [rectangle(corner, moved(corner, size))] },
  };
}

/** Each sum as a bar, with a notch at the length that makes it move. */
export function accumulatorInset(camera: Camera, line: Line, { values }: Step): Mark[] {
  const unit = camera.box.fontSize;
  const { restX = 0, restY = 0, sumX = restX, sumY = restY } = values;
  const texts = [`x  ${sumX} / ${line.long}`, `y  ${sumY} / ${line.long}`];
  const barsFrom = unit + Math.max(...texts.map((text) => textWidth(camera, text)));
  const full = unit * 3;
  const { corner, mark } = panel(camera, line, [barsFrom + 2 * full + unit / 2, unit * 3.2]);
  if (!corner) return [];
  const bars = [sumX, sumY].flatMap((sum, row): Mark[] => {
    const [x, y] = moved(corner, [barsFrom, unit * (0.95 + 1.3 * row)]);
    const length = (full * sum) / Math.max(1, line.long);
    return [
      label(camera, texts[row] ?? '', [corner[0] + unit / 2, y], 1),
      { role: 'solid', lines: [rectangle([x, y - unit / 4], [x + length, y + unit / 4])] },
      { role: 'measure', lines: [[moved([x, y], [full, -unit / 2]), moved([x, y], [full, unit / 2])]] },
    ];
  });
  return [mark, ...bars];
}

/** The four patterns in the line's own direction, the chosen one filled. */
export function patternInset(camera: Camera, line: Line, chosen: number): Mark[] {
  const unit = camera.box.fontSize * 0.6;
  const pitch = unit * 4.4;
  const { corner, mark } = panel(camera, line, [4 * pitch, unit * 6.4]);
  if (!corner) return [];
  const onScreen = ([x, y]: Point): Point => [x, camera.yDown ? y : -y];
  const [major, minor] = [onScreen(line.major), onScreen(line.minor)];

  const icons = [1, 2, 3, 4].flatMap((pattern): Mark[] => {
    const middle = moved(corner, [pitch * (pattern - 0.5), unit * 2.2]);
    const firstRise = pattern > 2 ? 1 : 0;
    const lines = [0, firstRise, firstRise + (pattern % 2 === 0 ? 1 : 0)].map((rise, index) => {
      const centre = moved(moved(middle, major, (index - 1) * unit), minor, (rise - 1) * unit);
      return rectangle(moved(centre, [1, 1], -unit / 2), moved(centre, [1, 1], unit / 2));
    });
    return [
      { role: pattern === chosen ? 'solid' : 'frame', lines },
      label(
        camera,
        String(pattern),
        moved(middle, [0, unit * 2.9]),
        0,
        pattern === chosen ? 'name' : 'label',
      ),
    ];
  });
  return [mark, ...icons];
}
