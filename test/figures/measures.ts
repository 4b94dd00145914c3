import type { Measure } from '../../src/figures/figure.js';

const SI = { mm: 1e-3, m: 1, N: 1, kN: 1e3, 'L/s': 1e-3, '': 1 };

/** A measure as a problem would hand it over: `given('D', '300', 'mm')`. */
export function given(symbol: string, figures: string | number, unit: keyof typeof SI = ''): Measure {
  const text = String(figures).replace('-', '−') + (unit && `\u00a0${unit}`);
  return { si: Number(figures) * SI[unit], symbol, text };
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
