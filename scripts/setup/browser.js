import { existsSync } from 'node:fs';
import { isProgram, StepError, say, which } from '../lib/process.js';
import { runPackage } from './npm.js';
import { ensureSystemPackages, hasApt, isRoot } from './system.js';

/** The Chromium named by CHROMIUM or found on PATH; `undefined` leaves it to Playwright's own. */
function findChromium() {
  const setting = process.env.CHROMIUM;
  if (!setting) return which('chromium') ?? which('chromium-browser');
  const path = isProgram(setting) ? setting : which(setting);
  if (path) return path;
  throw new StepError(
    `CHROMIUM is "${setting}", which is not a program.`,
    "set it to a browser's path, or unset it",
  );
}

/** Options for Playwright's `chromium.launch`. The flags keep the browser itself off the network. */
export function chromiumOptions() {
  return {
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  };
}

export async function ensureChromium() {
  if (findChromium()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;

  if (isRoot && hasApt()) {
    // Not every system with apt has this package, and Playwright's download may still work there.
    await ensureSystemPackages(['chromium'], 'the browser tests').catch((error) => say(error.message));
    if (findChromium()) return;
  }
  say('Downloading Chromium for the browser tests');
  await runPackage('@playwright/test', 'playwright', ['install', 'chromium'], {
    problem: 'The browser tests need Chromium, and it could not be downloaded.',
    mend: hasApt()
      ? 'sudo apt-get install chromium'
      : 'install Chrome or Chromium and set CHROMIUM to its path',
  });
}
