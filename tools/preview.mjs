// Prints problems with their solutions, for reading as a lecturer would:
//   node --import tsx tools/preview.mjs OUT [--fanning] [--copies N] [PROBLEM, CHAPTER or KIND ...]
// With no problem named it prints the whole bank.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { NEWEST_EDITION } from '../src/core/problem/editions.ts';
import { build } from '../src/index.ts';
import { selectProblems } from './select-problems.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { fanning: { type: 'boolean' }, copies: { type: 'string', default: '1' } },
});
const [out, ...wanted] = positionals;
const questions = selectProblems(wanted).map(({ id }) => id);
const conventions = { friction: values.fanning ? 'fanning' : 'darcy' };

mkdirSync(out, { recursive: true });
const exam = join(out, 'exam.yaml');
writeFileSync(
  exam,
  JSON.stringify({ edition: NEWEST_EDITION, title: 'Preview', seed: 'preview', conventions, questions }),
);
await build(exam, { copies: Number(values.copies), out, force: true });
console.log(`${questions.length} problems are in ${join(out, 'papers')} and ${join(out, 'solutions')}.`);
