// Bundles src/ into dist/. mathjs goes into the bundle, because loading the whole of it takes over a second.
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { flowset: 'src/cli/flowset.ts', index: 'src/index.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys({ ...dependencies, ...optionalDependencies }).filter((name) => name !== 'mathjs'),
  logLevel: 'warning',
});
chmodSync('dist/flowset.js', 0o755);
