// These functions are sent to the browser as text, under the same rules as those of in-page.ts.

/** The part of a page inside its margins, in millimetres. */
export interface PageArea {
  readonly width: number;
  readonly height: number;
}

/** Reads the `@page` rules. It returns nothing if pages differ from each other, or are set in a way it does not know. */
export function readPageArea(): PageArea | undefined {
  const page: Record<string, string> = {};
  for (const rule of [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules])) {
    if (!(rule instanceof CSSPageRule)) continue;
    if (rule.selectorText) return undefined;
    for (const name of rule.style) page[name] = rule.style.getPropertyValue(name);
  }
  const paper = {
    a4: { width: 210, height: 297 },
    'a4 landscape': { width: 297, height: 210 },
    letter: { width: 215.9, height: 279.4 },
    'letter landscape': { width: 279.4, height: 215.9 },
  }[page.size?.toLowerCase() ?? ''];
  const margins = ['left', 'right', 'top', 'bottom'].map((side) =>
    Number(/^([\d.]+)mm$/.exec(page[`margin-${side}`] ?? '')?.[1]),
  );
  if (!paper || margins.some(Number.isNaN)) return undefined;
  const [left = 0, right = 0, top = 0, bottom = 0] = margins;
  return { width: paper.width - left - right, height: paper.height - top - bottom };
}

/** Lays the body out as wide as it will be printed, for as long as `measure` runs. An unknown page is taken for A4. */
export function measureAtPageWidth(area: PageArea | undefined, measure: (area?: PageArea) => void): void {
  document.body.style.cssText = `width: ${area?.width ?? 170}mm; content-visibility: visible`;
  measure(area);
  document.body.style.cssText = '';
}
