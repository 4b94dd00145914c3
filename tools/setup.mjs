// Installs a clone's packages and builds it, where that is still to do. It uses no package itself.
import { spawnSync } from 'node:child_process';
import { arePackagesCurrent, isBuildCurrent, ROOT } from './setup-state.mjs';

// A command's standard output may be read by a program, so everything here goes to standard error.
const IN_CLONE = { cwd: ROOT, stdio: ['ignore', 2, 2] };

function stop(message) {
  console.error(message);
  process.exit(1);
}

if (!arePackagesCurrent()) {
  console.error('Flowset is installing the packages that it needs. This takes about a minute, and only happens once.');
  // On Windows npm is a batch file, which only a shell can run. No package here needs a script to install it.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  if (spawnSync(command, { ...IN_CLONE, shell: true }).status !== 0)
    stop('The packages could not be installed. Check that this computer is online, and run the command again.');
}
if (!isBuildCurrent() && spawnSync(process.execPath, ['tools/bundle.mjs'], IN_CLONE).status !== 0)
  stop(`Flowset could not be built. Delete the folder node_modules in ${ROOT}, and run the command again.`);
