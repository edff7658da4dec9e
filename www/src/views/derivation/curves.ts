// The midpoint argument for a circle and for an ellipse, around (0, 0).

import { radiiOf } from '../../core/shape.ts';
import { compassName } from './compass.ts';
import { Sheet, type Subject } from './sheet.ts';

function begin({ t, scene, pane, choice }: Subject) {
  const names = {
    straight: compassName(t, scene, [1, 0]),
    diagonal: compassName(t, scene, [1, -1]),
    down: compassName(t, scene, [0, -1]),
  };
  const sheet = new Sheet(t, { ...names, symbol: pane.options.symbol });
  const [radiusX, radiusY] = radiiOf(scene);
  const [x, y] = choice?.before.pixel ?? [];
  sheet.given({ r: radiusX, r_x: radiusX, r_y: radiusY, x_k: x, y_k: y });
  return { ...names, sheet, first: `§_${pane.options.from ?? 0}` };
}

export function circle(subject: Subject): Sheet {
  const { sheet, straight, diagonal, first } = begin(subject);
  const { name, options } = subject.pane;
  const [afterStraight, afterDiagonal] = [`Δ§_{${straight}}`, `Δ§_{${diagonal}}`];
  const isBresenham = name === 'bresenham';
  const [gainStraight, gainDiagonal] = isBresenham
    ? [`ΔF_{${straight}}`, `ΔF_{${diagonal}}`]
    : [afterStraight, afterDiagonal];

  sheet.say('circle.function', 'F(x, y) = x² + y² − r²');
  sheet.say('circle.point', 'F(M) = (x_k + 1)² + (y_k − ½)² − r²');
  sheet.say(
    'circle.increments',
    `${gainStraight} = (x_k + 2)² − (x_k + 1)² = 2x_k + 3`,
    `${gainDiagonal} = ${gainStraight} + (y_k − 1 − ½)² − (y_k − ½)² = 2(x_k − y_k) + 5`,
  );
  const atTop = '1 + (r − ½)² − r² = 5/4 − r';
  if (isBresenham) {
    sheet.say('circle.first', `F_${options.from ?? 0} = ${atTop}`);
    sheet.say(
      'circle.doubled',
      `${first} = 2(5/4 − r) + ½ = 3 − 2r`,
      `${afterStraight} = 2${gainStraight} = 4x_k + 6`,
      `${afterDiagonal} = 2${gainDiagonal} = 4(x_k − y_k) + 10`,
    );
    sheet.say('circle.sum', '§_k = 2F(M) + ½');
    return sheet;
  }
  const isExact = options.start === 'exact';
  if (isExact) sheet.say('circle.first', `${first} = ${atTop}`);
  else sheet.say('circle.first', `F_${options.from ?? 0} = ${atTop}`, `${first} = 1 − r`);
  sheet.say('circle.bresenham', '2(1 − r) + 1 = 3 − 2r');
  sheet.say(isExact ? 'circle.exact' : 'circle.whole', isExact ? '§_k = F(M)' : '§_k = F(M) − ¼');
  return sheet;
}

export function ellipse(subject: Subject): Sheet {
  const { sheet, straight, diagonal, down } = begin(subject);
  const region = subject.choice?.step.values.region;
  const inRegion = (number: number, ...equations: string[]) =>
    sheet[number === region ? 'say' : 'mention'](`ellipse.region${number}`, ...equations);

  sheet.say('ellipse.function', 'F(x, y) = r_y²·x² + r_x²·y² − r_x²·r_y²');
  sheet.say('ellipse.regions', 'g = r_x²·y_k − r_y²·x_k');
  inRegion(
    1,
    'F(M) = r_y²(x_k + 1)² + r_x²(y_k − ½)² − r_x²·r_y²',
    `Δ§_{${straight}} = r_y²(2x_k + 3)`,
    `Δ§_{${diagonal}} = r_y²(2x_k + 3) + r_x²(2 − 2y_k)`,
  );
  inRegion(
    2,
    'F(M) = r_y²(x_k + ½)² + r_x²(y_k − 1)² − r_x²·r_y²',
    `Δ§_{${down}} = r_x²(3 − 2y_k)`,
    `Δ§_{${diagonal}} = r_x²(3 − 2y_k) + r_y²(2x_k + 2)`,
  );
  sheet.say('ellipse.value', '§_k = F(M)');
  return sheet;
}
