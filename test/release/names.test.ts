// A key holds its problems' definitions, and lecturers keep their own files, so the names in them can only be added to.
import { describe, expect, test } from 'vitest';
import { findBreaks, listNames, loadVocabulary } from './names.js';
import { EDITIONS, readPinned } from './pinned.js';

const vocabulary = await loadVocabulary('.');

test.for(EDITIONS)('every name of edition %i keeps its meaning', (edition) => {
  expect(findBreaks(readPinned(edition, 'names.json'), listNames(vocabulary))).toEqual([]);
});

describe('the comparison of names', () => {
  const LENGTH = { type: 'measure', unit: 'm' };

  function breaksAfter(change) {
    return findBreaks(listNames(vocabulary), listNames({ ...vocabulary, ...change }));
  }

  function changeFigure(kind, change) {
    const kinds = vocabulary.FIGURE_KINDS.map((figure) =>
      figure.kind === kind ? { ...figure, ...change(figure) } : figure,
    );
    return breaksAfter({ FIGURE_KINDS: kinds });
  }

  function addToVenturi(added) {
    return changeFigure('venturi', ({ inputs }) => ({ inputs: { ...inputs, ...added } }));
  }

  function changePiston(takes) {
    return breaksAfter({ CORE: new Map(vocabulary.CORE).set('piston', { ...vocabulary.CORE.get('piston'), takes }) });
  }

  function changePipes(change) {
    const tables = structuredClone(vocabulary.TABLES);
    change(tables.get('pipes').rows);
    return breaksAfter({ TABLES: tables });
  }

  test('notices a figure or an input that is renamed', () => {
    expect(changeFigure('venturi', () => ({ kind: 'venturi-tube' }))).toContain('figure venturi is gone.');
    expect(
      changeFigure('venturi', ({ inputs: { throat, ...others } }) => ({ inputs: { ...others, neck: throat } })),
    ).toEqual(['figure venturi > throat is gone.', 'figure venturi > neck is new, and so must be optional.']);
  });

  test('notices an input with another unit', () => {
    expect(addToVenturi({ throat: { type: 'measure', unit: 'm^2' } })).toEqual([
      'figure venturi > throat has changed.',
    ]);
  });

  test('notices parameters that change places, and a new one that must be given', () => {
    expect(changePiston({ D: 'm', F: 'N' })).toEqual([
      'core function piston > F has changed.',
      'core function piston > D has changed.',
    ]);
    expect(changePiston({ F: 'N', D: 'm', rod: 'm' })).toEqual([
      'core function piston > rod is new, and so must be optional.',
    ]);
  });

  test('notices a row of a table that is altered or removed', () => {
    expect(changePipes((rows) => Object.assign(rows.get('pvc'), { epsilon: 0.002 }))).toEqual([
      'table pipes > pvc.epsilon has changed.',
    ]);
    expect(changePipes((rows) => rows.delete('pvc'))).toContain('table pipes > pvc.name is gone.');
  });

  test('notices a new constant', () => {
    const startScope = (system) => vocabulary.startScope(system).set('R', 287);
    expect(breaksAfter({ startScope })).toContain('constants in SI units has changed.');
  });

  test('allows a new figure, a new row, and a new input or parameter that is optional', () => {
    const figure = { kind: 'a-new-kind', inputs: { width: LENGTH } };
    expect(breaksAfter({ FIGURE_KINDS: [...vocabulary.FIGURE_KINDS, figure] })).toEqual([]);
    expect(changePipes((rows) => rows.set('bamboo', { name: 'bamboo', epsilon: 1 }))).toEqual([]);
    expect(addToVenturi({ lip: { ...LENGTH, optional: true } })).toEqual([]);
    expect(changePiston({ F: 'N', D: 'm', 'rod?': 'm' })).toEqual([]);
  });
});
