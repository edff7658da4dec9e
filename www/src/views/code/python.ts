// Whole Python 3 programs that print a pane's pixels.

import type { Options } from '../../core/types.ts';
import type { Loop, Programs } from './programs.ts';

function program(imports: string[], parts: string[], call: string): string {
  const all = [imports.join('\n'), 'def plot(x, y):\n    print(x, y)', ...parts, call];
  return `${all.filter(Boolean).join('\n\n\n')}\n`;
}

function lineFunction(setUp: string, loop: Loop): string {
  return `def draw_line(x0, y0, x1, y1):
    dx, sx = abs(x1 - x0), -1 if x1 < x0 else 1
    dy, sy = abs(y1 - y0), -1 if y1 < y0 else 1
${setUp}
    if dx >= dy:
${loop('x', 'y')}
    else:
${loop('y', 'x')}`;
}

function decisionLine({ symbol: p, tie }: Options, isDoubled: boolean, ends: string): string {
  const twice = isDoubled ? '2 * ' : '';
  const loop: Loop = (u, v) => {
    const test =
      tie === 'symmetric'
        ? `${p} > 0 or (${p} == 0 and s${v} < 0)`
        : `${p} ${tie === 'diagonal' ? '>=' : '>'} 0`;
    return `        ${p} = ${twice}d${v} - d${u}${isDoubled ? '' : ' / 2'}
        while ${u} != ${u}1:
            ${u} += s${u}
            if ${test}:
                ${v} += s${v}
                ${p} += ${twice}d${v} - ${twice}d${u}
            else:
                ${p} += ${twice}d${v}
            plot(x, y)`;
  };
  return program([], [lineFunction('    x, y = x0, y0\n\n    plot(x, y)', loop)], `draw_line(${ends})`);
}

/** How a number type is written. `stored` cuts a result down to the type. */
interface Arithmetic {
  imports: string[];
  helpers: string[];
  half: string;
  quotient(rise: string): string;
  stored?(value: string): string;
}

const FRACTION = { imports: ['from fractions import Fraction'], helpers: [], half: 'Fraction(1, 2)' };
const DOUBLE: Arithmetic = { imports: [], helpers: [], half: '0.5', quotient: (rise) => `(${rise}) / steps` };

const ARITHMETIC: Record<string, Arithmetic> = {
  f32: {
    imports: ['import struct'],
    helpers: ['def f32(value):\n    return struct.unpack("f", struct.pack("f", value))[0]'],
    half: '0.5',
    quotient: (rise) => `f32((${rise}) / steps)`,
    stored: (value) => `f32(${value})`,
  },
  fixed: { ...FRACTION, quotient: (rise) => `Fraction(int((${rise}) * 65536 / steps), 65536)` },
  exact: { ...FRACTION, quotient: (rise) => `Fraction(${rise}, steps)` },
};

function dda({ number = '', round = '' }: Options, ends: string): string {
  const { imports, helpers, half, quotient, stored } = ARITHMETIC[number] ?? DOUBLE;
  const below = 'below = math.floor(value)\n    ';
  const raised = `value + ${half}`;
  const bodies: Record<string, string> = {
    // Not floor(value + 0.5), whose sum can itself round up.
    'half-up': `${below}return below + (value >= below + ${half})`,
    'half-away': `${below}middle = below + ${half}\n    return below + (value > middle or value == middle > 0)`,
    'half-even': 'return round(value)',
    floor: 'return math.floor(value)',
    trunc: `return int(${stored?.(raised) ?? raised})`,
  };
  const rounding = `def to_pixel(value):\n    ${bodies[round]}`;
  const loop: Loop = (u, v) => `        m = ${quotient(`${v}1 - ${v}0`)}
        ${v} = ${v}0
        for ${u} in range(${u}0, ${u}1 + s${u}, s${u}):
            plot(${u === 'x' ? 'x, to_pixel(y)' : 'to_pixel(x), y'})
            ${stored ? `${v} = ${stored(`${v} + m`)}` : `${v} += m`}`;
  return program(
    rounding.includes('math.') ? ['import math', ...imports] : imports,
    [...helpers, rounding, lineFunction('    steps = max(dx, dy, 1)\n', loop)],
    `draw_line(${ends})`,
  );
}

function circle(body: string, numbers: string): string {
  const mirror = `def plot8(cx, cy, x, y):
    for a, b in (x, y), (-x, y), (x, -y), (-x, -y):
        plot(cx + a, cy + b)
        plot(cx + b, cy + a)`;
  const draw = `def draw_circle(cx, cy, r):\n    x, y = 0, r\n${body}`;
  return program([], [mirror, draw], `draw_circle(${numbers})`);
}

function circleStep(d: string | undefined, straight: string, diagonal: string): string {
  return `        if ${d} < 0:
            ${d} += ${straight}
        else:
            ${d} += ${diagonal}
            y -= 1
        x += 1`;
}

export const PYTHON: Programs = {
  'line.dda': dda,
  'line.bresenham': (options, ends) => decisionLine(options, true, ends),
  'line.midpoint': (options, ends) => decisionLine(options, options.scale === 'double', ends),
  'circle.midpoint': ({ symbol, start }, numbers) =>
    circle(
      `    ${symbol} = ${start === 'exact' ? '5 / 4' : '1'} - r

    plot8(cx, cy, x, y)
    while x < y:
${circleStep(symbol, '2 * x + 3', '2 * (x - y) + 5')}
        plot8(cx, cy, x, y)`,
      numbers,
    ),
  'circle.bresenham': ({ symbol }, numbers) =>
    circle(
      `    ${symbol} = 3 - 2 * r

    while x <= y:
        plot8(cx, cy, x, y)
${circleStep(symbol, '4 * x + 6', '4 * (x - y) + 10')}`,
      numbers,
    ),
};
