// The ways in which an LMS accepts a broken file without a word.
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { edited, FLUIDS, TANK } from '../../support/problems.js';
import { examOf, exported } from './exported.js';
import { decoded, READERS } from './readers.js';

const own = (problem, more = '') => ({ 'exam.yaml': examOf(['mine.yaml'], more), 'mine.yaml': problem });
const saying = (say) => edited([['The 2 is missing.', `'${say}'`]]);
const stating = (text) => edited([['statement: Water', `statement: |\n  ${text} Water`]]);
const TINY = edited([['unit: L/s', 'unit: m^3/s']]);
const HARD = String.raw`Re = 5000: $\nu~V^{2}$, $\{x\}$, #1, 50% & a } b`;
const HARD_HTML = String.raw`Re = 5000: \(\nu~V^{2}\), \(\{x\}\), #1, 50% & a } b`;
const MOODLE_GRADES = [
  0, 5, 10, 11.11111, 12.5, 14.28571, 16.66667, 20, 25, 30, 33.33333, 40, 50, 60, 66.66667, 70, 75, 80, 83.33333, 90,
  100,
];

describe.each(['moodle', 'gift'])('Moodle, through %s', (to) => {
  test('a path names no context, and a slash in a title makes no second category', async () => {
    const exam = examOf(['jack-load']).replace('title: Test', 'title: 2026/27 test/');
    const { pools } = await exported(to, { 'exam.yaml': exam });
    const names = pools[0].name.split(/(?<!\/)\/(?!\/)/).map((name) => name.replaceAll('//', '/').trim());
    expect(names).toEqual(['top', '2026/27 test/', expect.stringMatching(/^Q1 /)]);
  });

  test('from edition 2, a misjudged statement costs the same in every variant of a pool', async () => {
    const statements = (name) => Array.from({ length: 5 }, (_, index) => `{ text: ${name} ${index}., why: So. }`);
    const problem = `title: T\nkind: concept\nchoose: several\nask: Which?\ntrue: [${statements('Fact')}]\nfalse: [${statements('Myth')}]`;
    const { items } = await exported(to, own(problem, 'edition: 2'), { variants: 20 });
    const costs = new Set(items.flatMap(({ parts }) => parts[0].options.map(({ grade }) => Math.abs(grade))));
    expect([[50], [33.33333]]).toContainEqual([...costs]);
  });

  test('no idnumber repeats, even where a problem is set twice', async () => {
    const { items } = await exported(to, { 'exam.yaml': examOf(['jack-load', 'jack-load']) }, { variants: 20 });
    expect(new Set(items.map(({ id }) => id)).size).toBe(40);
  });

  test('an option has only a percentage that Moodle allows', async () => {
    const { items } = await exported(to, own(FLUIDS, 'marking: { wrongChoiceDeduction: 37% }'));
    const grades = items[0].parts[0].options.map(({ grade }) => grade);
    expect(grades.toSorted()).toEqual([-40, -40, -40, 100]);
    const several = await exported(to, own(`${FLUIDS}choose: several\n`), { variants: 20 });
    for (const { parts } of several.items) {
      const sum = (sign) => parts[0].options.reduce((all, { grade }) => all + Math.max(0, sign * grade), 0);
      expect(sum(1)).toBeCloseTo(100, 3);
      expect(sum(-1)).toBeCloseTo(100, 3);
      for (const { grade } of parts[0].options) expect(MOODLE_GRADES).toContain(Math.abs(grade));
    }
  });

  test('feedback full of syntax comes back whole, and needs no MathJax', async () => {
    const { items } = await exported(to, own(saying(`${HARD} ~ $C_d$`)));
    const { rows } = items[0].parts.at(-1);
    expect(rows).toHaveLength(2);
    expect(decoded(rows[1].say)).toBe('Re = 5000: ν V², {x}, #1, 50% & a } b ~ C<sub>d</sub>');
  });

  test('an option full of syntax stays one wrong option', async () => {
    const problem = edited([['text: Steel is a fluid.', `text: '${HARD}'`]], FLUIDS);
    const { items } = await exported(to, own(problem), { variants: 8 });
    const found = items.flatMap(({ parts }) => parts[0].options).filter(({ text }) => text.includes('5000'));
    expect(found.length).toBeGreaterThan(0);
    for (const { text, grade } of found) expect([decoded(text), grade + 0]).toEqual([HARD_HTML, 0]);
  });

  test('a negative key has a plain minus, no unit and an absolute tolerance', async () => {
    const { items, key } = await exported(to, { 'exam.yaml': examOf(['gauge-from-absolute']) }, { variants: 12 });
    const negative = key.papers.findIndex(({ questions }) => questions[0].parts[1].answer.value < 0);
    const { min, max } = items[negative].parts.at(-1).rows[0];
    expect(min).toBeCloseTo(key.papers[negative].questions[0].parts[1].accept.min, 9);
    expect(max).toBeLessThan(0);
  });

  test('the note tells of each setting and button that spoils a quiz if it is missed', async () => {
    const { note } = await exported(to, own(TANK));
    const facts = [/random question/, /Apply filters/, /Switch bank/, /starts them all at 1/, /out of 10/, /1 attempt/];
    for (const fact of [...facts, /Review options/, /Q1 Tank: 3 marks/, /total is 3 marks/, /second copy/, /1,5/])
      expect(note).toMatch(fact);
  });
});

