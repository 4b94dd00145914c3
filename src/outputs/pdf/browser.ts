import { type ChildProcess, execFile } from 'node:child_process';
import { statfsSync, statSync } from 'node:fs';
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

/** The first version with `@page` margin boxes, which carry "page x of y". */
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
 * @param signal Gives up starting it.
 */
export async function launchBrowser(signal?: AbortSignal): Promise<Browser> {
  /** Why a browser would not do. Faults that another browser would not cure are thrown. */
  function faultOf(error: unknown): string {
    signal?.throwIfAborted();
    if (error instanceof InputError) throw error;
    return firstLine(error);
  }

  // It loads while a browser is being looked for.
  import('puppeteer-core').catch(() => {});
  const chosen = process.env.FLOWSET_BROWSER;
  if (chosen) {
    return start(chosen, process.env, signal).catch((error: unknown) => {
      throw new InputError(
        `FLOWSET_BROWSER names ${chosen}, which cannot be used: ${faultOf(error)}.`,
        `Set it to the full path of Chrome, Edge or Chromium ${OLDEST_VERSION} or later, or unset it.`,
      );
    });
  }

  const faults: string[] = [];
  const packageFolder = findBrowserPackage();
  if (packageFolder) {
    try {
      const { path, env } = await unpackBrowser(packageFolder);
      return await start(path, env, signal);
    } catch (error) {
      faults.push(`the Chromium installed with Flowset: ${faultOf(error)}`);
    }
  }
  for (const path of findInstalledBrowsers()) {
    try {
      return await start(path, process.env, signal);
    } catch (error) {
      faults.push(`${path}: ${faultOf(error)}`);
    }
  }
  throw new InputError(
    `Printing PDFs needs a browser, and ${faults.length ? `none would do (${faults.join('; ')})` : 'none was found'}.`,
    `Install Chrome, Edge or Chromium ${OLDEST_VERSION} or later (https://www.google.com/chrome), ` +
      'or set FLOWSET_BROWSER to the full path of one. A build with --only key needs no browser.',
  );
}

async function start(path: string, env: NodeJS.ProcessEnv, signal?: AbortSignal): Promise<Browser> {
  await checkRuns(path, env, signal);
  const { launch } = await import('puppeteer-core');
  const profile = profileFolder();
  const killer = new AbortController();
  let quit = async (): Promise<void> => killer.abort();
  const close = (): Promise<void> => quit().finally(() => discardPath(profile));
  try {
    const launching = launch({
      ...chooseLaunchOptions(),
      executablePath: resolve(path),
      userDataDir: profile,
      // A browser that is killed leaves its temporary files, so they had better go with the profile.
      env: Buffer.byteLength(profile) > LONGEST_TEMPORARY_PATH ? env : { ...env, TMPDIR: profile },
      signal: killer.signal,
    });
    const browser = await awaitWithDeadline(launching, SECONDS_TO_START, signal);
    quit = quitter(browser, killer);
    const version = Number(/\/(\d+)/.exec(await awaitWithDeadline(browser.version(), SECONDS_TO_START, signal))?.[1]);
    if (version < OLDEST_VERSION) throw new Error(`version ${version} is too old`);
    return Object.assign(browser, { close });
  } catch (error) {
    await close();
    throw error;
  }
}

function profileFolder(): string {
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
  );
}

/** Asks the browser to quit, and soon stops asking. */
function quitter(browser: Browser, killer: AbortController): () => Promise<void> {
  const child = browser.process() as ChildProcess;
  const ask = browser.close.bind(browser);
  const ended = new Promise((done) => child.once('close', done));
  // Helpers that are stuck would outlive a browser that was killed. They are in its process group, except on Windows.
  child.once('exit', () => {
    try {
      if (process.platform !== 'win32') process.kill(-(child.pid as number), 'SIGKILL');
    } catch {
      // None is left.
    }
  });
  return async () => {
    await awaitWithDeadline(ask(), SECONDS_TO_QUIT).catch(() => {});
    killer.abort();
    // A browser started through a script may be out of reach, but it quits when its pipes close.
    for (const pipe of child.stdio) pipe?.destroy();
    await awaitWithDeadline(ended, 5 * SECONDS_TO_QUIT).catch(() => {});
  };
}

/** Puppeteer turns a file that cannot be run into an uncaught exception, so try it first. */
async function checkRuns(path: string, env: NodeJS.ProcessEnv, signal?: AbortSignal): Promise<void> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error('there is no such file');
  // On Windows, asking for the version opens a window.
  if (process.platform === 'win32') {
    if (!/\.exe$/i.test(path)) throw new Error('it is not a program');
    return;
  }
  await promisify(execFile)(resolve(path), ['--version'], {
    env,
    signal,
    timeout: SECONDS_TO_START * 1000,
    killSignal: 'SIGKILL',
  }).catch((error: { stderr?: string }) => {
    throw new Error(error.stderr?.trim() || 'it does not run');
  });
}

function firstLine(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  // Over a pipe, a program that quits at once shows only as a broken conversation.
  return /Target closed|Connection closed/.test(message)
    ? 'it quit as it started'
    : message.replace(/\.?(\n.*)?$/s, '');
}
