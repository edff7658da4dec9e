// The four derivations for a line, in signed Δx and Δy for the octant that it is in.

import { moved } from '../../core/shape.ts';
import { octantOf, slopeName } from '../../text/octant.ts';
import { compassName } from './compass.ts';
import { Sheet, type Subject, unbroken } from './sheet.ts';

/** A sheet that knows the line and the pixel before the choice, and the letters to write on it. */
function begin({ t, scene, pane, choice }: Subject) {
  const octant = octantOf(pane);
  const { line, driving, passive, from, to, zeroMoves, delta } = octant;
  const [u, v] = [driving.name, passive.name];
  const { symbol = '' } = pane.options;
  const straight = compassName(t, scene, line.major);
  const diagonal = compassName(t, scene, moved(line.major, line.minor));
  const sheet = new Sheet(t, {
    symbol,
    straight,
    diagonal,
    driving: u,
    passive: v,
    octant: line.octant,
    long: delta(0, 1),
    change: `${driving.plus}1`,
    test: unbroken(`${symbol} ${zeroMoves ? '≥' : '>'} 0`),
    errorTest: unbroken(`E ${zeroMoves ? '≥' : '>'} ½`),
    positive: line.octant % 2 === 1 ? straight : diagonal,
  });
  sheet.given({
    [`x_${from}`]: line.start[0],
    [`y_${from}`]: line.start[1],
    [`x_${to}`]: line.end[0],
    [`y_${to}`]: line.end[1],
  });
  if (choice) {
    const { pixel, index } = choice.before;
    const diagonals = Math.abs(passive.of(pixel) - passive.of(line.start));
    sheet.given({ x_k: pixel[0], y_k: pixel[1], i: index - diagonals, j: diagonals });
  }
  return {
    ...octant,
    sheet,
    u,
    v,
    extents: [`Δx = x_${to} − x_${from}`, `Δy = y_${to} − y_${from}`],
    first: `§_${pane.options.from ?? 0}`,
    afterStraight: `Δ§_{${straight}}`,
    afterDiagonal: `Δ§_{${diagonal}}`,
    /** S/L, which is never negative. */
    rise: `${driving.sign === passive.sign ? '' : '−'}Δ${v}/Δ${u}`,
  };
}

/** The table never uses the closed form: it adds its way there from the first value. */
function addUp({ sheet, first, afterStraight, afterDiagonal }: ReturnType<typeof begin>): Sheet {
  sheet.say('line.sum', `§_k = ${first} + i·${afterStraight} + j·${afterDiagonal}`);
  return sheet;
}

export function increment(subject: Subject): Sheet {
  const letters = begin(subject);
  const { sheet, u, v, from, driving, extents } = letters;
  const m = slopeName(letters);
  const [now, next] = [`${u}_k`, `${u}_{k+1}`];
  sheet.say(
    u === 'x' ? 'increment.slope' : 'increment.steep',
    ...extents,
    `${m} = Δ${v}/Δ${u}`,
    `q = ${v}_${from} − ${m}·${u}_${from}`,
  );
  sheet.given({ [next]: subject.choice && driving.of(subject.choice.step.pixel) });
  sheet.say('increment.product', `${v}_k = ${m}·${now} + q`, `${v}_{k+1} = ${m}·${next} + q`);
  sheet.say(
    'increment.subtract',
    `${v}_{k+1} − ${v}_k = ${m}(${next} − ${now}) = ${driving.sign > 0 ? '' : '−'}${m}`,
  );
  sheet.say('increment.add', `${v}_{k+1} = ${v}_k ${driving.plus} ${m}`);
  return sheet;
}

