// Tells panes apart.

import { registry } from '../../core/engine.ts';
import type { Pane, Scene } from '../../core/types.ts';
import type { Translate } from '../../messages/translate.ts';
import { changedOptions, paneName } from '../../text/sentence.ts';

/** Each pane's name, with its options or its key where the name alone would fit two. */
export function distinctNames(t: Translate, panes: readonly Pane[]): string[] {
  const isShared = (name: string, _: number, names: string[]) =>
    names.indexOf(name) !== names.lastIndexOf(name);
  const shared = panes.map((pane) => paneName(t, pane)).map(isShared);
  return panes
    .map((pane, index) => [paneName(t, pane), ...(shared[index] ? changedOptions(t, pane) : [])].join(' · '))
    .map((name, index, names) =>
      isShared(name, index, names) ? t('pane.label', { key: registry.paneKeys[index], name }) : name,
    );
}

/** Equal for scenes that do the same work, whatever their step, window or language. */
export function workKey({ kind, numbers, panes }: Pick<Scene, 'kind' | 'numbers' | 'panes'>): string {
  return JSON.stringify([kind, numbers, panes.map(({ name, options }) => [name, options])]);
}
