// Pseudocode for circles and ellipses, around (0, 0).

import { radiiOf } from '../../core/shape.ts';
import { choiceRows, type Listing, plotRow, type Row, type Stage } from './rows.ts';

function partsOf({ pane, start, step, before }: Stage) {
  const { symbol = '', slip } = pane.options;
  const [x, y] = step.pixel;
  const next = { [symbol]: step.values.next };
  return {
    symbol,
    slip,
    x,
    y,
    isStart: step.index === 0,
    isStraight: step.branch === 'straight',
    first: { [symbol]: start.values.next },
    earlier: { x: before.pixel[0], y: before.pixel[1] },
    /** Adds `increment`, and then moves the other coordinate if asked to. */
    update(increment: string, moves?: 'x' | 'y'): Omit<Row, 'ran'> {
      const code = `${symbol} ← ${symbol} + ${increment}`;
      if (moves === 'x') return { code: `${code}; x ← x + 1`, values: { ...next, x } };
      return moves ? { code: `${code}; y ← y − 1`, values: { ...next, y } } : { code, values: next };
    },
  };
}

function columnByColumn(stage: Stage, last: string, formula: string): Row[] {
  const { pixel, values } = stage.step;
  return [
    { code: `for x ← 0 to ${last}`, ran: true, values: { x: pixel[0] } },
    { code: `  s ← ${last}² − x²`, ran: true, values: { s: values.square } },
    { code: `  double y ← ${formula}`, ran: true, values: { y: values.real } },
    plotRow(stage, '  plot4(x, roundHalfUp(y))', true),
  ];
}

export const directCircle: Listing = (stage) => columnByColumn(stage, 'r', 'sqrt(s)');

export const directEllipse: Listing = (stage) => {
  if (radiiOf(stage.scene)[0] > 0) return columnByColumn(stage, 'r_x', 'r_y·sqrt(s) / r_x');
  return [
    { code: 'for y ← r_y downto 0', ran: true, values: { y: stage.step.pixel[1] } },
    plotRow(stage, '  plot4(0, y)', true),
  ];
};

export const midpointCircle: Listing = (stage) => {
  const { symbol, slip, x, isStart, isStraight, first, earlier, update } = partsOf(stage);
  const isMistake = slip === 'zero-inside';
  const test = { code: `${symbol} ${isMistake ? '≤' : '<'} 0`, holds: isStraight, isMistake };
  return [
    {
      code: `${symbol} ← ${stage.pane.options.start === 'exact' ? '5/4' : '1'} − r`,
      ran: isStart,
      values: first,
    },
    plotRow(stage, 'x ← 0; y ← r; plot8(x, y)', isStart),
    { code: 'while x < y', ran: !isStart, values: earlier, holds: true },
    ...choiceRows(stage, !isStart, test, update('2x + 3'), update('2(x − y) + 5', 'y')),
    { code: '  x ← x + 1', ran: !isStart, values: { x } },
    plotRow(stage, '  plot8(x, y)', !isStart),
  ];
};

export const bresenhamCircle: Listing = (stage) => {
  const { symbol, slip, x, y, isStart, isStraight, first, update } = partsOf(stage);
  const isMistake = slip === 'late-update';
  const advance = { code: '  x ← x + 1', ran: !isStart, values: { x }, isMistake };
  const falling = update('4(x − y) + 10', 'y');
  const choice = choiceRows(
    stage,
    !isStart,
    { code: `${symbol} < 0`, holds: isStraight },
    update('4x + 6'),
    isMistake ? { ...falling, code: `y ← y − 1; ${update('4(x − y) + 10').code}`, isMistake } : falling,
  );
  return [
    { code: `${symbol} ← 3 − 2r`, ran: isStart, values: first },
    { code: 'x ← 0; y ← r', ran: isStart, values: { x, y } },
    { code: 'while x ≤ y', ran: true, values: { x, y }, holds: true },
    plotRow(stage, '  plot8(x, y)', true),
    ...(isMistake ? [advance, ...choice] : [...choice, advance]),
  ];
};

export const midpointEllipse: Listing = (stage) => {
  const { step, before } = stage;
  const { symbol, slip, isStart, isStraight, earlier, update } = partsOf(stage);
  // The start counts as region 1, and the run to the tip as a third.
  const regionOf = ({ index, values }: typeof step) => values.region ?? (index === 0 ? 1 : 3);
  const [was, region] = [regionOf(before), regionOf(step)];
  const isIn = (wanted: number) => !isStart && region === wanted;
  const reaches = (wanted: number) => !isStart && was <= wanted && region >= wanted;
  const tip: Row[] = [
    { code: 'while x < r_x', ran: isIn(3), values: { x: earlier.x }, holds: true },
    plotRow(stage, '  x ← x + 1; plot4(x, 0)', isIn(3)),
  ];
  return [
    { code: `${symbol} ← r_y² − r_x²·r_y + r_x² / 4`, ran: isStart },
    plotRow(stage, 'x ← 0; y ← r_y; plot4(x, y)', isStart),
    { code: 'while r_y²·x < r_x²·y', ran: reaches(1), values: earlier, holds: isIn(1) },
    ...choiceRows(
      stage,
      isIn(1),
      { code: `${symbol} < 0`, holds: isStraight },
      update('r_y²(2x + 3)'),
      update('r_y²(2x + 3) + r_x²(2 − 2y)', 'y'),
    ),
    plotRow(stage, '  x ← x + 1; plot4(x, y)', isIn(1)),
    {
      code: `${symbol} ← r_y²(x + ½)² + r_x²(y − 1)² − r_x²·r_y²`,
      ran: was === 1 && region > 1,
      values: { [symbol]: step.decision },
    },
    { code: 'while y > 0', ran: reaches(2), values: { y: earlier.y }, holds: isIn(2) },
    ...choiceRows(
      stage,
      isIn(2),
      { code: `${symbol} > 0`, holds: isStraight },
      update('r_x²(3 − 2y)'),
      update('r_x²(3 − 2y) + r_y²(2x + 2)', 'x'),
    ),
    plotRow(stage, '  y ← y − 1; plot4(x, y)', isIn(2)),
    ...(slip === 'lost-tips' ? [{ code: 'stop', ran: false, isMistake: true }] : tip),
  ];
};
