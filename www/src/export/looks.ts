// How each part of an exported picture looks: the light theme, made safe for a black-and-white printer.

import type { Mark } from '../picture/marks.ts';

export const COLOURS = {
  paper: '#ffffff',
  ink: '#1b1e23',
  muted: '#565c66',
  // These two are darker than on the screen, or a printer would lose them.
  rule: '#d4d3cd',
  axis: '#b4b6b9',
  frame: '#8b8f96',
  a: '#4c8fe6',
  b: '#2ba283',
  c: '#a07be0',
  d: '#df6a94',
  amber: '#ffbe3d',
  brown: '#9a5200',
  good: '#0d6b46',
  bad: '#b3261e',
  focus: '#1558c0',
} as const;

export type Colour = keyof typeof COLOURS;

export const ACCENTS: readonly Colour[] = ['a', 'b', 'c', 'd'];

/** Lengths are in CSS pixels. */
export interface Look {
  fill?: Colour;
  /** How much of the fill is mixed into the paper; all of it when absent. */
  tint?: number;
  stroke?: Colour;
  width?: number;
  /** The length of a dash, and of a gap. */
  dash?: number;
  isRound?: boolean;
  /** The size of a text. */
  size?: number;
  isBold?: boolean;
  /** The width of the stroke with which a text clears the paper around it. */
  halo?: number;
}

export const TICK_SIZE = 12;
export const TEXT_SIZE = 14;
export const FONT_FAMILY = 'Helvetica, Arial, "Liberation Sans", sans-serif';

/** As in element/styles/marks.css, which an export cannot carry. A test holds the two together. */
export function markLooks(accent: Colour): Record<Mark['role'], Look> {
  return {
    grid: { stroke: 'rule', width: 1 },
    frame: { stroke: 'frame', width: 1 },
    axis: { stroke: 'axis', width: 1 },
    guide: { stroke: 'muted', width: 1, dash: 2 },
    ideal: { stroke: 'ink', width: 1.5 },
    chosen: { stroke: 'ink', width: 2 },
    rival: { stroke: 'ink', width: 1.5, dash: 3 },
    measure: { stroke: 'bad', width: 2.5, isRound: true },
    differing: { fill: 'brown', stroke: 'brown', width: 1 },
    missing: { stroke: 'brown', width: 1.25 },
    solid: { fill: accent, stroke: 'ink', width: 1 },
    panel: { fill: 'paper', stroke: 'frame', width: 1 },
    pointed: { stroke: 'focus', width: 3 },
    right: { stroke: 'good', width: 2 },
    wrong: { stroke: 'bad', width: 2.5 },
    point: { fill: 'bad', stroke: 'paper', width: 1 },
    centre: { fill: 'ink' },
    handle: { fill: 'paper', stroke: 'ink', width: 2 },
    tick: { fill: 'muted', size: TICK_SIZE },
    label: { fill: 'ink', size: TICK_SIZE * 1.08, halo: 7 },
    name: { fill: 'ink', size: TICK_SIZE * 1.08, halo: 4, isBold: true },
  };
}

/** A look's fill, mixed here because transparency prints badly. */
export function fillOf({ fill, tint = 1 }: Look): string | undefined {
  const mixed = (pair: string) => Math.round(255 - (255 - Number.parseInt(pair, 16)) * tint);
  return fill && COLOURS[fill].replace(/\w\w/g, (pair) => mixed(pair).toString(16).padStart(2, '0'));
}
