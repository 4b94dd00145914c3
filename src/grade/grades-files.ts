import { type Key, type KeyPaper, partIds } from '../exam/key.js';
import type { MarkedPaper } from '../marking/marked-paper.js';
import { remembered } from '../remember.js';
import { markdownText } from '../render/plain-text.js';
import { writeCsv } from '../tables/write-csv.js';
import { counted, jsonByLine } from '../words.js';

export function gradesJson(key: Key, marked: readonly MarkedPaper[], absent: readonly KeyPaper[]): string {
  const said = remembered(markdownText);
  const students = marked.map(({ paper: { student, code }, total, parts }) => ({
    ...{ id: student.id, name: student.name, code, total, max: key.total },
    parts: parts.map(({ part, marks, verdict, typed, readAs, feedback, mistake, slip, comment }) => ({
      ...{
        id: part.id,
        marks,
        verdict,
        max: part.marks,
        typed,
        readAs,
        feedback: said(feedback) || undefined,
        mistake,
        slip,
      },
      ...(comment === undefined ? {} : { overridden: true, comment }),
    })),
  }));
  return jsonByLine(
    { format: 'flowset-grades', version: 1, title: key.title, absent: absent.map(({ student }) => student.id) },
    'students',
    students,
  );
}

export function gradesCsv(key: Key, sat: readonly MarkedPaper[]): string {
  const ids = partIds(key);
  const byPaper = new Map(sat.map((marked) => [marked.paper, marked]));
  const rows = key.papers.map((paper) => {
    const { total = '', parts = [] } = byPaper.get(paper) ?? {};
    const pending = parts.filter(({ verdict }) => verdict === 'review').length;
    const cells = new Map(parts.map(({ part, marks, verdict }) => [part.id, verdict === 'review' ? verdict : marks]));
    const status = total === '' ? 'absent' : pending ? `${counted(pending, 'answer')} to review` : '';
    return [paper.student.id, paper.student.name, total, key.total, status, ...ids.map((id) => cells.get(id) ?? '')];
  });
  return writeCsv([['id', 'name', 'total', 'out of', 'status', ...ids], ...rows], key.conventions);
}
