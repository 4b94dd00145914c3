// Chromium writes a PDF tag for nearly every element and run of text, and most of them tell a reader nothing. They are
// a fifth of a solution's file.

/** Elements that only group or style what is in them. One with any other attribute may have something to say. */
const WRAPPER = /<(?:div|span|m(?:n|i|o|row|frac|sqrt|su[bp]|subsup))(?=(?: (?:class|style)="[^"]*")*>)/g;

/** A figure's alt text is read in place of its labels. The first stays tagged, or Chromium would drop the figure's tag. */
export function trimTags(html: string): string {
  return html.replace(WRAPPER, '$& role="none"').replaceAll('</text><text ', '</text><text aria-hidden="true" ');
}
