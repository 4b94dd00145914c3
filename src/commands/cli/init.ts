import { type Command, Option } from 'commander';
import { formatCommand } from '../../io/system/command-line.js';
import type { InitOptions } from '../init/init.js';
import { printLines } from './terminal.js';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a starter exam and roster')
    .argument('[dir]', 'the folder to write them in', '.')
    .option('--templates', 'write copies of the page templates instead, for you to edit')
    .addOption(
      new Option('--resit <exam>', 'write a copy of this exam file beside it instead, with a new seed').conflicts(
        'templates',
      ),
    )
    .action(async (folder: string, options: InitOptions) => {
      const { init } = await import('../init/init.js');
      const files = init(folder, options);
      printLines('Wrote', ...files.map((file) => `  ${file}`), describeNextStep(files, options));
    });
}

function describeNextStep(files: readonly string[], { templates, resit }: InitOptions): string {
  const [exam = '', roster = ''] = files;
  if (templates)
    return 'Next: add "templates: templates" to your exam file, and delete the copies that you leave as they are.';
  if (resit !== undefined)
    return `Next: change its title and date, then build it into a folder of its own:\n  ${formatCommand('build', exam, '--roster', 'resit.csv', '--out', 'out-resit')}`;
  return `Next: edit them, then run\n  ${formatCommand('build', exam, '--roster', roster)}`;
}
