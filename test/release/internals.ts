// The few things that are pinned but have no public door. They are read from a checkout's source.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** What a release called a thing that has since been renamed. */
const EARLIER_NAMES = { startScope: 'startingScope', openBrowserStore: 'browserStore', packProgress: 'packed' };

/** Each is found by the name that it is exported under, since its file lies in different places in different releases. */
export async function importInternals(checkout, names) {
  const sources = readdirSync(resolve(checkout, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => resolve(checkout, 'src', name))
    .map((file) => ({ file, text: readFileSync(file, 'utf8') }));
  const internals = {};
  for (const name of names) {
    const earlierName = EARLIER_NAMES[name] ?? name;
    const declaration = new RegExp(`^export (const|function) (${name}|${earlierName})\\b`, 'm');
    const found = sources.filter(({ text }) => declaration.test(text));
    if (found.length !== 1)
      throw new Error(`${found.length} files export ${name}. If it has been renamed, add it to EARLIER_NAMES.`);
    const module = await import(pathToFileURL(found[0].file).href);
    internals[name] = module[name] ?? module[earlierName];
  }
  return internals;
}
