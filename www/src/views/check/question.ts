// Asks what the work is meant to be. The answers are pane a's algorithm and its kind of number.

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { algorithmsFor, openScene, stepsOf } from '../../core/engine.ts';
import { patched, replacingPanes } from '../../core/link.ts';
import { moved, originOf, radiiOf } from '../../core/shape.ts';
import type { Pane, Scene } from '../../core/types.ts';
import type { Lab } from '../../element/lab.ts';
import { valueFrom } from '../../element/part.ts';
import { pointText } from '../../text/numbers.ts';
import { paneName } from '../../text/sentence.ts';
import { listText } from './cells.ts';
import { keep, kept } from './storage.ts';

const LONGEST_EXAMPLE = 60;

export class Question {
  /** Until the student says otherwise, here or in the pane's options. */
  #isOnPaper = true;
  #wasExact = false;

  /** Without the answer, a reload would judge a program's work as if done on paper. */
  restore(lab: Lab): void {
    this.#isOnPaper = !kept(lab, 'means');
  }

  #answer(lab: Lab, isOnPaper: boolean): void {
    if (isOnPaper !== this.#isOnPaper) keep(lab, 'means', isOnPaper ? '' : 'program');
    this.#isOnPaper = isOnPaper;
  }

  #choose(lab: Lab, name: string): void {
    const { panes, kind } = lab.scene;
    const running = panes.find((pane) => pane.name === name);
    if (running) {
      // Another pane's default kind of number is no answer of the student's.
      this.#wasExact = false;
      lab.change(replacingPanes(panes, [running, ...panes.filter((pane) => pane !== running)]));
      return;
    }
    const settings = algorithmsFor(kind).find((algorithm) => algorithm.name === name)?.settings ?? {};
    const shared = Object.entries(panes[0]?.options ?? {}).filter(
      ([option, value]) => option !== 'symbol' && settings[option]?.includes(value),
    );
    lab.change(replacingPanes(panes, [{ name, options: Object.fromEntries(shared) }, ...panes.slice(1)]));
  }

  /** Once there is work, the pane calculates as it was done, so that picture and verdict agree. */
  follow(lab: Lab, hasWork: boolean): void {
    const number = lab.scene.panes[0]?.options.number;
    const isLeft = this.#wasExact && number === 'f64';
    if (number && (number !== 'f64' || isLeft)) this.#answer(lab, number === 'exact');
    this.#wasExact = number === 'exact';
    if (hasWork && this.#isOnPaper && number === 'f64') lab.change({ 'a.number': 'exact' });
  }

  template(lab: Lab, pane: Pane): TemplateResult {
    const { t, scene } = lab;
    const means = (name: string, isOnPaper: boolean) => {
      const choose = () => {
        if (isOnPaper === this.#isOnPaper) return;
        this.#answer(lab, isOnPaper);
        lab.change({ 'a.number': isOnPaper ? 'exact' : undefined });
        lab.refresh();
      };
      return html`<button aria-pressed=${isOnPaper === this.#isOnPaper} @click=${choose}>${t(`check.means.${name}`)}</button>`;
    };
    const options = algorithmsFor(scene.kind).map(
      (algorithm) =>
        html`<option value=${algorithm.name} .selected=${live(algorithm.name === pane.name)}>${paneName(t, { algorithm })}</option>`,
    );
    return html`<div class="question">
      <div>
        <label for="algorithm">${t('check.algorithm')}</label>
        <select id="algorithm" @change=${(event: Event) => this.#choose(lab, valueFrom(event))}>${options}</select>
      </div>
      ${
        pane.options.number
          ? html`<div>
            <span id="means">${t('check.means')}</span>
            <div class="segmented" role="group" aria-labelledby="means">${means('paper', true)}${means('program', false)}</div>
          </div>`
          : nothing
      }
    </div>`;
  }
}

/** Names the shape that the work is held against. */
export function shapeText({ t, scene }: Lab): string {
  const [x = 0, y = 0, endX = 0, endY = 0] = scene.numbers;
  const [radiusX, radiusY] = radiiOf(scene).map(String);
  const values = { point: pointText([x, y]), end: pointText([endX, endY]), radiusX, radiusY };
  return t(`check.against.${scene.kind}`, values);
}

/** Pane a's pixels as a student might get them: with the first of its mistakes that shows, if any does. */
export function exampleWork(scene: Scene): string {
  const work = (of: Scene) =>
    listText(stepsOf(of, 0, 0, LONGEST_EXAMPLE).map(({ pixel }) => moved(pixel, originOf(scene))));
  const { slip = [], round = [] } = scene.panes[0]?.algorithm.settings ?? {};
  const mistakes = [
    ...round.filter((rule) => rule === 'floor').map((rule) => ({ 'a.round': rule })),
    ...slip.slice(1).map((name) => ({ 'a.slip': name })),
  ];
  const right = work(scene);
  const spoilt = mistakes.map((mistake) => work(openScene(patched(scene.link, mistake))));
  return spoilt.find((text) => text !== right) ?? right;
}
