import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build } from '../../../src/index.js';
import { launchBrowser } from '../../../src/outputs/pdf/browser.js';
import { findInstalledBrowsers } from '../../../src/outputs/pdf/installed-browsers.js';
import { openPrinter } from '../../../src/outputs/pdf/printer.js';
import { FLOWSET, folderWith } from '../../support/folders.js';
import { readPdf } from '../../support/pdf.js';

const EXAM = { 'exam.yaml': 'title: T\nedition: 2\nseed: one\nquestions: [jack-load]\n' };
const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

/** A folder with a key built in it, and a temporary folder of its own for the commands that are started there. */
async function course() {
  const folder = folderWith(EXAM);
  // A short name, as the usual one has: the browser's own temporary files need that.
  const temporary = mkdtempSync(join(tmpdir(), 'é '));
  onTestFinished(() => rmSync(temporary, { recursive: true }));
  const make = (options = {}) =>
    build(folder.path('exam.yaml'), { out: folder.path('out'), only: ['key'], ...options });
  await make();
  const before = folder.snapshot('out');
  const staging = () => {
    const hidden = folder.path('out/.flowset-work');
    const folders = existsSync(hidden) ? readdirSync(hidden).map((name) => join(hidden, name, 'new/papers')) : [];
    return folders.find((papers) => existsSync(papers));
  };
  /** Starts the command, and returns when it is printing. */
  async function printing() {
    const command = spawn(process.execPath, [FLOWSET, 'build', 'exam.yaml', '--copies', '100'], {
      cwd: folder.path(),
      env: { ...process.env, TMPDIR: temporary },
      detached: true,
    });
    onTestFinished(() => void command.kill('SIGKILL'));
    let said = '';
    command.stderr.on('data', (text) => (said += text));
    const ended = once(command, 'close').then(([status]) => ({ status, said }));
    await until(staging);
    const browser = processes().find(({ parent }) => parent === command.pid).pid;
    return { command, browser, ended };
  }
  function expectUntouched() {
    expect(folder.snapshot('out')).toEqual(before);
    expect(existsSync(folder.path('out/.flowset-work'))).toBe(false);
    expect(readdirSync(temporary)).toEqual([]);
  }
  return { ...folder, temporary, make, staging, printing, expectUntouched };
}

/** The living processes. A browser leads a group, which its helpers are in. */
function processes() {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      const [state, parent, group] = readFileSync(`/proc/${Number(pid)}/stat`, 'utf8')
        .replace(/.*\) /, '')
        .split(' ');
      return state === 'Z' ? [] : [{ pid: Number(pid), parent: Number(parent), group: Number(group) }];
    } catch {
      return [];
    }
  });
}
const allGone = (browser) => until(() => !processes().some(({ group }) => group === browser));

