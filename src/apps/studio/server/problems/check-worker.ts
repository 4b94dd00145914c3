// Runs `check` on a thread of its own. A long problem takes many seconds, in which the studio must go on answering.
import { dirname } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { check } from '../../../../commands/check/check.js';
import { confineToFolder } from '../../../../io/system/confinement.js';

const { file, edition } = workerData as { file: string; edition: number };
const [report] = await confineToFolder(dirname(file), () => check([file], { edition }));
parentPort?.postMessage(report);
