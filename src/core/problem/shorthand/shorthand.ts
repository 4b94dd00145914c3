// Rewrites a problem's data from the ways in which people write it into the one way that the schema takes. A key stores
// the result. Data that fits the schema and compiles already comes out with the same meaning.
import type { Document, Path } from '../../common/document.js';
import { listConstants } from '../constants.js';
import { matchName, spellName } from '../names.js';
import { type Fields, isFields, moveUnits, openGiven, readDifference } from './values.js';

const NO_UNIT = /^(-|–|none|dimensionless)$/i;

export function readShorthand(document: Document): Document {
  const { data } = document;
  if (!isFields(data)) return document;
  /** The names that the file has, by those that take their place. */
  const written = new Map<PropertyKey, string>();
  function mapNamed(group: unknown, change: (value: unknown, name: string) => unknown): unknown {
    if (!isFields(group)) return group;
    const entries = Object.entries(group).map(([typed, value]) => {
      const name = Object.hasOwn(group, spellName(typed)) ? typed : spellName(typed);
      if (name !== typed) written.set(name, typed);
      return [name, change(value, name)] as const;
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  const constants = listConstants(data.system === 'US' ? 'US' : 'SI');
  const symbols = ['pi', ...constants.map(({ symbol }) => symbol)];
  const isSymbol = (name: string): boolean => matchName(name, symbols) !== undefined;
  function readGiven(value: unknown, name: string, list: 'pick' | 'values'): unknown {
    const opened = readSettings(openGiven(value, list), name);
    if (!isFields(opened)) return opened;
    const given = moveUnits(opened, { isSymbol, isNumeric: () => isInFormula(name, data as Fields) });
    symbols.push(name);
    if ('scatter' in given) given.scatter = readDifference(given.scatter, given.unit);
    if ('columns' in given)
      given.columns = mapNamed(given.columns, (column, symbol) => readGiven(column, symbol, 'values'));
    // A file may state a constant at the value that it has anyway.
    const constant = constants.find(({ symbol }) => symbol === name)?.quantity;
    const isRestated =
      constant && given.is === constant.value && (!given.unit || isSameUnit(given.unit, constant.unit));
    return isRestated ? undefined : given;
  }
  function readStep(value: unknown, name: string): unknown {
    const step = readSettings(typeof value === 'string' ? { is: value } : value, name);
    symbols.push(name);
    if (!isFields(step)) return step;
    if (typeof step.principle === 'string') step.principle = [step.principle];
    if ('repeat' in step) step.repeat = mapNamed(step.repeat, readSettings);
    return step;
  }
  const findSymbol = (typed: unknown): unknown =>
    (typeof typed === 'string' && matchName(typed.trim(), symbols)) || typed;
  function readReference(item: unknown, setting: 'for' | 'step'): unknown {
    if (!isFields(item) || !(setting in item)) return item;
    const symbol = findSymbol(item[setting]);
    const read = readSettings({ ...item, [setting]: symbol }, String(symbol)) as Fields;
    const step = isFields(tidy.steps) && tidy.steps[String(symbol)];
    if ('margin' in read && isFields(step)) read.margin = readDifference(read.margin, step.unit);
    return read;
  }

  const tidy: Fields = { ...data };
  const change = (name: string, read: (value: unknown) => unknown): void => {
    if (data[name] !== undefined) tidy[name] = read(data[name]);
  };
  const mapItems = (list: unknown, setting: 'for' | 'step'): unknown => {
    if (isFields(list) && setting in list) return [readReference(list, setting)];
    return Array.isArray(list) ? list.map((item) => readReference(item, setting)) : list;
  };
  change('given', (group) => mapNamed(group, (value, name) => readGiven(value, name, 'pick')));
  change('steps', (group) => mapNamed(group, readStep));
  change('ask', (list) => mapItems(list, 'for'));
  change('mistakes', (list) => mapItems(list, 'step'));
  change('alternatives', (list) => mapItems(list, 'step'));
  change('require', (value) => (isFields(value) ? mapNamed(value, toList) : toList(value)));
  const toWrittenPath = (path: Path): Path => path.map((key) => written.get(key) ?? key);
  return { data: tidy, place: written.size ? (...path) => document.place(...toWrittenPath(path)) : document.place };
}

const toList = (value: unknown): unknown => (typeof value === 'string' ? [value] : value);

function isSameUnit(written: unknown, { text, ascii }: { text: string; ascii: string }): boolean {
  return [text, ascii, ascii.replace('^', '')].includes(String(written));
}

/** Reads the settings that givens, steps, parts and mistakes share. It returns a copy. */
function readSettings(value: unknown, symbol: string): unknown {
  if (!isFields(value)) return value;
  const settings = { ...value };
  if (typeof settings.units === 'string' && !('unit' in settings)) {
    settings.unit = settings.units;
    delete settings.units;
  }
  if (typeof settings.unit === 'string' && NO_UNIT.test(settings.unit)) delete settings.unit;
  for (const name of ['is', 'guess', 'reference']) {
    const formula = settings[name];
    const [, left, right] = (typeof formula === 'string' && /^\s*([^\s=<>!]*)\s*=(?![=<>])(.+)$/s.exec(formula)) || [];
    if (right && (!left || matchName(left, [symbol]))) settings[name] = Number.isNaN(+right) ? right.trim() : +right;
  }
  return settings;
}

function isInFormula(symbol: string, { given, steps }: Fields): boolean {
  const items = [given, steps].flatMap((group) => (isFields(group) ? Object.values(group) : []));
  const formulas = items.map((item) => (isFields(item) ? item.is : item)).filter((item) => typeof item === 'string');
  const names = formulas.flatMap((formula) => formula.replace(/\[[^\]]*\]/g, '').match(/[α-ω]\w*|[A-Za-z]\w*/g) ?? []);
  return names.some((name) => matchName(name, [symbol]));
}
