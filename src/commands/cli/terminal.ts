// Helpers that the commands share. Results go to standard output, and progress and warnings go to standard error.

import { join } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import type { Progress, Task } from '../../core/common/task.js';
import { formatCommand } from '../../io/system/command-line.js';

export function printLines(...lines: string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) process.stderr.write(`Note: ${warning}\n`);
}

export function parseWholeNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) < 1) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return Number(text);
}

export function makeEditionOption(): Option {
  return new Option('--edition <n>', 'the edition of the bank (default: the newest)').argParser(parseWholeNumber);
}

/** Returns a function that writes examples for `--help`. Each example is what follows the name of the program. */
export function describeExamples(...examples: string[]): () => string {
  const heading = examples.length === 1 ? 'Example' : 'Examples';
  return () => `\n${heading}:${examples.map((example) => `\n  ${formatCommand()} ${example}`).join('')}`;
}

export class Interrupted extends Error {}

/** Runs long work with a progress bar on a terminal, and stops it cleanly on Ctrl-C. */
export async function runWithProgress<Result>(work: (task: Task) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const stop = (): void => controller.abort(new Interrupted());
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  let shown = 0;
  const onProgress = ({ stage, done, total }: Progress): void => {
    if (done < total && Date.now() - shown < 80) return;
    shown = Date.now();
    const filled = Math.round((24 * done) / total);
    process.stderr.write(`\r\x1b[K${stage} ${'█'.repeat(filled)}${'░'.repeat(24 - filled)} ${done}/${total}`);
  };
  for (const signal of signals) process.on(signal, stop);
  try {
    return await work({ signal: controller.signal, onProgress: process.stderr.isTTY ? onProgress : undefined });
  } finally {
    for (const signal of signals) process.off(signal, stop);
    if (shown) process.stderr.write('\r\x1b[K');
  }
}

/** Returns rows as lines, with each column as wide as its widest cell. */
export function alignColumns(rows: readonly (readonly string[])[], indent = '  '): string[] {
  const widths = (rows[0] ?? []).map((_, index) => Math.max(...rows.map((row) => row[index]?.length ?? 0)));
  return rows.map((row) => (indent + row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join('  ')).trimEnd());
}

/** What each file of a command is for. */
export type Purposes = readonly (readonly [RegExp, string])[];

/** Returns a line for each kind of file that was written. */
export function describeWrittenFiles(out: string, files: readonly string[], purposes: Purposes): string[] {
  return alignColumns(
    purposes.flatMap(([pattern, purpose]) => {
      const file = files.find((name) => pattern.test(name));
      return file ? [[join(out, file.replace(/\/.*/, '/')), purpose]] : [];
    }),
  );
}