export function distances(subject: Subject): Sheet {
  const letters = begin(subject);
  const { sheet, u, v, from, driving, passive, delta, first, afterStraight, afterDiagonal } = letters;
  const rises = passive.sign > 0;
  // L where the passive coordinate rises, and −L where it falls.
  const scale = delta(0, passive.sign);
  const [along, across] = [`Δ${v}(${u}_k − ${u}_${from})`, `Δ${u}(${v}_k − ${v}_${from})`];
  const position = driving.sign === passive.sign ? `2${along} − 2${across}` : `2${across} − 2${along}`;
  const constant = delta(2, -1);

  sheet.say(
    'distances.crossing',
    ...letters.extents,
    `${v} = ${v}_${from} + Δ${v}/Δ${u}·(${u}_k ${driving.plus} 1 − ${u}_${from})`,
  );
  sheet.say(
    rises ? 'distances.rising' : 'distances.falling',
    rises ? `d_1 = ${v} − ${v}_k` : `d_1 = ${v} − (${v}_k − 1)`,
    rises ? `d_2 = ${v}_k + 1 − ${v}` : `d_2 = ${v}_k − ${v}`,
  );
  sheet.say(rises ? 'distances.scale' : 'distances.flip', `§_k = ${scale}(d_1 − d_2)`);
  sheet.say(
    'distances.expand',
    `§_k = ${position} ${constant.startsWith('−') ? constant : `+ ${constant}`}`,
    `${first} = ${constant}`,
  );
  sheet.say(
    'distances.increments',
    `${afterStraight} = ${delta(2, 0)}`,
    `${afterDiagonal} = ${delta(2, -2)}`,
  );
  return addUp(letters);
}

export function error(subject: Subject): Sheet {
  const letters = begin(subject);
  const { sheet, line, v, rise, zeroMoves, delta, first, afterStraight, afterDiagonal } = letters;
  const [long, twice] = [delta(0, 1), delta(0, 2)];
  sheet.say('error.growth', ...letters.extents, `g = ${rise}`);
  sheet.say('error.compare', 'E = (i + j + 1)·g − j');

  if (subject.pane.name === 'two-error') {
    const half = zeroMoves || line.long === 0 ? `⌊${long}/2⌋` : `⌊(${long} − 1)/2⌋`;
    sheet.say('error.head', `h = ${half}`);
    sheet.say('error.accumulator', `§_${v} = ${long}·E + h`);
    return sheet;
  }
  sheet.say('error.scale', `§_k = ${twice}(E − ½)`);
  sheet.say(
    'error.increments',
    `${first} = ${twice}(g − ½) = ${delta(2, -1)}`,
    `${afterStraight} = ${twice}·g = ${delta(2, 0)}`,
    `${afterDiagonal} = ${twice}(g − 1) = ${delta(2, -2)}`,
  );
  return addUp(letters);
}

export function midpoint(subject: Subject): Sheet {
  const letters = begin(subject);
  const { sheet, line, from, driving, passive, delta, first, afterStraight, afterDiagonal } = letters;
  const scale = subject.pane.options.scale === 'double' ? 2 : 1;
  const isMirrored = line.octant % 2 === 0;
  const middle = (name: string) =>
    `${name}_M = ${name}_k ${name === driving.name ? `${driving.plus} 1` : `${passive.plus} ½`}`;

  sheet.say(
    'midpoint.function',
    ...letters.extents,
    `c = Δx·y_${from} − Δy·x_${from}`,
    'F(x, y) = Δy·x − Δx·y + c',
  );
  sheet.say('midpoint.point', middle('x'), middle('y'), 'F(M) = Δy·x_M − Δx·y_M + c');
  sheet.say(
    isMirrored ? 'midpoint.even' : 'midpoint.odd',
    `§_k = ${isMirrored ? '−' : ''}${scale === 2 ? '2' : ''}F(M)`,
  );
  sheet.say(
    scale === 2 ? 'midpoint.doubled' : 'midpoint.increments',
    `${first} = ${delta(scale, -scale / 2)}`,
    `${afterStraight} = ${delta(scale, 0)}`,
    `${afterDiagonal} = ${delta(scale, -scale)}`,
  );
  return addUp(letters);
}
