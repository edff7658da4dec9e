// Pseudocode for the lines that decide with integers.

import { lineRows } from './line-rows.ts';
import { choiceRows, constantRow, type Listing, plotRow, type Row, type Stage } from './rows.ts';

/** The loop of Bresenham's line, with its increments multiplied by `scale`. */
function decisionLoop(stage: Stage, setUp: Row[], scale: number, zeroMoves: boolean): Row[] {
  const { passive, symbol, isStart, add, move, now, ...rows } = lineRows(stage);
  const { branch, values } = stage.step;
  const next = { [symbol]: values.next };
  return [
    rows.extents,
    ...setUp,
    rows.first,
    rows.loop,
    rows.advance,
    ...choiceRows(
      stage,
      !isStart,
      { code: `${symbol} ${zeroMoves ? '≥' : '>'} 0`, holds: branch === 'diagonal' },
      { code: `${move(passive)}; ${add(symbol, scale, -scale)}`, values: { ...now(passive), ...next } },
      { code: add(symbol, scale, 0), values: next },
    ),
    rows.plot,
  ];
}

export const bresenham: Listing = (stage) => {
  const { symbol, isStart, zeroMoves, delta, add } = lineRows(stage);
  const { next = 0, afterStraight = 0 } = stage.start.values;
  const set = (code: string, value: number, isMistake = false): Row => ({
    code,
    ran: isStart,
    values: { [symbol]: value },
    isMistake,
  });
  const first = `${symbol} ← ${delta(2, -1)}`;
  switch (stage.pane.options.slip) {
    case 'early-update':
      return decisionLoop(
        stage,
        [set(first, next - afterStraight), set(add(symbol, 2, 0), next, true)],
        2,
        zeroMoves,
      );
    case 'no-offset':
      return decisionLoop(stage, [set(`${symbol} ← ${delta(2, -2)}`, next, true)], 2, true);
    default:
      return decisionLoop(stage, [set(first, next)], 2, zeroMoves);
  }
};

export const midpoint: Listing = (stage) => {
  const { symbol, isStart, zeroMoves, delta, long } = lineRows(stage);
  const { options } = stage.pane;
  const scale = options.scale === 'double' ? 2 : 1;
  const isMistake = options.slip === 'integer-half';
  const half = scale === 2 ? `2(${long} div 2)` : `(${long} div 2)`;
  const first = isMistake ? `${delta(scale, 0)} − ${half}` : delta(scale, -scale / 2);
  const values = { [symbol]: stage.start.values.next };
  const setUp = { code: `${symbol} ← ${first}`, ran: isStart, values, isMistake };
  return decisionLoop(stage, [setUp], scale, zeroMoves || isMistake);
};

export const twoError: Listing = (stage) => {
  const { pane, start, step, before } = stage;
  const { line, driving, passive, symbol, isStart, zeroMoves, move, now, ...rows } = lineRows(stage);
  const isMistake = pane.options.slip === 'strict-test';
  const [sumX, sumY] = [`${symbol}_x`, `${symbol}_y`];
  const half = zeroMoves ? 'L div 2' : '(L − 1) div 2';
  const carry = (name: 'x' | 'y', sum?: number, rest?: number): Row[] => {
    const axis = driving.name === name ? driving : passive;
    const moves = axis.of(step.pixel) !== axis.of(before.pixel);
    const own = `${symbol}_${name}`;
    const test = `  if ${own} ${isMistake ? '>' : '≥'} L`;
    return [
      { code: test, ran: !isStart, values: { [own]: sum }, holds: moves, isMistake },
      { code: `    ${move(axis)}; ${own} ← ${own} − L`, ran: moves, values: { ...now(axis), [own]: rest } },
    ];
  };
  return [
    rows.extents,
    constantRow(stage, 'L ← max(|Δx|, |Δy|)', { L: line.long }),
    {
      code: `${sumX} ← ${isMistake ? 0 : half}; ${sumY} ← ${sumX}`,
      ran: isStart,
      values: { [sumX]: start.values.restX, [sumY]: start.values.restY },
      isMistake,
    },
    rows.first,
    { code: 'repeat L times', ran: !isStart },
    {
      code: `  ${sumX} ← ${sumX} + |Δx|; ${sumY} ← ${sumY} + |Δy|`,
      ran: !isStart,
      values: { [sumX]: step.values.sumX, [sumY]: step.values.sumY },
    },
    ...carry('x', step.values.sumX, step.values.restX),
    ...carry('y', step.values.sumY, step.values.restY),
    rows.plot,
  ];
};

