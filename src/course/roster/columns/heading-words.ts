// This file reads what the separate words of a heading suggest, when the heading as a whole is not one that Flowset
// knows.
import { LONGEST_IDENTITY } from './identity-headings.js';

function makeWordSet(words: string): Set<string> {
  return new Set(splitWords(words));
}

/** Returns the words of a text in lower case and without accents. `StudentID` and `STUDENT_ID` both have two. */
export function splitWords(text: string): string[] {
  return text
    .slice(0, LONGEST_IDENTITY)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/#|N[°º]/g, ' no ')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .split(/[^\p{L}\p{M}]+/u)
    .filter(Boolean);
}

const ID_WORDS = makeWordSet(`id ids identifier no nr num nbr number numero nummer code codigo kod perm matric matricula
  matricule uid guid upi uni ine dni nia rut номер`);
const ACCOUNT_WORDS = makeWordSet('login logon username userid netid uniqname account alias eid cwl unikey kerberos');
const NAME_WORDS = makeWordSet(
  'name names nm fullname nom noms nombre nombres nome naam navn namn nama nimi jmeno isim',
);
const FIRST_NAME_WORDS = makeWordSet('first given forename forenames firstname fname vorname vornamen prenom prenoms');
const LAST_NAME_WORDS = makeWordSet('last family surname surnames lastname lname nachname apellido apellidos');
const NAME_QUALIFIERS =
  makeWordSet(`student students stu stud candidate s legal official preferred pref chosen lived primary
  middle and other of the de du del l etudiant alumno estudiante`);

/** A column with one of these words is about the course, unless it is a "Class Roll No" or the like. */
const COURSE_WORDS = makeWordSet(`course class section crn enrl module subject unit program programme major minor plan
  degree department dept faculty branch stream track route group team term semester year batch cohort room hall`);
const OWNER_WORDS = makeWordSet('student candidate roll matric');

/** A column with one of these words is about somebody else, or holds what must not be copied into a key. */
const UNWANTED_WORDS = makeWordSet(`
  instructor teacher lecturer tutor ta advisor adviser supervisor mentor marker grader professor partner
  parent parents father fathers mother mothers guardian emergency contact sponsor
  hostel building project file country nationality city town street zip postal postcode
  grade grades mark marks score scores points total sum result gpa cgpa credits units quiz test assignment homework lab
  midterm final percent percentage rank attempt question answer response note noten nota notas punkte
  date time timestamp birth dob born downloaded access modified geburtsdatum naissance nacimiento
  phone telephone tel mobile cell whatsapp fax telefon telefono telefone handy celular телефон
  ssn social passport aadhaar aadhar password passcode pin token bank iban fee fees balance amount ip
  role status remark remarks comment comments notes gender pronoun pronouns`);

export function isAboutSomethingElse(heading: string): boolean {
  const words = splitWords(heading);
  if (words.some((word) => UNWANTED_WORDS.has(word)) || /电话|手机|電話|成绩|成績|전화/.test(heading)) return true;
  const isOwnId = suggestsId(heading) && words.some((word) => OWNER_WORDS.has(word));
  return !isOwnId && words.some((word) => COURSE_WORDS.has(word));
}

/**
 * Returns whether a heading is that of a question or an exam. "Q1", "2b" and "Exam 1" head marks or answers, however
 * long the numbers under them are.
 */
export function suggestsMarks(heading: string): boolean {
  const isNumbered = /\d/.test(heading) || splitWords(heading).includes('exam');
  return isNumbered && !suggestsId(heading) && !suggestsAccount(heading);
}

export function suggestsId(heading: string): boolean {
  return splitWords(heading).some((word) => ID_WORDS.has(word)) || /^\p{Lu}{1,6}(ID|id)$/u.test(heading);
}

export function suggestsAccount(heading: string): boolean {
  return splitWords(heading).some((word) => ACCOUNT_WORDS.has(word));
}

/**
 * Returns the kind of name that a heading suggests. "Student Last" is a last name but "Last access" is not, so the
 * heading of a first or last name may have few other words.
 */
export function suggestNameKind(heading: string): 'name' | 'firstName' | 'lastName' | undefined {
  const words = splitWords(heading);
  const hasFirst = words.some((word) => FIRST_NAME_WORDS.has(word));
  const hasLast = words.some((word) => LAST_NAME_WORDS.has(word));
  const known = [NAME_WORDS, FIRST_NAME_WORDS, LAST_NAME_WORDS, NAME_QUALIFIERS];
  if ((hasFirst || hasLast) && words.every((word) => known.some((set) => set.has(word)))) {
    if (hasFirst && hasLast) return 'name';
    return hasFirst ? 'firstName' : 'lastName';
  }
  const namesAnInstitution = words.some((word) => /^(middle|user|school|college|campus|university)$/.test(word));
  return words.some((word) => NAME_WORDS.has(word)) && !namesAnInstitution ? 'name' : undefined;
}
