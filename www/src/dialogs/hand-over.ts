// What the Share, Embed and Export dialogs have in common: they hand something over, and say how it went.

import { html, type TemplateResult } from 'lit';
import { Part } from '../element/part.ts';

/** Long enough for the browser to start reading the file. */
const FILE_LIFETIME = 60_000;

export class HandOver extends Part {
  /** The key of a message about the last thing done. */
  #outcome = '';

  override connectedCallback(): void {
    super.connectedCallback();
    this.#outcome = '';
    // What is handed over must not change under the reader's eyes.
    this.lab.set({ isPlaying: false });
    this.lab.settle();
  }

  protected tell(outcome = ''): void {
    this.#outcome = outcome;
    this.requestUpdate();
  }

  protected statusTemplate(): TemplateResult {
    return html`<p class="status" role="status">${this.#outcome && this.lab.t(this.#outcome)}</p>`;
  }

  protected textTemplate(label: string, text: string, style = ''): TemplateResult {
    return html`<textarea class=${style} readonly spellcheck="false" aria-label=${label} .value=${text}></textarea>`;
  }

  /** Copies the text box. If the clipboard is refused, its text is left selected. */
  protected async copyText(copied = 'share.copied'): Promise<void> {
    const box = this.renderRoot.querySelector('textarea');
    if (!box) return;
    // Cleared first, so that a second copy is announced too.
    this.tell();
    try {
      await navigator.clipboard.writeText(box.value);
      this.tell(copied);
    } catch {
      box.focus();
      box.select();
      // The old way also works in a sandbox and without https.
      this.tell(document.execCommand('copy') ? copied : 'share.refused');
    }
  }

  protected download(name: string, file: Blob): void {
    const href = URL.createObjectURL(file);
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), FILE_LIFETIME);
    // A sandbox drops a download without a word, and only a frame can be one.
    this.tell(window === parent ? 'share.saved' : 'share.savedInFrame');
  }
}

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
