// Lists the faults that people, word processors and email put into a YAML file, with the message for each.
import type { YAMLError } from 'yaml';
import { QUOTE_CURE } from '../../core/common/document.js';
import { LIMITS } from '../../core/common/limits.js';

export type Fault = readonly [reason: string, cure: string];

const ODD_SPACES = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]+/g;

/** Removes the invisible characters that would change the YAML's structure. A no-break space between words stays. */
export function tidyYaml(text: string): string {
  const tidy = text
    .replace(/[\v\f\x85\u2028\u2029]/g, '\n')
    .replace(/[\u00ad\u200b\u2060]|^[\u200e\u200f\u202a-\u202e]+/gm, '')
    .replace(ODD_SPACES, (run, offset: number, whole: string) => {
      const followsWord = /[^\s:,[{-]/.test(whole[offset - 1] ?? '');
      const precedesWord = /[^\s#\]}]/.test(whole[offset + run.length] ?? '');
      return followsWord && precedesWord ? run : ' '.repeat(run.length);
    });
  // A closing marker would begin a second, empty document.
  return tidy.trimEnd().endsWith('\n---') ? tidy.trimEnd().slice(0, -'---'.length) : tidy;
}

export const CURLY_QUOTES: Fault = [
  'This line has curly quotes, which do not hold a text together.',
  'Retype them as "straight quotes", in a plain text editor.',
];

export const FAULTS = {
  long: [
    `The file has more than ${LIMITS.yamlTokens} names, values and signs.`,
    'Check that it is the file you meant.',
  ],
  deep: [`Lists and groups are nested more than ${LIMITS.yamlDepth} deep here.`, 'Check the brackets and indentation.'],
  manyAliases: [
    `Aliases (names after *) make more than ${LIMITS.yamlAliases} copies in this file.`,
    'Write the values out.',
  ],
  endlessAlias: ['This alias stands inside the very thing that it copies.', 'Write the value out.'],
  secondDocument: ['The file goes on after a line of --- or ..., which ends it.', 'Remove that line, or what follows.'],
  groupAsName: ['A text here starts with a bracket, so it is read as a group.', QUOTE_CURE],
  repeatedName: ['This name has been used already.', 'Remove or rename one of the two.'],
  runOnSeed: ['The seed runs on into the indented text below it.', 'Keep the seed on one line, and remove the rest.'],
  numberSign: [
    'The # here starts a comment, so the rest of the line would be lost.',
    `${QUOTE_CURE} For a comment, put a space after the #.`,
  ],
  bullet: ['This line starts with a bullet or a long dash.', 'Start an item of a list with a plain hyphen (-).'],
} as const satisfies Record<string, Fault>;

/** Patterns in the faulty line itself, which explain an error better than the parser's message does. */
const LINE_PATTERNS: readonly [RegExp, Fault][] = [
  [/^[ -]*\t/, ['This line is indented with a tab.', 'Indent with spaces.']],
  [/^\s*[–—•·]\s/, FAULTS.bullet],
  [/[:,[-] [“”„‘]/, CURLY_QUOTES],
  [/^>/, ['This line starts with >, as in a quoted email.', 'Remove the > from each line.']],
  [/^```/, ['This line of backticks is no part of the file.', 'Remove it.']],
  [/^\s*(- )?\w+(:[^\s:]|：)/, ['The name here is not followed by a plain colon and a space.', 'Write "name: value".']],
  [/^\s*-[^\s\d-]/, ['The dash here has no space after it.', 'Add one.']],
  [
    /^(?!- )[^\s:#[\]{}"'][^:"']*$/,
    ['This line is not of the form "name: value".', 'Remove it, or if it belongs to the line above, join the two.'],
  ],
];

const BY_CODE: Readonly<Record<string, Fault>> = {
  BLOCK_AS_IMPLICIT_KEY: ['A text here has a colon in it, or the next line is indented too far.', QUOTE_CURE],
  BAD_INDENT: ['The indentation is uneven here, or a bracket is not closed.', 'Line it up with its neighbours.'],
  BAD_DQ_ESCAPE: ['A backslash stands inside double quotes.', "Use 'single quotes' round a path or a text with TeX."],
  TAG_RESOLVE_FAILED: ['A text that starts with ! is read as a tag.', QUOTE_CURE],
};

/** Returns whether a line has a tab, a bullet or curly quotes where YAML cannot take them. */
export function showsOwnFault(line: string): boolean {
  return LINE_PATTERNS.slice(0, 3).some(([pattern]) => pattern.test(line));
}

export function explainSyntaxError({ code, message }: YAMLError, line: string): Fault {
  const lineFault = LINE_PATTERNS.find(([pattern]) => pattern.test(line))?.[1];
  return (
    lineFault ??
    BY_CODE[code] ?? [
      `This is not valid YAML (${message.slice(0, 150)}).`,
      `Check the indentation, brackets and quotes. ${QUOTE_CURE}`,
    ]
  );
}
