import { evaluate } from 'mathjs';

/** Keys a line of numeric TeX into a calculator that is not ours. */
export function calculate(tex) {
  let text = tex
    .replace(/\\left\|/g, 'abs(')
    .replace(/\\right\|/g, ')')
    .replace(/\\left|\\right|\\,/g, '')
    .replaceAll('[', '(')
    .replaceAll(']', ')')
    .replace(/([\d.]+)\\times10\^\{(-?\d+)\}/g, '$1e$2')
    .replace(/(-?[\d.]+)\^\\circ/g, '($1 deg)')
    .replace(/\\(sin|cos|tan)\^\{-1\} /g, '(180 / pi) * a$1')
    .replace(/\\log_\{10\} /g, 'log10')
    .replaceAll('\\operatorname{roundup} ', 'ceil')
    .replace(/\\ln /g, 'log')
    .replace(/\\(sin|cos|tan|exp|min|max) /g, '$1')
    .replaceAll('\\ ', ' ')
    .replaceAll('\\times', '*')
    .replaceAll('\\pi', ' pi ');
  for (let before = ''; before !== text; ) {
    before = text;
    text = text
      .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, '(($1)/($2))')
      .replace(/\\sqrt\{([^{}]*)\}/g, 'sqrt($1)')
      .replace(/\^\{([^{}]*)\}/g, '^($1)');
  }
  return evaluate(text);
}

/** The number that a TeX result starts with, and half a unit of its last figure. */
export function shownNumber(tex) {
  const [, digits, power = '0'] = /^(-?[\d.]+)(?:\\times10\^\{(-?\d+)\})?/.exec(tex.replaceAll('\\,', ''));
  const last = digits.includes('.')
    ? -digits.split('.')[1].length
    : Math.min(/0*$/.exec(digits)[0].length, Math.max(0, digits.replace('-', '').length - 4));
  return { value: Number(`${digits}e${power}`), half: 0.5000001 * 10 ** (last + Number(power)) };
}
