// Which pseudocode belongs to which algorithm.

import { stepsOf } from '../../core/engine.ts';
import type { Kind, Scene } from '../../core/types.ts';
import { momentOf } from '../../picture/layer.ts';
import { bresenhamCircle, directCircle, directEllipse, midpointCircle, midpointEllipse } from './curves.ts';
import { bresenham, doubleStep, midpoint, runSlice, twoError } from './integer-lines.ts';
import { dda, direct, wu } from './real-lines.ts';
import type { Listing, Row, Stage } from './rows.ts';

const LISTINGS: Record<Kind, Record<string, Listing>> = {
  line: {
    direct,
    dda,
    bresenham,
    midpoint,
    'two-error': twoError,
    'double-step': doubleStep,
    'run-slice': runSlice,
    wu,
  },
  circle: { direct: directCircle, midpoint: midpointCircle, bresenham: bresenhamCircle },
  ellipse: { direct: directEllipse, midpoint: midpointEllipse },
};

/** A pane's pseudocode at the scene's step. Nothing for an algorithm that has none. */
export function listingOf(scene: Scene, index: number): { stage: Stage; rows: Row[] } | undefined {
  const moment = momentOf(scene, index);
  const listing = moment && LISTINGS[scene.kind][moment.pane.name];
  if (!listing) return undefined;
  const [before = moment.start] = stepsOf(scene, index, moment.step.index - 1, 1);
  const stage = { ...moment, before };
  const isRunning = scene.step === moment.step.index;
  return { stage, rows: listing(stage).map((row) => ({ ...row, ran: row.ran && isRunning })) };
}
