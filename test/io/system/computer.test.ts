import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FLOWSET, folderWith } from '../../support/folders.js';

/** Makes Node pass for a Mac whose host name and hardware id come from the environment. */
const AS_MAC = `
const { env } = process;
Object.defineProperty(process, 'platform', { value: 'darwin' });
require('node:os').hostname = () => env.HOST_NAME;
require('node:child_process').execFileSync = () => '  | {\\n      "IOPlatformUUID" = "' + env.HARDWARE + '"\\n  }';
if (env.DIE) require('node:fs').renameSync = () => process.kill(process.pid, 'SIGKILL');
require('node:module').syncBuiltinESMExports();`;

test.skipIf(process.platform === 'win32')(
  "a Mac knows its own lock on another network, and respects another Mac's",
  () => {
    const { path } = folderWith({ 'exam.yaml': 'title: T\nseed: one\nquestions: [jack-load]\n', 'mac.cjs': AS_MAC });
    const build = (env) =>
      spawnSync(process.execPath, ['-r', './mac.cjs', FLOWSET, 'build', 'exam.yaml', '--only', 'key'], {
        cwd: path(),
        env: { ...process.env, ...env },
        encoding: 'utf8',
      });
    build({ HOST_NAME: 'laptop.local', HARDWARE: 'A-1', DIE: 'yes' });
    expect(readdirSync(path('out/.flowset-work')).join()).toContain('.lock');
    expect(build({ HOST_NAME: 'laptop.local', HARDWARE: 'B-2' }).stderr).toContain('already writing');
    expect(build({ HOST_NAME: 'dhcp-7.campus.example', HARDWARE: 'A-1' }).status).toBe(0);
  },
);
