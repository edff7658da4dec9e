// Opens the scene that a command is given.

import { openScene, startEngine } from '../core/engine.ts';
import { guessedValue } from '../core/link.ts';
import type { Scene } from '../core/types.ts';
import { LANGUAGES, loadMessages, supportedLanguage } from '../messages/index.ts';
import type { Translate } from '../messages/translate.ts';
import { errorText, remarkText } from '../text/remarks.ts';
import { warn } from './command.ts';

/** Prints the link's notices. `t` speaks the scene's language, and knows these `parts` of the catalogue. */
export async function readScene(link: string, parts: string[] = []): Promise<{ scene: Scene; t: Translate }> {
  const inLanguage = (tag?: string) => loadMessages(supportedLanguage([tag]) ?? 'en', parts);
  let scene: Scene;
  try {
    await startEngine();
    scene = openScene(link);
  } catch (cause) {
    const t = await inLanguage(guessedValue(link, 'lang'));
    throw new Error(errorText(t, cause), { cause });
  }
  const { lang, notices } = scene;
  const t = await inLanguage(lang);
  for (const notice of notices) warn(remarkText(t, notice));
  if (lang && !supportedLanguage([lang]))
    warn(t('link.noTranslation', { key: 'lang', value: lang, allowed: LANGUAGES.join(', ') }));
  return { scene, t };
}