export const doubleStep: Listing = (stage) => {
  const { start, step } = stage;
  const { line, driving, passive, symbol, isStart, zeroMoves, delta, add, move, ...rows } = lineRows(stage);
  const { pattern, next } = step.values;
  const decides = step.decision !== undefined;
  const isPlanned = step.case === 'planned';
  const isPure = step.case === 'pure';
  const isMixed = step.case === 'mixed';
  // From slope ½ on, the pure pattern is two diagonal steps.
  const pureRises = 2 * line.short >= line.long;
  const [moves, stays] = zeroMoves ? ['≥', '<'] : ['>', '≤'];
  const tested = { [symbol]: step.decision };
  const choose = (a: number, b: number, longs: number): Row => ({
    code: `    a ← ${a}; b ← ${b}; ${add(symbol, 4, longs)}`,
    ran: decides && pattern === 1 + 2 * a + b,
    values: { [symbol]: next },
  });
  const draw = (by: string) => `${move(driving)}; ${move(passive, by)}; plot(x, y)`;
  return [
    rows.extents,
    {
      code: `${symbol} ← ${delta(4, pureRises ? -3 : -1)}`,
      ran: isStart,
      values: { [symbol]: start.values.next },
    },
    rows.first,
    { ...rows.loop, ran: decides },
    { code: `  if ${symbol} ${pureRises ? moves : stays} 0`, ran: decides, values: tested, holds: isPure },
    pureRises ? choose(1, 1, -4) : choose(0, 0, 0),
    {
      code: `  else if ${symbol} ${stays} ${delta(2, pureRises ? -2 : 0)}`,
      ran: isMixed,
      values: tested,
      holds: pattern === 2,
    },
    choose(0, 1, -2),
    { code: '  else', ran: isMixed && pattern === 3 },
    choose(1, 0, -2),
    plotRow(stage, `  ${draw('a')}`, decides),
    { ...rows.loop, code: `  if ${rows.isShort(driving)}`, ran: isPlanned },
    plotRow(stage, `    ${draw('b')}`, isPlanned),
  ];
};

export const runSlice: Listing = (stage) => {
  const { start, step } = stage;
  const { line, driving, passive, symbol, isStart, zeroMoves, long, short, move, now, ...rows } =
    lineRows(stage);
  const inLastRun = passive.of(step.pixel) === passive.of(line.end);
  const draw = `plot(x, y); ${move(driving)}`;
  const opening = [
    rows.extents,
    { code: rows.atStart, ran: isStart, values: { x: step.pixel[0], y: step.pixel[1] } },
  ];
  const lastRun = [
    {
      code: `while ${driving.name} ${driving.sign > 0 ? '≤' : '≥'} ${driving.name}_${rows.to}`,
      ran: inLastRun,
      values: now(driving),
      holds: true,
    },
    plotRow(stage, `  ${draw}`, inLastRun),
  ];
  // A line along an axis is one run, and has no short extent to divide by.
  if (line.short === 0) return [...opening, ...lastRun];

  const { shorter, leftOver } = start.values;
  const { run = 0, place, next } = step.values;
  const begins = place === 1;
  const halfRun = Math.floor(line.long / (2 * line.short));
  const error = isStart ? line.long % (2 * line.short) : step.decision;
  const isLonger = isStart ? run > halfRun : step.case === 'longer';
  return [
    ...opening,
    constantRow(stage, `n ← ${long} div ${short}; r ← 2(${long} mod ${short})`, { n: shorter, r: leftOver }),
    {
      code: `run ← ${long} div (2${short}); ${symbol} ← ${long} mod (2${short})`,
      ran: isStart,
      values: { run: halfRun, [symbol]: error },
    },
    { code: `while ${rows.isShort(passive)}`, ran: begins, values: now(passive), holds: !inLastRun },
    {
      code: `  if ${symbol} ${zeroMoves ? '>' : '≥'} 0`,
      ran: begins && !inLastRun,
      values: { [symbol]: error },
      holds: isLonger,
    },
    {
      code: `    run ← run + 1; ${symbol} ← ${symbol} − 2${short}`,
      ran: isLonger,
      values: { run, [symbol]: next },
    },
    { code: '  repeat run times', ran: !inLastRun, values: { run } },
    plotRow(stage, `    ${draw}`, !inLastRun),
    {
      code: `  ${move(passive)}; run ← n; ${symbol} ← ${symbol} + r`,
      ran: begins && !isStart,
      values: { ...now(passive), [symbol]: error },
    },
    ...lastRun,
  ];
};
