// Prints the speed figures that docs/speed.md records. Every figure times the real command, start-up included.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';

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
} finally {
  rmSync(folder, { recursive: true });
}
