// The dialogs behind the toolbar's buttons. Each is loaded when it is first opened.

import type { Loadable } from '../element/on-demand.ts';

export const DIALOGS: Record<string, Loadable> = {
  share: { load: () => import('./share.ts'), messages: ['share'] },
  embed: { load: () => import('./embed.ts'), messages: ['share', 'embed'] },
  export: { load: () => import('./export.ts'), messages: ['share', 'export'] },
  examples: { load: () => import('./examples.ts'), messages: ['examples'] },
};
