import { html, type TemplateResult } from 'lit';
import { select } from '../../element/controls.ts';

/** One button for each choice, the chosen one pressed. */
export function segmented<Name extends string>(
  label: string,
  choices: readonly (readonly [Name, string])[],
  chosen: string,
  choose: (name: Name) => void,
): TemplateResult {
  const button = ([name, text]: readonly [Name, string]) =>
    html`<button aria-pressed=${name === chosen} @click=${() => choose(name)}>${text}</button>`;
  return html`<div class="segmented" role="group" aria-label=${label}>${choices.map(button)}</div>`;
}

export function captionedSelect(...[label, ...rest]: Parameters<typeof select>): TemplateResult {
  return html`<label><span>${label}</span>${select(label, ...rest)}</label>`;
}
