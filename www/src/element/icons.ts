import { html, type TemplateResult } from 'lit';

/** Strokes on a 16 × 16 grid. A closed path is filled. */
const PATHS = {
  first: 'M3.5 3.5v9M12.5 4v8L6.5 8z',
  back: 'M10 3.5L5.5 8l4.5 4.5',
  play: 'M5 3.5v9L12.5 8z',
  pause: 'M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z',
  forward: 'M6 3.5L10.5 8 6 12.5',
  last: 'M12.5 3.5v9M3.5 4v8l6-4z',
  swap: 'M2.5 5.5h11l-3-3M13.5 10.5h-11l3 3',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  more: 'M2.5 7.6h.8v.8h-.8zM7.6 7.6h.8v.8h-.8zM12.7 7.6h.8v.8h-.8z',
  close: 'M4 4l8 8M12 4l-8 8',
  options: 'M2.5 5h11M2.5 11h11M6 3v4M10.5 9v4',
  open: 'M7 3.5H3v9.5h9.5V9M9.5 2.5h4v4M13.5 2.5l-6 6',
  share: 'M8 10V2.5M5 5l3-3 3 3M3 9v4.5h10V9',
} as const;

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  const path = PATHS[name];
  const fill = path.endsWith('z') ? 'currentColor' : 'none';
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path} fill=${fill}></path></svg>`;
}

export function iconButton(
  name: IconName,
  label: string,
  onClick: () => void,
  style = 'quiet',
): TemplateResult {
  return html`<button class="square ${style} ${name}" aria-label=${label} title=${label} @click=${onClick}>${icon(name)}</button>`;
}
