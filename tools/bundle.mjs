// Bundles src/ into dist/.
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
// These are slow to load file by file: mathjs alone takes over a second.
const BUNDLED = ['mathjs', 'zod', 'yaml', 'handlebars', 'puppeteer-core', 'markdown-it', 'iconv-lite', 'chardet'];

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { flowset: 'src/commands/cli/flowset.ts', index: 'src/index.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  // Some of them still call require.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  target: 'node20',
  external: Object.keys({ ...dependencies, ...optionalDependencies }).filter((name) => !BUNDLED.includes(name)),
  logLevel: 'warning',
});
await build({
  entryPoints: Object.entries({ practice: 'practice', studio: 'studio/page' }).flatMap(([app, folder]) =>
    ['tsx', 'css'].map((kind) => ({ in: `src/apps/${folder}/main.${kind}`, out: app })),
  ),
  outdir: 'dist/web',
  bundle: true,
  minify: true,
  charset: 'utf8',
  target: ['chrome110', 'firefox121', 'safari16'],
  logLevel: 'warning',
});
chmodSync('dist/flowset.js', 0o755);
