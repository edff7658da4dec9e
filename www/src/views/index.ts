// The views, in the order of their tabs. Each is loaded when it is first opened.

import type { ViewName } from '../core/types.ts';
import type { Loadable } from '../element/on-demand.ts';
import Table from './table.ts';

export const VIEWS: Record<ViewName, Loadable> = {
  table: { load: async () => ({ default: Table }) },
  code: { load: () => import('./code/view.ts'), messages: ['code', 'share'] },
  derivation: { load: () => import('./derivation/view.ts'), messages: ['derivation'] },
  cost: { load: () => import('./cost/view.ts'), messages: ['cost'] },
  map: { load: () => import('./map/view.ts'), messages: ['map'] },
  check: { load: () => import('./check/view.ts'), messages: ['check'] },
  practise: { load: () => import('./practise/view.ts'), messages: ['practise'] },
};
