import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
// Node 20's TextDecoder reads windows-1252 as Latin-1, which loses curly quotes, Š, Œ and the euro sign.
import iconv from 'iconv-lite';
import { InputError, prefixPlace, suggestName } from '../../core/common/errors.js';
import { formatList } from '../../core/common/words.js';

interface DecodeOptions {
  readonly file: string;
  /** The encoding that the user has stated. It applies only to a file that has no byte-order mark. */
  readonly encoding?: string;
  /** The flag that sets `encoding`, where the command has one, so that messages can offer it. */
  readonly flag?: string;
}

// UTF-32 comes first, because its little-endian byte-order mark begins with UTF-16's.
const BOMS = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
] as const;

const WESTERN = 'windows-1252';
const WINDOWS = [1250, 1251, 1253, 1254, 1257].map((page) => `windows-${page}`);
const COMMONEST = [...WINDOWS, 'macintosh', 'cp850', 'gbk', 'big5', 'shift_jis', 'euc-kr'];
const USUAL = ['utf-8', 'utf-16le', WESTERN, 'windows-1256', ...COMMONEST];
/** The number of characters that is enough to judge a code page by. */
const SAMPLE_LENGTH = 200_000;

/** What other code pages look like when they are misread as Windows-1252. */
const NOT_WESTERN = [
  /[\ufffd¤¦¨¯¸ˆ˜ƒŸ]/, // unassigned, or all but unused
  /[\u00a1-\u02ff]{4}/, // a whole word from another alphabet
  /^[\u00a1-\u02ff]{2,}$/,
  /\p{L}[³¹¾¿£¥±¶§¼†‡‰‚„]\p{L}|\p{L}[¹¾¿£¥†‡‰]$/u, // a symbol for a letter: Ma³gorzata
  /\p{Ll}[À-ÖØ-ÞŠŒŽ]/u, // a capital for a small letter: JosŽ
];

/**
 * The code pages for other Latin alphabets turn letters into letters, but into ones that stand where no Western
 * language puts them. One such word in ten is enough, since many of a list's accents are the same in both.
 */
const MISPLACED = [
  /Yý|ý[çkþzm]|ýn$|[cçlþ]ý$|^Ý[bklnps]|oð(lu|an$)|að[dl]|Þ[aeiý]|\p{L}þ(?![óor])/u, // Turkish: Yýlmaz, Ayþe
  /ø[áíì]|Ø[eí]|ì\p{L}{2}|nìk|è[aeiíkoáý]|iè$|È[aeiíoá]|[aeo]ò[aá]k/u, // Czech and Slovak: Dvoøák, Nìmec
  /ñsk|ñcz|ê[bcdk][^h]|œ[cnl]|Œ[lw]|\p{L}[³¿Ÿ]\p{L}|^£\p{Ll}|[ae]³$/u, // Polish: Kamiñski
  /iæ$|^Æ[iou]|^Ð\p{Ll}|õ$|[gzr]õ[rkc]|û[cz]s|\p{Ll}º\p{Ll}|^ª\p{Ll}|ã[lnrdz]/u, // Croatian, Hungarian and Romanian: Petroviæ
  /(ait|ien|yt|ût)ë$|òð|ûn[ai]s|[âî]nis$/u, // Lithuanian and Latvian: Bçrziòð
  /\p{Ll}[¡¢”‚„]\p{Ll}|—n$|\p{Ll}{2}[‚‡]$|\p{L}‡\p{L}/u, // DOS and old Macs: Mart¡n
];

/** Decodes bytes into text with LF line ends and no byte-order mark. If the encoding is a guess, a note says so. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions): { text: string; notes: string[] } {
  const { file, flag } = options;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const stated = checkStatedEncoding(options);
  const bomEncoding = BOMS.find(([, bom]) => bom.every((byte, index) => buffer[index] === byte))?.[0];
  const known = bomEncoding ?? stated ?? detectUtf16(buffer) ?? (isUtf8(buffer) ? 'utf-8' : undefined);
  const text = normaliseText(iconv.decode(buffer, known ?? WESTERN));

  if (text.includes('\0')) {
    const cure =
      stated && !bomEncoding ? `Check that it is really in ${stated}.` : 'Check that it is the file you meant.';
    throw new InputError('This is not a text file.', cure, { file });
  }
  if (known) {
    // A replacement character in valid UTF-8 was in the file already, and is not a decoding error.
    const line = known === 'utf-8' && isUtf8(buffer) ? 0 : findLineNumber(text, '\ufffd');
    if (line) throw new InputError(`This line is not valid ${known} text.`, 'Save the file as UTF-8.', { file, line });
    return { text, notes: [] };
  }

  const raw = normaliseText(buffer.toString('latin1'));
  assertNotPartlyUtf8(raw, file);
  const words = takeSample(text)
    .split(/[ \t\n,;|"]+/)
    .filter((word) => /\P{ASCII}/u.test(word))
    .map((word) => word.slice(0, 40));
  const findSuspectWord = (signs: readonly RegExp[], oneIn: number): string | undefined => {
    const found = words.filter((word) => signs.some((sign) => sign.test(word)));
    return found.length * oneIn >= words.length ? found[0] : undefined;
  };
  // One odd word among many is more likely a unit or a symbol than another code page.
  const suspectWord = findSuspectWord(NOT_WESTERN, 5) ?? findSuspectWord(MISPLACED, 10);
  if (suspectWord) {
    const line = findLineNumber(text, suspectWord);
    const cure = flag
      ? `Save it as UTF-8, or name its encoding${suggestEncodings(raw, suspectWord, flag)}.`
      : 'Save it as UTF-8.';
    const reason = `The file is neither UTF-8 nor Western European text: read as that, it has "${suspectWord}".`;
    throw new InputError(reason, cure, { file, line }, 'unknown-encoding');
  }
  // Letters that other code pages share cannot reveal a wrong guess, so words with other letters are shown first.
  const distinctive = words.filter((word) => /[^\0-\x7fäéóöüß]/i.test(word));
  const shown = [...new Set([...distinctive, ...words])].slice(0, 3).map((word) => `"${word}"`);
  const sample = shown.length > 0 ? `, which gives ${formatList(shown)}` : '';
  const cure = `save it as UTF-8${flag ? ` or give ${flag}` : ''}`;
  const note = `The file is not UTF-8, so it was read as Windows-1252${sample}. If that is wrong, ${cure}.`;
  return { text, notes: [prefixPlace({ file }, note)] };
}

function checkStatedEncoding({ encoding, file }: DecodeOptions): string | undefined {
  if (encoding === undefined || iconv.encodingExists(encoding)) return encoding;
  const cure = suggestName(encoding, USUAL, `The usual ones are ${USUAL.join(', ')}.`);
  throw new InputError(`There is no encoding called "${encoding}".`, cure, { file });
}

/**
 * Detects UTF-16 that has no byte-order mark. Digits, separators and line ends have a zero high byte in it, whatever
 * the language.
 */