describe.runIf(process.platform === 'linux')('in mid-build', () => {
  test('a second build is refused, and Ctrl-C leaves nothing behind, though the browser is frozen', async () => {
    const { printing, make, expectUntouched } = await course();
    const { command, browser, ended } = await printing();
    process.kill(-browser, 'SIGSTOP');
    try {
      await expect(make()).rejects.toThrow('already writing to this folder');
    } finally {
      process.kill(-command.pid, 'SIGINT');
    }
    expect(await ended).toEqual({ status: 130, said: 'Stopped. Nothing has been changed.\n' });
    await allGone(browser);
    expectUntouched();
  });

  test('a killed command takes its browser with it; the next clears up, and changes nothing if the disk fills', async () => {
    const { printing, make, staging, temporary, expectUntouched } = await course();
    const { command, browser, ended } = await printing();
    command.kill('SIGKILL');
    await ended;
    await allGone(browser);
    expect(readdirSync(temporary)).toHaveLength(1);

    vi.stubEnv('TMPDIR', temporary);
    onTestFinished(() => void vi.unstubAllEnvs());
    const onProgress = ({ stage, done }) =>
      stage === 'Printing papers' && done === 1 && symlinkSync('/dev/full', join(staging(), '002.pdf'));
    await expect(make({ copies: 2, only: ['key', 'papers'], onProgress })).rejects.toThrow(
      'out: The disk is full. Nothing has been changed.',
    );
    expectUntouched();
  });

  test('a tab that hangs is given up, and a browser that fails to restart is tried again', async () => {
    const browsers = [];
    let launches = 0;
    const launch = async () => {
      if (++launches === 2) throw new Error('No memory just now.');
      browsers.push(await launchBrowser());
      return browsers.at(-1);
    };
    const printer = await openPrinter({ launch });
    const paper = (body) => ({ title: 'T', lang: 'en', css: [], body });
    try {
      await printer.print(paper('First'));
      const session = await browsers[0].target().createCDPSession();
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      for (const { id, type } of processInfo) if (type === 'renderer') process.kill(id, 'SIGSTOP');
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      const second = printer.print(paper('Second'));
      await new Promise(setImmediate);
      vi.advanceTimersByTime(31_000);
      vi.useRealTimers();
      expect((await readPdf((await second).pdf)).text).toBe('Second');
    } finally {
      vi.useRealTimers();
      await printer.close();
    }
    expect(launches).toBe(3);
    for (const browser of browsers) await allGone(browser.process().pid);
  });
});

test('with no browser, the command says how to get one and writes HTML, and a key needs none', ({ skip }) => {
  vi.stubEnv('PATH', '');
  const installed = findInstalledBrowsers();
  vi.unstubAllEnvs();
  skip(installed.length > 0);
  // The Chromium that npm installs is for x64 only.
  const { path } = folderWith({ ...EXAM, 'arm.cjs': "Object.defineProperty(process, 'arch', { value: 'arm64' })" });
  const run = (...more) =>
    spawnSync(process.execPath, ['-r', './arm.cjs', FLOWSET, 'build', 'exam.yaml', '--out', 'año 1/été', ...more], {
      cwd: path(),
      env: {},
      encoding: 'utf8',
    });
  expect(run('--only', 'key')).toMatchObject({ status: 0, stderr: '' });
  expect(existsSync(path('año 1/été/key.json'))).toBe(true);
  expect(run()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^Note: Printing PDFs needs a browser, and none was found\..*install Chrome.*https:.*HTML files.*\n$/,
    ),
  });
  expect(existsSync(path('año 1/été/papers.html'))).toBe(true);
});

test('ids that differ in case, or that Windows forbids, get files of their own', async () => {
  const ids = ['AB1', 'ab1', 'NUL', 'com1.x', 'a:1', 'a?1', 'z1.'];
  const { path, json } = folderWith({ ...EXAM, 'class.csv': `Student ID\n${ids.join('\n')}` });
  await build(path('exam.yaml'), { roster: path('class.csv'), out: path('out'), only: ['key'] });
  const { papers } = json('out/key.json');
  expect(papers.map(({ file, code }) => file.replace(code, 'CODE'))).toEqual([
    ...['AB1', 'ab1_CODE', '_NUL', '_com1.x', 'a_1', 'a_1_CODE', 'z1_'],
  ]);
});

test('long ids that begin alike keep their files when the roster is sorted', async () => {
  const ids = ['b', 'a'].map((end) => 'x'.repeat(60) + end);
  const { path, json, write } = folderWith(EXAM);
  async function buildFor(listed) {
    const roster = write('class.csv', `Student ID\n${listed.join('\n')}`);
    await build(path('exam.yaml'), { roster, out: path('out'), only: ['key'] });
    return Object.fromEntries(json('out/key.json').papers.map(({ student, file }) => [student.id, file]));
  }
  const first = await buildFor(ids);
  expect(new Set(Object.values(first)).size).toBe(2);
  expect(await buildFor(ids.toSorted())).toEqual(first);
});
