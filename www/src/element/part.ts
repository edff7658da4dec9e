// What every piece of a figure is built on.

import { type CSSResult, LitElement, unsafeCSS } from 'lit';
import type { Lab } from './lab.ts';
import controls from './styles/controls.css?inline';

const controlStyles = unsafeCSS(controls);

/** The common look of controls, and these style sheets. */
export function styled(...sheets: string[]): CSSResult[] {
  return [controlStyles, ...sheets.map(unsafeCSS)];
}

/** An element that is drawn again whenever its lab changes. */
export class Part extends LitElement {
  /** Set once, before the part is attached. */
  lab!: Lab;

  override connectedCallback(): void {
    super.connectedCallback();
    this.lab.watchers.add(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.lab.watchers.delete(this);
  }

  /** Carries out a pending update without waiting for the microtask. */
  drawNow(): void {
    this.performUpdate();
  }
}

/** Notes may load the script twice, and a name can be defined only once. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

/** The value of the input or select that an event came from. */
export function valueFrom(event: Event): string {
  return (event.target as HTMLInputElement).value;
}
