// Each reader follows its format's own rules, and shares no code with the exporters. All give the same record:
// pools of items, each with its visible text and its parts. A part has `rows` of ranges, or `options`.
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { readBackup } from './backup-reader.js';
import { all, children, range, textOf, xml } from './xml.js';

export const decoded = (html) =>
  html.replace(/&(#\d+|amp|lt|gt|quot);/g, (_, name) =>
    name[0] === '#' ? String.fromCharCode(name.slice(1)) : { amp: '&', lt: '<', gt: '>', quot: '"' }[name],
  );

/** A number as Moodle's cloze parser knows it: no plus sign, no per cent sign and no Unicode minus. */
const NUMBER = String.raw`-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const BOX = /\{(\d*):(NUMERICAL|MULTICHOICE_V):(.+?)(?<!\\)\}/gs;

function clozePart([, weight, type, body]) {
  const rows = body.split('~').map((row) => {
    const [, right, percent, answer, say] = /^(?:(=)|%(-?\d+)%)?(.+?)(?:(?<![\\&]|&amp;)#(.*))?$/s.exec(row);
    const common = { grade: right ? 100 : Number(percent ?? 0), say: say && decoded(say) };
    if (type !== 'NUMERICAL') return { ...common, text: decoded(answer) };
    const [, centre, tolerance] = new RegExp(`^(${NUMBER}):(${NUMBER})$`).exec(answer);
    return { ...common, ...range(centre, tolerance) };
  });
  return { marks: Number(weight), [type === 'NUMERICAL' ? 'rows' : 'options']: rows };
}

function moodle(files) {
  const pools = [];
  for (const question of all(xml(strFromU8(files['moodle.xml'])), 'question')) {
    const field = (name, node = question) => textOf(children(node, name)[0], 'text');
    if (question.getAttribute('type') === 'category') {
      pools.push({ name: field('category'), items: [] });
      continue;
    }
    const options = children(question, 'answer').map((answer) => ({
      text: textOf(answer, 'text'),
      grade: Number(answer.getAttribute('fraction')),
      say: field('feedback', answer),
    }));
    const marks = Number(textOf(question, 'defaultgrade'));
    let parts = options.length ? [{ marks, options }] : [...field('questiontext').matchAll(BOX)].map(clozePart);
    if (question.getAttribute('type') === 'essay')
      parts = [{ marks, essay: field('graderinfo'), takesFile: Number(textOf(question, 'attachments')) > 0 }];
    pools.at(-1).items.push({
      ...{ name: field('name'), id: textOf(question, 'idnumber'), solution: field('generalfeedback'), parts },
      tags: all(question, 'tag').map(({ textContent }) => textContent),
      text: field('questiontext').replace(BOX, '[box]'),
      files: Object.fromEntries(
        all(question, 'file').map((file) => [file.getAttribute('name'), Buffer.from(file.textContent, 'base64')]),
      ),
    });
  }
  return pools;
}

/** As Moodle does, escapes are hidden first, and `\n` is a line break. */
function gift(files) {
  const hidden = (text) =>
    text.replace(/\\([\\:#={}~])/g, (_, sign) => `&&${sign.charCodeAt(0)};`).replace(/\\n/g, '\n');
  const shown = (text = '') =>
    text
      .replace(/&&(\d+);/g, (_, code) => String.fromCharCode(code))
      .replace(/^\[html\]/, '')
      .trim();
  const pools = [];
  for (const block of strFromU8(files['questions.gift'])
    .trim()
    .split(/\n\s*\n/)) {
    if (block.startsWith('$CATEGORY:')) {
      pools.push({ name: block.slice(10).trim(), items: [] });
      continue;
    }
    const [, id, tags, name, text, answers, solution] =
      /^\/\/ \[id:(.*?)\](.*)\n::([^:]*)::([^{}]*)\{([^{}]*)####([^{}#]*)\}$/.exec(hidden(block));
    const numeric = answers[0] === '#';
    const rows = answers
      .slice(1)
      .split(/(?=[=~])/)
      .filter((row) => row.trim())
      .map((row) => {
        const [, sign, percent, answer, say] = /^([=~])(?:%(-?[\d.]+)%)?([^#]*)#?([^#]*)$/.exec(row);
        const common = { grade: Number(percent ?? (sign === '=' ? 100 : 0)), say: shown(say) };
        return { ...common, ...(numeric ? range(...answer.split(':')) : { text: shown(answer) }) };
      });
    const parts = [answers.trim() ? { [numeric ? 'rows' : 'options']: rows } : { essay: shown(solution) }];
    pools.at(-1).items.push({
      id,
      name: shown(name),
      text: shown(text),
      solution: shown(solution),
      parts,
      tags: tags.match(/(?<=\[tag:)[^\]]+/g) ?? [],
    });
  }
  return pools;
}

const findNextElement = ({ nextSibling }) =>
  nextSibling?.nodeName === '#text' ? nextSibling.nextSibling : nextSibling;

function canvas(files) {
  const zip = unzipSync(files['canvas.zip']);
  const quiz = all(xml(strFromU8(zip['imsmanifest.xml'])), 'resource').find(
    (resource) => resource.getAttribute('type') === 'imsqti_xmlv1p2',
  );
  const groups = all(xml(strFromU8(zip[quiz.getAttribute('href')])), 'selection_ordering');
  return groups.map(({ parentNode: group }) => ({
    name: group.getAttribute('title'),
    picks: Number(textOf(group, 'selection_number')),
    marks: Number(textOf(group, 'points_per_item')),
    items: all(group, 'item').map((item) => {
      const fields = Object.fromEntries(
        all(item, 'qtimetadatafield').map((field) => [textOf(field, 'fieldlabel'), textOf(field, 'fieldentry')]),
      );
      const chosen = all(item, 'varequal').filter(({ parentNode }) => parentNode.nodeName !== 'not');
      // Canvas gives full marks for every numeric condition, whatever score it sets.
      const rows = all(item, 'vargte').map(({ parentNode }) => ({
        grade: 100,
        min: Number(textOf(parentNode, 'vargte')),
        max: Number(textOf(parentNode, 'varlte')),
      }));
      const options = all(item, 'response_label').map((label) => ({
        text: textOf(label, 'mattext'),
        grade: chosen.some(({ textContent }) => textContent === label.getAttribute('ident')) ? 100 : 0,
      }));
      const marks = Number(fields.points_possible);
      const solution = textOf(
        all(item, 'itemfeedback').find((node) => /general/.test(node.getAttribute('ident'))),
        'mattext',
      );
      const takesFile = findNextElement(group)?.textContent.includes('file_upload_question') ?? false;
      const byType = { numerical_question: { marks, rows }, essay_question: { marks, essay: solution, takesFile } };
      return {
        ...{ id: item.getAttribute('ident'), name: item.getAttribute('title'), files: zip },
        text: textOf(item, 'mattext'),
        solution,
        parts: [byType[fields.question_type] ?? { marks, options }],
      };
    }),
  }));
}

function qtiPart(item, declaration) {
  const id = declaration.getAttribute('identifier');
  const branches = [...all(item, 'responseIf'), ...all(item, 'responseElseIf')].filter(
    (branch) => all(branch, 'variable')[0].getAttribute('identifier') === id,
  );
  const added = (branch, outcome) =>
    all(branch, 'setOutcomeValue')
      .filter((node) => node.getAttribute('identifier') === outcome)
      .map((node) => textOf(node, 'baseValue'))[0];
  const marks = Number(added(branches[0], 'SCORE'));
  if (declaration.getAttribute('baseType') !== 'float') {
    const right = all(declaration, 'value').map(({ textContent }) => textContent);
    const choices = all(item, 'simpleChoice').filter(
      ({ parentNode }) => parentNode.getAttribute('responseIdentifier') === id,
    );
    const graded = (choice) => (right.includes(choice.getAttribute('identifier')) ? 100 : 0);
    return { marks, options: choices.map((choice) => ({ text: choice.textContent, grade: graded(choice) })) };
  }
  const feedback = (name) => all(item, 'modalFeedback').find((node) => node.getAttribute('identifier') === name);
  const rows = branches.map((branch) => {
    const [equal] = all(branch, 'equal');
    const [below, above] = equal.getAttribute('tolerance').split(' ');
    const centre = Number(textOf(equal, 'baseValue'));
    return {
      ...{ min: centre - below, max: centre + +above, mode: equal.getAttribute('toleranceMode') },
      grade: (100 * Number(added(branch, 'SCORE') ?? 0)) / marks,
      say: feedback(added(branch, 'FEEDBACK'))?.textContent,
    };
  });
  return { marks, rows };
}

/** A rubric for the scorer is taken out of the item, as it is for a student. */
function qtiEssay(item) {
  const rubric = all(item, 'rubricBlock').find((block) => block.getAttribute('view') === 'scorer');
  rubric.parentNode.removeChild(rubric);
  const marks = Number(all(item, 'outcomeDeclaration')[0].getAttribute('normalMaximum'));
  return { marks, essay: rubric.toString(), takesFile: all(item, 'uploadInteraction').length > 0 };
}

function qti21(files) {
  const zip = unzipSync(files['qti21.zip']);
  return all(xml(strFromU8(zip['test.xml'])), 'assessmentSection').map((section) => ({
    name: section.getAttribute('title'),
    picks: Number(all(section, 'selection')[0].getAttribute('select')),
    items: all(section, 'assessmentItemRef').map((reference) => {
      const item = xml(strFromU8(zip[reference.getAttribute('href')])).documentElement;
      const essay = all(item, 'extendedTextInteraction').length > 0 && qtiEssay(item);
      return {
        ...{ id: item.getAttribute('identifier'), name: item.getAttribute('title'), files: zip },
        text: all(item, 'itemBody')[0].toString(),
        solution: all(item, 'modalFeedback').at(-1).toString(),
        parts: essay ? [essay] : all(item, 'responseDeclaration').map((declaration) => qtiPart(item, declaration)),
      };
    }),
  }));
}

const inFolder = (files, folder) =>
  Object.entries(files)
    .filter(([name]) => name.startsWith(folder))
    .sort();

function blackboard(files) {
  return inFolder(files, 'blackboard/').map(([name, bytes]) => ({
    name,
    items: Buffer.from(bytes)
      .toString()
      .split('\r\n')
      .map((line) => {
        const [type, text, ...cells] = line.split('\t');
        if (type === 'NUM' && cells.length === 2)
          return { text, parts: [{ rows: [{ grade: 100, ...range(...cells) }] }] };
        if (type === 'ESS' && cells.length === 1) return { text, parts: [{ essay: cells[0] }] };
        if (!['MC', 'MA'].includes(type)) throw new Error(`Blackboard would refuse this line: ${line}`);
        const grades = { correct: 100, incorrect: 0 };
        const options = cells.flatMap((cell, at) => (at % 2 ? [] : { text: cell, grade: grades[cells[at + 1]] }));
        return { text, parts: [{ options }] };
      }),
  }));
}

function brightspace(files) {
  return inFolder(files, 'brightspace/').map(([name, bytes]) => {
    const items = [];
    for (const [key, first, second] of parse(Buffer.from(bytes), { bom: true, relax_column_count: true })) {
      if (key === 'NewQuestion') items.push({ type: first, parts: [first === 'WR' ? {} : { options: [] }] });
      const item = items.at(-1);
      if (key === 'Option') item.parts[0].options.push({ grade: Number(first), text: second });
      if (key === 'AnswerKey') item.parts[0].essay = first;
      if (key === 'Points') item.parts[0].marks = Number(first);
      const field = { ID: 'id', Title: 'name', QuestionText: 'text', Feedback: 'solution' }[key];
      if (field) item[field] = first;
    }
    return { name, items };
  });
}

const moodleQuiz = (files) => readBackup(files['moodle-quiz.mbz']).pools;

export const READERS = { 'moodle-quiz': moodleQuiz, moodle, canvas, qti21, gift, blackboard, brightspace };
