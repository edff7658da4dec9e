// The formulas of each algorithm as courses write them, and the same with a step's numbers put in.
// They are only shown: every result comes from the core.

import { radiiOf } from '../../core/shape.ts';
import type { Line } from '../../core/types.ts';
import { axesOf, deltaFormula, indexOf, valueText } from '../../text/notation.ts';
import { factorText, signed, subscript, sumText } from '../../text/numbers.ts';
import { calculation } from '../../text/sentence.ts';
import { decidingValue, type Problem, type Question, rounds } from './problems.ts';

/** The first decision value, and what is added to it after each kind of step. */
interface Recurrence {
  first: string;
  /** By the `case` of the step that was tested last. */
  after: Record<string, string>;
}

/** F at the midpoint, in each of the ellipse's regions. */
export const ELLIPSE_TESTS = [
  'ry²(x + 1)² + rx²(y − 1/2)² − rx²ry²',
  'ry²(x + 1/2)² + rx²(y − 1)² − rx²ry²',
] as const;

/** Whether the double step's two equal steps are diagonal ones. */
export function pairsDiagonals({ short, long }: Line): boolean {
  return 2 * short >= long;
}

export function recurrenceOf({ pane: { name, line, options }, start }: Problem): Recurrence {
  if (!line) {
    if (name === 'bresenham')
      return { first: '3 − 2r', after: { straight: '4x + 6', diagonal: '4(x − y) + 10' } };
    const first = options.start === 'exact' ? '5/4 − r' : '1 − r';
    return { first, after: { straight: '2x + 3', diagonal: '2(x − y) + 5' } };
  }
  const deltas = (shorts: number, longs: number) => deltaFormula(line, shorts, longs);
  const { restX = 0, leftOver = 0, run = 0 } = start.values;
  switch (name) {
    case 'two-error':
      return {
        first: sumText(signed(restX), deltas(1, 0)),
        after: { straight: deltas(1, 0), diagonal: deltas(1, -1) },
      };
    case 'double-step': {
      const lost = pairsDiagonals(line) ? 2 : 0;
      return { first: deltas(4, -1 - lost), after: { pure: deltas(4, -2 * lost), mixed: deltas(4, -2) } };
    }
    case 'run-slice':
      return {
        first: sumText(signed(leftOver), deltas(-2 * run, 1)),
        after: { shorter: signed(leftOver), longer: sumText(signed(leftOver), deltas(-2, 0)) },
      };
    default: {
      const scale = options.scale === 'half' ? 1 : 2;
      return {
        first: deltas(scale, -scale / 2),
        after: { straight: deltas(scale, 0), diagonal: deltas(scale, -scale) },
      };
    }
  }
}

/** "2Δy − Δx" becomes "2·3 − 8". */
function withNumbers(formula: string, numbers: Record<string, number>): string {
  return formula
    .replace(/([\d²])(?=[Δa-z(])/g, '$1·')
    .replace(/Δ?[a-z]+/g, (letter) => factorText(signed(numbers[letter] ?? letter)));
}

function deltasOf({ start, end }: Line): { Δx: number; Δy: number } {
  return { Δx: end[0] - start[0], Δy: end[1] - start[1] };
}

/** "p₂", or for an algorithm that rounds "y". */
export function valueName({ pane, step }: Question): string {
  return rounds(pane) ? axesOf(pane).passive : `${pane.options.symbol}${subscript(indexOf(pane, step))}`;
}

/** How the deciding value is found, short of the result: "p₁ = p₀ + 2Δy = −2 + 2·3". */
export function working(question: Question): string {
  const { scene, pane, step, before, lastTest } = question;
  if (rounds(pane)) return (calculation(question) ?? '').replace(/ = [^=]*$/, '');

  const [radiusX, radiusY] = radiiOf(scene);
  const [x, y] = before.pixel;
  const name = valueName(question);
  if (scene.kind === 'ellipse') {
    const test = ELLIPSE_TESTS[step.values.region === 1 ? 0 : 1];
    return `${name} = ${withNumbers(test, { x, y, rx: radiusX, ry: radiusY })}`;
  }

  const { first, after } = recurrenceOf(question);
  const known = pane.line ? deltasOf(pane.line) : { r: radiusX };
  if (lastTest?.decision === undefined) return `${name} = ${first} = ${withNumbers(first, known)}`;
  // A circle's increment uses x and y from before the last move.
  const from = { x: x - 1, y: lastTest.branch === 'diagonal' ? y + 1 : y };
  const increment = after[lastTest.case] ?? '';
  const inLetters = sumText(valueName({ ...question, step: lastTest }), increment);
  const inNumbers = sumText(
    valueText(pane, lastTest.decision),
    withNumbers(increment, { ...known, ...from }),
  );
  return `${name} = ${inLetters} = ${inNumbers}`;
}

export function resultText({ pane, step }: Question): string {
  return valueText(pane, decidingValue(step) ?? 0);
}