function detectUtf16(buffer: Buffer): string | undefined {
  let even = 0;
  let odd = 0;
  for (let index = 0; index + 1 < buffer.length; index += 2) {
    if (buffer[index] === 0 && buffer[index + 1] !== 0) even++;
    if (buffer[index] !== 0 && buffer[index + 1] === 0) odd++;
  }
  if (Math.abs(odd - even) * 20 <= buffer.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/**
 * Converts line ends to LF. It also removes the byte-order marks that joined files have in the middle, and the zeros or
 * Ctrl-Z with which old programs end a file.
 */
function normaliseText(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  // The text is handled in pieces, because replacing millions of line ends at once can exhaust the memory.
  const pieces = text.slice(0, end).match(/.{1,65536}\r{0,2}\n?/gs) ?? [];
  return pieces
    .map((piece) => {
      const withoutBoms = piece.split('\ufeff').join('');
      return withoutBoms.split(/\r{1,2}\n|\r/).join('\n');
    })
    .join('');
}

/** Returns the number of the first line that holds `part`, counted from 1, or 0 if none does. */
function findLineNumber(text: string, part: string): number {
  const end = text.indexOf(part);
  let line = end < 0 ? 0 : 1;
  for (let index = 0; index < end; index++) if (text[index] === '\n') line++;
  return line;
}

/** Returns a sample that starts at the first line that is not ASCII. Lines are kept whole unless they are very long. */
function takeSample(text: string): string {
  const first = text.search(/[^\0-\x7f]/);
  const start = Math.max(text.lastIndexOf('\n', first) + 1, first - SAMPLE_LENGTH / 2);
  const sample = text.slice(start, start + SAMPLE_LENGTH);
  const cut = start + SAMPLE_LENGTH < text.length ? sample.lastIndexOf('\n') : -1;
  return cut > 0 ? sample.slice(0, cut) : sample;
}

/** Returns a sample of the lines that are not ASCII, as undecoded bytes. */
function sampleNonAsciiLines(raw: string): Buffer[] {
  return takeSample(raw)
    .split('\n')
    .filter((line) => /[^\0-\x7f]/.test(line))
    .map((line) => Buffer.from(line, 'latin1'));
}

/**
 * Throws if the file is partly UTF-8, since no single encoding can read it. A few valid lines are allowed, because a
 * line in another code page may be valid UTF-8 by chance.
 */
function assertNotPartlyUtf8(raw: string, file: string): void {
  const accented = sampleNonAsciiLines(raw);
  if (accented.filter((line) => isUtf8(line)).length * 4 < accented.length) return;
  const line = findLineNumber(Buffer.from(raw, 'latin1').toString(), '\ufffd');
  throw new InputError('This line is not UTF-8, though other lines are.', 'Retype it and save as UTF-8.', {
    file,
    line,
  });
}

/**
 * Returns the end of a message that offers likely encodings. A few names are too little text for detection to be
 * trusted, so its guess is shown and never used.
 */
function suggestEncodings(raw: string, suspectWord: string, flag: string): string {
  const lines = sampleNonAsciiLines(raw).slice(0, 500);
  const likeliest = analyse(Buffer.concat(lines.flatMap((line) => [line, Buffer.from(' ')])))
    .map(({ name }) => name.toLowerCase())
    .filter((name) => !/^(utf|ascii|iso-8859-1$|windows-1252)/.test(name) && iconv.encodingExists(name));
  const sample = lines.find((line) => iconv.decode(line, WESTERN).includes(suspectWord)) ?? Buffer.alloc(0);
  const readings = [...new Set([...likeliest.slice(0, 1), ...COMMONEST])].flatMap((name) => {
    const cells = iconv.decode(sample, name).split(/[,;|"\t]/);
    const cell = cells.find((text) => /\P{ASCII}/u.test(text))?.trim();
    // A reading with symbols among its letters is wrong for certain.
    return cell && /^[\p{ASCII}\p{L}\p{M}\s’]+$/u.test(cell) ? [`${name} gives "${cell.slice(0, 30)}"`] : [];
  });
  return readings.length > 0 ? ` with ${flag} (${readings.join('; ')})` : ` with ${flag}`;
}
