// The race's verdicts, from laps that are made up.

import { expect, test } from 'vitest';
import messages from '../../src/messages/en/cost.json';
import { translator } from '../../src/messages/translate.ts';
import { type Standing, spreadOf, verdictOf } from '../../src/views/cost/standings.ts';

const t = translator('en', messages);
const dda = (...laps: number[]): Standing => ({ name: 'DDA', method: 'real', ...spreadOf(laps) });
const bresenham = (...laps: number[]): Standing => ({
  name: 'Bresenham',
  method: 'integer',
  ...spreadOf(laps),
});
const production = (...laps: number[]): Standing => ({ name: 'Production', ...spreadOf(laps) });

test('a spread is the median and the extremes, by value', () => {
  expect(spreadOf([100, 9, 20])).toEqual({ least: 9, median: 20, most: 100 });
  expect(spreadOf([4, 1, 2, 30]).median).toBe(3);
});

test('it says so when DDA wins', () => {
  expect(verdictOf(t, [bresenham(5, 6, 7), dda(3, 4, 4), production(1, 2, 2)])).toEqual([
    'DDA won: 1.5× as fast as Bresenham.',
    messages['cost.race.why.real'],
    'Production code was 2.0× as fast as DDA.',
  ]);
});

test('it says so when production code loses', () => {
  expect(verdictOf(t, [dda(8, 9, 9), bresenham(3, 3, 4), production(5, 6, 7)])).toEqual([
    'Bresenham won: 3.0× as fast as DDA.',
    messages['cost.race.why.integer'],
    'Bresenham was 2.0× as fast as production code.',
  ]);
});

test('nobody wins while any range overlaps the best, the runner-up’s or not', () => {
  const midpoint = { ...bresenham(5, 5, 5), name: 'Midpoint' };
  const [result, why, last] = verdictOf(t, [bresenham(3, 3, 4), midpoint, dda(4, 9, 9), production(1, 1, 3)]);
  expect(result).toMatch(/^No clear winner: .* Bresenham is 3.0× as fast as DDA/);
  expect(why).toBe(messages['cost.race.why.noise']);
  expect(verdictOf(t, [bresenham(9, 10, 11), dda(11), production(1)])[1]).toBe(
    messages['cost.race.why.open'],
  );
  expect(last).toBe('The ranges of production code and Bresenham overlap.');
});

test('a single pane races the production code alone', () => {
  expect(verdictOf(t, [dda(8), production(2)])).toEqual(['Production code was 4.0× as fast as DDA.']);
});
