// What the views that are loaded on demand are built on.

import type { CSSResult } from 'lit';
import { nextTask } from '../../core/tasks.ts';
import type { Overlay } from '../../element/lab.ts';
import { Part, styled } from '../../element/part.ts';
import commonStyles from './view.css?inline';

export function viewStyles(sheet: string): CSSResult[] {
  return styled(commonStyles, sheet);
}

export class View extends Part {
  /** What it adds to the pictures for as long as it is open. */
  protected readonly overlay?: Overlay;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.overlay) this.lab.set({ overlay: this.overlay });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.overlay && this.lab.overlay === this.overlay) this.lab.set({ overlay: undefined });
  }

  /** In a task of its own: together with the pictures, a view would block a slow phone for too long. */
  protected override async scheduleUpdate(): Promise<void> {
    await nextTask();
    super.scheduleUpdate();
  }
}
