/** Far above real use. docs/limits.md states them. */
export const LIMITS = {
  tableBytes: 20e6,
};
