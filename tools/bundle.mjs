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
await build({
  entryPoints: ['practice', 'studio'].flatMap((app) =>
    ['tsx', 'css'].map((kind) => ({ in: `src/web/${app}/main.${kind}`, out: app })),
  ),
  outdir: 'dist/web',
  bundle: true,
  minify: true,
  charset: 'utf8',
  target: ['chrome110', 'firefox121', 'safari16'],
  logLevel: 'warning',
});
chmodSync('dist/flowset.js', 0o755);
