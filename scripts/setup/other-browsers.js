// Firefox and WebKit, for the tests that run in every engine: Debian's own where there are such, or else Playwright's.

import { existsSync } from 'node:fs';
import { say, which } from '../lib/process.js';
import { runPackage } from './npm.js';
import { ensureSystemPackages, hasApt, isRoot } from './system.js';

const browsers = {
  firefox: { packages: ['firefox-esr'], programs: ['firefox-esr'] },
  webkit: {
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
    programs: ['WebKitWebDriver', 'xvfb-run', 'xauth'],
  },
};

/**
 * Whose build of a browser is installed.
 * @param {keyof typeof browsers} name
 * @returns {Promise<'system' | 'playwright' | undefined>}
 */
export async function findBrowser(name) {
  if (browsers[name].programs.every((program) => which(program))) return 'system';
  const playwright = await import('@playwright/test');
  return existsSync(playwright[name].executablePath()) ? 'playwright' : undefined;
}

/** @param {keyof typeof browsers} name */
export function howToInstall(name) {
  const debian = hasApt() ? `sudo apt-get install ${browsers[name].packages.join(' ')}, or ` : '';
  return `${name} is missing, so its tests are skipped. To get it: ${debian}npx playwright install --with-deps ${name}`;
}

/** One that cannot be had is only reported, so that the other tests still run. */
export async function ensureOtherBrowsers() {
  for (const name of /** @type {const} */ (['firefox', 'webkit'])) {
    if (!(await findBrowser(name)) && isRoot && hasApt())
      await ensureSystemPackages(browsers[name].packages, 'the browser tests').catch((error) =>
        say(error.message),
      );
    if (await findBrowser(name)) continue;
    say(`Downloading ${name} for the browser tests`);
    await runPackage('@playwright/test', 'playwright', ['install', name]).catch(() =>
      say(howToInstall(name)),
    );
  }
}
