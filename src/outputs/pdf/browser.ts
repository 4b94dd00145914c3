import { type ChildProcess, execFile } from 'node:child_process';
import { existsSync, statfsSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Browser } from 'puppeteer-core';
import { InputError } from '../../core/common/errors.js';
import { discardPath, makeScratchFolder } from '../../io/system/owner.js';
import { chooseLaunchOptions } from './browser-flags.js';
import { awaitWithDeadline } from './deadline.js';
import { findInstalledBrowsers } from './installed-browsers.js';
import { findBrowserPackage, unpackBrowser } from './packaged-browser.js';
import { findKnownFault, quoteFirstLine, StartFault, StartWatcher } from './start-faults.js';

/** This is the first version with `@page` margin boxes, which carry "page x of y". */
const OLDEST_VERSION = 131;

const SECONDS_TO_START = 60;
const SECONDS_TO_QUIT = 1;

/** Chrome puts a socket in its temporary folder, and will not start if the socket's path passes 107 bytes. */
const LONGEST_TEMPORARY_PATH = 60;

/** With no room for the memory that its processes share, the browser hangs or crashes and does not say why. */
const LEAST_TEMPORARY_BYTES = 20e6;

/**
 * Starts the browser named by `FLOWSET_BROWSER`, or else the one that npm installed, or else the user's own.
 * Closing it always ends its processes and deletes its files, even if it is frozen or dead.
 * If no browser will start, the error's code is `browser-failed`.
 * @param signal Gives up starting it.
 */
export async function launchBrowser(signal?: AbortSignal): Promise<Browser> {
  // Puppeteer loads while a browser is being looked for.
  import('puppeteer-core').catch(() => {});
  const chosen = process.env.FLOWSET_BROWSER;
  if (chosen) return startChosenBrowser(chosen, signal);

  const reasons: string[] = [];
  const cures = new Set<string>();
  for (const { name, start } of listCandidates(signal)) {
    try {
      return await start();
    } catch (error) {
      const { message, cure } = toStartFault(error, signal);
      reasons.push(`${name}: ${message}`);
      if (cure) cures.add(cure);
    }
  }
  const install = `install Chrome, Edge or Chromium ${OLDEST_VERSION} or later (https://www.google.com/chrome), or set FLOWSET_BROWSER to the full path of one.`;
  throw new InputError(
    `Printing PDFs needs a browser, and ${reasons.length ? `none would start (${reasons.join('; ')})` : 'none was found'}.`,
    cures.size > 0 ? `${[...cures].join(' ')} Or ${install}` : `To get PDFs, ${install}`,
    {},
    'browser-failed',
  );
}

/** Yields the browsers in the order in which they are tried. The user's own are looked for only if they are needed. */
function* listCandidates(signal?: AbortSignal): Generator<{ name: string; start: () => Promise<Browser> }> {
  const packageFolder = findBrowserPackage();
  if (packageFolder) {
    const start = () => unpackBrowser(packageFolder).then(({ path, env }) => startBrowser(path, env, signal));
    yield { name: 'the Chromium installed with Flowset', start };
  }
  for (const path of findInstalledBrowsers())
    yield { name: path, start: () => startBrowser(path, process.env, signal) };
}

async function startChosenBrowser(path: string, signal?: AbortSignal): Promise<Browser> {
  try {
    return await startBrowser(path, process.env, signal);
  } catch (error) {
    const { message, cure } = toStartFault(error, signal);
    const change = `FLOWSET_BROWSER to the full path of Chrome, Edge or Chromium ${OLDEST_VERSION} or later, or unset it.`;
    throw new InputError(
      `FLOWSET_BROWSER names ${path}, which cannot be used: ${message}.`,
      cure ? `${cure} Or set ${change}` : `Set ${change}`,
      {},
      // A path that leads nowhere is a typing mistake, which should be corrected and not worked round.
      existsSync(path) ? 'browser-failed' : 'file-not-found',
    );
  }
}

/** Returns why one browser cannot be used. It throws an error that another browser would not cure. */
function toStartFault(error: unknown, signal?: AbortSignal): StartFault {
  signal?.throwIfAborted();
  if (error instanceof InputError) throw error;
  return error instanceof StartFault ? error : new StartFault(quoteFirstLine(error));
}

