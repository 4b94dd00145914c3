// The words at the foot of a page, for every way of printing it.

const SEPARATOR = ' · ';

/** The words before a page's number, and before the number of pages. templates/print.css has them too, to be edited. */
export const PAGE_NUMBER_WORDS = ['page ', ' of '] as const;

export const BLANK_PAGE_TEXT = 'This page is intentionally blank.';

export function formatPageNumber(page: number, count: number): string {
  return `${PAGE_NUMBER_WORDS[0]}${page}${PAGE_NUMBER_WORDS[1]}${count}`;
}

/** @param kind The word that comes first on anything but the paper itself, such as `Solution`. */
export function formatFooter(paper: { student: { id: string }; code: string; version?: string }, kind = ''): string {
  const { student, code, version } = paper;
  return [kind, student.id, version && `Version ${version}`, code && `paper ${code}`].filter(Boolean).join(SEPARATOR);
}

/** Leaves out the pieces of a footer that the standard fonts of a PDF cannot set. A paper's code always stays. */
export function keepLatinPieces(footer: string): string {
  return footer
    .split(SEPARATOR)
    .filter((piece) => /^[ -~\u00a0-\u00ff]*$/.test(piece))
    .join(SEPARATOR);
}
