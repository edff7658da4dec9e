// The step table as a Markdown pipe table.

import type { Scene } from '../core/types.ts';
import type { Translate } from '../messages/translate.ts';
import { addressOf, isOnWeb } from './address.ts';
import { paneCaption, sceneCaption } from './captions.ts';
import { escapeMarkdown } from './escape.ts';
import { cellTexts, diamondKey, headingText, rowPieces, tablePanes } from './rows.ts';

const lineOf = (cells: string[]) => `| ${cells.join(' | ')} |\n`;

export function* markdownOf(t: Translate, scene: Scene, site: string): Generator<string> {
  const panes = tablePanes(t, scene);
  // Markdown has one row of headings, so a pane is named above its first column.
  const headings = panes.flatMap(({ pane, columns }) =>
    columns.map((column, place) => `${place === 0 ? `${paneCaption(t, pane)}: ` : ''}${headingText(column)}`),
  );
  const head = [t('column.step'), ...headings].map(escapeMarkdown);
  const caption = escapeMarkdown(sceneCaption(t, scene));
  const linked = isOnWeb(site) ? `[${caption}](${addressOf(site, scene.link)})` : caption;
  yield `${linked}${escapeMarkdown(diamondKey(t, scene))}\n\n${lineOf(head)}${lineOf(head.map(() => '--:'))}`;

  yield* rowPieces(scene, panes, (row, steps) => lineOf([`${row}`, ...cellTexts(panes, steps)]));
}
