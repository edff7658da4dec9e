// The rows that line listings have in common, written for the line's octant.

import { sumText } from '../../text/numbers.ts';
import { type Axis, octantOf } from '../../text/octant.ts';
import { constantRow, plotRow, type Row, type Stage } from './rows.ts';

export function lineRows(stage: Stage) {
  const { pane, step, before } = stage;
  const octant = octantOf(pane);
  const { line, driving, passive, from, to, delta } = octant;
  const isStart = step.index === 0;
  const move = ({ name, plus }: Axis, by = '1') => `${name} ← ${name} ${plus} ${by}`;
  const now = (axis: Axis) => ({ [axis.name]: axis.of(step.pixel) });
  const isShort = ({ name, sign }: Axis) => `${name} ${sign > 0 ? '<' : '>'} ${name}_${to}`;
  const size = ({ name, sign }: Axis) => (sign > 0 ? `Δ${name}` : `|Δ${name}|`);
  const atStart = `x ← x_${from}; y ← y_${from}`;

  return {
    ...octant,
    isStart,
    symbol: pane.options.symbol ?? '',
    long: size(driving),
    short: size(passive),
    atStart,
    move,
    now,
    /** The test that a coordinate has not reached the end. */
    isShort,
    /** The statement that adds shorts·S + longs·L to a variable. */
    add: (name: string, shorts: number, longs: number) => `${name} ← ${sumText(name, delta(shorts, longs))}`,
    extents: constantRow(stage, `Δx ← x_${to} − x_${from}; Δy ← y_${to} − y_${from}`, {
      Δx: line.end[0] - line.start[0],
      Δy: line.end[1] - line.start[1],
    }),
    first: plotRow(stage, `${atStart}; plot(x, y)`, isStart),
    loop: {
      code: `while ${isShort(driving)}`,
      ran: !isStart,
      values: { [driving.name]: driving.of(before.pixel) },
      holds: true,
    } satisfies Row,
    advance: { code: `  ${move(driving)}`, ran: !isStart, values: now(driving) } satisfies Row,
    plot: plotRow(stage, '  plot(x, y)', !isStart),
  };
}
