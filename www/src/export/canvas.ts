// Paints a drawing for PNG. Loading the SVG as an image would do, but a strict policy forbids that.

import { pathData } from '../picture/marks.ts';
import { BASELINE, type Drawing, type Item } from './drawing.ts';
import { COLOURS, FONT_FAMILY, fillOf, TEXT_SIZE } from './looks.ts';

function paintItem(context: CanvasRenderingContext2D, item: Item): void {
  const { stroke, width = 1, dash, isRound, size = TEXT_SIZE, isBold, halo } = item.look;
  const fill = fillOf(item.look);
  if (fill) context.fillStyle = fill;
  context.strokeStyle = COLOURS[stroke ?? 'paper'];
  context.lineWidth = halo ?? width;
  context.lineCap = isRound ? 'round' : 'butt';
  context.setLineDash(dash ? [dash] : []);

  if ('text' in item) {
    const [x, y] = [item.at[0], item.at[1] + BASELINE * size];
    context.font = `${isBold ? 'bold ' : ''}${size}px ${FONT_FAMILY}`;
    context.textAlign = item.anchor === 'middle' ? 'center' : item.anchor;
    if (halo) context.strokeText(item.text, x, y);
    context.fillText(item.text, x, y);
    return;
  }
  const path = new Path2D('lines' in item ? pathData(item.lines) : undefined);
  if ('centre' in item) path.arc(...item.centre, item.radius, 0, 2 * Math.PI);
  if (fill) context.fill(path);
  if (stroke) context.stroke(path);
}

export function canvasOf({ width, height, groups }: Drawing, scale: number): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  context.fillStyle = COLOURS.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.lineJoin = 'round';
  for (const { corner, items } of groups) {
    context.setTransform(scale, 0, 0, scale, corner[0] * scale, corner[1] * scale);
    for (const item of items) paintItem(context, item);
  }
  return canvas;
}