test.each([
  ['moodle-quiz', 37],
  ['moodle', 37],
  ['qti21', 37],
  ['gift', 40],
])("in %s a named mistake earns the policy's share, or the nearest that is allowed", async (to, grade) => {
  const { items, key } = await exported(to, own(TANK, 'marking: { mistakes: 37% }'));
  // The mistake leaves out the 2 under the root, and the band is 1% to each side.
  const mistaken = key.papers[0].questions[0].parts[1].answer.value / Math.SQRT2;
  const earn = (typed) => items[0].parts.at(-1).rows.find(({ min, max }) => min <= typed && typed <= max)?.grade ?? 0;
  expect([0.98, 0.99, 1, 1.01, 1.02].map((times) => earn(times * mistaken))).toEqual([0, grade, grade, grade, 0]);
});

describe('a cloze question', () => {
  test('has whole weights in the proportions of fractional marks', async () => {
    const problem = edited([['marks: 1,', 'marks: 0.5,']]);
    const { items } = await exported('moodle', own(problem));
    expect(items[0].parts.map(({ marks }) => marks)).toEqual([1, 4]);
    expect(items[0].text).not.toMatch(/NUMERICAL/);
  });

  test('makes no box of text that looks like one', async () => {
    const { items } = await exported('moodle', own(stating('See {#1} and {1:NUMERICAL:=5:0}.')));
    expect(items[0].parts).toHaveLength(2);
    expect(items[0].text).not.toMatch(/\{#/);
    expect(decoded(items[0].text)).toContain('See {#1} and {1:NUMERICAL:=5:0}.');
  });

  test('has each box outside the maths, with its unit beside it', async () => {
    const { items } = await exported('moodle', own(TANK));
    expect(items[0].text).toContain('\\(V =\\) [box] m/s');
    expect(items[0].text).toContain('\\(Q =\\) [box] L/s');
  });

  test('mixes choice parts with numbers', async () => {
    const exam = examOf([{ problem: 'reynolds-regime', multipleChoice: ['a'] }]);
    const { items } = await exported('moodle', { 'exam.yaml': exam });
    expect(items[0].parts.map(({ options }) => options?.length)).toEqual([4, 3, undefined, undefined]);
  });
});

test('a problem of edition 1 that speaks of the Moody chart shows it', async () => {
  const { items } = await exported('moodle', { 'exam.yaml': examOf(['friction-factor']) });
  expect(items[0].text).toMatch(/Moody chart.*<img [^>]*alt="[^"]*Moody/);
});

test('GIFT keeps \\nu, braces and paragraphs inside one question', async () => {
  const { items } = await exported('gift', own(stating(`${HARD}\n\n  Then:`)));
  expect(items).toHaveLength(2);
  expect(decoded(items[0].text)).toContain(`${HARD_HTML}</p> <p>Then:`);
  expect(items[0].parts[0].rows[0].min).toBeGreaterThan(0);
});

describe('Canvas', () => {
  test('gets pick-one groups with their points, one range each, and ids with no word that it reads', async () => {
    const { pools, items } = await exported('canvas', own(TANK));
    expect(pools).toMatchObject([{ picks: 1, marks: 3 }]);
    expect(items[0].parts).toMatchObject([{ marks: 3, rows: [{ grade: 100 }] }]);
    expect(items[0].id).toMatch(/^i[\da-f]+$/);
    expect(items[0].text).not.toContain('Find the speed');
    expect(items[0].solution).toContain('Torricelli');
  });

  test('may have a pool for each part, each item whole in itself', async () => {
    const { pools } = await exported('canvas', own(TANK), { parts: 'each' });
    expect(pools.map(({ name, marks }) => [name, marks])).toEqual([
      ['Q1a Tank', 1],
      ['Q1b Tank', 2],
    ]);
    for (const { items } of pools) expect(items[0].text).toContain('Water stands');
  });

  test('is never given an answer that rounding to four decimals would spoil', async () => {
    const { items, key } = await exported('canvas', own(TINY));
    const { given, parts } = key.papers[0].questions[0];
    const litres = Math.sqrt(2 * 9.81 * given.h.value) * (Math.PI / 4) * given.d.value ** 2 * 1e-3;
    expect(parts[1].answer.unit).toBe('L/s');
    expect(parts[1].answer.value).toBeCloseTo(litres, 6);
    expect(items[0].text).toContain('Give your answer in L/s.');
  });

  test('gets a power of ten where the part names its unit', async () => {
    const problem = edited([['Find the flow.', 'Find the flow in cubic metres a second.']], TINY);
    const { items, key } = await exported('canvas', own(problem));
    expect(items[0].text).toContain('× 10<sup>−3</sup> m<sup>3</sup>/s');
    expect(key.papers[0].questions[0].parts[1].answer.value).toBeGreaterThan(1);
  });
});

test('QTI 2.1 selects one from each pool, with absolute tolerances that TAO can read', async () => {
  const { pools, items, written } = await exported('qti21', own(edited([['is: sqrt(g * h)', 'is: "1e-7 [m/s]"']])));
  expect(pools[0].picks).toBe(1);
  expect(items[0].parts[0].rows.map(({ mode }) => mode)).toEqual(['absolute', 'absolute']);
  const item = strFromU8(unzipSync(written['qti21.zip'])[`${items[0].id}.xml`]);
  expect(item).toContain('>1.0e-7<');
  expect(item).not.toMatch(/[" >]\de-\d/);
});

test('Blackboard gets files of at most 250 lines, with no header, blank line or stray tab', async () => {
  const { pools } = await exported('blackboard', own(stating('One\ttwo.\n\n  Three.')), { variants: 251 });
  expect(pools.map(({ items }) => items.length).toSorted()).toEqual([1, 250]);
  expect(pools[0].items[0].text).toContain('One two. Three.');
});

test('Brightspace gets numbers as multiple choice, in UTF-8 with its mark', async () => {
  const { items, written, pools } = await exported('brightspace', own(TANK));
  expect(items[0].type).toBe('MC');
  expect(items[0].parts[0].options.map(({ grade }) => grade).toSorted()).toEqual([0, 0, 0, 100]);
  expect([...written[pools[0].name].subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
});

test.each(Object.keys(READERS))("in %s a user's text stays text", async (to) => {
  const problem = stating('<script>a</script> ]]> \\&lt; \u0007').replace('title: Tank', 'title: A <b> & &lt; "]]>"');
  const { items } = await exported(to, own(problem));
  expect(items[0].text).not.toContain('<script');
  const seen = to === 'blackboard' ? items[0].text.replaceAll('< ', '<') : decoded(items[0].text);
  expect(seen).toContain('<script>a</script> ]]> &lt;');
  const name = to === 'moodle-quiz' ? 'A ‹b› & &lt; "]]›"' : 'A <b> & &lt; "]]>"';
  if (to !== 'blackboard') expect(items[0].name).toContain(name);
});

describe('a question with one answer', () => {
  const JUDGED = edited([
    ['ask:', '  verdict: { why: Compare., cases: { fast: "V > 9 [m/s]", slow: otherwise } }\nask:'],
    ['mistakes:', '  - { for: verdict, marks: 1, text: Is the jet fast or slow? }\nmistakes:'],
  ]);

  test.each([
    [1, 'Is the jet fast or slow?', false],
    [2, 'Find the flow.', true],
  ])('of edition %i, whose last part is a choice of words, asks "%s"', async (edition, asked, isNoted) => {
    const { items, note } = await exported('canvas', own(JUDGED, `edition: ${edition}`));
    expect(items[0].text).toContain(asked);
    expect(items[0].parts[0].marks).toBe(4);
    expect(note.includes('could be guessed')).toBe(isNoted);
  });

  test('accepts in Canvas what a small answer in a fixed unit is rounded to', async () => {
    const problem = `title: T
statement: The depth is {{y}}.
given: { y: { pick: [1.14], unit: m } }
steps: { S: { why: A rule of thumb., is: y / 1000, numbersIn: [m] } }
ask: [{ for: S, marks: 1, text: Find the slope. }]`;
    const { items } = await exported('canvas', own(problem, 'edition: 2'), { variants: 1 });
    // The answers within 1% of 0.00114 run from 0.001129 to 0.001151, which Canvas reads as 0.0011 and 0.0012.
    expect(items[0].parts[0].rows[0]).toMatchObject({ min: 0.0011, max: 0.0012 });
  });

  test('lets a table scroll in GIFT, and lowers the subscripts of a figure in words', async () => {
    const { items } = await exported('gift', { 'exam.yaml': examOf(['long-pump-duty-and-npsh'], 'edition: 2') });
    expect(items[0].text).toContain('<div style="overflow-x:auto"><table');
    expect(items[0].text).toMatch(/The figure, in words.*L<sub>s<\/sub>/);
  });
});
