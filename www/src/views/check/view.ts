// Check my work: takes a student's pixels or table, and holds it against pane a.

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { admit, examine, textOf, WorkError } from '../../check/input.ts';
import { failureText } from '../../check/wording.ts';
import { registry } from '../../core/engine.ts';
import { runJob } from '../../core/jobs.ts';
import type { Bounds, Point } from '../../core/types.ts';
import type { Overlay } from '../../element/lab.ts';
import { define, valueFrom } from '../../element/part.ts';
import type { Translate } from '../../messages/translate.ts';
import { pointText } from '../../text/numbers.ts';
import { workKey } from '../common/panes.ts';
import { View, viewStyles } from '../common/view.ts';
import { toggled } from './cells.ts';
import { exampleWork } from './example.ts';
import { boundsOfWork, otherEnds, widerWindow } from './extent.ts';
import { type Checked, workMarks } from './marks.ts';
import { Question, shapeText } from './question.ts';
import { headingTemplate, readingTemplate, verdictTemplate } from './report.ts';
import { keep, kept } from './storage.ts';
import styles from './view.css?inline';

/** A text field that holds more than this makes the whole page slow. */
const LONGEST_EDITABLE = 50_000;
/** Half a pixel is no error while it is being typed. */
const TYPING_PAUSE = 350;

type Outcome = (Checked & { bounds: Bounds }) | { failure: unknown };

export default class Check extends View {
  static override styles = viewStyles(styles);

  readonly #question = new Question();
  #text = '';
  /** What a file, the example or Clear replaced. */
  #earlier = '';
  /** A remark on the last action. It is worded when shown, so that it follows the language. */
  #remark?: (t: Translate) => string;
  #outcome?: Outcome;
  /** What the outcome is of, or the running check will be. */
  #asked?: { problem: string; text: string };
  #isBusy = false;
  #typing?: number;
  #isDropping = false;

