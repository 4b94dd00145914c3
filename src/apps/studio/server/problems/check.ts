// Checks a problem's text, which need not have been saved.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, sep } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { CheckReport } from '../../../../commands/check/check.js';
import type { Setting } from '../../../../core/problem/problem.js';
import { resolveBeside } from '../../../../course/bank/beside.js';
import { isInside } from '../../../../io/system/confinement.js';
import { locatePackagedFile } from '../../../../io/system/package.js';
import { readBytes } from '../../../../io/text/read.js';
import { listFacts } from './check-words.js';
import type { ProblemFault, Verdict } from './messages.js';
import { listNamedFiles } from './named-files.js';
import { findPathAtLine, hideProblemId, tryProblem } from './preview.js';

export async function checkProblem(
  text: string,
  file: string,
  setting: Setting,
  signal?: AbortSignal,
): Promise<Verdict> {
  const first = tryProblem(text, file, setting, 1);
  if (!first.view) return { faults: first.faults, advice: [], facts: [] };

  // `check` reads a file, so the text and the files that it names are put in a scratch folder.
  const scratch = mkdtempSync(join(tmpdir(), 'flowset-check-'));
  try {
    const copy = join(scratch, basename(file));
    writeFileSync(copy, text);
    for (const [name, path] of listNamedFiles(text, file)) {
      const target = resolveBeside(scratch, name);
      if (!isInside(scratch, target)) continue;
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, readBytes(path));
    }
    const report = await runWorker(copy, setting.edition, signal);
    const locateMessage = (placed: string): ProblemFault => {
      const unfiled = placed.startsWith(copy) ? placed.slice(copy.length).replace(/^[,:] /, '') : placed;
      const [opening = '', number] = /^line (\d+): /.exec(unfiled) ?? [];
      const line = Number(number) || undefined;
      const message = hideProblemId(unfiled.slice(opening.length).replaceAll(scratch + sep, ''), file);
      return { message, line, path: findPathAtLine(text, line) };
    };
    const faults = report.faults.map(({ message, friction, seed }) => {
      const fault = locateMessage(message);
      // The conventions are tried in turn until one fails, so only a fault in the second is known to be its alone.
      const condition = friction === 'darcy' ? '' : 'In an exam that uses Fanning’s friction factor: ';
      return {
        ...fault,
        message: condition + fault.message,
        variant: friction === setting.friction ? seed : undefined,
      };
    });
    const measures = report.measures.find(({ friction }) => friction === setting.friction);
    return {
      faults,
      advice: report.warnings.map(locateMessage),
      facts: measures && faults.length === 0 ? listFacts(measures) : [],
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function runWorker(file: string, edition: number, signal?: AbortSignal): Promise<CheckReport> {
  const worker = new Worker(locatePackagedFile('dist', 'check-worker.js'), {
    workerData: { file, edition },
    execArgv: [],
  });
  try {
    const [report] = await once(worker, 'message', { signal });
    return report;
  } finally {
    await worker.terminate();
  }
}
