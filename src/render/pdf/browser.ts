import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Browser } from 'puppeteer-core';
import { InputError } from '../../errors.js';
import { installedBrowsers } from './installed-browsers.js';
import { findBrowserPackage, unpackBrowser } from './packaged-browser.js';

/** The first version with `@page` margin boxes, which carry "page x of y". */
const OLDEST_VERSION = 131;

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--no-pings',
  '--disable-gpu',
  // Hinting rounds each glyph's width to a screen pixel, which spaces printed text unevenly.
  '--font-render-hinting=none',
];

/** Starts the browser named by `FLOWSET_BROWSER`, or else the user's own, or else the one that npm installed. */
export async function launchBrowser(): Promise<Browser> {
  const chosen = process.env.FLOWSET_BROWSER;
  if (chosen) {
    return start(chosen).catch((error: unknown) => {
      throw new InputError(
        `FLOWSET_BROWSER names ${chosen}, which cannot be used: ${firstLine(error)}.`,
        `Set it to the full path of Chrome, Edge or Chromium ${OLDEST_VERSION} or later, or unset it.`,
      );
    });
  }

  const faults: string[] = [];
  for (const path of installedBrowsers()) {
    try {
      return await start(path);
    } catch (error) {
      faults.push(`${path}: ${firstLine(error)}`);
    }
  }
  const packageFolder = findBrowserPackage();
  if (packageFolder) {
    try {
      const { path, env } = await unpackBrowser(packageFolder);
      return await start(path, env);
    } catch (error) {
      faults.push(`the Chromium installed with Flowset: ${firstLine(error)}`);
    }
  }
  throw new InputError(
    `Printing PDFs needs a browser, and ${faults.length ? `none would do (${faults.join('; ')})` : 'none was found'}.`,
    `Install Chrome, Edge or Chromium ${OLDEST_VERSION} or later (https://www.google.com/chrome), ` +
      'or set FLOWSET_BROWSER to the full path of one.',
  );
}

async function start(path: string, env = process.env): Promise<Browser> {
  await checkRuns(path, env);
  const { launch } = await import('puppeteer-core');
  const browser = await launch({
    executablePath: resolve(path),
    env,
    // Chromium refuses to start its sandbox as root.
    args: process.getuid?.() === 0 ? [...FLAGS, '--no-sandbox'] : [...FLAGS],
    // A pipe opens no port to other users, and the browser quits when it closes, even if we were killed.
    pipe: true,
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
  try {
    const version = Number(/\/(\d+)/.exec(await browser.version())?.[1]);
    if (version < OLDEST_VERSION) throw new Error(`version ${version} is too old`);
    return browser;
  } catch (error) {
    await browser.close();
    throw error;
  }
}

/** Puppeteer turns a file that cannot be run into an uncaught exception, so try it first. */
async function checkRuns(path: string, env: NodeJS.ProcessEnv): Promise<void> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error('there is no such file');
  // On Windows, asking for the version opens a window.
  if (process.platform === 'win32') {
    if (!/\.exe$/i.test(path)) throw new Error('it is not a program');
    return;
  }
  await promisify(execFile)(resolve(path), ['--version'], { env, timeout: 30_000 }).catch(
    (error: { stderr?: string }) => {
      throw new Error(error.stderr?.trim() || 'it does not run');
    },
  );
}

function firstLine(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  // Over a pipe, a program that quits at once shows only as a broken conversation.
  return /Target closed|Connection closed/.test(message)
    ? 'it quit as it started'
    : message.replace(/\.?(\n.*)?$/s, '');
}
