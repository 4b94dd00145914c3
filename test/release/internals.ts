// The few things that are pinned but have no public door. They are read from a checkout's source.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Each is found by the name that it is exported under, since its file lies in different places in different releases. */
export async function importInternals(checkout, names) {
  const sources = readdirSync(resolve(checkout, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => resolve(checkout, 'src', name))
    .map((file) => ({ file, text: readFileSync(file, 'utf8') }));
  const internals = {};
  for (const name of names) {
    const declaration = new RegExp(`^export (const|function) ${name}\\b`, 'm');
    const found = sources.filter(({ text }) => declaration.test(text));
    if (found.length !== 1)
      throw new Error(`${found.length} files export ${name}. If it has been renamed, rename it in test/release too.`);
    const module = await import(pathToFileURL(found[0].file).href);
    internals[name] = module[name];
  }
  return internals;
}
