// Spreadsheets look past leading space, and some take the full-width signs too. Text that already has
// apostrophes before such a sign gains one more, so that taking one off is always right.
const RISKY = /^['\s]*[=+\-@＝＋－＠]/;

/** Text that a spreadsheet will show and not run. */
export function guardFormula(text: string): string {
  return RISKY.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && RISKY.test(text) ? text.slice(1) : text;
}
