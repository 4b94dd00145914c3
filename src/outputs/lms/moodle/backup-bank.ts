// Writes the question bank of a Moodle backup: its categories, its questions and their pictures.
import { createHash } from 'node:crypto';
import { dropBinaryNoise } from '../../../core/quantities/numbers.js';
import type { Files } from '../format.js';
import type { Html } from '../html.js';
import type { ItemHead } from '../item.js';
import { formatDocument, toCdata, type XmlRecord } from '../xml-record.js';
import { HTML_FORMAT, IDS, makeIdSource, NULL, protectCodes } from './backup.js';
import { type Box, ESSAY_SETTINGS, fillBoxes, formatBox, type MoodleQuestion, type Row } from './question.js';
import { toMoodleName, toMoodleTag } from './rules.js';

const MODULE_CONTEXT = 70;
/** Moodle's numbers for options that stand one under another, and for a number that takes no unit. */
const VERTICAL = 1;
const NO_UNITS = 3;
const NO_HTML: Html = { html: '', pictures: [] };

/** A question as Moodle stores it. Each box of a Cloze question is a question too, with that one as its `parent`. */
interface Stored {
  readonly id: number;
  readonly type: 'multianswer' | 'numerical' | 'multichoice' | 'essay' | 'description';
  readonly name: string;
  readonly marks: number;
  readonly text: Html;
  readonly solution?: Html;
  readonly parent?: number;
  readonly idnumber?: string;
  readonly tags?: readonly string[];
  /** The fields that belong to its type. */
  readonly options?: XmlRecord;
}

export class BackupBank {
  private readonly takeId = makeIdSource();
  private readonly categories: { id: number; name: string; parent: number; entries: XmlRecord[] }[] = [];
  private readonly fileRecords: XmlRecord[] = [];
  private readonly pictures: Files = {};
  /** The category that is named after the exam. It holds the pools, and the pages that ask nothing. */
  private readonly home: number;

  /**
   * @param digest A text that no other export has, from which the stamps are made. Moodle takes two questions or
   * categories with one stamp for the same.
   * @param made The time of the export, in seconds.
   */
  constructor(
    title: string,
    private readonly digest: string,
    private readonly made: number,
  ) {
    this.home = this.addCategory(title, this.addCategory('top', 0));
  }

  addCategory(name: string, parent = this.home): number {
    const id = this.takeId();
    this.categories.push({ id, name: toMoodleName(name), parent, entries: [] });
    return id;
  }

  listCategoryIds(): number[] {
    return this.categories.map(({ id }) => id);
  }

  /** Adds a page that asks nothing, and returns its id. */
  addPage(name: string, text: Html): number {
    const id = this.takeId();
    this.store(this.home, { id, type: 'description', name: toMoodleName(name), marks: 0, text });
    return id;
  }

  addQuestion(category: number, item: ItemHead, question: MoodleQuestion): void {
    const { text, solution } = question;
    const head = { id: this.takeId(), name: toMoodleName(item.name), idnumber: item.id, tags: item.tags, solution };
    if (question.type === 'essay') {
      const grading = { graderinfo: toCdata(protectCodes(solution.html)), graderinfoformat: HTML_FORMAT };
      const options = { essay: { '@id': head.id, ...ESSAY_SETTINGS, ...grading } };
      this.store(category, { ...head, type: 'essay', marks: item.marks, text, options });
      this.attachPictures(head.id, 'graderinfo', solution, 'qtype_essay');
      return;
    }
    if (question.type === 'multichoice') {
      const options = this.recordChoice(question.rows, { single: Number(!question.several), answernumbering: 'ABCD' });
      this.store(category, { ...head, type: 'multichoice', marks: item.marks, text, options });
      return;
    }
    const boxes = question.boxes.map((box) => this.buildBoxQuestion(box, head));
    const sequence = boxes.map(({ id }) => id).join(',');
    this.store(category, {
      ...head,
      type: 'multianswer',
      marks: item.marks,
      text: { ...text, html: fillBoxes(text.html, (index) => `{#${index + 1}}`) },
      options: { answers: '', multianswer: { '@id': head.id, question: head.id, sequence } },
    });
    for (const box of boxes) this.store(category, box);
  }

  /** Returns questions.xml, files.xml and the pictures. */
  listFiles(): Files {
    const question_category = this.categories.map(({ id, name, parent, entries }, index) => ({
      '@id': id,
      name,
      contextid: IDS.quiz,
      contextlevel: MODULE_CONTEXT,
      contextinstanceid: IDS.quiz,
      info: '',
      infoformat: HTML_FORMAT,
      stamp: this.makeStamp(id),
      parent,
      sortorder: index,
      idnumber: NULL,
      question_bank_entries: { question_bank_entry: entries },
    }));
    return {
      'questions.xml': formatDocument({ question_categories: { question_category } }),
      'files.xml': formatDocument({ files: { file: this.fileRecords } }),
      ...this.pictures,
    };
  }

