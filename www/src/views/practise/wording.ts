// What a problem says: its task, the rule in force, and why a pixel is the right one.

import { moved, originOf, radiiOf } from '../../core/shape.ts';
import type { Point, Scene } from '../../core/types.ts';
import type { Translate } from '../../messages/translate.ts';
import { axesOf, deltaFormula, relationToZero } from '../../text/notation.ts';
import { pointText, signed, subscript, sumText } from '../../text/numbers.ts';
import { optionValueName, stepSentence } from '../../text/sentence.ts';
import { ELLIPSE_TESTS, pairsDiagonals, recurrenceOf, resultText, valueName } from './formulas.ts';
import { type Problem, type Question, rounds } from './problems.ts';

/** No point or formula breaks across lines. */
export function taskText(t: Translate, { scene, pane: { line, algorithm } }: Problem): string {
  const point = (at: Point) => pointText(at).replace(' ', '\u00a0');
  if (line) return t('practise.task.line', { start: point(line.start), end: point(line.end) });
  const [rx, ry] = radiiOf(scene);
  const centre = originOf(scene);
  const part = scene.kind === 'ellipse' ? 'ellipse' : algorithm.computesEighth ? 'eighth' : 'quarter';
  return t(`practise.task.${part}`, {
    centre: point(centre),
    start: point(moved(centre, [0, ry])),
    r: rx,
    rx,
    ry,
  }).replaceAll(' = ', '\u00a0=\u00a0');
}

/** The rule in force, in whole sentences. No formula breaks across lines. */
export function ruleText(t: Translate, problem: Problem): string {
  const { scene, pane, start } = problem;
  const { name, line, options } = pane;
  const axes = axesOf(pane);
  const { first, after } = recurrenceOf(problem);
  const values = {
    ...start.values,
    ...after,
    ...axes,
    shorterRun: start.values.shorter,
    symbol: options.symbol,
    first: `${options.symbol}${subscript(Number(options.from))} = ${first}`,
    long: line?.long,
    slope: line && `Δ${axes.passive}/|Δ${axes.driving}|`,
    threshold: line && deltaFormula(line, 2, pairsDiagonals(line) ? -2 : 0),
    equation: scene.kind === 'circle' ? 'y = √(r² − x²)' : 'y = ry·√(rx² − x²)/rx',
    rounding: optionValueName(t, 'round', options.round ?? 'half-up'),
    regionOne: ELLIPSE_TESTS[0],
    regionTwo: ELLIPSE_TESTS[1],
  };

  function sentences(): string[] {
    if (!line)
      return [rounds(pane) ? 'root' : scene.kind, ...(originOf(scene).some(Boolean) ? ['centre'] : [])];
    if (rounds(pane)) return [name, 'rounding'];
    const tie = `tie.${options.tie}`;
    if (name === 'two-error') return [name];
    if (name === 'run-slice') return [name, tie];
    if (name === 'double-step')
      return [pairsDiagonals(line) ? 'pairs.diagonal' : 'pairs.straight', 'pairs', tie];
    return ['sign', tie];
  }
  const falls = line && Math.min(...line.major, ...line.minor) < 0;
  return [...(falls ? ['signs'] : []), ...sentences()]
    .map((key) => t(`practise.rule.${key}`, values))
    .join(' ')
    .replace(/ ([−+=<>]) /g, '\u00a0$1\u00a0');
}

/** A pixel of the table, and for a curve off the origin where it lands on the grid. */
export function placedText(scene: Scene, pixel: Point): string {
  const origin = originOf(scene);
  const text = pointText(pixel);
  return origin.some(Boolean) ? `C + ${text} = ${pointText(moved(pixel, origin))}` : text;
}

/** Why the pixel is right. Unlike the panes' sentence, it stops short of the next value. */
export function pixelReason(t: Translate, question: Question): string {
  const { scene, pane, start, step } = question;
  if (step.decision === undefined || pane.name === 'run-slice') return stepSentence(t, question);

  const name = valueName(question);
  const against = (value: number) => `${signed(value)}${value === 0 ? '' : ` ${relationToZero(value)}`}`;
  let [tested, test] = [step.decision, `${name} = ${against(step.decision)}`];
  if (pane.name === 'two-error') {
    test = `${name} = ${resultText(question)} ${step.branch === 'diagonal' ? '≥' : '<'} ${pane.line?.long}`;
  } else if (step.case === 'mixed') {
    const { threshold = 0 } = start.values;
    tested -= threshold;
    test = `${test}; ${sumText(name, signed(-threshold))} = ${against(tested)}`;
  }
  const isTie = tested === 0 && pane.line && pane.name !== 'two-error';
  return t(`practise.because.${step.branch}${isTie ? '.tie' : ''}`, {
    test,
    pixel: placedText(scene, step.pixel),
  });
}
