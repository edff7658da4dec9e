// Finds the longest task of a page's main thread in a Chromium trace.

import { cpus } from 'node:os';
import { setTimeout as wait } from 'node:timers/promises';

/** @typedef {{ wall: number, processor: number }} Task in milliseconds; the difference was spent waiting for a core */
/** @typedef {{ name: string, pid: number, tid: number, dur?: number, tdur?: number }} TraceEvent */

/** Waits up to five seconds: a new window keeps Chromium itself busy, which would be charged to the page. */
export async function idleMachine() {
  const busy = () => cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0);
  for (let tries = 0; tries < 25; tries++) {
    const before = busy();
    await wait(200);
    if (busy() - before <= 30) return;
  }
}

/**
 * The two figures may come from different tasks.
 * @param {import('@playwright/test').Page} page
 * @param {() => Promise<void>} work
 * @returns {Promise<Task>}
 */
export async function longestTask(page, work) {
  const browser = page.context().browser();
  if (!browser) throw new Error('The page has no browser to trace.');
  await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] });
  await work();
  await page.evaluate(() => performance.mark('main thread'));
  /** @type {TraceEvent[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const mark = events.find(({ name }) => name === 'main thread');
  const tasks = events.filter(
    ({ name, pid, tid }) => name.endsWith('RunTask') && pid === mark?.pid && tid === mark.tid,
  );
  if (tasks.length === 0) throw new Error('The trace holds no task of the page.');
  const longest = (/** @type {'dur' | 'tdur'} */ key) =>
    tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
  return { wall: longest('dur'), processor: longest('tdur') };
}
