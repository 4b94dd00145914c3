// A part's worked solution, in the order of templates/working.hbs.
import type { ParagraphChild } from 'docx';
import { quantityToTex } from '../../core/quantities/quantity.js';
import type { Option } from '../../core/variant/options.js';
import type { ModelAnswer, SolutionPart } from '../../core/variant/solution.js';
import type { Equation, WorkedStep } from '../../core/variant/working.js';
import { texToText } from '../html/plain-text.js';
import { formatMarkCount, VOID_TEXTS } from '../html/views.js';
import type { PagePart } from '../page/model.js';
import { makeRun, makeTab, type ProseWriter } from './prose.js';
import { type Block, makeParagraph } from './tables.js';

/** A line holds about this many characters of an equation. */
const LINE_LENGTH = 72;

/** Sets marks at the right of a line whose style has a tab stop there. */
export function writeMarksAtRight(marks: number, prose: ProseWriter): ParagraphChild[] {
  return [makeRun(' '), makeTab(), ...prose.writePlain(`[${formatMarkCount(marks).replace(' ', '\u00a0')}]`)];
}

/** Writes everything but the part's sketch. */
export function writeWorking(part: PagePart, solved: SolutionPart, prose: ProseWriter): Block[] {
  const { steps, options = [], model, slips, losses } = solved;
  return [
    ...(part.void ? [makeParagraph('Working', makeRun(VOID_TEXTS[part.void], 'Strong'))] : []),
    ...steps.flatMap((step) => writeStep(step, prose)),
    ...options.map((option) => writeVerdict(option, Boolean(part.tex), prose)),
    ...(model ? writeModelAnswer(model, part.marks, prose) : [writeResult(part, solved, prose)]),
    ...slips.map(({ answer, say }) =>
      makeParagraph(
        'Remark',
        makeRun('If you got ', 'Emphasis'),
        ...prose.writePlain(`${answer}: `),
        ...prose.writeInline(say),
      ),
    ),
    ...(losses ? prose.writeTable([losses.headings, ...losses.rows]) : []),
  ];
}

function writeStep({ principle, why, equations, trials, conclusion, note }: WorkedStep, prose: ProseWriter): Block[] {
  const writeDisplayed = (tex: string): Block => makeParagraph('Equation', prose.equations.writeDisplayed(tex));
  const toCells = (row: readonly string[]): string[] => row.map((tex) => `$${tex}$`);
  const trialRows = trials && [
    ['Trial', ...toCells(trials.headings)],
    ...trials.rows.map((row, index) => [String(index + 1), ...toCells(row)]),
  ];
  const after = [conclusion, note].filter(Boolean).join(' ');
  return [
    ...principle.flatMap((line) =>
      /^\$[^$]+\$$/.test(line) ? writeDisplayed(line.slice(1, -1)) : prose.writeBlocks(line, 'Working'),
    ),
    ...prose.writeBlocks(why, 'Working'),
    ...(trials ? [makeParagraph('Working', makeRun('First trial', 'Emphasis'))] : []),
    ...equations.flatMap(cutIntoLines).map(writeDisplayed),
    ...(trialRows ? prose.writeTable(trialRows) : []),
    ...(after ? [makeParagraph('Working', ...prose.writeInline(after))] : []),
  ];
}

/** LibreOffice cannot break an equation, so a long one is written as several, each of which names the symbol. */
function cutIntoLines({ symbol, sides }: Equation): string[] {
  const lines: string[] = [];
  for (const side of sides) {
    const longer = `${lines.at(-1)} = ${side}`;
    if (lines.length > 0 && texToText(longer).length <= LINE_LENGTH) lines[lines.length - 1] = longer;
    else lines.push(`${symbol} = ${side}`);
  }
  return lines;
}

function writeVerdict({ letter, text, right, say = '' }: Option, isNumber: boolean, prose: ProseWriter): Block {
  const ifRight = isNumber ? ' Right. ' : ' True. ';
  const ifWrong = isNumber ? '\u2003' : ' False. ';
  const verdict = right ? makeRun(ifRight, 'Strong') : makeRun(ifWrong, 'Emphasis');
  return makeParagraph(
    'Option',
    makeRun(letter, 'Strong'),
    makeTab(),
    ...prose.writeInline(text),
    verdict,
    ...prose.writeInline(say),
  );
}

function writeResult({ tex }: PagePart, { answer, accepted }: SolutionPart, prose: ProseWriter): Block {
  return makeParagraph(
    'Result',
    makeRun('Answer: ', 'Strong'),
    ...(tex
      ? [prose.equations.writeInline(`${tex} = ${quantityToTex(answer)}`)]
      : prose.writePlain(answer || 'None of these')),
    ...(accepted ? prose.writePlain(`\u2003(accepted: ${accepted})`) : []),
  );
}

function writeModelAnswer({ text, scheme }: ModelAnswer, marks: number, prose: ProseWriter): Block[] {
  const points = scheme.map((point) =>
    makeParagraph('SchemePoint', ...prose.writeInline(point.text), ...writeMarksAtRight(point.share * marks, prose)),
  );
  return [...prose.writeBlocks(text, 'Working'), ...points];
}
