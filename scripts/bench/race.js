// Runs in the browser: checks every entrant's pixels on one workload, then times them in turn.

// @ts-expect-error The package has no types.
import bresenham from 'bresenham';
import { circle, line } from 'bresenham-zingl';

const size = 512;
const numbersPerShape = 5;
const warmUpRounds = 5;
const rounds = 15;

/** @typedef {{ name: string, draw: () => void }} Entrant */
/** @typedef {(x: number, y: number) => void} Plot */
/** @typedef {(a: number, b: number, c: number, d: number, plot: Plot) => void} DrawShape */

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
    ...crates(small, workload)
      .filter((entrant) => entrant.name === 'rasterlab')
      .map((entrant) => ({ ...entrant, name: 'rasterlab, built for size' })),
    // Last, because growing the module's memory would detach their view of it.
    ...packages(release, workload),
  ];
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
  const { memory } = await bindings.default();
  return { bindings, memory, race: new bindings.Race() };
}

/**
 * @param {Awaited<ReturnType<typeof load>>} module
 * @param {number} workload
 * @returns {Entrant[]}
 */
function crates({ bindings, race }, workload) {
  /** @type {string[]} */
  const names = bindings.Race.entrants();
  return names.flatMap((name, entrant) => {
    const right = race.check(entrant, workload);
    if (right === false) throw new Error(`${name} misdraws ${race.workloads()[workload]}`);
    return right ? [{ name, draw: () => race.draw(entrant, workload) }] : [];
  });
}

/**
 * The packages draw into the very buffer that the crates use.
 * @param {Awaited<ReturnType<typeof load>>} module
 * @param {number} workload
 * @returns {Entrant[]}
 */
function packages({ bindings: { Kind, Race, Rule }, memory, race }, workload) {
  const kind = race.kind(workload);
  /** @type {Int32Array} */
  const shapes = race.shapes(workload);
  const count = shapes.length / numbersPerShape;
  const pixels = new Int32Array(memory.buffer, race.buffer(), size * size);
  const pen = new Int32Array(1);
  /** @type {Plot} */
  const plot =
    kind === Kind.Lines || kind === Kind.Circles
      ? (x, y) => {
          pixels[y * size + x] = pen[0] ?? 0;
        }
      : (x, y) => {
          if (x >>> 0 < size && y >>> 0 < size) pixels[y * size + x] = pen[0] ?? 0;
        };

  /** @type {(name: string, rule: number, drawShape: DrawShape) => Entrant} */
  const checked = (name, rule, drawShape) => {
    /** @type {(first: number, end: number) => void} */
    const draw = (first, end) => {
      for (let at = first * numbersPerShape; at < end * numbersPerShape; at += numbersPerShape) {
        pen[0] = shapes[at + 4] ?? 0;
        drawShape(shapes[at] ?? 0, shapes[at + 1] ?? 0, shapes[at + 2] ?? 0, shapes[at + 3] ?? 0, plot);
      }
    };
    for (let first = 0; first < count; first += Race.batch()) {
      const end = Math.min(count, first + Race.batch());
      pixels.fill(0);
      draw(first, end);
      if (!race.matches(workload, first, end, rule)) {
        throw new Error(`${name} misdraws ${race.workloads()[workload]}`);
      }
    }
    return { name, draw: () => draw(0, count) };
  };

  return kind === Kind.Lines || kind === Kind.ClippedLines
    ? [checked('bresenham', Rule.Diagonal, bresenham), checked('bresenham-zingl', Rule.Diagonal, line)]
    : [checked('bresenham-zingl', Rule.Cornerless, (x, y, radius) => circle(x, y, radius, plot))];
}
