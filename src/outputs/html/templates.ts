import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { InputError, suggestName } from '../../core/common/errors.js';
import { formatList } from '../../core/common/words.js';
import { formatCommand } from '../../io/system/command-line.js';
import { assertInsideFolder } from '../../io/system/confinement.js';
import { locatePackagedFile } from '../../io/system/package.js';
import { readText } from '../../io/text/read.js';

export interface Templates {
  render(name: string, view: object): string;
  /** Returns the stylesheets of these names, then the lecturer's `custom.css`. */
  css(...names: string[]): string;
  /** Tells whether the template of this name has a tag with a field that matches the regular expression. */
  mentions(name: string, field: string): boolean;
}

/** Lists a folder's templates and stylesheets. It passes over hidden files, such as the `._name` files that macOS leaves. */
export function listTemplates(folder: string): string[] {
  return readdirSync(folder).filter((name) => /^[^.].*\.(hbs|css)$/.test(name));
}

/** Loads the built-in templates, each replaced by the file of the same name in `own`. Each is also a partial. */
export function loadTemplates(own?: string): Templates {
  const files = new Map(
    listTemplates(locatePackagedFile('templates')).map((name) => [name, locatePackagedFile('templates', name)]),
  );
  const known = [...files.keys(), 'custom.css'];
  if (own !== undefined) {
    if (!existsSync(assertInsideFolder(own, 'read')) || !statSync(own).isDirectory()) {
      throw new InputError(
        'There is no such folder of templates.',
        `To get a copy to edit, run: ${formatCommand('init', 'my-style', '--templates')}`,
        { file: own },
      );
    }
    const names = listTemplates(own);
    if (!names.some((name) => known.includes(name))) {
      throw new InputError(
        'No file in this folder has the name of a template.',
        suggestName(names[0] ?? '', known, `The names are ${formatList(known)}.`),
        { file: own },
      );
    }
    for (const name of names) files.set(name, join(own, name));
  }

  const engine = Handlebars.create();
  const compiled = new Map<string, (view: object, options?: Handlebars.RuntimeOptions) => string>();
  for (const [name, file] of [...files].filter(([name]) => name.endsWith('.hbs'))) {
    const template = engine.compile(readText(file), { preventIndent: true });
    const renderOrExplain = (view: object, options?: Handlebars.RuntimeOptions): string => {
      try {
        return template(view, options);
      } catch (error) {
        throw error instanceof InputError ? error : explainTemplateError(error as Handlebars.Exception, file);
      }
    };
    compiled.set(name, renderOrExplain);
    engine.registerPartial(name.slice(0, -'.hbs'.length), renderOrExplain);
  }
  return {
    render: (name, view) => (compiled.get(`${name}.hbs`) as (view: object) => string)(view),
    mentions: (name, field) => new RegExp(`\\{\\{[^}]*${field}\\b`).test(readText(files.get(`${name}.hbs`) as string)),
    css: (...names) =>
      [...names, 'custom']
        .map((name) => files.get(`${name}.css`))
        .map((file) => (file ? readText(file) : ''))
        .join('\n'),
  };
}

function explainTemplateError({ message, lineNumber }: Handlebars.Exception, file: string): InputError {
  const line = Number(/on line (\d+)/.exec(message)?.[1] ?? lineNumber) || undefined;
  const fault = message.includes('Parse error')
    ? 'a {{ }} tag is broken or is never closed'
    : message.split('\n')[0]?.replace(/ - \d+:\d+$/, '');
  return new InputError(`This template cannot be used: ${fault}.`, 'Compare it with the built-in one.', { file, line });
}
