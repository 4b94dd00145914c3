import type { Measure } from '../../../src/core/figures/figure.js';
import { parseUnit } from '../../../src/core/quantities/units.js';

/** A measure as a problem would hand it over: `given('D', '300', 'mm')`. */
export function given(symbol: string, figures: string | number, unit = ''): Measure {
  const text = String(figures).replace('-', '−') + (unit && `\u00a0${unit}`);
  return { si: Number(figures) * parseUnit(unit).factor, symbol, text };
}

/** The same size, left for the student to find. */
export const unknown = ({ si, symbol }: Measure): Measure => ({ si, symbol });

/** Every way of taking one value from each list. */
export function combinations<const Lists extends Record<string, readonly unknown[]>>(lists: Lists) {
  const all = Object.entries(lists).reduce<object[]>(
    (partial, [name, values]) => partial.flatMap((chosen) => values.map((value) => ({ ...chosen, [name]: value }))),
    [{}],
  );
  return all as { [Name in keyof Lists]: Lists[Name][number] }[];
}

export const LONG_NAME = 'heavy lubricating oil (SAE 30) at 20 °C';
