// The moderator's tables as their template sees them.
import { capitalise } from '../../core/common/words.js';
import { applyDecimalSeparator } from '../../core/quantities/numbers.js';
import type { Exam } from '../../course/exam/exam.js';
import type { Slot } from '../../course/exam/slots.js';
import { composeModeration, type TagShare } from '../page/moderation.js';

export function viewModeration(exam: Exam) {
  const { printed, total, outcomes, levels, questions } = composeModeration(exam);
  const formatNumber = (marks: number): string =>
    applyDecimalSeparator(String(Number(marks.toFixed(2))), exam.conventions.decimal ?? 'point');
  const viewShare = ({ name, questions: labels, least, most, ...share }: TagShare) => ({
    name,
    questions: labels.join(', ') || '–',
    printed: formatNumber(share.printed),
    percentage: `${Math.round((100 * share.printed) / printed)}%`,
    attempted: least === most ? formatNumber(most) : `${formatNumber(least)} to ${formatNumber(most)}`,
  });
  return {
    printed: formatNumber(printed),
    total: formatNumber(total),
    hasChoice: printed !== total,
    hasSharedMarks: exam.slots.some((slot) => slot.outcomes.length > 1),
    isShuffled: exam.shuffle,
    tables: [
      { name: 'Outcome', kind: 'outcome', rows: outcomes.map(viewShare) },
      { name: 'Level', kind: 'level', rows: levels.map(viewShare) },
    ].filter(({ rows }) => rows.length > 0),
    questions: questions.map(({ label, slot }) => ({
      label,
      topic: describeTopic(slot),
      marks: formatNumber(slot.marks),
      outcomes: slot.outcomes.join(', '),
      level: capitalise(slot.level ?? ''),
    })),
  };
}

function describeTopic({ problems }: Slot): string {
  return problems.length > 3 ? `One of ${problems.length} problems` : problems.map(({ title }) => title).join(', or ');
}
