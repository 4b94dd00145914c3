import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import type { StudioOptions } from '../../apps/studio/server/studio.js';
import { InputError } from '../../core/common/errors.js';
import { printLines, runWithProgress } from './terminal.js';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a whole number up to 65535.');
  return Number(text);
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const reason = `This folder cannot be made (${(error as NodeJS.ErrnoException).code}).`;
    throw new InputError(reason, 'Choose another name or place for it.', { file: folder }, 'cannot-write');
  }
}

export function addStudio(program: Command): void {
  program
    .command('studio')
    .description('make and mark an exam in your browser')
    .argument('[dir]', 'the folder for the exam and its results, which is made if it is missing', '.')
    .option('--port <n>', 'the port to listen on (default: 4650, or any that is free)', parsePort)
    .action(async (folder: string, options: StudioOptions) => {
      makeFolder(folder);
      const { url, close } = await (await import('../../apps/studio/server/studio.js')).studio(folder, options);
      await runWithProgress(async ({ signal }) => {
        printLines(`The studio is at ${url}`, 'Open that address in your browser. Press Ctrl-C here to stop it.');
        await once(signal as AbortSignal, 'abort');
        await close();
      });
    });
}
