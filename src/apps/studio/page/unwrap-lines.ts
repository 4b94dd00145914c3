/** Joins the lines of each paragraph, which a problem's file breaks only to fit its page. */
export function unwrapLines(text: string): string {
  return text.trim().replace(/(?<![\n|])\n(?![\n|]|\s*(?:[-*]|\d+\.) )/g, ' ');
}
