// Defines the requests that the studio's page can make. Each route calls the library to do the work.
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
import { classifyYamlFiles, previewProblem } from './offers.js';

export interface Call {
  readonly folder: Folder;
  readonly query: Readonly<Record<string, string>>;
  readonly body: Buffer;
  readonly task: Task;
}

type Route = (call: Call) => unknown;

const index = z.int().min(0);
const text = z.string();
const editSchema = z.discriminatedUnion('do', [
  z.object({ do: z.literal('set'), setting: z.enum(SETTINGS), value: text }),
  z.object({ do: z.literal('add'), problem: text }),
  z.object({ do: z.enum(['marks', 'tolerance']), at: index, value: text }),
  z.object({
    do: z.literal('void'),
    at: index,
    voids: z.array(z.object({ problem: text, parts: z.array(z.enum(['', 'drop', 'credit'])) })),
  }),
  z.object({ do: z.literal('move'), at: index, to: index }),
  z.object({ do: z.literal('remove'), at: index }),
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

const getExamName = ({ query }: Call): string => checkExamName(query.exam ?? '');

function parseBody<Schema extends z.ZodType>({ body }: Call, schema: Schema): z.output<Schema> {
  try {
    return schema.parse(JSON.parse(body.toString()));
  } catch {
    throw new InputError('The studio does not understand this request.', 'Reload the page.');
  }
}

async function buildOverview({ folder, query }: Call): Promise<Overview> {
  const files = folder.listFiles();
  const { exams, own } = classifyYamlFiles(folder, files);
  const defaultExam = exams.includes('exam.yaml') ? 'exam.yaml' : (exams[0] ?? 'exam.yaml');
  const exam = checkExamName(query.exam || defaultExam);
  const choices = folder.readChoices(exam);
  const out = nameOutputFolder(exam);
  const outline = readOutline(folder, exam);
  const sources = [exam, choices.roster, ...outline.questions.map(({ problem }) => problem)];
  const printed = Math.max(...['papers.pdf', 'papers.html'].map((name) => folder.readModifiedTime(join(out, name))));
  // A key that was corrected after printing includes the changes made until then.
  const built = printed && Math.max(printed, folder.readModifiedTime(join(out, KEY)));
  return {
    exam,
    exams,
    own,
    outline,
    choices,
    out,
    folder: folder.root,
    tables: files.filter((name) => TABLE.test(name) && !name.includes('/')),
    class: await viewClass(folder, choices),
    files: folder.listResults(out),
    stale: built > 0 && sources.some((name) => name && folder.readModifiedTime(name) > built),
  };
}

async function preparePaperPreview(call: Call): Promise<Download> {
  const printable = await previewPaper(call.folder, getExamName(call), Number(call.query.student) || 0);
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

/** Saves an uploaded table in the folder. A file that is not a table is refused, so that it is not left there. */
async function saveUpload({ folder, query: { name = '' }, body }: Call): Promise<string> {
  await readTable(body, { file: name }).catch((error) => {
    if (!(error instanceof InputError && error.code === 'unknown-encoding')) throw error;
  });
  return folder.saveTable(name, body);
}

export const ROUTES: Readonly<Record<string, Route>> = {
  'GET /api/stamp': ({ folder }) => folder.computeStamp(),
  'GET /api/overview': buildOverview,
  'GET /api/problem': ({ folder, query: { id = '', friction, variant = '', edition } }) =>
    previewProblem(folder, id, friction === 'fanning' ? friction : 'darcy', variant, Number(edition) || undefined),
  'GET /api/paper': preparePaperPreview,
  'GET /api/file': (call) =>
    prepareDownload(
      call.folder.resolvePath(nameOutputFolder(getExamName(call))),
      call.query.name ?? '',
      'inline' in call.query,
    ),
  'POST /api/upload': saveUpload,
  'POST /api/edit': (call) =>
    applyEdit(call.folder, getExamName(call), parseBody(call, editSchema), call.query.revision ?? ''),
  'POST /api/choices': (call) => {
    const choices = parseBody(call, choicesSchema);
    checkCount(choices.copies ?? 1, 'copies');
    call.folder.saveChoices(getExamName(call), choices);
  },
};

/** Returns the paths of the exam file and of a folder among its results. */
function resolveExamPaths(call: Call, within = ''): [exam: string, out: string] {
  return [
    call.folder.resolvePath(getExamName(call)),
    call.folder.resolvePath(nameOutputFolder(getExamName(call)), within),
  ];
}

/** The routes that take a long time. They run one at a time, report progress, and stop if the page disconnects. */
export const JOBS: Readonly<Record<string, Route>> = {
  'POST /api/build': (call) => {
    const [exam, out] = resolveExamPaths(call);
    return build(exam, {
      ...parseBody(call, z.object({ force })),
      ...getClassOptions(call.folder, getExamName(call)),
      ...call.task,
      out,
    });
  },
  'POST /api/rekey': (call) => {
    const [exam, out] = resolveExamPaths(call);
    return rekey(exam, { ...call.task, out });
  },
  'POST /api/export': (call) => {
    const time = z.string().optional();
    const shape = { to: z.enum(TARGETS), variants: z.number(), opens: time, closes: time, force };
    const options = parseBody(call, z.object(shape));
    const [exam, out] = resolveExamPaths(call, options.to);
    return exportPools(exam, { ...options, ...call.task, out });
  },
  'POST /api/practice': (call) => {
    const [exam, out] = resolveExamPaths(call, 'practice');
    const { bank } = parseBody(call, z.object({ bank: z.boolean() }));
    return practice(bank ? undefined : exam, {
      out,
      scorm: true,
      friction: call.query.friction === 'fanning' ? 'fanning' : 'darcy',
    });
  },
  'POST /api/grade': (call) => {
    const { decisions = [], ...options } = parseBody(
      call,
      z.object({
        decisions: z.array(decision).optional(),
        gradebook: z.enum(GRADEBOOKS).optional(),
        gradeItem: text.optional(),
      }),
    );
    return markClass(call.folder, getExamName(call), decisions, { ...options, ...call.task });
  },
};
