// npm runs this before it packs the project, and when another project installs it from git or from a
// folder. It also runs it for `npm install` in a checkout, where there is nothing to do: `npm start` and
// the other commands build what they need.

import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/paths.js';

const {
  npm_command: command = '',
  npm_config_local_prefix: project,
  npm_config_global: global,
} = process.env;
const isOwnInstall =
  /install|^ci$/.test(command) &&
  global !== 'true' &&
  project &&
  realpathSync(project) === realpathSync(root);

if (!isOwnInstall) {
  // On stderr, so that what `npm pack` prints is still the tarball's name, or its JSON.
  const { status } = spawnSync(process.execPath, [join(root, 'scripts/build.js')], {
    stdio: ['ignore', 2, 2],
  });
  process.exitCode = status ?? 1;
}
