// The public API: what the commands do, and nothing else. Every name here is kept in later releases.

export { type CheckOptions, type CheckReport, check } from './author/check.js';
export { type InitOptions, init } from './author/init.js';
export { type SolveOptions, type SolveResult, solve } from './author/solve.js';
export { type BuildOptions, type BuildResult, build } from './build/build.js';
export { type RekeyOptions, type RekeyResult, rekey } from './build/rekey.js';
export { InputError } from './errors.js';
export { type BankEntry, type ListOptions, list } from './files/bank.js';
export { type GradeOptions, type GradeResult, grade } from './grade/grade.js';
export { type ExportOptions, type ExportResult, exportPools } from './lms/export.js';
export { type PracticeOptions, type PracticeResult, practice } from './practice/practice.js';
export { type Studio, type StudioOptions, studio } from './studio/studio.js';
export type { Progress } from './task.js';
