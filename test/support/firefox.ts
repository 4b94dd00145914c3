import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

/** The path of the Firefox that `FLOWSET_FIREFOX` names, or else of one on the PATH, if there is any. */
export const FIREFOX =
  process.env.FLOWSET_FIREFOX ||
  ['firefox-esr', 'firefox']
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

/** Puppeteer's own profile turns off updates and telemetry, and these turn off the rest of the background traffic. */
const PREFERENCES = {
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'browser.region.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

export function launchFirefox() {
  return puppeteer.launch({ browser: 'firefox', executablePath: FIREFOX, extraPrefsFirefox: PREFERENCES });
}
