// The exported picture on a canvas, which is both a preview and the PNG itself.

import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Scene } from '../core/types.ts';
import type { Lab } from '../element/lab.ts';
import { paintDrawing } from '../export/canvas.ts';
import { figureOf } from '../export/figure.ts';

export function pictureTemplate(lab: Lab, scene: Scene): TemplateResult {
  function painted(): HTMLCanvasElement | undefined {
    const drawing = lab.guarded(() => figureOf(lab.t, scene));
    if (!drawing) return undefined;
    const canvas = document.createElement('canvas');
    canvas.setAttribute('role', 'img');
    canvas.setAttribute('aria-label', drawing.title);
    paintDrawing(canvas, drawing);
    return canvas;
  }
  return html`<div class="picture">${guard([scene.link, lab.t.language], painted)}</div>`;
}
