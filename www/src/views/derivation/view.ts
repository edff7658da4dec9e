// Where an algorithm comes from, in symbols and with the scene's numbers.

import { html, nothing, type TemplateResult } from 'lit';
import { registry } from '../../core/engine.ts';
import { replacingPanes } from '../../core/link.ts';
import { segmented, select } from '../../element/controls.ts';
import { icon } from '../../element/icons.ts';
import type { Overlay } from '../../element/lab.ts';
import { goTo, stepBy } from '../../element/moves.ts';
import { define } from '../../element/part.ts';
import { pointText, subscript } from '../../text/numbers.ts';
import { paneName } from '../../text/sentence.ts';
import { View, viewStyles } from '../common/view.ts';
import { endingOf } from './ending.ts';
import { DERIVATIONS, type Lesson, lessonOf, panesFor, suitedDerivation } from './lesson.ts';
import { lessonMarks } from './marks.ts';
import { equationTemplate } from './mathml.ts';
import { unbroken } from './sheet.ts';
import styles from './view.css?inline';
import { wheelTemplate } from './wheel.ts';

export default class DerivationView extends View {
  static override styles = viewStyles(styles);

  /** What the student picked. It lapses when the panes run other algorithms. */
  #picked: { algorithms?: string; derivation?: string; pane?: number } = {};
  #worked?: { of: string; lesson?: Lesson };
  /** The first layout of MathML is slow, so on opening it is spread over frames, a passage each. */
  #passagesShown = 0;
  #frame = 0;
  protected override readonly overlay: Overlay = {
    marks: (camera, pane) => {
      const lesson = this.#lesson();
      return lesson ? lessonMarks(camera, lesson, pane) : [];
    },
  };

  #algorithms(): string {
    const { kind, panes } = this.lab.scene;
    return `${kind} ${panes.map(({ name }) => name)}`;
  }

  #pick(derivation: string, pane?: number): void {
    this.#picked = { algorithms: this.#algorithms(), derivation, pane };
    this.lab.refresh();
  }

  #lesson(): Lesson | undefined {
    const { lab } = this;
    const { scene, t } = lab;
    const picked = this.#picked.algorithms === this.#algorithms() ? this.#picked : {};
    const derivation =
      DERIVATIONS[scene.kind].find(({ name }) => name === picked.derivation) ?? suitedDerivation(scene);
    const of = `${scene.link} ${t.language} ${derivation.name} ${picked.pane}`;
    if (this.#worked?.of !== of)
      this.#worked = { of, lesson: lab.guarded(() => lessonOf(t, scene, derivation, picked.pane)) };
    return this.#worked.lesson;
  }

  #choices({ derivation }: Lesson): TemplateResult | typeof nothing {
    const { scene, t } = this.lab;
    const all = DERIVATIONS[scene.kind];
    if (all.length === 1) return nothing;
    const choices = all.map(({ name }) => [name, t(`derivation.name.${name}`)] as const);
    return segmented(t('view.derivation'), choices, derivation.name, (name) => this.#pick(name));
  }

  /** Whose numbers these are: one of the panes', or those of an algorithm that can be added as one. */
  #source({ derivation, pane, followed }: Lesson): TemplateResult {
    const { lab } = this;
    const { scene, t } = lab;
    const { paneKeys } = registry;
    if (followed === undefined) {
      const add = () => {
        lab.change(replacingPanes(scene.panes, [...scene.panes, pane]));
        this.#pick(derivation.name);
        // The button is about to go.
        this.renderRoot.querySelector<HTMLElement>('.advance')?.focus();
      };
      const name = paneName(t, pane);
      return scene.panes.length < paneKeys.length
        ? html`<button @click=${add}>${icon('plus')}${t('derivation.addPane', { name })}</button>`
        : html`<p>${t('derivation.noPane', { name })}</p>`;
    }
    const places = panesFor(scene, derivation);
    const title = (place: number) =>
      t('pane.label', { key: paneKeys[place], name: paneName(t, scene.panes[place] ?? pane) });
    const choices = places.map((place) => [String(place), title(place)] as const);
    const choose = (place: string) => this.#pick(derivation.name, Number(place));
    return html`<div class="source ${paneKeys[followed]}">
      <i class="swatch"></i>${places.length > 1 ? select(t('derivation.pane'), choices, String(followed), choose) : title(followed)}
    </div>`;
  }

  /** Which step the numbers are of, with a way to it or onward. */
  #stepping({ choice, k, derivation }: Lesson): TemplateResult {
    const { lab } = this;
    const { scene, t } = lab;
    const step = choice?.step.index ?? 0;
    const isThere = !choice || scene.step === step;
    const start = `(x${subscript(k)}, y${subscript(k)}) = ${pointText(choice?.before.pixel ?? [0, 0])}`;
    const message = derivation.name === 'increment' ? 'derivation.atStep' : 'derivation.fromPixel';
    return html`<div class="stepping">
      <button class="advance" @click=${() => (isThere ? stepBy(lab, 1) : goTo(lab, step))}>
        ${isThere ? t('transport.forward') : t('derivation.goTo', { step })}${icon('forward')}
      </button>
      ${choice ? html`<p class="hint">${t(message, { step, k, start: unbroken(start) })}</p>` : nothing}
    </div>`;
  }

  /** One passage a frame, however often the view is drawn in it. */
  #showMoreSoon(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      this.#passagesShown++;
      this.requestUpdate();
    });
  }

  override render(): TemplateResult | typeof nothing {
    const lesson = this.#lesson();
    if (!lesson) return nothing;
    const { sheet, pane, k } = lesson;
    const letters = { symbol: pane.options.symbol ?? '', k };
    const isWhole = this.#passagesShown >= sheet.passages.length;
    if (isWhole) this.#passagesShown = Number.POSITIVE_INFINITY;
    else this.#showMoreSoon();
    const passages = sheet.passages.slice(0, this.#passagesShown).map(
      ({ text, equations }) => html`<li>
        <p>${text}</p>
        <div class="equations">${equations.map((equation) => equationTemplate(equation, letters))}</div>
      </li>`,
    );
    return html`
      <div class="bar">${this.#choices(lesson)}${this.#source(lesson)}${this.#stepping(lesson)}</div>
      <div class="body">
        ${pane.line ? wheelTemplate(this.lab, pane.line, pane.options.direction === 'backward') : nothing}
        <div class="sheet card">
          <ol>${passages}</ol>
          <p class="ending" ?hidden=${!isWhole}>${endingOf(lesson).join(' ')}</p>
        </div>
      </div>`;
  }
}

define('rasterlab-derivation', DerivationView);
