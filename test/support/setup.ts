import { execFileSync } from 'node:child_process';

/** The command-line tests run the bundle, as users do. */
export default function setup() {
  execFileSync(process.execPath, ['tools/setup.mjs'], { stdio: 'inherit' });
}
