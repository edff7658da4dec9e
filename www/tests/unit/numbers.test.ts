import { expect, test } from 'vitest';
import { deltaFormula } from '../../src/text/notation.ts';
import { allDigits, fractionText, shortDigits } from '../../src/text/numbers.ts';

test.each([
  [2.375, 'f64', '2.375'],
  [2 / 3, 'f64', '0.6666…'],
  [-1 / 3, 'f64', '−0.3333…'],
  [0.49999999999999994, 'f64', '0.49999999999999994'],
  [-2.5000000000000004, 'f64', '−2.5000000000000004'],
  [0.9999999999999999, 'f64', '0.9999…'],
  [-2.7e-17, 'f64', '−0.0000…'],
  [1.23456789e21, 'f64', '1.23456789e+21'],
  [-0, 'f64', '0'],
  [Math.fround(0.1), 'f32', '0.1'],
  [Math.fround(1.4999999), 'f32', '1.4999999'],
  [99999.375, 'f32', '99999.375'],
  [21845 / 65536, 'fixed', '0.3333…'],
])('%f as %s is shown as %s', (value, type, text) => {
  expect(shortDigits(value, type)).toBe(text);
});

test('a fixed-point number keeps all sixteen places', () => {
  expect(allDigits(99999 + 21845 / 65536, 'fixed')).toBe('99999.3333282470703125');
});

test('fractions are exact and in lowest terms', () => {
  expect([
    fractionText(-14 / 6, 6),
    fractionText(3 / 8, 16),
    fractionText(99999 + 1 / 199999, 199999),
  ]).toEqual(['−7/3', '0.375', '19999700002/199999']);
});

test('formulas are written as courses write them', () => {
  expect(deltaFormula({ major: [1, 0], minor: [0, 1] }, 2, -1)).toBe('2Δy − Δx');
  expect(deltaFormula({ major: [1, 0], minor: [0, 1] }, 1, -0.5)).toBe('Δy − Δx/2');
  const sixth = { major: [0, -1], minor: [-1, 0] };
  expect([deltaFormula(sixth, 2, -1), deltaFormula(sixth, 2, 0), deltaFormula(sixth, 2, -2)]).toEqual([
    'Δy − 2Δx',
    '−2Δx',
    '2Δy − 2Δx',
  ]);
});
