/** The paper and its margins, in millimetres. */
export interface PageSetup {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

const A4 = { name: 'A4', width: 210, height: 297 };
const LETTER = { name: 'Letter', width: 215.9, height: 279.4 };
const USUAL_MARGIN = 20;

/** A sheet ends this far above the paper's edge, so that it still fits where a browser insists on margins of its own. */
const UNUSED_FOOT = 8;

/** Reads the paper's size and margins from the `@page` rules of the templates. */
export function readPageSetup(): PageSetup {
  const styles = document.getElementById('page-styles') as HTMLStyleElement;
  const rules = [...(styles.sheet?.cssRules ?? [])].filter(
    (rule): rule is CSSPageRule => rule instanceof CSSPageRule && !rule.selectorText,
  );
  const readMargin = (side: string): number => {
    const margin = rules.map(({ style }) => style.getPropertyValue(`margin-${side}`)).findLast(Boolean);
    const [, length, unit] = /^([\d.]+)(mm|cm|in|pt)$/.exec(margin ?? '') ?? [];
    const millimetresPerUnit = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72 }[unit ?? ''];
    return millimetresPerUnit ? Number(length) * millimetresPerUnit : USUAL_MARGIN;
  };
  // A browser that does not know `size` drops it from the rule, so it is read from the text.
  const paper = /@page \{ size: letter/i.test(styles.textContent ?? '') ? LETTER : A4;
  return {
    ...paper,
    top: readMargin('top'),
    right: readMargin('right'),
    bottom: readMargin('bottom'),
    left: readMargin('left'),
  };
}

/** With no margin on the page itself, Chrome, Edge and Firefox have no room to print the file's address and the date. */
export function formatSheetCss({ name, width, height, top, right, bottom, left }: PageSetup): string {
  return `@page { size: ${name}; margin: 0; @bottom-left { content: none } @bottom-right { content: none } }
    .print-sheet { width: ${width}mm; min-height: ${height - UNUSED_FOOT}mm; padding: ${top}mm ${right}mm 0 ${left}mm }
    .print-area { min-height: ${height - top - bottom}mm }
    .landscape .print-sheet { width: ${height - UNUSED_FOOT}mm; min-height: ${width}mm; padding-right: ${right - UNUSED_FOOT}mm }
    .landscape .print-area { min-height: ${width - top - bottom}mm }
    @media print {
      .print-turned { width: ${width}mm; height: ${height - UNUSED_FOOT}mm; contain: strict }
      .print-turned .print-sheet { transform: translateX(${width}mm) rotate(90deg); transform-origin: 0 0 }
    }`;
}
