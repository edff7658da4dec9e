// A preview of the exported picture.

import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Scene } from '../core/types.ts';
import type { Lab } from '../element/lab.ts';
import { canvasOf } from '../export/canvas.ts';
import { figureOf } from '../export/figure.ts';

export function pictureTemplate(lab: Lab, scene: Scene): TemplateResult {
  function painted(): HTMLCanvasElement | undefined {
    const drawing = lab.guarded(() => figureOf(lab.t, scene));
    if (!drawing) return undefined;
    // At the screen's own density: shrinking a finer one drops thin strokes, and = turns into −.
    const canvas = canvasOf(drawing, devicePixelRatio);
    canvas.setAttribute('role', 'img');
    canvas.setAttribute('aria-label', drawing.title);
    return canvas;
  }
  return html`<div class="picture">${guard([scene.link, lab.t.language], painted)}</div>`;
}
