// These functions are sent to the browser as text. They can use nothing else in this file, and hold no named function,
// which a bundler may wrap in a helper of its own.

interface Update {
  readonly title: string;
  readonly lang: string;
  /** There is one entry for each stylesheet. It is `null` where the sheet is the same as in the last document. */
  readonly changedCss: readonly (string | null)[];
  readonly classes: string;
  readonly body: string;
}

/** Puts a document in the tab, waits for its fonts and images, and returns its distinct visible non-ASCII characters. */
export async function showDocument({ title, lang, changedCss, classes, body }: Update): Promise<string[]> {
  document.title = title;
  document.documentElement.lang = lang;
  document.body.className = classes;

  const sheets = [...document.head.querySelectorAll<HTMLStyleElement>('style:not(.base)')];
  for (const sheet of sheets.slice(changedCss.length)) sheet.remove();
  changedCss.forEach((css, index) => {
    if (css === null) return;
    const style = sheets[index] ?? document.head.appendChild(document.createElement('style'));
    style.textContent = css;
    // The page is measured off the printer, and must look there as it will on it.
    for (const rule of style.sheet?.cssRules ?? [])
      if (rule instanceof CSSMediaRule)
        rule.media.mediaText = rule.media.mediaText.replace(/screen|print/g, (medium) =>
          medium === 'print' ? 'all' : 'tty',
        );
  });

  // The tab's security policy stops scripts and fetches, but not a refresh or a preconnection. Inside a <template>
  // nothing is live yet, so the elements that could ask for those are dropped there.
  const template = document.createElement('template');
  template.innerHTML = body;
  for (const element of template.content.querySelectorAll('script, meta, link, base, iframe, object, embed')) {
    element.remove();
  }
  document.body.replaceChildren(template.content);

  // Every face is loaded, not only those in use, since the page's margins are not laid out until it prints.
  await Promise.allSettled([
    ...[...document.fonts].flatMap((face) => (face.status === 'loaded' ? [] : face.load())),
    ...[...document.images].map((image) => {
      image.loading = 'eager';
      return image.decode();
    }),
  ]);
  return [...new Set(document.body.textContent?.match(/[^\p{ASCII}\p{White_Space}\p{Cc}\p{Cf}\p{DI}]/gu))];
}

/** Returns the characters that no font can draw: their ink has the size of the box shown for an unassigned code point. */
export function findMissingCharacters(characters: readonly string[]): string[] {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) throw new Error('The browser has no canvas to measure characters on.');
  const families = new Set([...document.fonts].map(({ family }) => `"${family.replaceAll('"', '')}"`));
  context.font = `1000px ${[...families].join(', ')}, serif`;
  const [box, ...inks] = ['\u0378', ...characters].map((character) => {
    const ink = context.measureText(character);
    const width = ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight;
    return [width, ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent].map(Math.round).join();
  });
  return characters.filter((_, index) => inks[index] === box);
}
