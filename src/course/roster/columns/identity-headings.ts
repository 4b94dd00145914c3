/**
 * What a heading says about its column. Two kinds are settled by what the column holds: `id` is a bare "ID", and
 * `counter` a bare "No.".
 */
export type HeadingKind = keyof typeof HEADINGS;

/** These are the known headings of each kind. Case, accents, spaces and punctuation do not count. */
const HEADINGS = {
  number: `ID number, ID no, SIS User ID, SIS ID, OrgDefinedId, SID, USN, PRN, UIN, CWID, Banner ID, PUID, EMPLID,
    Matrikelnummer, Matrikelnr, Matr.-Nr., Mtknr, Matrikel, Studierendennummer, ID-Nummer,
    Matricule, Numéro étudiant, Numéro d'étudiant, N° étudiant, No étudiant, Code étudiant, Numéro d'identification,
    Matrícula, Número de matrícula, Nº de matrícula, Número de ID, Número de estudiante, Código de estudiante, Legajo,
    Carné, Número de aluno, Nº de aluno, Número de identificação, Matricola, Numero di matricola,
    Studentnummer, Studentennummer, Studienummer, Opiskelijanumero, Nr albumu, Numer albumu, Nr indeksu,
    Numer indeksu, Neptun kód, Öğrenci no, Öğrenci numarası, NIM, NPM, NRP, No. matrik, No. pendaftaran, MSSV,
    Mã sinh viên, Mã SV, Αριθμός μητρώου, ΑΜ, ΑΕΜ, Номер студента, Номер зачётной книжки, Номер студенческого билета,
    Индивидуальный номер, الرقم الجامعي, رقم الطالب, شماره دانشجویی, 学号, 學號, 学籍番号, 学生番号, 학번, รหัสนักศึกษา`,
  id: 'ID, Identifier, Código, Kennung, Identificador',
  username: `Username, User, User ID, Login, Login ID, Login name, SIS Login ID, NetID, Benutzername, Anmeldename,
    Identifiant, Nom d'utilisateur, Usuario, Nombre de usuario, Nome utente, Gebruikersnaam, Kullanıcı adı, Логин, 用户名`,
  email: `Mail, E-Mail-Adresse, E-mailadres, Courriel, Adresse de courriel, Adresse e-mail, Adresse mail, Correo,
    Correo electrónico, Dirección de correo, Endereço de e-mail, Indirizzo email, Adres e-mail, E-post, E-posta, Emel,
    Sähköposti, Электронная почта, Адрес электронной почты, Почта, البريد الإلكتروني, 邮箱, 电子邮件, メールアドレス, 이메일`,
  lmsId: 'Canvas ID, Canvas user ID, Moodle ID, LMS ID',
  counter: `No, Nr, Nº, N°, Num, Number, Número, Nummer, S/N, S. No., Sl. No., Sr. No., Serial, Serial no,
    Serial number, Row, Index, Bil, Lfd. Nr., Lp, STT, № п/п, Α/Α, 序号`,
  name: `Name, Names, Full name, Display name, Student, Candidate, Learner, Participant, Name and surname,
    Surname and name, Last First, Last name First name, First name Last name, First name / Surname, Vollständiger Name,
    Nom, Nom complet, Nom et prénom, Nom prénom, Étudiant, Nombre, Nombre completo, Nombre y apellidos,
    Apellidos y nombre, Apellidos y nombres, Alumno, Estudiante, Nome, Nome completo, Aluno, Naam, Navn, Namn, Nimi,
    Imię i nazwisko, Ad soyad, Adı soyadı, Nama, Nama lengkap, Nama pelajar, Nama mahasiswa, Họ và tên, Họ tên,
    Ονοματεπώνυμο, ФИО, Студент, الاسم, اسم الطالب, 姓名, 氏名, 名前, 이름, 성명`,
  firstName: `First name, First names, First, Given name, Given names, Forename, Forenames, Other names, Vorname,
    Prénom, Nombres, Voornaam, Förnamn, Fornavn, Etunimi, Imię, Jméno, Adı, Όνομα, Имя, 名`,
  lastName: `Last name, Last, Surname, Family name, Nachname, Familienname, Nom de famille, Apellido, Apellidos,
    Sobrenome, Apelido, Cognome, Achternaam, Efternamn, Etternavn, Efternavn, Sukunimi, Nazwisko, Příjmení, Soyad,
    Soyadı, Επώνυμο, Фамилия, 姓`,
  section:
    'Section, Sections, Group, Groups, Class, Tutorial, Tutorial group, Gruppe, Groupe, Grupo, Turma, Группа, 班级',
  integrationId: 'Integration ID',
  rootAccount: 'Root Account',
};

const NUMBER = '(id|no|nr|num|number|code|idno|idnumber)';
const REGISTER =
  '(matric|matriculation|roll|reg|regd|regn|register|registration|enroll?(ment)?|admission|adm|hallticket)';
const OWNER = '(your|students?|candidates?|learner|university|univ|college|campus|school|institutional)';

/** English builds these headings freely, so they are patterns and not lists. */
const PATTERNS: readonly (readonly [HeadingKind, RegExp])[] = [
  ['number', new RegExp(`^${OWNER}*${REGISTER}${NUMBER}?$|^(${OWNER}+|${OWNER}*(index|exam|seat))${NUMBER}$`)],
  ['email', new RegExp(`^${OWNER}*email(address|id)?$`)],
  ['name', new RegExp(`^${OWNER}+(full)?name$|^(full)?nameof(the)?${OWNER}$`)],
  ['firstName', new RegExp(`^${OWNER}+(first|given)name$`)],
  ['lastName', new RegExp(`^${OWNER}+(last|sur|family)name$`)],
  ['username', new RegExp(`^${OWNER}+(username|login)$`)],
];

/** No name, id or heading is longer, and some of the work on one grows with the square of its length. */
export const LONGEST_IDENTITY = 1000;

/** Returns a heading without its case, accents, spaces and punctuation. */
export function foldHeading(heading: string): string {
  return heading
    .slice(0, LONGEST_IDENTITY)
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ı', 'i')
    .replaceAll('#', 'no')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

const KINDS = new Map(
  Object.entries(HEADINGS).flatMap(([kind, list]) =>
    list.split(',').map((heading) => [foldHeading(heading), kind as HeadingKind] as const),
  ),
);

export function classifyHeading(heading: string): HeadingKind | undefined {
  // A closing remark in brackets is dropped, as in "Name (as on your card)".
  const key = foldHeading(heading.slice(0, LONGEST_IDENTITY).replace(/\([^()]*\)\W*$/, ''));
  return KINDS.get(key) ?? PATTERNS.find(([, pattern]) => pattern.test(key))?.[0];
}
