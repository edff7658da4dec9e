/**
 * Which build this code is part of: `index.html` and its assets, `rasterlab.js`, `rasterlab.html`, or
 * anything else, such as the development server. Only beside the site is `rasterlab.js` sure to lie.
 */
export const BUILD: 'site' | 'script' | 'file' | 'other' = import.meta.env.RASTERLAB_BUILD ?? 'other';
