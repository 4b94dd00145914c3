// Runs Flowset from its own folder, as `node flowset`. In a clone it first installs and builds whatever is missing.
import { existsSync } from 'node:fs';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Flowset needs Node 20.19 or later, and this is ${process.versions.node}. Get it from nodejs.org.`);
  process.exit(1);
}

// An installed package is built already, and has no tools.
const setup = new URL('tools/setup.mjs', import.meta.url);
if (existsSync(setup)) await import(setup);
await import('./dist/flowset.js');
