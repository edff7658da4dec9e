// The playground's page: one <raster-lab>, bound to the address.

import { handleKey, handleKeyRelease } from '../element/keys.ts';
import { defineRasterLab, labOf } from '../element/raster-lab.ts';
import { bindAddress } from './address.ts';
import { bindHost } from './host.ts';

defineRasterLab(location.href.replace(/[?#].*/, ''));

const element = document.querySelector('raster-lab');
const lab = element && labOf(element);
if (element && lab) {
  bindAddress(element, lab);
  lab.ownsTab = window === parent;
  if (!lab.ownsTab) bindHost(element, lab);

  lab.watchers.add({
    requestUpdate() {
      const { documentElement: root } = document;
      const theme = lab.scene?.theme ?? '';
      // Setting these restyles the whole page, even to the values that they have.
      if (root.lang === lab.t.language && root.dataset.theme === theme) return;
      root.lang = lab.t.language;
      root.dataset.theme = theme;
      document.title = lab.t('page.title');
    },
  });

  // The page is the playground, so the arrows step even before anything has the focus.
  const isOnPage = ({ target, key }: KeyboardEvent) =>
    target === document.body && /^Arrow(Left|Right)/.test(key);
  addEventListener('keydown', (event) => isOnPage(event) && handleKey(lab, event));
  addEventListener('keyup', (event) => isOnPage(event) && handleKeyRelease(lab, event));
}
