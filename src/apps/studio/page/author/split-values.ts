/**
 * Splits a typed list into its values. Where numbers are set apart by spaces or semicolons, a comma inside one is its
 * decimal sign, as in `0,5; 1,5`.
 */
export function splitValues(typed: string): string[] {
  const list = typed.trim();
  const isSpacedNumbers = /^[-−+\d.,;e\s]+$/.test(list) && /[\s;]/.test(list);
  return list
    .split(isSpacedNumbers ? /,?\s+|;|,$/ : /[,;]/)
    .map((value) => value.trim())
    .filter(Boolean);
}
