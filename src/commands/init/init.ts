import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../core/common/errors.js';
import { makeRandomSeed } from '../../course/exam/seed.js';
import { explainFileError } from '../../io/folders/file-errors.js';
import { formatCommand } from '../../io/system/command-line.js';
import { locatePackagedFile } from '../../io/system/package.js';
import { listTemplates } from '../../outputs/html/templates.js';
import { writeResit } from './resit.js';

export interface InitOptions {
  /** Write copies of the page templates to edit, and no exam. */
  readonly templates?: boolean;
  /** An exam file. Write only a copy of it, beside it, with a new seed. */
  readonly resit?: string;
}

/** Writes a starter exam and roster, and returns their paths. It replaces nothing. */
export function init(folder = '.', { templates = false, resit }: InitOptions = {}): string[] {
  if (resit !== undefined) return [writeResit(resit)];
  const read = (...path: string[]): string => readFileSync(locatePackagedFile(...path), 'utf8');
  const files: [string, string][] = templates
    ? listTemplates(locatePackagedFile('templates')).map((name) => [
        join(folder, 'templates', name),
        read('templates', name),
      ])
    : [
        [
          join(folder, 'exam.yaml'),
          read('examples', 'starter.yaml').replace(/^seed: .*/m, `seed: ${makeRandomSeed()}`),
        ],
        [join(folder, 'roster.csv'), `${read('examples', 'roster.csv').split('\n').slice(0, 4).join('\n')}\n`],
      ];
  const taken = files.find(([file]) => existsSync(file))?.[0];
  if (taken)
    throw new InputError(
      'This file is already there.',
      `Name another folder, as in: ${formatCommand('init', 'test-2')}`,
      {
        file: taken,
      },
    );
  try {
    for (const [file, text] of files) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text, { flag: 'wx' });
    }
  } catch (error) {
    throw explainFileError(error, folder);
  }
  return files.map(([file]) => file);
}
