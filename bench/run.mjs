// Prints the speed figures that docs/speed.md records. Every figure times the real command, start-up included.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { timePractice } from './practice.mjs';

const folder = mkdtempSync(join(tmpdir(), 'flowset-bench-'));
let runs = 0;

function seconds(...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [resolve('dist/flowset.js'), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return (performance.now() - start) / 1000;
}

function build(students, only) {
  const rows = Array.from({ length: students }, (_, at) => `${10000 + at},Student ${at}`);
  writeFileSync(join(folder, 'class.csv'), ['Student ID,Name', ...rows].join('\n'));
  return seconds(
    'build',
    resolve('bench/exam.yaml'),
    '--roster',
    'class.csv',
    '--only',
    only,
    '--out',
    `out-${runs++}`,
  );
}

/** A class in which a third of the answers are right, a third follow a mistake or are near misses, and the rest stray. */
function grade(students) {
  build(students, 'key');
  const key = `out-${runs - 1}/key.json`;
  const { papers } = JSON.parse(readFileSync(join(folder, key), 'utf8'));
  const partsOf = ({ questions }) => questions.flatMap(({ parts }) => parts);
  let turn = 0;
  const typed = ({ answer, mistakes }) => {
    const chance = (++turn * 0.618034) % 1;
    const value =
      chance < 0.33
        ? answer.value
        : chance < 0.66
          ? (mistakes[0]?.value ?? 1.05 * answer.value)
          : 3 * chance * answer.value;
    return `${value.toPrecision(3)} ${answer.unit}`;
  };
  const rows = papers.map((paper) => [paper.student.id, ...partsOf(paper).map(typed)].join());
  writeFileSync(
    join(folder, 'answers.csv'),
    [['id', ...partsOf(papers[0]).map(({ id }) => id)].join(), ...rows].join('\n'),
  );
  return seconds('grade', key, 'answers.csv', '--feedback', 'none', '--out', `out-${runs++}`);
}

const median = (measure) => Array.from({ length: 5 }, measure).sort((a, b) => a - b)[2];
const report = (work, figure, unit) => console.log(`${work.padEnd(48)}${figure.toPrecision(3).padStart(9)} ${unit}`);

try {
  console.log(
    `${cpus()[0].model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
  );
  build(1, 'papers');
  report(
    'flowset list, median of 5',
    median(() => seconds('list')),
    's',
  );
  report('300 students: papers, class file and key', 300 / build(300, 'key,papers'), 'papers/s');
  report('10,000 students marked, feedback sheets aside', grade(10_000), 's');
  const pools = ['export', resolve('bench/exam.yaml'), '--to', 'moodle', '--variants', '1000'];
  report('Moodle XML, six pools of 1,000', 6000 / seconds(...pools), 'variants/s');
  seconds('practice');
  const { usable, variant } = await timePractice(join(folder, 'out/practice/index.html'));
  report('Practice page: opened at a problem, median of 5', usable, 's');
  report('Practice page: a new variant, slowest problem', variant, 'ms');
} finally {
  rmSync(folder, { recursive: true });
}
