// Writes commands for the user to paste. They must work in zsh, bash, Windows PowerShell 5.1 and cmd.exe.
import { basename, delimiter, dirname, isAbsolute, relative } from 'node:path';
import { locatePackagedFile } from './package.js';

const PLAIN_WORD = /^[\p{L}\p{N}_./:+-]+$/u;
/** Between double quotes, one shell or another still acts on these. PowerShell takes a curly quote for a straight one. */
const ACTIVE_IN_DOUBLE_QUOTES = /[$`"!\\“”„]/;

/** Returns a path or name as it must be typed in a command on this system. */
export function quoteForShell(word: string, platform: NodeJS.Platform = process.platform): string {
  const isWindows = platform === 'win32';
  // Windows takes either kind of slash, and Git Bash takes only this one.
  const text = isWindows ? word.replaceAll('\\', '/') : word;
  if (PLAIN_WORD.test(text)) return text;
  // cmd.exe knows no single quotes, so Windows gets them only for what PowerShell would otherwise change.
  if (isWindows) return /[$`“”„]/.test(text) ? `'${text.replace(/['‘’]/g, '$&$&')}'` : `"${text}"`;
  return ACTIVE_IN_DOUBLE_QUOTES.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** Returns a whole command, which starts Flowset in a way that works from the current folder. */
export function formatCommand(...words: string[]): string {
  return [...findInvocation(), ...words].map((word) => quoteForShell(word)).join(' ');
}

function findInvocation(): string[] {
  const script = process.argv[1] ?? '';
  // npm puts a package's commands on the search path only for as long as it runs.
  const isOnSearchPath = !process.env.npm_command && process.env.PATH?.split(delimiter).includes(dirname(script));
  if (basename(script) === 'flowset' && isOnSearchPath) return ['flowset'];
  const launcher = locatePackagedFile('flowset');
  const fromHere = relative('.', launcher);
  return ['node', isAbsolute(fromHere) || fromHere.length > launcher.length ? launcher : fromHere];
}
