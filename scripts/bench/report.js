// The drawing races as Markdown tables, ready for docs/performance.md.

/**
 * One round of one entrant on one workload.
 * @typedef {object} Timing
 * @property {string} workload
 * @property {string} entrant after a slash comes a variant, of which the fastest counts
 * @property {number} nanoseconds for each pixel
 */

const ours = 'rasterlab';

/** @type {Record<string, string[]>} */
const rivals = {
  'fastest crate': ['clipline', 'line_drawing', 'embedded-graphics'],
  'fastest npm package': ['bresenham', 'bresenham-zingl'],
  'stores only': ['stores only'],
};

/**
 * Prints each entrant's best round: other work on the machine can only add time.
 * @param {string} title
 * @param {Timing[]} timings
 */
export function printRace(title, timings) {
  /** @param {Timing} timing */
  const nameOf = (timing) => timing.entrant.replace(/\/.*/, '');
  const workloads = [...new Set(timings.map((timing) => timing.workload))];
  const entrants = [...new Set(timings.map(nameOf))];
  /** @type {(workload: string, names: string[]) => number} */
  const best = (workload, names) =>
    Math.min(
      ...timings
        .filter((timing) => timing.workload === workload && names.includes(nameOf(timing)))
        .map((timing) => timing.nanoseconds),
    );
  /** @type {(value: number, unit?: string) => string} */
  const figure = (value, unit = '') => (Number.isFinite(value) ? value.toFixed(2) + unit : '–');

  printTable(`${title}: nanoseconds a pixel`, [
    ['', ...workloads],
    ...entrants.map((name) => [name, ...workloads.map((workload) => figure(best(workload, [name])))]),
  ]);
  printTable(`${title}: Rasterlab's speed; above 1 it is the faster`, [
    ['against', ...workloads],
    ...Object.entries(rivals)
      .filter(([, names]) => names.some((name) => entrants.includes(name)))
      .map(([group, names]) => [
        group,
        ...workloads.map((workload) => figure(best(workload, names) / best(workload, [ours]), '×')),
      ]),
  ]);
}

/**
 * @param {string} title
 * @param {string[][]} rows the first holds the headings
 */
export function printTable(title, [headings = [], ...rows]) {
  const widths = headings.map((heading, column) =>
    Math.max(3, heading.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const rule = widths.map((width, column) => (column === 0 ? '-' : ':').padStart(width, '-'));
  /** @type {(cell: string, column: number) => string} */
  const pad = (cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column] ?? 0);
  const lines = [headings, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
