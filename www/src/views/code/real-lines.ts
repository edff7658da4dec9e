// Pseudocode for the lines that use real numbers.

import { valueText } from '../../text/notation.ts';
import { pointText } from '../../text/numbers.ts';
import { slopeName } from '../../text/octant.ts';
import { lineRows } from './line-rows.ts';
import { constantRow, type Listing, plotRow, type Stage } from './rows.ts';

const TYPES: Record<string, string> = { f64: 'double', f32: 'float', fixed: 'fixed', exact: 'fraction' };

const ROUNDINGS: Record<string, (name: string) => string> = {
  'half-up': (name) => `roundHalfUp(${name})`,
  'half-away': (name) => `roundHalfAway(${name})`,
  'half-even': (name) => `roundHalfEven(${name})`,
  floor: (name) => `floor(${name})`,
  trunc: (name) => `trunc(${name} + ½)`,
};

function realRows(stage: Stage) {
  const rows = lineRows(stage);
  const { line, driving, passive } = rows;
  const { number = '', round = '' } = stage.pane.options;
  const rounded = ROUNDINGS[round]?.(passive.name) ?? `round(${passive.name})`;
  return {
    ...rows,
    type: TYPES[number] ?? number,
    m: slopeName(rows),
    // Equal ends have no slope, and nothing to divide by.
    quotient: line.long === 0 ? '0' : `Δ${passive.name} / Δ${driving.name}`,
    plotRounded: passive.name === 'y' ? `plot(x, ${rounded})` : `plot(${rounded}, y)`,
    real: { [passive.name]: stage.step.values.real },
  };
}

export const direct: Listing = (stage) => {
  const { line, driving, passive, from, to, extents, type, m, quotient, plotRounded, real, now } =
    realRows(stage);
  const [u, v] = [driving.name, passive.name];
  const { slope, intercept } = stage.start.values;
  const loop = (formula: string) => [
    {
      code: `for ${u} ← ${u}_${from} ${driving.sign > 0 ? 'to' : 'downto'} ${u}_${to}`,
      ran: true,
      values: now(driving),
    },
    { code: `  ${type} ${v} ← ${formula}`, ran: true, values: real },
    plotRow(stage, `  ${plotRounded}`, true),
  ];
  if (stage.pane.options.form === 'two-point') {
    const rise = line.long === 0 ? '' : ` + (${u} − ${u}_${from}) / Δ${u} · Δ${v}`;
    return [extents, ...loop(`${v}_${from}${rise}`)];
  }
  return [
    extents,
    constantRow(stage, `${type} ${m} ← ${quotient}`, { [m]: slope }),
    constantRow(stage, `${type} q ← ${v}_${from} − ${m}·${u}_${from}`, { q: intercept }),
    ...loop(`${m}·${u} + q`),
  ];
};

export const dda: Listing = (stage) => {
  const { driving, passive, from, isStart, type, m, quotient, plotRounded, real, ...rows } = realRows(stage);
  const [u, v] = [driving.name, passive.name];
  // The core keeps the gain per step, which is −m where the driving coordinate falls.
  const slope = (stage.start.values.slope ?? 0) * driving.sign;
  return [
    rows.extents,
    constantRow(stage, `${type} ${m} ← ${quotient}`, { [m]: slope }),
    {
      code: `${u} ← ${u}_${from}; ${type} ${v} ← ${v}_${from}`,
      ran: isStart,
      values: { ...rows.now(driving), ...real },
    },
    plotRow(stage, plotRounded, isStart),
    rows.loop,
    rows.advance,
    { code: `  ${v} ← ${v} ${driving.plus} ${m}`, ran: !isStart, values: real },
    plotRow(stage, `  ${plotRounded}`, !isStart),
  ];
};

export const wu: Listing = (stage) => {
  const { pane, step, before } = stage;
  const { line, driving, passive, isStart, long, short, move, now, ...rows } = lineRows(stage);
  const { share = 1, rivalShare = 0 } = step.values;
  const rest = Math.round(rivalShare * line.long);
  const carries = passive.of(step.pixel) !== passive.of(before.pixel);
  const sum = carries ? rest + line.long : rest;
  const neighbour = passive.name === 'y' ? `x, y ${passive.plus} 1` : `x ${passive.plus} 1, y`;
  return [
    rows.extents,
    plotRow(stage, `${rows.atStart}; r ← 0; plot(x, y, 1)`, isStart),
    rows.loop,
    { code: `  ${move(driving)}; r ← r + ${short}`, ran: !isStart, values: { ...now(driving), r: sum } },
    { code: `  if r ≥ ${long}`, ran: !isStart, values: { r: sum }, holds: carries },
    { code: `    ${move(passive)}; r ← r − ${long}`, ran: carries, values: { ...now(passive), r: rest } },
    {
      code: `  plot(x, y, 1 − r / ${long})`,
      ran: !isStart,
      plotted: `${pointText(step.pixel)}: ${valueText(pane, share)}`,
    },
    { code: '  if r > 0', ran: !isStart, values: { r: rest }, holds: rest > 0 },
    {
      code: `    plot(${neighbour}, r / ${long})`,
      ran: rest > 0,
      plotted: step.rival && `${pointText(step.rival)}: ${valueText(pane, rivalShare)}`,
    },
  ];
};