  protected override readonly overlay: Overlay = {
    marks: (camera, pane) =>
      this.#outcome && 'finding' in this.#outcome ? workMarks(camera, pane, this.#outcome) : [],
    pick: (cell) => this.#pick(cell),
  };

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) return;
    this.#text = kept(this.lab, 'work');
    this.#question.restore(this.lab);
  }

  get #isLong(): boolean {
    return this.#text.length > LONGEST_EDITABLE;
  }

  #edit(text: string): void {
    this.#text = text;
    keep(this.lab, 'work', text);
    this.#remark = undefined;
    this.requestUpdate();
  }

  #replace(text: string): void {
    if (this.#text.trim()) this.#earlier = this.#text;
    this.#edit(text);
  }

  #say(remark: (t: Translate) => string): void {
    this.#remark = remark;
    this.requestUpdate();
  }

  #type(event: Event): void {
    clearTimeout(this.#typing);
    this.#typing = window.setTimeout(() => {
      this.#typing = undefined;
      this.requestUpdate();
    }, TYPING_PAUSE);
    this.#edit(valueFrom(event));
  }

  #paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (pasted.length <= LONGEST_EDITABLE) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.target as HTMLTextAreaElement;
    try {
      this.#replace(textOf(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd)));
    } catch (error) {
      this.#say((t) => failureText(t, error));
    }
  }

  #pick(cell: Point): void {
    // The hint under the field says that such work cannot be edited; reading it would stall the page.
    const text = this.#isLong ? undefined : toggled(this.#text, cell, this.lab.scene.panes[0]?.line);
    if (text === undefined) this.#say((t) => t('check.notClickable'));
    else this.#edit(text);
  }

  async #open([file, ...others]: File[]): Promise<void> {
    if (!file) return;
    const { name } = file;
    try {
      admit(file.size);
      this.#replace(textOf(new Uint8Array(await file.arrayBuffer())));
      if (!this.#text.trim()) throw new WorkError('noPixels', {});
      if (others.length > 0) this.#say((t) => t('check.oneFile', { name }));
    } catch (error) {
      this.#say((t) =>
        error instanceof WorkError ? failureText(t, error) : t('check.fileFailed', { name }),
      );
    }
  }

  #drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.#isDropping = event.type === 'dragover';
    this.requestUpdate();
    if (event.type === 'drop') void this.#open([...event.dataTransfer.files]);
  }

  /** One check runs at a time, and the next takes the scene and the text as they are by then. */
  async #check(): Promise<void> {
    const { scene } = this.lab;
    const text = this.#text;
    const problem = workKey({ ...scene, panes: scene.panes.slice(0, 1) });
    const isKnown = this.#asked?.problem === problem && this.#asked.text === text;
    if (isKnown || this.#isBusy || this.#typing !== undefined) return;
    this.#asked = { problem, text };
    this.#isBusy = true;
    try {
      // Waits for empty work too: a redraw that is asked for during an update is lost.
      const finding = await (/\S/.test(text) ? examine(runJob, scene.link, text) : undefined);
      this.#outcome = finding && { scene, finding, bounds: boundsOfWork({ scene, finding }) };
    } catch (failure) {
      this.#outcome = { failure };
    }
    this.#isBusy = false;
    this.lab.refresh();
  }

  override willUpdate(): void {
    if (!this.isConnected) return;
    this.#question.follow(this.lab, /\S/.test(this.#text));
    void this.#check();
  }

  #reveal(): void {
    const pictures = (this.getRootNode() as ShadowRoot).querySelector('.panes');
    pictures?.scrollIntoView({ block: 'nearest' });
  }

  #field(): TemplateResult {
    const { t, scene } = this.lab;
    const isLong = this.#isLong;
    const placeholder =
      scene.kind === 'line'
        ? '(2, 1) (3, 1) (4, 2) …\n\nk, p, x, y\n0, -4, 3, 1\n…'
        : '(0, 8) (1, 8) (2, 8) …\n\nk, p, x, y\n0, -7, 1, 8\n…';
    const hint = isLong ? t('check.long', { count: this.#text.length }) : t('check.hint');
    return html`<label for="work">${t('check.work')}</label>
      <p id="shape">${shapeText(this.lab)}</p>
      <textarea
        id="work"
        rows="6"
        aria-describedby="shape hint"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder=${placeholder}
        ?readonly=${isLong}
        .value=${live(isLong ? `${this.#text.slice(0, 1000)}…` : this.#text.replace(/\r\n?/g, '\n'))}
        @input=${this.#type}
        @paste=${isLong ? nothing : this.#paste}
      ></textarea>
      <p id="hint" class="hint">${hint}</p>`;
  }

  #actions(): TemplateResult {
    const { lab } = this;
    const { t } = lab;
    const choose = (event: Event) => {
      const input = event.target as HTMLInputElement;
      void this.#open([...(input.files ?? [])]);
      // So that the same file, once mended, can be opened again.
      input.value = '';
    };
    const [label, replacement] = this.#text
      ? ['check.clear', () => '']
      : ['check.example', () => lab.guarded(() => exampleWork(lab.scene)) ?? ''];
    const restore = () => {
      const earlier = this.#earlier;
      this.#earlier = this.#text;
      this.#edit(earlier);
      this.renderRoot.querySelector('textarea')?.focus();
    };
    return html`<div class="actions">
      <button @click=${() => this.renderRoot.querySelector('input')?.click()}>${t('check.open')}</button>
      <input type="file" hidden @change=${choose} />
      <button @click=${() => this.#replace(replacement())}>${t(label)}</button>
      ${this.#earlier ? html`<button class="quiet" @click=${restore}>${t('check.undo')}</button>` : nothing}
    </div>`;
  }

  #verdict(): TemplateResult {
    const { lab } = this;
    const { t } = lab;
    const outcome = this.#outcome;
    if (!outcome)
      return html`<p class="hint">${t(this.#isBusy && this.#text ? 'check.busy' : 'check.empty')}</p>`;
    if ('failure' in outcome)
      return html`${headingTemplate(t, 'unreadable')}<p>${failureText(t, outcome.failure)}</p>`;
    const window = widerWindow(lab.scene, outcome.bounds, registry.windowLimit);
    const showAll = () => {
      lab.change({ window });
      this.#reveal();
    };
    const ends = otherEnds(outcome, registry.coordinateLimit);
    const useEnds = () => {
      lab.change({ line: ends?.flat(), window: undefined, step: undefined });
      // The button is about to go.
      this.renderRoot.querySelector<HTMLElement>('.verdict')?.focus();
    };
    const [start, end] = ends?.map(pointText) ?? [];
    return html`${verdictTemplate(lab, outcome, () => this.#reveal())}
      ${ends ? html`<div><button @click=${useEnds}>${t('check.useEnds', { start, end })}</button></div>` : nothing}
      ${window ? html`<div><button @click=${showAll}>${t('check.showAll')}</button></div>` : nothing}`;
  }

  override render(): TemplateResult {
    const { lab } = this;
    const [pane] = lab.scene.panes;
    const outcome = this.#outcome;
    return html`<div class="check" @dragover=${this.#drag} @dragleave=${this.#drag} @drop=${this.#drag}>
      <div class="form ${this.#isDropping ? 'dropping' : ''}">
        ${pane && this.#question.template(lab, pane)}${this.#field()}${this.#actions()}
        <p class="remark" role="alert">${this.#remark?.(lab.t)}</p>
      </div>
      <div class="report card">
        <div class="verdict" role="status" tabindex="-1" aria-busy=${this.#isBusy}>${this.#verdict()}</div>
        ${outcome && 'finding' in outcome ? readingTemplate(lab.t, outcome.finding) : nothing}
      </div>
    </div>`;
  }
}

define('rasterlab-check', Check);
