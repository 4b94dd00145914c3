import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, flowset, folder } from './command.mjs';

/** A class in which a third of the answers are right, a third follow a mistake or are near misses, and the rest stray. */
export async function timeMarking(students) {
  await build(students, 'key');
  const { papers } = JSON.parse(readFileSync(join(folder, 'out/key.json'), 'utf8'));
  const partsOf = ({ questions }) => questions.flatMap(({ parts }) => parts);
  let turn = 0;
  const typed = ({ answer, mistakes }) => {
    const chance = (++turn * 0.618034) % 1;
    const values = [answer.value, mistakes[0]?.value ?? 1.05 * answer.value, 3 * chance * answer.value];
    return `${values[Math.floor(3 * chance)].toPrecision(3)} ${answer.unit}`;
  };
  const rows = papers.map((paper) => [paper.student.id, ...partsOf(paper).map(typed)].join());
  writeFileSync(
    join(folder, 'answers.csv'),
    [['id', ...partsOf(papers[0]).map(({ id }) => id)].join(), ...rows].join('\n'),
  );
  return flowset(['grade', 'out/key.json', 'answers.csv', '--feedback', 'none']);
}
