/** Far above real use. docs/limits.md states them, and a test keeps the two in step. */
export const LIMITS = {
  /** Of a roster or a table of responses. */
  tableBytes: 20e6,
  unpackedWorkbookBytes: 100e6,
  tableRows: 200_000,
  tableColumns: 1000,
  /** Also of numbered copies, and of the variants in a pool. */
  students: 10_000,
  /** Of an exam file, a problem file or a template. */
  yamlBytes: 1e6,
  yamlDepth: 30,
  yamlAliases: 100,
  imageBytes: 5e6,
  keyBytes: 150e6,
  /** On one paper. */
  questions: 200,
  expressionLength: 1000,
  answerLength: 200,
};
