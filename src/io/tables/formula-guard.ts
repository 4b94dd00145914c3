// Spreadsheets ignore leading spaces when they look for a formula, and some accept the full-width signs too. Text that
// already has apostrophes before such a sign gains one more, so that removing one always restores the original.
const FORMULA_START = /^['\s]*[=+\-@＝＋－＠]/;

/** Puts an apostrophe before text that a spreadsheet would otherwise run as a formula. */
export function guardFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}
