// Runs in the browser: checks every entrant's pixels on one workload, then times them in turn.

const warmUpRounds = 3;
const rounds = 8;

/** @typedef {{ name: string, draw: () => void }} Entrant */
/** @typedef {Awaited<ReturnType<typeof load>>} Build */

/**
 * @param {number} workload its number; past the last there are no timings
 * @returns {Promise<import('./report.js').Timing[]>}
 */
export async function race(workload) {
  const [release, small] = [await load('release'), await load('small')];
  /** @type {string | undefined} */
  const name = release.race.workloads()[workload];
  if (name === undefined) return [];
  const entrants = [
    ...crates(release, workload),
    ...crates(small, workload, 'rasterlab').map((entrant) => ({
      ...entrant,
      name: 'rasterlab, built for size',
    })),
  ];
  // Last, because growing the module's memory would detach their view of it.
  for (const name of ['bresenham', 'bresenham-zingl']) {
    // A copy of the module for each, or the engine would compile one loop for both.
    /** @type {typeof import('./packages.js')} */
    const { enter } = await import(`/packages.js?${name}`);
    entrants.push(...enter(name, release, workload));
  }
  const pixels = release.race.pixels(workload);
  const timings = [];
  for (let round = -warmUpRounds; round < rounds; round++) {
    for (const entrant of entrants) {
      // Once untimed, so that no entrant pays for what the one before left in the caches.
      entrant.draw();
      const start = performance.now();
      entrant.draw();
      const nanoseconds = ((performance.now() - start) * 1e6) / pixels;
      if (round >= 0) timings.push({ workload: name, entrant: entrant.name, nanoseconds });
    }
    // Lets the engine swap in the code that it has optimized meanwhile.
    await new Promise((resolve) => setTimeout(resolve));
  }
  return timings;
}

/** @param {string} build */
async function load(build) {
  const bindings = await import(`/${build}.js`);
  const { memory } = await bindings.default({ module_or_path: `/${build}_bg.wasm` });
  return { bindings, memory, race: new bindings.Race() };
}

/**
 * @param {Build} build
 * @param {number} workload
 * @param {string} [only] the name of the one entrant wanted
 * @returns {Entrant[]}
 */
function crates({ bindings, race }, workload, only) {
  /** @type {string[]} */
  const names = bindings.Race.entrants();
  return names.flatMap((name, entrant) => {
    if (only && name !== only) return [];
    const right = race.check(entrant, workload);
    if (right === false) throw new Error(`${name} misdraws ${race.workloads()[workload]}`);
    return right ? [{ name, draw: () => race.draw(entrant, workload) }] : [];
  });
}
