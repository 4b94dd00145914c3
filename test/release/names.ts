// The names that a stored problem or exam can use, as one flat record from each name's path to its meaning.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { importInternals } from './internals.js';
import { dropBinaryNoise } from './variants.js';

const SEPARATOR = ' > ';

/** There is no list of all units, since any prefix goes with any unit. These are the trade's usual ones. */
const UNITS = `m mm cm km um in ft yd mi kg g tonne lb lbm slug s min h hour day L mL gal N kN MN lbf kgf dyn
  Pa kPa MPa GPa bar mbar atm psi torr Torr mmHg inHg J kJ W kW MW hp deg rad Hz K
  P poise cP St stokes cSt % m^3/s kN/m^2 Pa.s kg/m^3`.split(/\s+/);

export async function loadVocabulary(checkout) {
  const readSchema = (name) => JSON.parse(readFileSync(join(checkout, 'docs/schemas', `${name}.json`), 'utf8'));
  const names = ['FIGURE_KINDS', 'TABLES', 'CORE', 'ARITHMETIC', 'LAWS', 'CHAPTERS', 'startScope', 'parseUnit'];
  return {
    ...(await importInternals(checkout, names)),
    problemSchema: readSchema('problem'),
    examSchema: readSchema('exam'),
  };
}

export function listNames(vocabulary) {
  const names = [
    ...vocabulary.FIGURE_KINDS.flatMap(listFigure),
    ...[...vocabulary.TABLES].flatMap(listTable),
    ...[...vocabulary.CORE].flatMap(listCoreFunction),
    ...[...vocabulary.ARITHMETIC].map(([name, { takes, gives, arity }]) => [
      `function ${name}`,
      { takes, gives, arity },
    ]),
    ...Object.entries(vocabulary.LAWS).map(([name, tex]) => [`law ${name}`, tex]),
    ...[...vocabulary.CHAPTERS.keys()].map((name) => [`chapter ${name}`, {}]),
    ...['SI', 'US'].map((system) => describeConstants(system, vocabulary.startScope(system))),
    ...UNITS.map((name) => describeUnit(name, vocabulary.parseUnit(name))),
    ...listFields('problem file', vocabulary.problemSchema),
    ...listFields('exam file', vocabulary.examSchema),
  ];
  return JSON.parse(JSON.stringify(Object.fromEntries(names), (_, value) => dropBinaryNoise(value)));
}

/** Says in sentences how today's names would break a file that was written with the released ones. */
export function findBreaks(released, today) {
  const breaks = [];
  for (const [name, meaning] of Object.entries(released)) {
    if (!(name in today)) breaks.push(`${name} is gone.`);
    else if (!isDeepStrictEqual(today[name], meaning)) breaks.push(`${name} has changed.`);
  }
  for (const [name, { required }] of Object.entries(today)) {
    const owner = name.slice(0, name.lastIndexOf(SEPARATOR));
    if (required && !(name in released) && owner in released) breaks.push(`${name} is new, and so must be optional.`);
  }
  return breaks;
}

function under(owner, name) {
  return owner + SEPARATOR + name;
}

function listFigure({ kind, inputs }) {
  return [[`figure ${kind}`, {}], ...listInputs(`figure ${kind}`, inputs)];
}

function listInputs(owner, inputs) {
  return Object.entries(inputs).flatMap(([name, { type, unit, optional, of }]) => {
    const path = under(owner, name);
    const choices = type === 'choice' ? of.map((choice) => [under(path, choice), {}]) : [];
    const nested = type === 'list' ? listInputs(path, of) : [];
    return [[path, { type, unit, required: !optional }], ...choices, ...nested];
  });
}

function listTable([name, { units, rows }]) {
  return [...rows].flatMap(([id, row]) =>
    Object.entries(row).map(([column, value]) => [
      under(`table ${name}`, `${id}.${column}`),
      { value, unit: units[column] },
    ]),
  );
}

function listCoreFunction([name, { takes, oneOf, of, gives }]) {
  const owner = `core function ${name}`;
  const parameters = Object.entries(takes).map(([parameter, unit], position) => [
    under(owner, parameter.replace('?', '')),
    {
      position,
      unit,
      required: !parameter.endsWith('?'),
      alternative: oneOf?.includes(parameter.replace('?', '')) || undefined,
    },
  ]);
  return [[owner, { of, gives, needsOneAlternative: oneOf && true }], ...parameters];
}

/** The constants are pinned as a whole. A new one would clash with any stored problem that has a symbol of its name. */
function describeConstants(system, scope) {
  return [`constants in ${system} units`, Object.fromEntries(scope)];
}

function describeUnit(name, { text, factor }) {
  return [`unit ${name}`, { text, factor }];
}

/** The fields of a JSON Schema, with the words that each may hold. */
function listFields(owner, schema) {
  if (typeof schema !== 'object') return [];
  const words = schema.enum ?? (schema.const === undefined ? [] : [schema.const]);
  const inner = [...(schema.anyOf ?? schema.oneOf ?? []), schema.items, schema.additionalProperties];
  return [
    ...words.map((word) => [under(owner, JSON.stringify(word)), {}]),
    ...inner.flatMap((part) => listFields(owner, part)),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
      [under(owner, name), {}],
      ...listFields(under(owner, name), field),
    ]),
  ];
}
