import { readFileSync } from 'node:fs';
import { memoize } from '../../core/common/memoize.js';
import { locatePackagedFile } from '../../io/system/package.js';

/** Returns an HTML comment with the licences of the libraries and fonts that an app's page embeds. */
export const formatNoticesComment = memoize((app: string): string => {
  const notices = readFileSync(locatePackagedFile('dist', 'web', `${app}-notices.txt`), 'utf8');
  // A comment ends at two hyphens and a bracket, and some licences are ruled with hyphens.
  return `<!--\n${notices.replace(/-{2,}/g, (rule) => '='.repeat(rule.length))}-->\n`;
});
