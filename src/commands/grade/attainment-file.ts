// Writes attainment.csv, which gives each student's marks by outcome and by level for the accreditation file.
import { capitalise } from '../../core/common/words.js';
import { roundToPower } from '../../core/quantities/numbers.js';
import type { Key } from '../../course/key/key.js';
import type { Attainment, Score } from '../../course/marks/attainment.js';
import type { Attendance } from '../../course/marks/attendance.js';
import { writeCsv } from '../../io/tables/write-csv.js';
import { describeStatus, listEveryone } from './grades-files.js';

export function formatAttainmentCsv(key: Key, attendance: Attendance, { tags, threshold }: Attainment): string {
  const bySitter = new Map(attendance.sat.map((marked) => [marked.sitter, marked]));
  const headings = tags
    .map(({ kind, name }) => (kind === 'level' ? capitalise(name) : name))
    .flatMap((name) => [`${name} marks`, `${name} out of`, `${name} %`, `${name} reached ${threshold}%`]);
  const rows = listEveryone(key, attendance).map((sitter) => {
    const marked = bySitter.get(sitter);
    const cells = tags.flatMap(({ scores }) => formatScore(marked && scores.get(marked)));
    return [sitter.id, sitter.name, describeStatus(sitter, marked, attendance, key), ...cells];
  });
  return writeCsv([['id', 'name', 'status', ...headings], ...rows], key.conventions);
}

function formatScore(score: Score | 'open' | undefined): (string | number)[] {
  if (typeof score !== 'object') return [score ?? '', '', '', ''];
  return [
    score.earned,
    score.outOf,
    roundToPower((100 * score.earned) / score.outOf, -1),
    score.reached ? 'yes' : 'no',
  ];
}
