// Finds the symbol that a typed name stands for. People write one symbol in many ways: h_1, h1 and h₁, or rho and ρ.
import { spellGreekLetters } from '../quantities/symbols.js';

/** Returns the declared symbol that a typed name stands for, if there is one. */
export type FindName = (typed: string) => string | undefined;

/** Writes a name in plain letters: `ρ₁` as `rho_1`, `h̄` as `h_bar`, and `ṁ` as `m_dot`. */
export function spellName(typed: string): string {
  if (/^[\w.]*$/.test(typed)) return typed;
  const plain = typed
    .replace(/_?([₀-₉]+)/g, '_$1')
    .replace('∆', 'Δ')
    .normalize('NFKD')
    .replace(/[\u0304\u0305]/g, '_bar')
    .replaceAll('\u0307', '_dot');
  return spellGreekLetters(plain);
}

/**
 * Returns the one name that differs from the typed one only in its underscores and its way of writing Greek. The case
 * of a letter always counts, because D and d are different things.
 */
export function matchName(typed: string, names: Iterable<string>): string | undefined {
  const spelt = spellName(typed);
  const wanted = spelt.replaceAll('_', '');
  const matches = [...new Set(names)].filter((name) => name.replaceAll('_', '') === wanted);
  if (matches.includes(spelt)) return spelt;
  return matches.length === 1 ? matches[0] : undefined;
}

/** Returns the symbols of a product that is written as one word, such as `gh`, if it can be cut in only one way. */
export function splitProduct(typed: string, find: FindName): string[] | undefined {
  if (!/^[A-Za-z]\w{1,11}$/.test(typed)) return undefined;
  const listCuts = (rest: string): string[][] =>
    [...rest].flatMap((_, index) => {
      const head = /^[A-Za-z](\w*[^_])?$/.test(rest.slice(0, index + 1)) && find(rest.slice(0, index + 1));
      if (!head) return [];
      return index + 1 === rest.length ? [[head]] : listCuts(rest.slice(index + 1)).map((tail) => [head, ...tail]);
    });
  const [only, ...others] = listCuts(typed);
  return others.length === 0 ? only : undefined;
}