  private makeStamp(id: number): string {
    return `flowset+${this.digest}+${id}`;
  }

  /** A box's text is its Cloze syntax, which Moodle shows when the lecturer edits the question. */
  private buildBoxQuestion(box: Box, { id: parent, name }: { id: number; name: string }): Stored {
    const head = { id: this.takeId(), parent, name, marks: box.marks, text: { html: formatBox(box), pictures: [] } };
    if (box.type === 'NUMERICAL') return { ...head, type: 'numerical', options: this.recordNumbers(box.rows) };
    const options = this.recordChoice(box.rows, { single: 1, answernumbering: 0, layout: VERTICAL });
    return { ...head, type: 'multichoice', options };
  }

  private recordAnswers(rows: readonly Row[], answerformat: number): XmlRecord[] {
    return rows.map(({ answer, percent, feedback }) => ({
      '@id': this.takeId(),
      answertext: protectCodes(answer),
      answerformat,
      fraction: dropBinaryNoise(percent / 100),
      feedback: protectCodes(feedback),
      feedbackformat: HTML_FORMAT,
    }));
  }

  private recordNumbers(rows: readonly Row[]): XmlRecord {
    const answer = this.recordAnswers(rows, 0);
    const option = { '@id': this.takeId(), showunits: NO_UNITS, unitsleft: 0, unitgradingtype: 0, unitpenalty: 1 };
    const numerical_record = answer.map(({ '@id': id }, index) => ({
      '@id': id,
      answer: id,
      tolerance: rows[index]?.tolerance,
    }));
    return {
      answers: { answer },
      numerical_units: '',
      numerical_options: { numerical_option: option },
      numerical_records: { numerical_record },
    };
  }

  private recordChoice(rows: readonly Row[], settings: XmlRecord): XmlRecord {
    const noFeedback = ['correct', 'partiallycorrect', 'incorrect'].flatMap((verdict) => [
      [`${verdict}feedback`, ''],
      [`${verdict}feedbackformat`, HTML_FORMAT],
    ]);
    return {
      answers: { answer: this.recordAnswers(rows, HTML_FORMAT) },
      multichoice: {
        '@id': this.takeId(),
        layout: 0,
        shuffleanswers: 0,
        ...settings,
        ...Object.fromEntries(noFeedback),
        shownumcorrect: 0,
        showstandardinstruction: 0,
      },
    };
  }

  private store(category: number, stored: Stored): void {
    const { id, type, name, marks, text, solution = NO_HTML, parent = 0, idnumber = NULL, tags = [], options } = stored;
    const tag = tags.map((text) => ({ '@id': this.takeId(), rawname: toMoodleTag(text) }));
    const question = {
      '@id': id,
      parent,
      name,
      questiontext: toCdata(protectCodes(text.html)),
      questiontextformat: HTML_FORMAT,
      generalfeedback: toCdata(protectCodes(solution.html)),
      generalfeedbackformat: HTML_FORMAT,
      defaultmark: marks,
      penalty: 0,
      qtype: type,
      length: type === 'description' ? 0 : 1,
      stamp: this.makeStamp(id),
      timecreated: this.made,
      timemodified: this.made,
      createdby: NULL,
      modifiedby: NULL,
      [`plugin_qtype_${type}_question`]: options,
      tags: tag.length ? { tag } : undefined,
    };
    const question_versions = { '@id': id, version: 1, status: 'ready', questions: { question } };
    this.categories
      .find((each) => each.id === category)
      ?.entries.push({
        '@id': id,
        questioncategoryid: category,
        idnumber,
        ownerid: NULL,
        question_version: { question_versions },
      });
    this.attachPictures(id, 'questiontext', text);
    this.attachPictures(id, 'generalfeedback', solution);
  }

  /** A backup stores each picture once, under the SHA-1 of its contents. */
  private attachPictures(itemid: number, filearea: string, { pictures }: Html, component = 'question'): void {
    for (const { name, bytes } of pictures) {
      const contenthash = createHash('sha1').update(bytes).digest('hex');
      this.pictures[`files/${contenthash.slice(0, 2)}/${contenthash}`] = bytes;
      this.fileRecords.push({
        '@id': this.takeId(),
        contenthash,
        contextid: IDS.quiz,
        component,
        filearea,
        itemid,
        filepath: '/',
        filename: name,
        userid: NULL,
        filesize: bytes.length,
        mimetype: `image/${name.replace(/.*\./, '').replace('svg', 'svg+xml')}`,
        status: 0,
        timecreated: this.made,
        timemodified: this.made,
        source: NULL,
        author: NULL,
        license: NULL,
        sortorder: 0,
        repositorytype: NULL,
        repositoryid: NULL,
        reference: NULL,
      });
    }
  }
}
