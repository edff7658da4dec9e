// Whole C99 programs that print a pane's pixels. Every `int` stays below 2³¹ at the limits of links.

import type { Options } from '../../core/types.ts';
import type { Loop, Programs } from './programs.ts';

function program(headers: string[], parts: string[], call: string): string {
  return `${[...headers, 'stdio'].map((name) => `#include <${name}.h>`).join('\n')}

static void plot(int x, int y)
{
    printf("%d %d\\n", x, y);
}

${parts.join('\n\n')}

int main(void)
{
    ${call};
    return 0;
}
`;
}

function lineFunction(setUp: string, loop: Loop): string {
  return `void draw_line(int x0, int y0, int x1, int y1)
{
    int dx = abs(x1 - x0), sx = x1 < x0 ? -1 : 1;
    int dy = abs(y1 - y0), sy = y1 < y0 ? -1 : 1;
${setUp}
    if (dx >= dy) {
${loop('x', 'y')}
    } else {
${loop('y', 'x')}
    }
}`;
}

function decisionLine({ symbol: p, tie }: Options, isDoubled: boolean, ends: string): string {
  const twice = isDoubled ? '2 * ' : '';
  const loop: Loop = (u, v) => {
    const first = isDoubled ? `int ${p} = 2 * d${v} - d${u}` : `double ${p} = d${v} - d${u} / 2.0`;
    const test =
      tie === 'symmetric'
        ? `${p} > 0 || (${p} == 0 && s${v} < 0)`
        : `${p} ${tie === 'diagonal' ? '>=' : '>'} 0`;
    return `        ${first};
        while (${u} != ${u}1) {
            ${u} += s${u};
            if (${test}) {
                ${v} += s${v};
                ${p} += ${twice}d${v} - ${twice}d${u};
            } else {
                ${p} += ${twice}d${v};
            }
            plot(x, y);
        }`;
  };
  const setUp = '    int x = x0, y = y0;\n\n    plot(x, y);';
  return program(['stdlib'], [lineFunction(setUp, loop)], `draw_line(${ends})`);
}

function floatRounding(type: string, round: string): string {
  const bodies: Record<string, string> = {
    // Not floor(value + 0.5), whose sum can itself round up.
    'half-up': 'int below = (int)floor(value);\n    return below + (value >= below + 0.5);',
    'half-away': 'return (int)round(value);',
    'half-even': 'return (int)nearbyint(value);',
    floor: 'return (int)floor(value);',
    trunc: `return (int)(value + 0.5${type === 'float' ? 'f' : ''});`,
  };
  return `static int to_pixel(${type} value)\n{\n    ${bodies[round]}\n}`;
}

/** Rounds value / unit. */
function ratioRounding(round: string): string {
  const below = 'long long below = value / unit - (value % unit < 0);';
  const nearest = (goesUp: string) =>
    `${below}\n    long long twice = 2 * (value - below * unit);\n    return (int)below + (${goesUp});`;
  const bodies: Record<string, string> = {
    'half-up': nearest('twice >= unit'),
    'half-away': nearest('twice > unit || (twice == unit && below >= 0)'),
    'half-even': nearest('twice > unit || (twice == unit && below % 2 != 0)'),
    floor: `${below}\n    return (int)below;`,
    trunc: 'return (int)((2 * value + unit) / (2 * unit));',
  };
  return `static int to_pixel(long long value, long long unit)\n{\n    ${bodies[round]}\n}`;
}

function dda({ number, round = '' }: Options, ends: string): string {
  const type = number === 'f32' ? 'float' : 'double';
  const isFloat = number === 'f32' || number === 'f64';
  const loop: Loop = (u, v) => {
    const rounded = isFloat ? `to_pixel(${v})` : `to_pixel(${v}, unit)`;
    const setUp = isFloat
      ? `${type} m = (${type})(${v}1 - ${v}0) / steps;\n        ${type} ${v} = ${v}0;`
      : `long long m = (${v}1 - ${v}0) * unit / steps;\n        long long ${v} = ${v}0 * unit;`;
    return `        ${setUp}
        for (int ${u} = ${u}0; ${u} != ${u}1 + s${u}; ${u} += s${u}) {
            plot(${u === 'x' ? `x, ${rounded}` : `${rounded}, y`});
            ${v} += m;
        }`;
  };
  const unit = isFloat ? '' : `    long long unit = ${number === 'fixed' ? '65536' : 'steps'};\n`;
  const setUp = `    int steps = dx > dy ? dx : dy > 0 ? dy : 1;\n${unit}`;
  return program(
    isFloat && round !== 'trunc' ? ['math', 'stdlib'] : ['stdlib'],
    [isFloat ? floatRounding(type, round) : ratioRounding(round), lineFunction(setUp, loop)],
    `draw_line(${ends})`,
  );
}

function circle(body: string, numbers: string): string {
  const mirror = `static void plot8(int cx, int cy, int x, int y)
{
    plot(cx + x, cy + y);  plot(cx + y, cy + x);
    plot(cx - x, cy + y);  plot(cx - y, cy + x);
    plot(cx + x, cy - y);  plot(cx + y, cy - x);
    plot(cx - x, cy - y);  plot(cx - y, cy - x);
}`;
  const draw = `void draw_circle(int cx, int cy, int r)\n{\n    int x = 0, y = r;\n${body}\n}`;
  return program([], [mirror, draw], `draw_circle(${numbers})`);
}

function circleStep(d: string | undefined, straight: string, diagonal: string): string {
  return `        if (${d} < 0) {
            ${d} += ${straight};
        } else {
            ${d} += ${diagonal};
            y--;
        }
        x++;`;
}

export const C: Programs = {
  'line.dda': dda,
  'line.bresenham': (options, ends) => decisionLine(options, true, ends),
  'line.midpoint': (options, ends) => decisionLine(options, options.scale === 'double', ends),
  'circle.midpoint': ({ symbol, start }, numbers) =>
    circle(
      `    ${start === 'exact' ? `double ${symbol} = 1.25` : `int ${symbol} = 1`} - r;

    plot8(cx, cy, x, y);
    while (x < y) {
${circleStep(symbol, '2 * x + 3', '2 * (x - y) + 5')}
        plot8(cx, cy, x, y);
    }`,
      numbers,
    ),
  'circle.bresenham': ({ symbol }, numbers) =>
    circle(
      `    int ${symbol} = 3 - 2 * r;

    while (x <= y) {
        plot8(cx, cy, x, y);
${circleStep(symbol, '4 * x + 6', '4 * (x - y) + 10')}
    }`,
      numbers,
    ),
};
