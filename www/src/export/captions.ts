// Words that an export needs and that the screen shows in its controls.

import type { Pane, Scene } from '../core/types.ts';
import type { Translate } from '../messages/translate.ts';
import { handlesOf } from '../picture/handles.ts';
import { pointText } from '../text/numbers.ts';
import { changedOptions, paneName } from '../text/sentence.ts';

/** "Line: A (2, 1), B (18, 7)" */
function shapeCaption(t: Translate, scene: Scene): string {
  const parts = handlesOf(scene).map(({ name, at, place, isRadius }) =>
    isRadius ? `${name} = ${scene.numbers[place]}` : `${name} ${pointText(at)}`,
  );
  return `${t(`shape.${scene.kind}`)}: ${parts.join(', ')}`;
}

/** The shape, and the step unless the scene is finished. */
export function sceneCaption(t: Translate, scene: Scene): string {
  const shape = shapeCaption(t, scene);
  if (scene.step === undefined) return shape;
  return `${shape} · ${t('transport.at', { step: scene.step, last: scene.lastStep })}`;
}

/** Names a whole figure, for those who cannot see it. */
export function sceneTitle(t: Translate, scene: Scene): string {
  return `${sceneCaption(t, scene)} · ${scene.panes.map((pane) => paneName(t, pane)).join(', ')}`;
}

/** The algorithm with the options that were changed, as two panes may differ in nothing else. */
export function paneCaption(t: Translate, pane: Pane): string {
  const changed = changedOptions(t, pane).join(' · ');
  return changed ? `${paneName(t, pane)} (${changed})` : paneName(t, pane);
}

/** "line_2_1_18_7_step_4" */
export function fileStem({ kind, numbers, step }: Scene): string {
  return [kind, ...numbers, ...(step === undefined ? [] : ['step', step])].join('_');
}
