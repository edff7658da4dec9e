// An export carries no style sheet, so it repeats the figure's looks and heights. These tests hold them equal.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COLOURS, markLooks, TICK_SIZE } from '../../src/export/looks.ts';
import { heightFor } from '../../src/export/snippets.ts';

const sheet = (name: string) =>
  readFileSync(new URL(`../../src/element/styles/${name}.css`, import.meta.url), 'utf8');

/** What the outermost rules declare for any of these selectors; the later rule wins. */
function declared(css: string, ...selectors: string[]): Record<string, string> {
  const rules = css.replace(/\/\*.*?\*\//gs, '').matchAll(/^([^\s@{}][^{}]*)\{([^{}]*)\}/gm);
  const own = [...rules].filter(([, names]) =>
    names.split(',').some((name) => selectors.includes(name.trim())),
  );
  const pairs = own.flatMap(([, , body]) => [...body.matchAll(/([\w-]+): ([^;]+);/g)]);
  return Object.fromEntries(pairs.map(([, property, value]) => [property, value]));
}

const light = declared(sheet('theme'), '.light');

function colourOf(value = 'none'): string | undefined {
  const variable = /--[\w-]+/.exec(value)?.[0].replace(/^--accent$/, '--accent-a');
  return variable && /#\w+/.exec(light[variable])[0].replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}

test.each(Object.entries(markLooks('a')))('%s looks as on the screen', (role, look) => {
  const tag = look.size ? 'text' : ['point', 'centre', 'handle'].includes(role) ? 'circle' : 'path';
  const css = declared(sheet('marks'), tag, `.${role}`, `${tag}.${role}`);
  const size = TICK_SIZE * Number.parseFloat(css['font-size'] ?? '1');
  const { 'stroke-width': given = '1', 'stroke-dasharray': dashes } = css;
  const width =
    css.stroke && (given.endsWith('em') ? Math.round(Number.parseFloat(given) * size) : Number(given));
  const isDarkerOnPaper = role === 'grid' || role === 'axis';
  expect({
    fill: COLOURS[look.fill],
    stroke: isDarkerOnPaper || COLOURS[look.halo ? 'paper' : look.stroke],
    width: look.halo ?? look.width,
    dashes: look.dash && `${look.dash} ${look.dash}`,
    isRound: look.isRound ?? false,
    isBold: look.isBold ?? false,
    size: look.size ?? TICK_SIZE,
  }).toEqual({
    fill: colourOf(css.fill),
    stroke: isDarkerOnPaper || colourOf(css.stroke),
    width,
    dashes,
    isRound: css['stroke-linecap'] === 'round',
    isBold: css['font-weight'] === '700',
    size,
  });
});

test('cells have the colours of the light theme', () => {
  const variables = ['accent-a', 'accent-b', 'accent-c', 'accent-d', 'differing'];
  const { a, b, c, d, amber } = COLOURS;
  expect([a, b, c, d, amber]).toEqual(variables.map((name) => colourOf(`--${name}`)));
});

test.each([
  ['.compact .box', undefined],
  ['.compact.with-view .box', 'table'],
])('a snippet is as high as %s', (selector, view) => {
  const height = declared(sheet('layout-compact'), selector)['--natural-height'];
  expect(`${heightFor({ kind: 'line', panes: [], view })}px`).toBe(height);
});
