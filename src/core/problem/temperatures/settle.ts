// Decides, for each °C and °F of a problem, whether it is a temperature or a difference, and writes that into its unit.
// docs/units.md states these rules to authors. What they leave open is refused.
import { InputError, locateErrors, type Place } from '../../common/errors.js';
import { isTemperature, type Sense, statesSense } from '../../quantities/units.js';
import { listNodes } from '../formulas/syntax.js';
import type { NumericDefinition } from '../schema.js';
import { assertAllConvertedByHand, convertsByHand, isTakenAsNumbers, takeScalesAsNumbers } from './by-hand.js';
import {
  bracketTemperatures,
  type Declared,
  foldName,
  LITERAL,
  listDeclared,
  rewriteTexts,
  tryFormula,
  tryUnit,
} from './definition.js';
import { hintsAtChange, isWordedAsChange, isWordedAsLevel, readSenseOfName } from './names.js';
import { type Weights, weighFormula, weighSense } from './weigh.js';

/** Each way of reading a formula's literals is tried, so only this many are looked at. */
const MOST_LITERALS = 5;

/**
 * Changes `definition`, which must be a copy.
 * @param settlesKelvins Whether answers in K get a sense too. One that has none accepts °C in either sense.
 */
export function settleTemperatures(
  definition: NumericDefinition,
  settlesKelvins: boolean,
  place: (...path: string[]) => Place,
): void {
  if (isTakenAsNumbers(definition)) return;
  bracketTemperatures(definition);
  if (convertsByHand(definition)) {
    assertAllConvertedByHand(definition, place);
    takeScalesAsNumbers(definition);
    return;
  }
  const settler = new Settler(definition, settlesKelvins);
  for (const declared of listDeclared(definition))
    locateErrors(place(...declared.path), () => settler.settleSymbol(declared));
  rewriteTexts(definition, (text, isUnit) => (isUnit ? text : settler.settleLiterals(text)));
}

class Settler {
  /** The temperatures so far, by their folded names. */
  private readonly known = new Map<string, { symbol: string; sense?: Sense; hasZero: boolean }>();
  private readonly wording: string;

  constructor(
    private readonly definition: NumericDefinition,
    private readonly settlesKelvins: boolean,
  ) {
    const parts = definition.ask.map((part) => (part && 'text' in part ? part.text : ''));
    this.wording = [definition.statement, ...parts].join('. ');
    for (const [symbol, given] of Object.entries(definition.given))
      for (const [column, written] of Object.entries(given?.units ?? {})) {
        const fields = { unit: written };
        this.settleSymbol({ symbol: column, path: ['given'], fields }, `${symbol}.${column}`);
        Object.assign(given.units ?? {}, { [column]: fields.unit });
      }
  }

  settleSymbol(declared: Declared, name = declared.symbol): void {
    const { symbol, path, fields } = declared;
    const unit = tryUnit(fields.unit);
    if (!unit || !isTemperature(unit)) return;
    const isGiven = path[0] === 'given';
    const isStated = statesSense(fields.unit as string);
    const named =
      isGiven && isWordedAsChange(symbol, this.wording) ? 'difference' : readSenseOfName(symbol, fields.tex);
    if (typeof fields.is === 'string') fields.is = this.settleLiterals(fields.is, isStated ? unit.sense : named);

    let sense = unit.sense;
    if (!isStated && named === 'difference') sense = named;
    else if (!isStated && (!isGiven || typeof fields.is === 'string')) {
      sense = this.readSenseOfFormula(declared, unit.zero !== 0, named) ?? (isGiven ? unit.sense : undefined);
    } else if (!isStated && unit.zero && this.isInDoubt(name, named)) sense = undefined;
    if (!sense && unit.zero && !isStated)
      throw new InputError(
        `"${symbol}" could be a temperature or a difference of temperatures.`,
        `Say which, with "unit: ${unit.text} absolute" or "unit: ${unit.text} difference".`,
      );
    this.known.set(foldName(name), { symbol, sense, hasZero: unit.zero !== 0 });
    if (sense && !isStated && (unit.zero || this.settlesKelvins)) fields.unit = `${fields.unit} ${sense}`;
  }

  /** A sum shows whether a given is a temperature, but a product such as m·c·x takes either and gives no sign. */
  private isInDoubt(symbol: string, named?: Sense): boolean {
    if (isWordedAsLevel(symbol, this.wording)) return false;
    if (named === 'absolute' && !hintsAtChange(symbol, this.wording)) return false;
    return listDeclared(this.definition)
      .flatMap(({ fields }) => (fields.numbersIn ? [] : (tryFormula(fields.solve ?? fields.is) ?? [])))
      .flatMap(listNodes)
      .flatMap((node) => (node.type === 'product' ? [...node.over, ...node.under] : []))
      .some((factor) => factor.type === 'symbol' && foldName(factor.name) === foldName(symbol));
  }

  /** Returns the formula with the fewest of its literals in °C or °F made differences that let it make sense. */
  settleLiterals(source: string, wanted?: Sense): string {
    const isOpen = (unit: string): boolean => Boolean(tryUnit(unit)?.offset) && !statesSense(unit);
    const count = Math.min(
      [...source.matchAll(LITERAL)].filter((match) => isOpen(match[2] as string)).length,
      MOST_LITERALS,
    );
    if (count === 0) return source;
    const readings = Array.from({ length: 2 ** count }, (_, choice) => {
      let index = 0;
      const text = source.replace(LITERAL, (whole, number, unit) =>
        // The last literals are tried first, so that 15 °C + 5 °C is a temperature and then a rise.
        isOpen(unit) && index < count && choice & (1 << (count - ++index)) ? `${number} [${unit} difference]` : whole,
      );
      const { weights, faults } = this.weigh(text);
      const missesWanted = wanted && weights && !weights.includes(weighSense(wanted)[0] as number);
      return { text, cost: 100 * faults + (missesWanted ? 10 : 0) + choice.toString(2).replaceAll('0', '').length };
    });
    return readings.reduce((best, reading) => (reading.cost < best.cost ? reading : best)).text;
  }

  private readSenseOfFormula({ symbol, fields }: Declared, hasZero: boolean, named?: Sense): Sense | undefined {
    const source = fields.numbersIn ? undefined : fields.is;
    const { weights, faults, usesScale } = this.weigh(source);
    if (faults > 0 && usesScale)
      throw new InputError(
        `The formula of "${symbol}" adds one temperature to another.`,
        'If one of them is a rise or a fall, write its unit as "°C difference" or "°F difference".',
      );
    const toSense = (found: Weights): Sense | undefined =>
      found?.length === 1 ? (['difference', 'absolute'] as const)[found[0] as number] : undefined;
    const byNames = toSense(this.weigh(source, true).weights);
    // An answer in K needs no sense, so it gets one only where nothing points the other way.
    if (!hasZero) return toSense(weights) ?? (named === byNames ? named : undefined);
    return toSense(weights) ?? named ?? byNames;
  }

  /** @param trustsNames Whether a symbol in K that is named like T is taken for a temperature. */
  private weigh(source: unknown, trustsNames = false): { weights: Weights; faults: number; usesScale: boolean } {
    const root = tryFormula(source);
    let usesScale = false;
    if (!root) return { weights: undefined, faults: 0, usesScale };
    const weighed = weighFormula(root, (name) => {
      const found = this.known.get(foldName(name));
      usesScale ||= found?.hasZero ?? false;
      return found && weighSense(found.sense ?? (trustsNames ? readSenseOfName(found.symbol) : undefined));
    });
    return { ...weighed, usesScale };
  }
}
