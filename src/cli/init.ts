import type { Command } from 'commander';
import { say, typed } from './terminal.js';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a starter exam and roster')
    .argument('[dir]', 'the folder to write them in', '.')
    .option('--templates', 'write copies of the page templates instead, for you to edit')
    .action(async (folder: string, options: { templates?: boolean }) => {
      const { init } = await import('../author/init.js');
      const files = init(folder, options);
      const [exam = '', roster = ''] = files.map(typed);
      const next = options.templates
        ? 'Next: add "templates: templates" to your exam file, and delete the copies that you leave as they are.'
        : `Next: edit them, then run\n  flowset build ${exam} --roster ${roster}`;
      say('Wrote', ...files.map((file) => `  ${file}`), next);
    });
}
