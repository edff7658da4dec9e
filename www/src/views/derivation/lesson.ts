// Which derivation is shown, for which pane, and at which step.

import { openScene, stepsOf } from '../../core/engine.ts';
import { patched } from '../../core/link.ts';
import { clamp } from '../../core/shape.ts';
import type { Kind, Options, Pane, Scene, Step } from '../../core/types.ts';
import type { Translate } from '../../messages/translate.ts';
import { indexOf } from '../../text/notation.ts';
import { circle, ellipse } from './curves.ts';
import { distances, error, increment, midpoint } from './lines.ts';
import type { Sheet, Subject } from './sheet.ts';

interface Derivation {
  name: string;
  /** The algorithms whose table it ends on. The first stands in when no pane runs any of them. */
  algorithms: [string, ...string[]];
  work(subject: Subject): Sheet;
}

export const DERIVATIONS: Record<Kind, [Derivation, ...Derivation[]]> = {
  line: [
    { name: 'increment', algorithms: ['dda', 'direct'], work: increment },
    { name: 'distances', algorithms: ['bresenham'], work: distances },
    { name: 'error', algorithms: ['bresenham', 'two-error'], work: error },
    { name: 'midpoint', algorithms: ['midpoint'], work: midpoint },
  ],
  circle: [{ name: 'circle', algorithms: ['midpoint', 'bresenham'], work: circle }],
  ellipse: [{ name: 'ellipse', algorithms: ['midpoint'], work: ellipse }],
};

/** That of the first integer pane, as those have the most to explain; else that of the first pane. */
export function suitedDerivation({ kind, panes }: Scene): Derivation {
  const all = DERIVATIONS[kind];
  const integer = panes.filter(({ algorithm }) => algorithm.method === 'integer');
  const own = [...integer, ...panes].flatMap(
    ({ name }) => all.find(({ algorithms }) => algorithms.includes(name)) ?? [],
  );
  // The other lines all carry an error term.
  return own[0] ?? all.find(({ name }) => name === 'error') ?? all[0];
}

/** The panes whose tables a derivation can end on. */
export function panesFor({ panes }: Scene, { algorithms }: Derivation): number[] {
  return panes.flatMap(({ name }, index) => (algorithms.includes(name) ? index : []));
}

export interface Lesson extends Subject {
  derivation: Derivation;
  sheet: Sheet;
  /** The index k of the pixel before the choice, and of the value tested there. */
  k: number;
  /** The place of the pane that is followed, unless the algorithm stands in for one. */
  followed?: number;
  /** That pane's own step, with its mistake if it has one. */
  inTable?: Step;
}

let lastStandIn: { link: string; scene: Scene } | undefined;

/** A scene of one pane, kept so that stepping does not open it again. */
function standIn(scene: Scene, name: string, options: Options): Scene {
  const patch = Object.fromEntries(Object.entries(options).map(([key, value]) => [`a.${key}`, value]));
  const link = patched('v=1', { [scene.kind]: scene.numbers, a: name, ...patch, 'a.slip': undefined });
  if (lastStandIn?.link !== link) lastStandIn = { link, scene: openScene(link) };
  return lastStandIn.scene;
}

/** What a stand-in takes over from the first pane, so that both draw the same pixels. */
function conventionsOf({ panes: [pane] }: Scene, name: string): Options {
  const { direction, tie } = pane?.options ?? {};
  return { ...(direction && { direction }), ...(tie && name !== 'dda' && { tie }) };
}

export function hasSlip({ options: { slip = 'none' } }: Pane): boolean {
  return slip !== 'none';
}

/** Worked at the scene's step, or at the nearest that makes a choice. `wanted` is a pane's place. */
export function lessonOf(t: Translate, scene: Scene, derivation: Derivation, wanted?: number): Lesson {
  const places = panesFor(scene, derivation);
  const followed = places.find((place) => place === wanted) ?? places[0];
  const own = followed === undefined ? undefined : scene.panes[followed];
  const name = own?.name ?? derivation.algorithms[0];
  const [source, place] =
    own && !hasSlip(own)
      ? [scene, followed ?? 0]
      : [standIn(scene, name, own?.options ?? conventionsOf(scene, name)), 0];
  const pane = source.panes[place];
  if (!pane) throw new TypeError(`There is no algorithm "${name}".`);

  const index = clamp(scene.step ?? 1, 1, pane.lastStep);
  const [before, step] = stepsOf(source, place, index - 1, 2);
  const subject = { t, scene, pane, choice: before && step && { before, step } };
  return {
    ...subject,
    derivation,
    sheet: derivation.work(subject),
    k: step?.decision === undefined ? index - 1 : indexOf(pane, step),
    followed,
    inTable: followed === undefined ? undefined : stepsOf(scene, followed, index, 1)[0],
  };
}
