// Exports every problem to the formats that have a schema, for validate-lms.sh. It reads the bank and
// draws from it once, which takes longer than writing does. Usage: export-bank.ts FOLDER
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writePools } from '../src/commands/export/export.js';
import { NEWEST_EDITION } from '../src/core/problem/editions.js';
import { list } from '../src/course/bank/bank.js';
import { readExam } from '../src/course/exam/exam.js';
import { drawPools } from '../src/course/papers/draw-pools.js';
import { readTiming } from '../src/outputs/lms/timing.js';

const [folder = '.'] = process.argv.slice(2);
const file = join(folder, 'bank.yaml');
const questions = [
  { section: 'Part A', instructions: 'Answer all.' },
  ...list().map(({ id }) => id),
  { problem: 'reynolds-regime', multipleChoice: true },
];
const settings = { title: 'The whole bank', seed: 'schemas', edition: NEWEST_EDITION, duration: '2 hours' };
writeFileSync(file, JSON.stringify({ ...settings, formulaSheet: true, questions }));

const exam = readExam(file);
const drawn = await drawPools(exam, 1, false, {});
// Canvas asks one part of a question. Giving every part a pool of its own makes twice as many items.
const parts = process.env.FLOWSET_DEEP ? 'each' : 'last';
for (const to of ['canvas', 'qti21'] as const)
  await writePools(drawn, readTiming(exam.duration, {}), { to, parts, out: join(folder, 'out', to) });
