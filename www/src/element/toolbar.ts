// The top of the full playground: the shape, its numbers, and the menus.

import { html, nothing, type TemplateResult } from 'lit';
import { algorithmsFor, registry } from '../core/engine.ts';
import { replacingPanes } from '../core/link.ts';
import type { Kind } from '../core/types.ts';
import { DIALOGS } from '../dialogs/index.ts';
import { LANGUAGES, supportedLanguage } from '../messages/index.ts';
import { type Choices, labelledSelect, menu, select } from './controls.ts';
import './fields.ts';
import { icon } from './icons.ts';
import { define, Part, styled } from './part.ts';
import styles from './styles/toolbar.css?inline';

/** What each shape's button opens: all three show a difference. */
const FIRST_SHAPES: Record<Kind, number[]> = {
  line: [2, 1, 18, 7],
  circle: [0, 0, 8],
  ellipse: [0, 0, 11, 6],
};

function ownName(language: string): string {
  return new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language;
}

class Toolbar extends Part {
  static override styles = styled(styles);

  #chooseShape(kind: Kind): void {
    const { scene } = this.lab;
    if (kind === scene.kind) return;
    const cleared = { [scene.kind]: undefined, step: undefined, window: undefined };
    this.lab.change({ ...cleared, ...replacingPanes(scene.panes, []), [kind]: FIRST_SHAPES[kind] });
  }

  /** Buttons, and for a narrow screen a menu in their place. */
  #shapes(): TemplateResult {
    const { scene, t } = this.lab;
    const choices = (['line', 'circle', 'ellipse'] as const).map(
      (kind) => [kind, t(`shape.${kind}`)] as const,
    );
    const button = ([kind, name]: (typeof choices)[number]) =>
      html`<button aria-pressed=${kind === scene.kind} @click=${() => this.#chooseShape(kind)}>${name}</button>`;
    return html`<div class="shapes">
      <div class="segmented" role="group" aria-label=${t('shape.label')}>${choices.map(button)}</div>
      ${select(t('shape.label'), choices, scene.kind, (kind) => this.#chooseShape(kind as Kind))}
    </div>`;
  }

  #dialogButton(name: string, style: string): TemplateResult | typeof nothing {
    if (!DIALOGS[name]) return nothing;
    return html`<button class=${style} aria-haspopup="dialog" @click=${() => this.lab.set({ dialog: name })}>${this.lab.t(`menu.${name}`)}</button>`;
  }

  #addPane(): void {
    const { kind, panes } = this.lab.scene;
    const algorithms = algorithmsFor(kind);
    const last = algorithms.findIndex(({ name }) => name === panes.at(-1)?.name);
    const following = [...algorithms.slice(last + 1), ...algorithms];
    const next = following.find(({ name }) => panes.every((pane) => pane.name !== name)) ?? following[0];
    if (next) this.lab.change(replacingPanes(panes, [...panes, next]));
  }

  #settings(): TemplateResult {
    const { lab } = this;
    const { scene, t } = lab;
    const named = (key: string, values: string[]): Choices =>
      values.map((value) => [value, t(`menu.${key}.${value}`)]);
    const setter = (key: string) => (value: string) => lab.change({ [key]: value || undefined });
    const automatic = ['', t('menu.automatic')] as const;
    const languages: Choices = LANGUAGES.map((language) => [language, ownName(language)]);
    return html`
      ${['examples', 'share', 'embed'].map((name) => this.#dialogButton(name, `item folded ${name}`))}
      ${this.#dialogButton('export', 'item')}
      <button class="item" ?disabled=${scene.panes.length >= registry.paneKeys.length} @click=${this.#addPane}>${t('menu.addPane')}</button>
      <hr />
      ${labelledSelect(t('menu.y'), named('y', ['up', 'down']), scene.y, setter('y'))}
      ${labelledSelect(t('menu.theme'), [automatic, ...named('theme', ['light', 'dark'])], scene.theme ?? '', setter('theme'))}
      ${labelledSelect(t('menu.language'), [automatic, ...languages], supportedLanguage([scene.lang]) ?? '', setter('lang'))}`;
  }

  override render(): TemplateResult {
    const { t, scene } = this.lab;
    // A set of problems brings its own shapes.
    const isSet = scene.view === 'practise' && scene.seed !== undefined;
    return html`
      <h1><svg viewBox="0 0 5 3" aria-hidden="true"><path d="M0 2h2v1H0zM2 1h2v1H2z"></path><path d="M4 0h1v1H4z"></path></svg>Rasterlab</h1>
      ${isSet ? nothing : this.#shapes()}
      <rasterlab-fields .lab=${this.lab} ?hidden=${isSet}></rasterlab-fields>
      <div class="actions">
        ${['examples', 'share', 'embed'].map((name) => this.#dialogButton(name, `quiet ${name}`))}
        ${menu(t('menu.more'), icon('more'), this.#settings())}
      </div>`;
  }
}

define('rasterlab-toolbar', Toolbar);
