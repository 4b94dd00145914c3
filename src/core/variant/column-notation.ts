// Numbers in one column of a table are compared by eye, so either all of them have a power of ten or none has.
import { countFigures, toSuperscript } from '../quantities/numbers.js';
import { quantityToTex } from '../quantities/quantity.js';

const POWER_FORM = /^(-?[\d.]+)\\times ?10\^\{(-?\d+)\}$/;
/** A smaller number has too many zeros to be written in full. */
const LEAST_PLAIN_POWER = -5;

/** Rewrites numbers in TeX so that they share one notation, and keeps their figures. A cell may be empty. */
export function unifyNotation(cells: readonly string[]): string[] {
  const powers = cells.flatMap((cell) => POWER_FORM.exec(cell)?.[2] ?? []).map(Number);
  if (powers.length === 0 || !cells.some(isPlain)) return [...cells];
  return cells.map(powers.every((power) => power < 0 && power >= LEAST_PLAIN_POWER) ? writeInFull : writeWithPower);
}

function isPlain(cell: string): boolean {
  return /[1-9]/.test(cell) && !POWER_FORM.test(cell);
}

function writeInFull(cell: string): string {
  const [, digits, power] = POWER_FORM.exec(cell) ?? [];
  if (!digits) return cell;
  return digits.replace('.', '').replace(/\d/, `0.${'0'.repeat(-Number(power) - 1)}$&`);
}

function writeWithPower(cell: string): string {
  if (!isPlain(cell)) return cell;
  const plain = cell.replaceAll('\\,', '');
  // The zeros at the end of a whole number may only hold its places.
  const figures = plain.includes('.')
    ? plain.replace(/^[-0.]+|\./g, '').length
    : Math.max(3, countFigures(Number(plain)));
  const [digits = '', power] = Number(plain)
    .toExponential(figures - 1)
    .split('e');
  return quantityToTex(`${digits.replace('-', '−')} × 10${toSuperscript(Number(power))}`);
}
