// Decides what to offer at the cursor: settings, their values, symbols, functions or units.
import type { Completion, CompletionResult } from '@codemirror/autocomplete';
import { getValueAt, toFields } from '../../../server/fields.js';
import type { Fields } from '../../../server/messages.js';
import type { Schema, Vocabulary } from '../../../server/problems/messages.js';
import { type Cursor, locateCursor } from './cursor.js';
import { isInFigure, isProse, listSettings } from './prose.js';
import { findSchemas, listKeys } from './schemas.js';
import { SETTING_HINTS } from './setting-hints.js';

/** The texts that a student sees only with the solution, which may therefore quote steps. */
const IN_SOLUTION = ['steps', 'say', 'answer', 'scheme', 'sketch', 'losses'];

/** @param isAskedFor Whether the author pressed the key for completion, and need not have begun a word. */
export function listCompletions(
  text: string,
  offset: number,
  vocabulary: Vocabulary,
  isAskedFor: boolean,
): CompletionResult | null {
  const line = text.slice(0, offset).split('\n').at(-1) ?? '';
  const after = text.slice(offset);
  const word = /([A-Za-z][\w.]*)?$/.exec(line)?.[0] ?? '';
  const cursor = locateCursor(text, offset - word.length, offset + (/^\w*/.exec(after)?.[0].length ?? 0));
  if (!cursor) return null;
  const offer = (typed: string, options: readonly Completion[], isDue = typed !== ''): CompletionResult | null =>
    options.length > 0 && (isDue || isAskedFor) ? { from: offset - typed.length, options } : null;

  if (/\{\{\s*law\s+\w*$/.test(line)) return offer(word, toOptions(vocabulary.laws), true);
  if (/\{\{\s*((abs|number)\(\s*)?[\w.]*$/.test(line)) {
    const closing = /^[\w.]*\s*[)}]/.test(after) ? '' : '}}';
    const options = listPrintable(cursor, vocabulary).map((each) => ({ ...each, apply: each.label + closing }));
    return offer(word, options, true);
  }
  const schemas = findSchemas(cursor.data, cursor.path, vocabulary);
  if (cursor.isKey && schemas.some(({ properties }) => properties))
    return offer(word, listSettingOptions(cursor, schemas, /^\w*:/.test(after) ? '' : ': '));
  // A word that is alone after a dash is read as a key, though the list may be one of formulas.
  if (cursor.isKey && !schemas.some(({ type }) => type === 'string')) return null;

  const settings = listSettings(cursor.path);
  const startsValue = /: $/.test(line);
  if (settings.at(-1) === 'unit' || settings.includes('units')) {
    const typed = /[^:]*$/.exec(line)?.[0].replace(/^[\s"']+/, '') ?? '';
    return offer(typed, toOptions(vocabulary.units), typed !== '' || startsValue);
  }
  const choices = listChoices(cursor, schemas, vocabulary);
  const choice = /[\w-]*$/.exec(line)?.[0] ?? '';
  if (choices.length > 0) return offer(choice, choices, choice !== '' || startsValue);

  const isText = schemas.some(({ type }) => [type].flat().includes('string'));
  const isWords = isProse(cursor.path) || schemas.some(({ description }) => description === 'words');
  if (isWords || !isText || (cursor.data.kind === 'concept' && !isInFigure(cursor.path))) return null;
  const unit = /\d\s*\[([^\]]*)$/.exec(line)?.[1];
  if (unit !== undefined) return offer(unit, toOptions(vocabulary.units), true);
  // The e of 2e5 begins no name.
  return /\d$/.test(line.slice(0, line.length - word.length)) ? null : offer(word, listTerms(cursor, vocabulary));
}

const toOptions = (labels: readonly string[]): Completion[] => labels.map((label) => ({ label }));

function listSettingOptions({ data, path }: Cursor, schemas: readonly Schema[], colon: string): Completion[] {
  const present = listKeys(getValueAt(data, path));
  const options = schemas.flatMap(({ properties = {}, required = [] }) =>
    Object.entries(properties).map(([label, { description }]) => ({
      label,
      apply: label + colon,
      detail: description ?? SETTING_HINTS.get(label),
      boost: required.includes(label) ? 1 : 0,
    })),
  );
  return options.filter(
    ({ label }, index) => !present.includes(label) && options.findIndex((each) => each.label === label) === index,
  );
}

/** Lists the values of a setting that takes one of a known few. */
function listChoices({ data, path }: Cursor, schemas: readonly Schema[], vocabulary: Vocabulary): Completion[] {
  const setting = listSettings(path).join('.');
  if (setting === 'ask.for') return listOwnSymbols(data, 'steps');
  if (setting === 'mistakes.step' || setting === 'alternatives.step')
    return [...listOwnSymbols(data, 'steps'), ...listOwnSymbols(data, 'given')];
  if (setting === 'given.table') return toOptions(Object.keys(vocabulary.tables));
  if (setting === 'given.pick')
    return toOptions(vocabulary.tables[String(getValueAt(data, [...path.slice(0, 2), 'table']))]?.rows ?? []);
  return schemas.flatMap((schema): Completion[] => {
    if (schema.type === 'boolean') return toOptions(['true', 'false']);
    if (schema.const !== undefined) return [{ label: String(schema.const), info: schema.description }];
    return toOptions(schema.enum?.map(String) ?? []);
  });
}

function listOwnSymbols(data: Fields, group: 'given' | 'steps'): Completion[] {
  return listKeys(data[group]).map((label) => {
    const { means, unit } = toFields(toFields(data[group])[label]);
    const role = group === 'given' ? 'a given' : 'a step';
    return { label, detail: `${means ?? role}${unit ? `, in ${unit}` : ''}`, boost: 2 };
  });
}

/** Lists the givens. A row of a table stands for its cells, such as `liquid.rho`. */
function listGivens(data: Fields, { tables }: Vocabulary): Completion[] {
  return listOwnSymbols(data, 'given').flatMap((option): Completion[] => {
    const { table, rows } = toFields(toFields(data.given)[option.label]);
    const columns = tables[String(table)]?.columns ?? listKeys(toFields(rows)[0]);
    return columns.length > 0 ? columns.map((column) => ({ label: `${option.label}.${column}`, boost: 1 })) : [option];
  });
}

function listPrintable({ data, path }: Cursor, vocabulary: Vocabulary): Completion[] {
  const isInSolution = listSettings(path).some((name) => IN_SOLUTION.includes(name));
  const shown = listOwnSymbols(data, 'steps').filter(({ label }) => !isHiddenStep(data, label));
  return [...listGivens(data, vocabulary), ...(isInSolution ? shown : [])];
}

const isHiddenStep = (data: Fields, symbol: unknown): boolean =>
  getValueAt(data, ['steps', String(symbol), 'hidden']) === 'true';

/** Lists the names that a formula may use here. A given or a step may use only those above it. */
function listTerms({ data, path }: Cursor, vocabulary: Vocabulary): Completion[] {
  const [group, owner] = path;
  const keepEarlier = (options: Completion[]): Completion[] => {
    const own = options.findIndex(({ label }) => label === owner);
    return own < 0 ? options : options.slice(0, own);
  };
  const isByTrial = ['guess', 'solve'].some((name) => getValueAt(data, ['steps', String(owner), name]) !== undefined);
  const givens = listGivens(data, vocabulary);
  const steps = listOwnSymbols(data, 'steps');
  const usable = new Map([
    ['given', keepEarlier(givens)],
    ['steps', [...givens, ...keepEarlier(steps), ...steps.filter(({ label }) => isByTrial && label === owner)]],
  ]);
  const figure = isInFigure(path) ? toFields(getValueAt(data, path.slice(0, group === 'figure' ? 1 : 3))) : {};
  const locals = group === 'steps' ? getValueAt(data, ['steps', String(owner), 'repeat']) : figure.let;
  const isAllowed = {
    anywhere: true,
    core: group !== 'steps' || isHiddenStep(data, owner),
    drawing: isInFigure(path) && !('kind' in figure),
  };
  return [
    ...(usable.get(String(group)) ?? [...givens, ...steps]),
    ...toOptions([...listKeys(locals), ...(isAllowed.core ? listKeys(data.models) : [])]),
    ...vocabulary.constants.map((label) => ({ label, detail: 'a constant', boost: 1 })),
    ...vocabulary.functions
      .filter(({ scope }) => isAllowed[scope])
      .map(({ name, usage, summary }) => ({ label: name, detail: usage, info: summary, type: 'function' })),
  ];
}
