import { expect, test } from 'vitest';
import { InputError, solve } from '../../../src/index.js';
import { makeMarkup } from '../../../src/outputs/html/markup.js';
import { folderWith } from '../../support/folders.js';
import { edited, problemFrom, TANK } from '../../support/problems.js';

function faultOf(...edits) {
  try {
    problemFrom(edited(edits));
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }
  throw new Error('The problem was accepted.');
}

test.each([
  ['sqrt(2 * g * h)', '2 * g * h', /line 9: .*found a quantity in m²\/s², expected a velocity \(m\/s\)/],
  ['sqrt(2 * g * h)', 'sqrt(2 * g * h) + d', /line 9: .*found a length \(m\) added to or taken from a velocity/],
  ['sqrt(2 * g * h)', 'sqrt(2 * g * H)', /line 9: "H" is not a symbol.*Did you mean "h"/],
  ['sqrt(2 * g * h)', 'sqrt(2 * g * m)', /line 9: "m" is not a symbol/],
  ['sqrt(2 * g * h)', 'sqrt(4 g h/2 2)', /line 9: .*cannot be read/],
  ['sqrt(2 * g * h)', 'Q / d^2', /line 9: "Q" is used before it has been worked out/],
  ['V * pi * d^2 / 4', 'V * area(d)', /line 13: "area" belongs to the reference core/],
  ['is: sqrt(g * h)', 'is: g * h', /line 22: .*expected a velocity/],
  ['steps:', 'require:\n  - V < 6\nsteps:', /line 7: .*compared with.*6 \[m\/s\]/],
  [' of diameter {{d}}', '', /line 11: The given "d" is used here, but the question never prints it/],
  ['{{d}}.', '{{d}} at {{V}}.', /line 2: "V" is a step, and printing it here would give the answer away/],
  ['{{d}}.', '{{d}} $\\frak$.', /line 2: The maths .* cannot be set/],
  ['{{d}}.', '{{d}} {{h * 2}}.', /line 2: "\{\{h \* 2\}\}" is not a placeholder/],
  ['find(Q, line(Q, surface(h), section(d)))', 'Q', /line 20: A reference is a second route/],
  ['surface(h)', 'surface(h, p = d)', /line 20: .*found a length \(m\) as the p of surface, expected a pressure/],
  ['mistakes:', 'misteaks:', /line 21: "misteaks" .*Did you mean "mistakes"\?/],
  ['unit: mm', 'unit: mn', /line 5: "mn" is not a unit/],
  ['marks: 2', 'marks: two', /line 18: "marks" should be a number, not "two"/],
  ['Find the speed.', 'Find the speed, tolerance 2%', /line 16: .*Did you mean "tolerance"/],
  [
    'why: Torricelli.',
    'why: Torricelli.\n     note: Indented.',
    /line 8: A text here has a colon in it, or the next line/,
  ],
  ['  d: {', '\td: {', /line 5: This line is indented with a tab/],
])('%s written as %s is refused with its line', (from, to, message) => {
  expect(faultOf([from, to])).toMatch(message);
  expect(faultOf([from, to])).toMatch(/^mine\.yaml, line/);
});

test.each([
  'import("fs")',
  'evaluate("1")',
  'h.constructor',
  'constructor',
  'sqrt.call(h)',
  'f(x) = x',
  'h = 3',
  '[1, 2][1]',
  'h; d',
  'h > 1 ? h : d',
  'createUnit("x")',
  '1:1e9',
  '10000!',
])('a formula cannot be %s', (formula) => {
  expect(faultOf(['is: sqrt(2 * g * h)', `is: '${formula}'`])).toMatch(
    /line 9: .*(not allowed|not a function|not a symbol)/,
  );
});

test('text is text', () => {
  const html = makeMarkup().block('<script>x</script> ![a](http://localhost/a.png) [b](javascript:x) **bold** $a<b$');
  expect(html).not.toMatch(/<script|<img|<a /);
  expect(html).toContain('<strong>bold</strong>');
  expect(faultOf(['{{d}}.', '{{d}} $\\href{http://localhost}{x}$.'])).toMatch(/line 2: The maths/);
});

test.each([
  ['a BOM', Buffer.from(`\ufeff${TANK}`)],
  ['CRLF', Buffer.from(TANK.replaceAll('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\ufeff${TANK.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('a problem file with %s reads like a clean one', (_, bytes) => {
  const folder = folderWith({ 'mine.yaml': bytes });
  expect(solve(folder.path('mine.yaml'), { h: '5 m', d: '20 mm' }).steps.V.value).toBeCloseTo(9.90454, 5);
});
