import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { launchBrowser } from '../../../src/outputs/pdf/browser.js';
import { findInstalledBrowsers } from '../../../src/outputs/pdf/installed-browsers.js';
import { findBrowserPackage, unpackBrowser } from '../../../src/outputs/pdf/packaged-browser.js';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'flowset browser é-'));
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

/** A program that answers Puppeteer as Chrome 120 would. */
function oldBrowser(): string {
  const path = join(folder, 'google-chrome');
  const script = `#!${process.execPath}
    if (process.argv.includes('--version')) process.exit();
    const fs = require('node:fs');
    const send = (message) => fs.writeSync(4, JSON.stringify(message) + '\\0');
    const targetInfo = { targetId: 'page', type: 'page', url: 'about:blank' };
    new (require('node:net').Socket)({ fd: 3 }).on('data', (data) => {
      for (const { id, method, sessionId } of data.toString().split('\\0').filter(Boolean).map(JSON.parse)) {
        if (method === 'Target.setAutoAttach' && !sessionId) {
          send({ method: 'Target.attachedToTarget', params: { sessionId: 'session', targetInfo } });
        }
        send({ id, sessionId, result: { product: 'Chrome/120.0.0.0', browserContextIds: [] } });
        if (method === 'Browser.close') process.exit();
      }
    });`;
  writeFileSync(path, script, { mode: 0o700 });
  return path;
}

describe('finding a browser', () => {
  it('says what is wrong with the browser that the user chose, and what to do', async () => {
    writeFileSync(join(folder, 'notes.txt'), 'not a program');
    for (const name of ['nothing', 'notes.txt', '.']) {
      vi.stubEnv('FLOWSET_BROWSER', join(folder, name));
      await expect(launchBrowser()).rejects.toMatchObject({
        name: 'InputError',
        message: expect.stringMatching(/^FLOWSET_BROWSER names .* Chrome, Edge or Chromium 131/),
      });
    }
  });

  it.skipIf(process.platform === 'win32')(
    'blames a temporary folder that cannot be used, and not the browser',
    async () => {
      vi.stubEnv('FLOWSET_BROWSER', oldBrowser());
      vi.stubEnv('TMPDIR', join(folder, 'gone'));
      await expect(launchBrowser()).rejects.toThrow(/gone: The browser needs this folder .* set TMPDIR/);
    },
  );

  it.skipIf(process.platform === 'win32')('refuses a chosen browser that is too old', async () => {
    vi.stubEnv('FLOWSET_BROWSER', oldBrowser());
    await expect(launchBrowser()).rejects.toThrow('version 120 is too old');
  });

  it.skipIf(process.platform === 'win32')('passes over installed browsers that are too old or broken', async () => {
    const [old, broken] = [oldBrowser(), join(folder, 'chromium')];
    writeFileSync(broken, '#!/bin/sh\nexit 1', { mode: 0o700 });
    vi.stubEnv('PATH', [folder, process.env.PATH].join(delimiter));
    expect(findInstalledBrowsers()).toEqual(expect.arrayContaining([old, broken]));
    const browser = await launchBrowser();
    const version = await browser.version().finally(() => browser.close());
    expect(Number(/\d+/.exec(version))).toBeGreaterThanOrEqual(131);
  });
});

describe.skipIf(process.platform === 'win32')('a browser that will not start', () => {
  // The first two texts are Chromium's own.
  it.each([
    [
      "echo '[1224/093000.1:FATAL:zygote_host_impl_linux.cc(128)] No usable sandbox! If you are running on Ubuntu 23.10+ or another Linux distro that has disabled unprivileged user namespaces with AppArmor' >&2; exit 133",
      /does not let it start its sandbox.*Ubuntu 23\.10.*\.deb/,
    ],
    [
      "echo 'DevTools remote debugging is disallowed by the system admin.' >&2; exec sleep 600",
      /forbidden programs to control it.*RemoteDebuggingAllowed/,
    ],
    ['exit 0', /as if to start itself again.*compatibility mode/],
    [
      "echo '[1:1:FATAL:main.cc(1)] The moon is full.' >&2; echo '#0 0x55 stack' >&2; exit 7",
      /with exit code 7, after writing "The moon is full\."/,
    ],
  ])('is explained: %s', async (script, message) => {
    const path = join(folder, 'chrome');
    writeFileSync(path, `#!/bin/sh\n[ "$1" = --version ] && exit 0\n${script}`, { mode: 0o700 });
    vi.stubEnv('FLOWSET_BROWSER', path);
    await expect(launchBrowser()).rejects.toMatchObject({
      code: 'browser-failed',
      message: expect.stringMatching(message),
    });
  });

  it('is started so that Edge does not start itself again', async () => {
    const path = join(folder, 'msedge');
    writeFileSync(path, `#!/bin/sh\necho "$@" > "$0.flags"`, { mode: 0o700 });
    vi.stubEnv('FLOWSET_BROWSER', path);
    await expect(launchBrowser()).rejects.toThrow();
    expect(readFileSync(`${path}.flags`, 'utf8')).toContain('--edge-skip-compat-layer-relaunch');
  });
});

describe.skipIf(!findBrowserPackage())('the packaged browser', () => {
  it('ends as one whole copy when unpacked twice at once, and runs on its own libraries', async () => {
    vi.stubEnv('XDG_CACHE_HOME', folder);
    const source = findBrowserPackage() ?? '';
    const { version: release } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
    // As a cache cleaner leaves it.
    mkdirSync(join(folder, 'flowset', `chromium-${release}`, 'lib'), { recursive: true });
    const [first, second] = await Promise.all([unpackBrowser(source), unpackBrowser(source)]);
    expect(second.path).toBe(first.path);
    expect(readdirSync(join(folder, 'flowset'))).toHaveLength(1);
    const libraries = join(first.path, '../lib');
    expect(readdirSync(libraries)).toContain('libnss3.so');
    const version = execFileSync(first.path, ['--version'], { env: { LD_LIBRARY_PATH: libraries }, encoding: 'utf8' });
    expect(version).toMatch(/^Chromium \d+/);
  });
});
