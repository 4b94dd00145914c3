// Finds the units that a run of letters in a typed unit may stand for.
import { parseUnit, type Unit } from '../units.js';

const SYMBOLS =
  `m km dm cm mm um nm kg g mg Mg t s ms min h day L l kL ML dL cL mL ml N kN MN GN mN daN Pa hPa kPa MPa GPa
  mPa uPa dPa bar mbar kbar W kW MW GW mW J kJ MJ in ft yd mi lb lbm lbf kip slug psi atm Torr mmHg inHg hp
  P cP St cSt kgf dyn gal deg rad % rpm Hz kHz kWh ha mol kmol degC degF degR`.split(/\s+/);

/** Each unit's other names, without the s of a plural. */
const WORDS = {
  m: 'metre meter mtr mt',
  g: 'gram gramme gm',
  kg: 'kilo',
  t: 'tonne',
  s: 'second sec',
  min: 'minute',
  h: 'hour hr',
  day: 'd',
  L: 'litre liter lit ltr lt',
  'cm^3': 'cc',
  N: 'newton',
  Pa: 'pascal',
  W: 'watt',
  J: 'joule',
  bar: 'bar barg bara',
  kPa: 'kpag kpaa',
  mbar: 'mb',
  in: 'inch inche',
  ft: 'foot feet',
  yd: 'yard',
  mi: 'mile',
  lb: 'pound',
  lbf: 'lb pound poundforce poundsforce',
  dyn: 'dyne',
  psi: 'psig psia',
  'lbf/ft^2': 'psf',
  'lbf/ft^3': 'pcf',
  'kip/in^2': 'ksi',
  atm: 'atmosphere',
  hp: 'horsepower',
  P: 'poise',
  St: 'stoke',
  cP: 'centipoise cp',
  cSt: 'centistoke',
  gal: 'gallon',
  deg: 'degree',
  rad: 'radian',
  '%': 'percent pc pct',
  'm^3/s': 'cumec cms',
  'ft^3/s': 'cusec cfs',
  'ft^3/min': 'cfm',
  'gal/min': 'gpm',
  'L/s': 'lps',
  'L/min': 'lpm',
  'L/h': 'lph',
  'm/s': 'mps',
  'ft/s': 'fps',
  'km/h': 'kph kmph',
  'mi/h': 'mph',
  knot: 'knot kn kt kts',
  'ML/day': 'mld',
  ha: 'hectare',
  K: 'kelvin',
  Hz: 'hertz',
  rev: 'rev revolution turn',
  'rev/s': 'rps',
};
const PREFIXES = { giga: 'G', mega: 'M', kilo: 'k', hecto: 'h', deci: 'd', centi: 'c', milli: 'm', micro: 'u' };
const SHORT_PREFIXES = ['k', 'M'];

function indexLowerCaseNames(): Map<string, string[]> {
  const names = new Map<string, string[]>();
  const addName = (name: string, unit: string): void =>
    void names.set(name, [...new Set([...(names.get(name) ?? []), unit])]);
  for (const symbol of SYMBOLS) addName(symbol.toLowerCase(), symbol);
  for (const [unit, words] of Object.entries(WORDS)) {
    const prefixes = [...Object.entries(PREFIXES), ...SHORT_PREFIXES.map((short) => [short.toLowerCase(), short])];
    for (const word of words.split(' ')) {
      addName(word, unit);
      for (const [long, short] of prefixes)
        if (word.length > 3 && SYMBOLS.includes(short + unit)) addName(long + word, short + unit);
    }
  }
  addName('millibar', 'mbar');
  return names;
}
const NAMES = indexLowerCaseNames();

/** One or more units multiplied. A power typed after them belongs to the last. */
export type Meaning = readonly Unit[];

/** Reads the run as one unit, in any case and perhaps as a plural. */
export function findWholeMeanings(run: string): Meaning[] {
  const lower = run.toLowerCase();
  // `ms` and `Ns` are products, not plurals.
  const singular =
    lower.length > 3 || /^(kg|lb|hr|gm|lt|mm|cm|km|in|ft|yd)s$/.test(lower) ? lower.replace(/s$/, '') : lower;
  const names = new Set([lower, singular].flatMap((name) => NAMES.get(name) ?? []));
  return [...[...names].map((name) => [parseUnit(name)]), ...findColumnMeanings(lower)];
}

/** Reads the run as units written with nothing between them, such as `Pas` or `Nsm`. */
export function findJoinedMeanings(run: string, depth = 2): Meaning[] {
  if (depth === 0 || run.length > 12) return [];
  return Array.from({ length: run.length - 1 }, (_, index) => index + 1).flatMap((cut) => {
    const heads = findWholeMeanings(run.slice(0, cut));
    const tails = heads.length
      ? [...findWholeMeanings(run.slice(cut)), ...findJoinedMeanings(run.slice(cut), depth - 1)]
      : [];
    return heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
  });
}

/** Reads a column of mercury or water, such as `mmhg`, both as a pressure and as a plain height. */
function findColumnMeanings(lower: string): Meaning[] {
  const [, length = '', liquid] = /^(.+)(hg|aq)$/.exec(lower) ?? [];
  const height = liquid && findWholeMeanings(length)[0]?.[0];
  if (!height) return [];
  const millimetre = parseUnit(liquid === 'hg' ? 'mmHg' : 'Pa');
  const factor = (height.factor / 1e-3) * (liquid === 'hg' ? millimetre.factor : 9.80665);
  return [[{ ...millimetre, factor, text: height.text + (liquid === 'hg' ? 'Hg' : 'H₂O') }], [height]];
}
