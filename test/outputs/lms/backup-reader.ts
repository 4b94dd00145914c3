// Reads a Moodle backup as Moodle restores it: from its list of contents to the quiz, from each slot to a category, and
// from each question to its boxes and its pictures. A link that leads nowhere throws.
import { createHash } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import { all, children, range, textOf, xml } from './xml.js';

/** Returns an element's id and its fields. */
const recordOf = (node) => ({
  node,
  id: node.getAttribute('id'),
  ...Object.fromEntries(Array.from(node.childNodes).map((child) => [child.nodeName, child.textContent])),
});

function readPart({ node, qtype, defaultmark }) {
  if (qtype === 'essay')
    return {
      marks: Number(defaultmark),
      essay: textOf(node, 'graderinfo'),
      takesFile: Number(textOf(node, 'attachments')) > 0,
    };
  const answers = children(all(node, 'answers')[0], 'answer').map(recordOf);
  const rows = answers.map(({ id, answertext, fraction, feedback }) => {
    const common = { grade: Number((100 * fraction).toFixed(5)), say: feedback };
    if (qtype !== 'numerical') return { ...common, text: answertext };
    const record = all(node, 'numerical_record').find((each) => textOf(each, 'answer') === id);
    return { ...common, ...range(answertext, textOf(record, 'tolerance')) };
  });
  return { marks: Number(defaultmark), [qtype === 'numerical' ? 'rows' : 'options']: rows };
}

export function readBackup(bytes) {
  const zip = unzipSync(bytes);
  const open = (path) => xml(strFromU8(zip[path]));
  const folder = textOf(open('moodle_backup.xml'), 'directory');
  const activity = open(`${folder}/quiz.xml`).documentElement;
  const listed = all(open(`${folder}/inforef.xml`), 'question_category').map((node) => textOf(node, 'id'));
  const categories = all(open('questions.xml'), 'question_category')
    .map(recordOf)
    .filter(({ id, contextid }) => listed.includes(id) && contextid === activity.getAttribute('contextid'));
  const entries = categories.flatMap(({ id, node }) =>
    all(node, 'question_bank_entry').map((entry) => ({
      category: id,
      entry: entry.getAttribute('id'),
      idnumber: textOf(entry, 'idnumber'),
      ...recordOf(all(entry, 'question')[0]),
    })),
  );
  const files = all(open('files.xml'), 'file').map(recordOf);

  function readPicture({ filename, contenthash }) {
    const picture = zip[`files/${contenthash.slice(0, 2)}/${contenthash}`];
    if (createHash('sha1').update(picture).digest('hex') !== contenthash) throw new Error(`${filename} is damaged.`);
    return [filename, picture];
  }

  function readItem(question) {
    const sequence = question.qtype === 'multianswer' && textOf(question.node, 'sequence').split(',');
    const findBox = (number) => entries.find(({ id, parent }) => id === sequence[number - 1] && parent === question.id);
    const boxes = [...question.questiontext.matchAll(/\{#(\d+)\}/g)].map(([, number]) => findBox(number));
    const own = files.filter(
      ({ itemid, filearea, filename }) => itemid === question.id && textOf(question.node, filearea).includes(filename),
    );
    return {
      id: question.idnumber,
      name: question.name,
      tags: all(question.node, 'rawname').map(({ textContent }) => textContent),
      text: question.questiontext.replace(/\{#\d+\}/g, '[box]'),
      solution: question.generalfeedback,
      parts: question.qtype === 'description' ? [] : (sequence ? boxes : [question]).map(readPart),
      files: Object.fromEntries(own.map(readPicture)),
    };
  }

  const slots = all(activity, 'question_instance').map((node) => {
    const marks = Number(textOf(node, 'maxmark'));
    const filter = textOf(node, 'filtercondition');
    if (!filter)
      return { marks, page: readItem(entries.find(({ entry }) => entry === textOf(node, 'questionbankentryid'))) };
    const { id, name } = categories.find((category) => Number(category.id) === JSON.parse(filter).questioncategoryid);
    const items = entries.filter(({ category, parent }) => category === id && parent === '0').map(readItem);
    return { name, marks, items };
  });
  return {
    zip,
    slots,
    pools: slots.filter(({ items }) => items),
    quiz: recordOf(all(activity, 'quiz')[0]),
    sections: all(activity, 'section').map(recordOf),
    gradeItem: recordOf(all(open(`${folder}/grades.xml`), 'grade_item')[0]),
  };
}
