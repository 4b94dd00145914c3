// Tells this computer from the others that may share a drive with it.
import { execFileSync } from 'node:child_process';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { computeDigest } from './digest.js';

let lastingTag: string | undefined;

const makeTag = (identity: string): string => computeDigest(identity).slice(0, 6);

/** Returns six hexadecimal digits that stay the same when the computer restarts or joins another network. */
export function getComputerTag(): string {
  lastingTag ??= makeTag(readLastingIdentity() || hostname());
  return lastingTag;
}

/** The first release made the tag from the host name, and its runs may have left such tags behind. */
export function isThisComputer(tag: string | undefined): boolean {
  return tag === getComputerTag() || tag === makeTag(hostname());
}

/** A Mac takes its host name from the network that it is on, and Linux can. The host name on Windows does not change. */
function readLastingIdentity(): string | undefined {
  try {
    if (process.platform === 'darwin') {
      const hardware = execFileSync('/usr/sbin/ioreg', ['-rd1', '-c', 'IOPlatformExpertDevice'], {
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'ignore'],
        timeout: 5000,
      });
      return /"IOPlatformUUID" = "([^"]+)"/.exec(hardware)?.[1];
    }
    if (process.platform === 'linux') {
      // Containers made from one image share a machine id, but each numbers its processes by itself.
      const machineId = readFileSync('/etc/machine-id', 'utf8').trim();
      return machineId && `${machineId} ${readlinkSync('/proc/self/ns/pid')}`;
    }
  } catch {
    // The caller falls back on the host name.
  }
  return undefined;
}
