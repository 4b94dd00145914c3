// This file reads an exam entry's `void`, which names the parts that are taken out of the marks or credited to
// everyone.
import { InputError, suggestName } from '../../core/common/errors.js';
import { formatList, partLetter } from '../../core/common/words.js';
import { listAskedParts } from '../../core/problem/asked-parts.js';
import type { Problem } from '../../core/problem/problem.js';
import { findPartByName, listPartSymbols } from './edits/names.js';
import type { ItemDefinition, Voiding } from './exam-schema.js';

/** This maps the id of each problem that has a void part to what is done with each of its parts, in order. */
export type Voids = ReadonlyMap<string, readonly (Voiding | undefined)[]>;

/**
 * Finds the parts that an entry's `void` names. The setting is one word for the whole entry, or a group that names
 * parts by letter or symbol. An entry with several problems may name one of them first, as in
 * `{ jack-load: { b: credit } }`.
 */
export function resolveVoids(setting: ItemDefinition['void'], problems: readonly Problem[]): Voids {
  const voids = new Map<string, (Voiding | undefined)[]>();

  function voidPart(problem: Problem, index: number, voiding: Voiding): void {
    const parts = voids.get(problem.id) ?? [];
    parts[index] = voiding;
    voids.set(problem.id, parts);
  }

  function applySetting(wanted: NonNullable<typeof setting>, among: readonly Problem[]): void {
    if (typeof wanted === 'string') {
      for (const problem of among) for (const index of listAskedParts(problem).keys()) voidPart(problem, index, wanted);
      return;
    }
    for (const [name, value] of Object.entries(wanted)) {
      const problem = among.find(({ id, edits }) => (edits.copyOf ?? id) === name.replace(/^.*[\\/]|\.ya?ml$/gi, ''));
      const owners = among.filter((each) => findPartByName(each, name) >= 0);
      if (problem && (among.length > 1 || owners.length === 0 || typeof value !== 'string'))
        applySetting(value, [problem]);
      else if (owners.length === 0 || typeof value !== 'string') throw explainUnknownName(name, among);
      else for (const owner of owners) voidPart(owner, findPartByName(owner, name), value);
    }
  }

  if (setting !== undefined) applySetting(setting, problems);
  return voids;
}

function explainUnknownName(name: string, problems: readonly Problem[]): InputError {
  const letters = new Set(problems.flatMap((problem) => listAskedParts(problem).map((_, index) => partLetter(index))));
  const ids = problems.map(({ id }) => id);
  const orProblem = problems.length > 1 ? ', or one of the problems by its id' : '';
  return new InputError(
    `"void" names "${name}", which is no part or problem of this entry.`,
    suggestName(
      name,
      [...ids, ...problems.flatMap(listPartSymbols)],
      `Name a part by its letter (${formatList([...letters], 'or')}), without the question's number${orProblem}.`,
    ),
  );
}
