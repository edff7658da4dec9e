// The Share dialog: the scene's link, copied at once, and as a QR code for a lecture hall.

import { html, nothing, type TemplateResult } from 'lit';
import { encode } from 'uqr';
import { define, styled } from '../element/part.ts';
import { addressOf, isLocal } from '../export/address.ts';
import styles from './hand-over.css?inline';
import { filledLater, HandOver } from './hand-over.ts';

/** The white margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;
/** What the largest code holds, in bytes. */
const LONGEST_ADDRESS = 2953;

export default class Share extends HandOver {
  static override styles = styled(styles);

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.#copy());
  }

  #copy(): Promise<void> {
    return this.copyText('share.linkCopied');
  }

  #toggleFullScreen(): void {
    if (document.fullscreenElement) void document.exitFullscreen();
    else void this.renderRoot.querySelector('.code')?.requestFullscreen();
  }

  #code(address: string): TemplateResult {
    // The least error correction gives the largest modules, and a screen has no smudges.
    const { data, size } = encode(address, { ecc: 'L', border: QUIET_ZONE });
    const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
    return html`<svg viewBox="0 0 ${size} ${size}" role="img" aria-label=${this.lab.t('share.code')}
      @click=${() => document.fullscreenElement && this.#toggleFullScreen()}
    ><path d=${modules.join('')}></path></svg>`;
  }

  override render(): TemplateResult {
    const { t, scene, site } = this.lab;
    const address = addressOf(site, scene.link);
    const hasCode = address.length <= LONGEST_ADDRESS;
    return html`<div class="sharing">
      <div class="stack">
        <p class="hint">${t('share.about')}</p>
        ${this.textTemplate(t('share.link'), address, 'link')}
        <div class="line">
          <button class="primary" @click=${this.#copy}>${t('share.copy')}</button>
          ${hasCode && document.fullscreenEnabled ? html`<button @click=${this.#toggleFullScreen}>${t('share.fullScreen')}</button>` : nothing}
        </div>
        ${this.statusTemplate()}
        ${isLocal(site) ? html`<p class="warning">${t('share.local')}</p>` : nothing}
      </div>
      ${hasCode ? filledLater('code', [address, t.language], () => this.#code(address)) : nothing}
    </div>`;
  }
}

define('rasterlab-share', Share);
