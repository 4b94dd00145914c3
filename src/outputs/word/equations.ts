// TeX as Word's own equations (OMML), which can be edited like those typed there.
import { BuilderElement, Math as Equation, type MathComponent, MathRun, type ParagraphChild } from 'docx';
import { latexToMath } from 'docx/math';
import { applyDecimalSeparator, type DecimalSeparator } from '../../core/quantities/numbers.js';
import { texToText } from '../html/plain-text.js';
import { prepareTex } from './prepare-tex.js';

const SIGN = String.raw`(?:[=<>+/-]|\\(?:approx|leq?|geq?|neq?|times|cdot|propto|sim))`;
const STARTS_WITH_SIGN = new RegExp(`^\\s*(?!-)${SIGN}(?![a-z])`);
const ENDS_WITH_SIGN = new RegExp(`${SIGN}\\s*$`);

/** LibreOffice Math 7 shows an error mark beside a sign that has nothing on one side of it. */
const makeInvisibleOperand = (): MathComponent => new MathRun({ text: '\u200b', normalText: true });

export class EquationWriter {
  /** The formulas that use a command which Word's equations do not have, and so were written as a line of text. */
  readonly flattened = new Set<string>();

  constructor(private readonly decimal: DecimalSeparator) {}

  writeInline(tex: string): Equation {
    return new Equation({ children: this.convert(tex) });
  }

  /** Writes an equation that has its paragraph to itself, with its fractions at full size. */
  writeDisplayed(tex: string): ParagraphChild {
    const alignment = new BuilderElement({ name: 'm:jc', attributes: { value: { key: 'm:val', value: 'left' } } });
    const children = [new BuilderElement({ name: 'm:oMathParaPr', children: [alignment] }), this.writeInline(tex)];
    // The library has no class for a paragraph of maths, and so its types do not list one among a paragraph's children.
    return new BuilderElement({ name: 'm:oMathPara', children }) as unknown as ParagraphChild;
  }

  private convert(source: string): MathComponent[] {
    const tex = applyDecimalSeparator(dropControlCharacters(source), this.decimal, '{,}');
    try {
      return [
        ...(STARTS_WITH_SIGN.test(tex) ? [makeInvisibleOperand()] : []),
        ...latexToMath(prepareTex(tex)),
        ...(ENDS_WITH_SIGN.test(tex) ? [makeInvisibleOperand()] : []),
      ];
    } catch {
      this.flattened.add(source);
      return [new MathRun({ text: texToText(tex), normalText: true })];
    }
  }
}

/** XML cannot hold these characters, and Word refuses a file that has one. */
export function dropControlCharacters(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => (/\s/.test(character) ? ' ' : ''));
}
