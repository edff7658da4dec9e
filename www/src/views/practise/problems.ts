// The problems of a link, and the questions that a problem asks.

import { openScene, stepsOf } from '../../core/engine.ts';
import { runJob } from '../../core/jobs.ts';
import { boundsOf, moved, originOf } from '../../core/shape.ts';
import type { Bounds, Pane, Point, Scene, Step } from '../../core/types.ts';
import type { Translate } from '../../messages/translate.ts';
import { type Column, columnsOf } from '../../text/columns.ts';
import type { Moment } from '../../text/sentence.ts';

const STEPS_AT_ONCE = 32;

/** A scene of one pane. */
export type Problem = Omit<Moment, 'step'>;

/** A step asks for the value that decides it, and then for its pixel. */
export interface Question extends Moment {
  asks: 'value' | 'pixel';
  before: Step;
  /** The last step before this one that tested a value. */
  lastTest?: Step;
}

/** The links of `count` problems from `first` on. Without a seed, each is the scene itself. */
export function problemLinks(link: string, first: number, count: number): Promise<string[]> {
  return runJob('problems', link, first, count) as Promise<string[]>;
}

/** The part of a link that its problems depend on. */
export function sourceOf({ link }: Scene): string {
  return link.replace(/&(step|view|window|problem|sheet|lang|theme|embed)=[^&]*/g, '');
}

export function openProblem(link: string): Problem | undefined {
  const scene = openScene(link);
  const [pane] = scene.panes;
  const [start] = stepsOf(scene, 0, 0, 1);
  return pane && start && { scene, pane, start };
}

export function rounds(pane: Pane): boolean {
  return pane.algorithm.method === 'real';
}

export function decidingValue(step: Step): number | undefined {
  return step.decision ?? step.values.real;
}

/** The pixels to choose from, as the table writes them. Their order says nothing. */
export function candidatesOf({ pane: { line }, step, before }: Question): Point[] {
  const straight = line && moved(before.pixel, line.major);
  const neighbours = straight ? [straight, moved(straight, line.minor)] : [moved(step.pixel, [0, 1])];
  const other = step.rival ?? neighbours.find((pixel) => `${pixel}` !== `${step.pixel}`) ?? step.pixel;
  return [step.pixel, other].sort((one, next) => one[0] - next[0] || one[1] - next[1]);
}

/** Reads the steps as they are reached, because a line can have 200,000. */
export function* questionsOf(problem: Problem): Generator<Question, undefined> {
  let before = problem.start;
  let lastTest: Step | undefined;
  while (before.index < problem.pane.lastStep) {
    const steps = stepsOf(problem.scene, 0, before.index + 1, STEPS_AT_ONCE);
    if (steps.length === 0) return;
    for (const step of steps) {
      const moment = { ...problem, step, before, lastTest };
      const hasValue = decidingValue(step) !== undefined;
      if (hasValue) yield { ...moment, asks: 'value' };
      // An ellipse's run along its axis leaves nothing to choose.
      if (hasValue || problem.pane.line) yield { ...moment, asks: 'pixel' };
      if (hasValue) lastTest = step;
      before = step;
    }
  }
}

/** The table that a student fills in: the deciding value and the pixel. */
export function columnsFor(t: Translate, { scene, pane }: Problem): Column[] {
  const columns = rounds(pane) ? ['real', 'pixel'] : ['index', 'decision', 'pixel'];
  return columnsOf(t, scene, { ...pane, algorithm: { ...pane.algorithm, columns } });
}

/** A line, or the quarter of a curve that is computed, with a cell around it. */
export function workingArea(scene: Scene): Bounds {
  const [x0, y0, x1, y1] = boundsOf(scene);
  const [left, bottom] = scene.kind === 'line' ? [x0, y0] : originOf(scene);
  return [left - 1, bottom - 1, x1 + 1, y1 + 1];
}