async function startBrowser(path: string, env: NodeJS.ProcessEnv, signal?: AbortSignal): Promise<Browser> {
  await assertRunnable(path, env, signal);
  const { launch } = await import('puppeteer-core');
  const profile = makeProfileFolder();
  const killer = new AbortController();
  const watcher = new StartWatcher(profile);
  let quit = async (): Promise<void> => killer.abort();
  const close = (): Promise<void> => quit().finally(() => discardPath(profile));
  const awaitAnswer = <Result>(work: Promise<Result>): Promise<Result> =>
    awaitWithDeadline(work, SECONDS_TO_START, signal, watcher.signal);
  try {
    const browser = await awaitAnswer(
      launch({
        ...chooseLaunchOptions(),
        executablePath: resolve(path),
        userDataDir: profile,
        // A browser that is killed leaves its temporary files behind. Inside the profile, they are deleted with it.
        env: Buffer.byteLength(profile) > LONGEST_TEMPORARY_PATH ? env : { ...env, TMPDIR: profile },
        signal: killer.signal,
      }),
    );
    quit = prepareToQuit(browser, killer);
    const version = Number(/\/(\d+)/.exec(await awaitAnswer(browser.version()))?.[1]);
    if (version < OLDEST_VERSION) throw new StartFault(`version ${version} is too old`);
    return Object.assign(browser, { close });
  } catch (error) {
    const fault = signal?.aborted ? error : await watcher.explain(error);
    await close();
    throw fault;
  } finally {
    watcher.stop();
  }
}

function makeProfileFolder(): string {
  let fault = 'its disk is full';
  try {
    const { blocks, bavail, bsize } = statfsSync(tmpdir());
    // Some network drives give no size.
    if (blocks === 0 || bavail * bsize >= LEAST_TEMPORARY_BYTES) return makeScratchFolder(resolve(tmpdir()));
  } catch (error) {
    fault = `it cannot be written to (${(error as NodeJS.ErrnoException).code})`;
  }
  throw new InputError(
    `The browser needs this folder for temporary files, but ${fault}.`,
    `Make room there, or set ${process.platform === 'win32' ? 'TEMP' : 'TMPDIR'} to another folder.`,
    { file: tmpdir() },
    'cannot-write',
  );
}

/** Returns a function that asks the browser to quit, and kills it if it has not done so within a second. */
function prepareToQuit(browser: Browser, killer: AbortController): () => Promise<void> {
  const child = browser.process() as ChildProcess;
  const askToQuit = browser.close.bind(browser);
  const ended = new Promise((done) => child.once('close', done));
  // Helpers that are stuck would outlive a browser that was killed. They are in its process group, except on Windows.
  child.once('exit', () => {
    try {
      if (process.platform !== 'win32') process.kill(-(child.pid as number), 'SIGKILL');
    } catch {
      // No helper is left.
    }
  });
  return async () => {
    await awaitWithDeadline(askToQuit(), SECONDS_TO_QUIT).catch(() => {});
    killer.abort();
    // A browser started through a script may be out of reach, but it quits when its pipes close.
    for (const pipe of child.stdio) pipe?.destroy();
    await awaitWithDeadline(ended, 5 * SECONDS_TO_QUIT).catch(() => {});
  };
}

/** Puppeteer 24 turns a file that cannot be run into an uncaught exception, so the file is tried here first. */
async function assertRunnable(path: string, env: NodeJS.ProcessEnv, signal?: AbortSignal): Promise<void> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new StartFault('there is no such file');
  // On Windows, asking for the version opens a window.
  if (process.platform === 'win32') {
    if (!/\.exe$/i.test(path)) throw new StartFault('it is not a program');
    return;
  }
  await promisify(execFile)(resolve(path), ['--version'], {
    env,
    signal,
    timeout: SECONDS_TO_START * 1000,
    killSignal: 'SIGKILL',
  }).catch(({ stderr = '' }: { stderr?: string }) => {
    throw findKnownFault(stderr) ?? new StartFault(quoteFirstLine(stderr.trim()) || 'it does not run');
  });
}
