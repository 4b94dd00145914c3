import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';

const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'Chromium/Application/chrome.exe',
];
const MAC_APPLICATIONS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const LINUX_PROGRAMS = ['/opt/google/chrome/google-chrome', '/opt/microsoft/msedge/microsoft-edge'];
const COMMANDS = [
  'google-chrome-stable',
  'google-chrome',
  'microsoft-edge-stable',
  'microsoft-edge',
  'chromium',
  'chromium-browser',
];

/** Returns the paths of the user's Chrome, Edge and Chromium, each program once. */
export function findInstalledBrowsers(): string[] {
  const commands = process.platform === 'win32' ? ['chrome.exe', 'msedge.exe'] : COMMANDS;
  const searchPath = (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
  const found = [...listUsualPlaces(), ...combinePaths(searchPath, commands)].filter((path) => existsSync(path));
  // A link is kept as found: a snap decides what to run by the name it was called by.
  const programs = found.map((path) => realpathSync(path));
  return found.filter((path, index) => programs.indexOf(realpathSync(path)) === index);
}

function listUsualPlaces(): string[] {
  const { env, platform } = process;
  if (platform === 'win32') {
    const folders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
    return combinePaths(
      folders.filter((folder) => folder !== undefined),
      WINDOWS_PROGRAMS,
    );
  }
  if (platform === 'darwin') {
    const programs = MAC_APPLICATIONS.map((name) => `${name}.app/Contents/MacOS/${name}`);
    return combinePaths(['/Applications', join(homedir(), 'Applications')], programs);
  }
  return LINUX_PROGRAMS;
}

function combinePaths(folders: readonly string[], programs: readonly string[]): string[] {
  return programs.flatMap((program) => folders.map((folder) => join(folder, program)));
}
