// Shows the octant that the line is in, and moves it to another.

import { html, svg, type TemplateResult } from 'lit';
import { registry } from '../../core/engine.ts';
import type { Line } from '../../core/types.ts';
import { isShortcut, take } from '../../element/keys.ts';
import type { Lab } from '../../element/lab.ts';
import { lineInOctant, OCTANTS } from './octants.ts';

const TURNS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1, ' ': 0 };

export function wheelTemplate(lab: Lab, line: Line, isBackward: boolean): TemplateResult {
  const { t, scene } = lab;
  // The wheel lies as the picture does.
  const up = scene.y === 'down' ? 1 : -1;
  const at = (eighths: number, radius: number) => {
    const angle = (eighths * Math.PI) / 4;
    return [radius * Math.cos(angle), up * radius * Math.sin(angle)].map((length) => length.toFixed(2));
  };

  function moveTo(octant: number): void {
    if (octant === line.octant && line.long > 0) return;
    lab.change({ line: lineInOctant(line, isBackward, octant, registry.coordinateLimit), window: undefined });
  }

  function turn(event: KeyboardEvent, octant: number): void {
    const by = TURNS[event.key];
    if (by === undefined || isShortcut(event)) return;
    take(event);
    const place = (octant - 1 + by + OCTANTS.length) % OCTANTS.length;
    (event.currentTarget as Element).parentNode?.querySelectorAll('g')[place]?.focus();
    moveTo(place + 1);
  }

  const wedge = (octant: number) => {
    const [x, y] = at(octant - 0.5, 35);
    return svg`<g
      role="radio"
      aria-label=${t('derivation.octant', { octant })}
      aria-checked=${octant === line.octant}
      tabindex=${octant === line.octant ? 0 : -1}
      @click=${() => moveTo(octant)}
      @keydown=${(event: KeyboardEvent) => turn(event, octant)}
    >
      <path d="M0 0L${at(octant - 1, 50)}A50 50 0 0 ${up > 0 ? 1 : 0} ${at(octant, 50)}Z"></path>
      <circle cx=${x} cy=${y} r="9.5"></circle>
      <text x=${x} y=${y} dy="0.35em">${octant}</text>
    </g>`;
  };
  return html`<div class="wheel">
    <svg viewBox="-52 -52 104 104" role="radiogroup" aria-labelledby="wheel-hint">${OCTANTS.map(wedge)}</svg>
    <p id="wheel-hint" class="hint">${t('derivation.wheel', { octant: line.octant })}</p>
  </div>`;
}
