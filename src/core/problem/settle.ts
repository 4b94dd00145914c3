// Makes explicit what a problem file leaves to be understood about its units and symbols, so that the compiler need not
// guess. A key stores the file as it was written, and settling it twice changes nothing.
import type { Place } from '../common/errors.js';
import { getPower } from '../quantities/dimensions.js';
import { symbolToFirstEditionTex, symbolToTex } from '../quantities/symbols.js';
import { hasFirstEditionRules } from './editions.js';
import { nameSixty } from './formulas/turning.js';
import type { NumericDefinition } from './schema.js';
import { assertNoHandConversion } from './shorthand/hand-conversions.js';
import { listDeclared, tryUnit } from './temperatures/definition.js';
import { settleTemperatures } from './temperatures/settle.js';

const TEMPERATURE_UNIT = /(?:"unit":"|\[)\s*(?:K|kelvin|rankine)\b|deg ?[CFR]|[°º] ?[CFRK]|[℃℉]|celsius|fahrenheit/;
/** The first release would have refused a file with one of these fields, so it has printed no paper from it. */
const LATER_FIELD = /"(?:means|principle|solve|numbersIn)":/;

export function settleDefinition<Definition extends NumericDefinition>(
  written: Definition,
  edition: number,
  place: (...path: string[]) => Place = () => ({}),
): Definition {
  const json = JSON.stringify(written);
  const isFirstEdition = hasFirstEditionRules({ edition });
  // The first release accepted such a step, and its papers and keys must still open.
  if (!isFirstEdition) assertNoHandConversion(written, place);
  const changes = [
    TEMPERATURE_UNIT.test(json) && ((copy: Definition) => settleTemperatures(copy, !isFirstEdition, place)),
    /rpm|rev\b/.test(json) && nameSixties,
    isFirstEdition && !LATER_FIELD.test(json) && listRespelt(written).length > 0 && keepFirstEditionSymbols,
    !isFirstEdition && json.includes('^0.5') && raiseHalves,
  ].filter((change) => change !== false);
  if (changes.length === 0) return written;
  const copy = JSON.parse(json) as Definition;
  for (const change of changes) change(copy);
  return copy;
}

/** Lists the symbols that the first edition printed otherwise, such as h_bar and Gamma. A row of a table has no TeX. */
function listRespelt(definition: NumericDefinition) {
  return listDeclared(definition).filter(
    ({ symbol, path, fields }) =>
      symbolToTex(symbol) !== symbolToFirstEditionTex(symbol) &&
      !fields.tex &&
      !(path[0] === 'given' && ['table', 'rows', 'cases'].some((way) => way in fields)),
  );
}

function keepFirstEditionSymbols(definition: NumericDefinition): void {
  for (const { symbol, fields } of listRespelt(definition)) fields.tex = symbolToFirstEditionTex(symbol);
}

function raiseHalves(definition: NumericDefinition): void {
  for (const { fields } of listDeclared(definition)) fields.unit &&= fields.unit.replace(/\^0\.5(?!\d)/g, '^(1/2)');
}

/** Lets a given or a second route in rpm be written as 60u/(πD), as a step may be. */
function nameSixties(definition: NumericDefinition): void {
  const declared = listDeclared(definition);
  const isInRpm = (name: string): boolean =>
    declared.some(
      ({ symbol, fields }) => symbol === name && getPower(tryUnit(fields.unit)?.dimension ?? [], 'rpm') === 1,
    );
  for (const [symbol, given] of Object.entries(definition.given))
    if (isInRpm(symbol) && typeof given.is === 'string') given.is = nameSixty(given.is, isInRpm);
  for (const part of definition.ask)
    if ('for' in part && part.reference && isInRpm(part.for)) part.reference = nameSixty(part.reference, isInRpm);
}
