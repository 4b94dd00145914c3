#!/usr/bin/env node
// Each command loads its own part of the library only when it runs, which keeps `list` and `--help` quick.
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { InputError } from '../errors.js';
import { packaged } from '../files/package.js';
import { addBuild } from './build.js';
import { addCheck } from './check.js';
import { addExport } from './export.js';
import { addGrade } from './grade.js';
import { addInit } from './init.js';
import { addList } from './list.js';
import { addPractice } from './practice.js';
import { addSolve } from './solve.js';
import { addStudio } from './studio.js';
import { Interrupted } from './terminal.js';

const program = new Command('flowset')
  .description('Fluid mechanics papers in which every student has their own numbers.')
  .version(JSON.parse(readFileSync(packaged('package.json'), 'utf8')).version)
  .addHelpText(
    'after',
    '\nTo begin in your browser:\n  flowset studio\n\nOr here:\n  flowset init my-test\n  flowset build my-test/exam.yaml --roster my-test/roster.csv',
  )
  .showHelpAfterError('Add --help to see how it is used.')
  .exitOverride();
for (const add of [addInit, addList, addBuild, addSolve, addCheck, addGrade, addExport, addPractice, addStudio])
  add(program);

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof InputError) {
    process.stderr.write(`${error.message}\n`);
    process.exitCode = 1;
  } else if (error instanceof Interrupted) {
    process.stderr.write('Stopped. Nothing has been changed.\n');
    process.exitCode = 130;
  } else throw error;
}
