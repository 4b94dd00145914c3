// Saves the page's changes to an exam file.
import { existsSync } from 'node:fs';
import { InputError, locateErrors } from '../../../core/common/errors.js';
import { VERBATIM } from '../../../course/exam/exam-schema.js';
import { normaliseSeed } from '../../../course/exam/seed.js';
import { computeDigest } from '../../../io/system/digest.js';
import { readBytes, readDecoded, readText } from '../../../io/text/read.js';
import { parseYaml } from '../../../io/yaml/yaml.js';
import { editExam, NEW_EXAM } from './edit-exam.js';
import { toFields } from './fields.js';
import type { Folder } from './folder.js';
import type { Edit } from './messages.js';
import { tryCompileExam } from './unfinished-exam.js';

export const readExamText = (file: string): string => (existsSync(file) ? readText(file) : NEW_EXAM);

/** Saves the change, unless it would put a fault into an exam that has none. */
export function applyEdit(folder: Folder, name: string, edit: Edit, revision: string): void {
  const file = folder.resolvePath(name);
  const before = readExamText(file);
  if ('at' in edit && computeDigest(before) !== revision)
    throw new InputError('The file has just been changed by another program.', 'Look at the list, and try again.', {
      file,
    });
  const document = parseYaml(before, file, VERBATIM);
  if (!('questions' in toFields(document.data)))
    throw new InputError(
      'This file has no "questions".',
      'If it is an exam, mend it in a text editor. If not, choose another.',
      { file },
    );
  // Saving writes UTF-8, which would hide that the seed was read in a guessed encoding and may be wrong.
  const { seed } = toFields(document.data);
  if (typeof seed === 'string' && readDecoded(file).guessed)
    locateErrors(document.place('seed'), () => normaliseSeed(seed, true));
  const after = editExam(before, edit);
  const examAfter = tryCompileExam(parseYaml(after, file, VERBATIM), file);
  if (examAfter instanceof InputError && !(tryCompileExam(document, file) instanceof InputError)) throw examAfter;
  const crlf = existsSync(file) && readBytes(file).includes(13);
  folder.save(name, crlf ? after.replaceAll('\n', '\r\n') : after);
}
