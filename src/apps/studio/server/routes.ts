// What the studio's page can ask for. Each route hands over to the library.
import { join } from 'node:path';
import { Readable } from 'node:stream';
import * as z from 'zod';
import { build } from '../../../commands/build/build.js';
import { KEY } from '../../../commands/build/earlier-build.js';
import { rekey } from '../../../commands/build/rekey.js';
import { exportPools } from '../../../commands/export/export.js';
import { practice } from '../../../commands/practice/practice.js';
import { InputError } from '../../../core/common/errors.js';
import type { Task } from '../../../core/common/task.js';
import { checkCount } from '../../../course/papers/papers.js';
import { readTable } from '../../../io/tables/read-table.js';
import { GRADEBOOKS } from '../../../outputs/gradebooks/names.js';
import { formatFontFaces } from '../../../outputs/html/fonts.js';
import { renderWebPage } from '../../../outputs/html/web-page.js';
import { TARGETS } from '../../../outputs/lms/targets.js';
import { openPrinter } from '../../../outputs/pdf/printer.js';
import { getClassOptions, previewPaper, viewClass } from './class.js';
import { Download, prepareDownload } from './downloads.js';
import { applyEdit, readOutline } from './exam-file.js';
import { checkExamName, choicesSchema, type Folder, nameOutputFolder, TABLE } from './folder.js';
import { markClass } from './marking.js';
import { type Overview, SETTINGS } from './messages.js';
import { previewProblem, sortYaml } from './offers.js';

export interface Call {
  readonly folder: Folder;
  readonly query: Readonly<Record<string, string>>;
  readonly body: Buffer;
  readonly task: Task;
}

type Route = (call: Call) => unknown;

const place = z.int().min(0);
const text = z.string();
const editSchema = z.discriminatedUnion('do', [
  z.object({ do: z.literal('set'), setting: z.enum(SETTINGS), value: text }),
  z.object({ do: z.literal('add'), problem: text }),
  z.object({ do: z.enum(['marks', 'tolerance']), at: place, value: text }),
  z.object({
    do: z.literal('void'),
    at: place,
    voids: z.array(z.object({ problem: text, parts: z.array(z.enum(['', 'drop', 'credit'])) })),
  }),
  z.object({ do: z.literal('move'), at: place, to: place }),
  z.object({ do: z.literal('remove'), at: place }),
]);
const decision = z.object({
  id: text,
  code: text.optional(),
  part: text,
  marks: text,
  meant: text,
  comment: text,
  about: text.optional(),
});
const force = z.boolean().optional();

const examIn = ({ query }: Call): string => checkExamName(query.exam ?? '');

function sent<Schema extends z.ZodType>({ body }: Call, schema: Schema): z.output<Schema> {
  try {
    return schema.parse(JSON.parse(body.toString()));
  } catch {
    throw new InputError('The studio does not understand this request.', 'Reload the page.');
  }
}

async function overview({ folder, query }: Call): Promise<Overview> {
  const files = folder.files();
  const { exams, own } = sortYaml(folder, files);
  const exam = checkExamName(query.exam || (exams.includes('exam.yaml') ? '' : exams[0]) || 'exam.yaml');
  const [choices, out] = [folder.choices(exam), nameOutputFolder(exam)];
  const outline = readOutline(folder, exam);
  const sources = [exam, choices.roster, ...outline.questions.map(({ problem }) => problem)];
  const printed = folder.changedAt(join(out, 'papers.pdf'));
  // A key that has been corrected since has taken the changes in.
  const built = printed && Math.max(printed, folder.changedAt(join(out, KEY)));
  return {
    ...{ exam, exams, own, outline, choices, out },
    folder: folder.root,
    tables: files.filter((name) => TABLE.test(name) && !name.includes('/')),
    class: await viewClass(folder, choices),
    files: folder.results(out),
    stale: built > 0 && sources.some((name) => name && folder.changedAt(name) > built),
  };
}

async function paper(call: Call): Promise<Download> {
  const printable = await previewPaper(call.folder, examIn(call), Number(call.query.student) || 0);
  if (call.query.as !== 'pdf') {
    const html = renderWebPage({ ...printable, css: [formatFontFaces(), ...printable.css] });
    return new Download('paper.html', Readable.from([html]), true);
  }
  const printer = await openPrinter(call.task);
  try {
    return new Download('paper.pdf', Readable.from([(await printer.print(printable)).pdf]), true);
  } finally {
    await printer.close();
  }
}

/** What is no table at all is refused, so that it does not litter the folder. */
async function upload({ folder, query: { name = '' }, body }: Call): Promise<string> {
  await readTable(body, { file: name }).catch((error) => {
    if (!(error instanceof InputError && error.code === 'unknown-encoding')) throw error;
  });
  return folder.keep(name, body);
}

export const ROUTES: Readonly<Record<string, Route>> = {
  'GET /api/stamp': ({ folder }) => folder.stamp(),
  'GET /api/overview': overview,
  'GET /api/problem': ({ folder, query: { id = '', friction, variant = '', edition } }) =>
    previewProblem(folder, id, friction === 'fanning' ? friction : 'darcy', variant, Number(edition) || undefined),
  'GET /api/paper': paper,
  'GET /api/file': (call) =>
    prepareDownload(call.folder.path(nameOutputFolder(examIn(call))), call.query.name ?? '', 'inline' in call.query),
  'POST /api/upload': upload,
  'POST /api/edit': (call) => applyEdit(call.folder, examIn(call), sent(call, editSchema), call.query.revision ?? ''),
  'POST /api/choices': (call) => {
    const choices = sent(call, choicesSchema);
    checkCount(choices.copies ?? 1, 'copies');
    call.folder.choose(examIn(call), choices);
  },
};

/** The exam file and a folder among its results. */
function places(call: Call, within = ''): [exam: string, out: string] {
  return [call.folder.path(examIn(call)), call.folder.path(nameOutputFolder(examIn(call)), within)];
}

/** Long work. It runs one at a time, reports its progress, and stops if the page hangs up. */
export const JOBS: Readonly<Record<string, Route>> = {
  'POST /api/build': (call) => {
    const [exam, out] = places(call);
    return build(exam, {
      ...sent(call, z.object({ force })),
      ...getClassOptions(call.folder, examIn(call)),
      ...call.task,
      out,
    });
  },
  'POST /api/rekey': (call) => {
    const [exam, out] = places(call);
    return rekey(exam, { ...call.task, out });
  },
  'POST /api/export': (call) => {
    const options = sent(call, z.object({ to: z.enum(TARGETS), variants: z.number(), force }));
    const [exam, out] = places(call, options.to);
    return exportPools(exam, { ...options, ...call.task, out });
  },
  'POST /api/practice': (call) => {
    const [exam, out] = places(call, 'practice');
    return practice(sent(call, z.object({ bank: z.boolean() })).bank ? undefined : exam, {
      out,
      scorm: true,
      friction: call.query.friction === 'fanning' ? 'fanning' : 'darcy',
    });
  },
  'POST /api/grade': (call) => {
    const { decisions = [], ...options } = sent(
      call,
      z.object({
        decisions: z.array(decision).optional(),
        gradebook: z.enum(GRADEBOOKS).optional(),
        gradeItem: text.optional(),
      }),
    );
    return markClass(call.folder, examIn(call), decisions, { ...options, ...call.task });
  },
};
