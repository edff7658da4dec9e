// dist/rasterlab.js: defines <raster-lab> on someone else's page.

import { defineRasterLab } from './element/raster-lab.ts';

/** The playground beside this script, or '' where the script was inlined or bundled into another. */
function siteBeside(): string {
  const { currentScript, scripts } = document;
  const own = currentScript instanceof HTMLScriptElement ? [currentScript] : [];
  // A module has no current script.
  const script = [...own, ...scripts].find(({ src }) =>
    /^(https?|file):[^?#]*\/rasterlab[^/]*\.js/.test(src),
  );
  return script ? new URL('index.html', script.src).href : '';
}

defineRasterLab(siteBeside());
