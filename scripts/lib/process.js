// Running other programs, and failing in a way that tells the user what to do.

import { spawn, spawnSync } from 'node:child_process';
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root } from './paths.js';

/** A failure whose message says all there is to say, so it is shown without a stack trace. */
export class StepError extends Error {
  /**
   * @param {string} problem
   * @param {string} [mend] the command or action that puts it right
   */
  constructor(problem, mend) {
    super(mend ? `${problem}\nTo mend it: ${mend}` : problem);
  }
}

/** @param {string} message */
export function say(message) {
  console.log(`» ${message}`);
}

/** @param {unknown} error */
export function report(error) {
  console.error(error instanceof StepError ? `\n✗ ${error.message}` : error);
}

/**
 * @typedef {object} RunOptions
 * @property {string} [cwd] the checkout by default
 * @property {NodeJS.ProcessEnv} [env] added to this process's; `undefined` removes a variable
 * @property {string} [problem] what a failure means
 * @property {string} [mend] what to do about a failure
 */

/**
 * Runs a program without a shell, showing its output. Rejects unless it succeeds.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {Promise<void>}
 */
export function run(command, args, { cwd = root, env, problem, mend } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: 'inherit' });
    child.on('error', (error) => reject(new StepError(`Could not start ${command}: ${error.message}`, mend)));
    child.on('close', (code, signal) => {
      if (code === 0) return resolve();
      const line = [basename(command), ...args].join(' ');
      reject(new StepError(problem ?? `\`${line}\` failed (${signal ?? `exit code ${code}`}).`, mend));
    });
  });
}

/**
 * What a program prints, or `undefined` if it is missing or fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Pick<RunOptions, 'cwd' | 'env'>} [options]
 */
export function capture(command, args, { cwd = root, env } = {}) {
  const result = spawnSync(command, args, { cwd, env: { ...process.env, ...env }, encoding: 'utf8' });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * The file name of a program on this platform.
 * @param {string} name
 */
export function executable(name) {
  return process.platform === 'win32' ? `${name}.exe` : name;
}

/**
 * The full path of a program on PATH.
 * @param {string} name
 */
export function which(name) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, executable(name))).find(isProgram);
}

/** @param {string} path */
export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * An environment with these folders first on PATH.
 * @param {string[]} folders
 * @returns {NodeJS.ProcessEnv}
 */
export function pathWith(folders) {
  // Windows spells it "Path", and a second spelling would hide the first.
  const key = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  return { [key]: [...folders, process.env[key]].join(delimiter) };
}

/**
 * Runs `job` if the module at `url` is the script that Node was started with.
 * @param {string} url the caller's `import.meta.url`
 * @param {() => Promise<unknown>} job
 */
export function main(url, job) {
  const script = process.argv[1];
  const self = fileURLToPath(url);
  if (!script || ![script, `${script}.js`].some((path) => isSameFile(path, self))) return;
  job().catch((error) => {
    report(error);
    process.exit(1);
  });
}

/**
 * @param {string} first
 * @param {string} second
 */
function isSameFile(first, second) {
  try {
    return realpathSync(first) === realpathSync(second);
  } catch {
    return false;
  }
}
