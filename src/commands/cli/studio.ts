import { once } from 'node:events';
import { type Command, InvalidArgumentError } from 'commander';
import type { StudioOptions } from '../../apps/studio/server/studio.js';
import { printLines, runWithProgress } from './terminal.js';

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a whole number up to 65535.');
  return Number(text);
}

export function addStudio(program: Command): void {
  program
    .command('studio')
    .description('make and mark an exam in your browser, in the current folder')
    .option('--port <n>', 'the port to listen on (default: 4650, or any that is free)', portNumber)
    .action(async (options: StudioOptions) => {
      const { url, close } = await (await import('../../apps/studio/server/studio.js')).studio('.', options);
      await runWithProgress(async ({ signal }) => {
        printLines(`The studio is at ${url}`, 'Open that address in your browser. Press Ctrl-C here to stop it.');
        await once(signal as AbortSignal, 'abort');
        await close();
      });
    });
}
