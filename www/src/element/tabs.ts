// The row of views under the pictures.

import { html, type TemplateResult } from 'lit';
import { VIEWS } from '../views/index.ts';
import { isShortcut, take } from './keys.ts';
import type { Lab } from './lab.ts';

export function tabsTemplate(lab: Lab, open: string): TemplateResult {
  const names = Object.keys(VIEWS);

  function moveBetweenTabs(event: KeyboardEvent): void {
    const at = names.indexOf(open);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (to === undefined || isShortcut(event)) return;
    take(event);
    lab.change({ view: names.at(to) });
    [...(event.currentTarget as HTMLElement).querySelectorAll('button')].at(to)?.focus();
  }

  const tab = (name: string) => html`<button
    role="tab"
    id="tab-${name}"
    aria-controls="view"
    aria-selected=${name === open}
    tabindex=${name === open ? 0 : -1}
    @click=${() => lab.change({ view: name })}
  >${lab.t(`view.${name}`)}</button>`;
  return html`<div role="tablist" aria-label=${lab.t('view.label')} @keydown=${moveBetweenTabs}>${names.map(tab)}</div>`;
}
