import { describe, expect, test } from 'vitest';
import type { Status } from '../results/record.ts';
import { splitToFit } from './sections/split.ts';
import { analysisOf, blocksIn, onBothMachines, record, tableTitled, timings } from './testing/folders.ts';

const BY_PROGRAM = 'Total cycles, by program';
const near = (value: number) => expect.closeTo(value, 12);
const paragraphs = (...folder: Parameters<typeof blocksIn>) =>
  blocksIn(...folder).flatMap((block) =>
    block.kind === 'paragraph' && (block.role === 'finding' || block.role === 'warning') ? block.text : [],
  );

describe('ratios', () => {
  test('are to relativeTo, and summarised by their geometric mean', () => {
    const records = onBothMachines({ a: [200, 100], b: [80, 10] });
    const table = tableTitled(BY_PROGRAM, records, { relativeTo: { machine: 'Wide' } });
    expect(table.rows).toEqual([
      ['a', 200, 100, 2],
      ['b', 80, 10, 8],
    ]);
    expect(table.summary).toEqual(['Geometric mean', '', '', near(4)]);
    expect(table.columns.at(-1)).toMatchObject({ label: 'baseline', group: 'Relative to wide' });
  });

  test('are to the first variant of the matrix if relativeTo is not given', () => {
    const records = onBothMachines({ a: [200, 100] });
    expect(tableTitled(BY_PROGRAM, records, { matrix: { machine: ['wide', 'baseline'] } }).rows).toEqual([
      ['a', 100, 200, 2],
    ]);
  });

  test('pair each variant with its like where relativeTo leaves a factor open', () => {
    const cycles = { baseline: { off: 600, supero: 300 }, wide: { off: 100, supero: 80 } };
    const records = Object.entries(cycles).flatMap(([machine, modes]) =>
      Object.entries(modes).map(([supercompile, total]) => record('a', { machine, supercompile }, total)),
    );
    const { rows } = tableTitled('Total cycles relative to supercompile off, by variant', records, {
      relativeTo: { supercompile: false },
    });
    expect(rows).toEqual([
      ['baseline + supero', 0.5],
      ['wide + supero', 0.8],
    ]);
  });

  test('are between the values of a swept parameter if relativeTo names it', () => {
    const records = Object.entries({ none: 10, eager: 40, lazy: 20 }).flatMap(([checking, cycles]) =>
      [1, 2].map((n) => record('a', { machine: 'wide' }, cycles * n, { parameters: { checking, n } })),
    );
    const experiment = { relativeTo: { checking: 'none' }, sweep: { checking: { values: ['none', 'lazy', 'eager'] } } };
    expect(tableTitled(BY_PROGRAM, records, experiment).rows).toEqual([
      ['a (n = 1)', 10, 20, 40, 2, 4],
      ['a (n = 2)', 20, 40, 80, 2, 4],
    ]);
  });

  test('are never taken across sizes', () => {
    const larger = onBothMachines({ a: [900, 100] }).map((one) => ({ ...one, size: 'paper' }));
    expect(tableTitled(BY_PROGRAM, [...onBothMachines({ a: [4, 2] }), ...larger]).rows).toEqual([
      ['a (size = paper)', 900, 100, 1 / 9],
      ['a (size = quick)', 4, 2, 0.5],
    ]);
  });

  test('count a swept program once', () => {
    const swept = [1, 2, 3].flatMap((n) => onBothMachines({ a: [1, 4] }).map((one) => ({ ...one, parameters: { n } })));
    expect(analysisOf([...swept, ...onBothMachines({ b: [1, 1] })]).comparisons[0]!.pairs[0]!.geomean).toEqual(near(2));
  });
});

describe('a summary', () => {
  test('covers only the programs that succeeded in every variant, and names the others', () => {
    const results: Record<string, (number | Status)[]> = { a: [8, 4, 2], b: [1, 100, 'timeout'], c: [5, 0, 5] };
    const records = Object.entries(results).flatMap(([program, row]) =>
      row.map((result, index) => record(program, { mode: 'xyz'[index]! }, result)),
    );
    const table = tableTitled(BY_PROGRAM, records, {}, { programs: ['a', 'b', 'c', 'd'] });
    expect(table.rows[1]).toEqual(['b', 1, 100, 'timeout', 100, '']);
    expect(table.summary!.slice(-2)).toEqual([0.5, 0.25]);
    expect(table.notes).toEqual([
      'The geometric mean covers 1 of 4 programs. It leaves out b (timeout on z), c (zero on y) and d (not run).',
      'Basis of the cycles: model.',
    ]);
  });

  test('takes no number from a wrong answer, even if the record has one', () => {
    const wrong = record('b', { machine: 'wide' }, 'wrong-output', { metrics: { cycles: { total: 777 } } });
    const blocks = blocksIn([...onBothMachines({ a: [2, 1], b: [4] }), wrong]);
    expect(JSON.stringify(blocks)).not.toContain('777');
  });

  test('is not emptied by a variant whose tool is missing', () => {
    const missing = ['a', 'b'].map((program) => record(program, { machine: 'board' }, 'unavailable'));
    const records = [...onBothMachines({ a: [2, 1], b: [4, 2] }), ...missing];
    const table = tableTitled(BY_PROGRAM, records);
    expect(table.summary!.at(-1)).toBe(0.5);
    expect(table.notes).toEqual(['Nothing succeeded on board.', 'Basis of the cycles: model.']);
    expect(tableTitled('Cells that gave no figures', records).rows).toEqual([
      ['a and b', 'board', 'unavailable', 'it ended in unavailable'],
    ]);
  });
});

describe('wall-clock cells', () => {
  test('are shown by their median, and not beside the time that a simulation took', () => {
    const simulated = record('a', { backend: 'sim' }, 1, { metrics: { cycles: { total: 9 }, seconds: { run: 0.1 } } });
    const records = [...timings('ghc', [1, 90, 2]), ...timings('hugs', [8, 4, 5, 7]), simulated];
    const table = tableTitled('Wall-clock time, by program', records);
    expect(table.rows).toEqual([['a', 2, 6, 3]]);
    expect(table.notes).toEqual(['Each figure is the median of 3 to 4 timings.']);
  });

  test('give no figure if one timing failed', () => {
    const records = [...timings('ghc', [1, 'timeout', 1]), ...onBothMachines({ b: [1] })];
    expect(analysisOf(records).comparisons.map(({ grid }) => grid.metric.name)).toEqual(['cycles.total']);
  });
});

describe('the opening', () => {
  test('states the finding', () => {
    expect(paragraphs(onBothMachines({ a: [200, 100], b: [80, 10] }))).toEqual([
      'Total cycles: the ratio of wide to baseline is 0.250 (or 1/4.00), as a geometric mean over 2 programs that range from 0.125 to 0.500.',
    ]);
  });

  test('says when a folder is partial, empty or all failures', () => {
    expect(paragraphs([], {}, { cells: 14 })).toEqual([
      'There are no results yet.',
      'This run is unfinished: it has 0 of 14 planned records. The same command carries on from here.',
    ]);
    expect(paragraphs(onBothMachines({ a: ['timeout', 'does-not-fit'] }))).toEqual([
      'Nothing succeeded, so there are no figures.',
      '2 of 2 cells gave no figures: 1 timeout and 1 does-not-fit.',
    ]);
  });
});

test('a table too wide for a page is continued, and loses nothing', () => {
  const records = Array.from({ length: 10 }, (_, heap) => record('a', { heap }, 1e10 + heap));
  expect(splitToFit(tableTitled(BY_PROGRAM, records)).map((part) => part.rows)).toEqual([
    [['a', ...[0, 1, 2, 3, 4].map((heap) => 1e10 + heap)]],
    [['a', ...[5, 6, 7, 8, 9].map((heap) => 1e10 + heap)]],
  ]);
});

describe('a table that the experiment asks for', () => {
  const experiment = {
    derived: { time: { unit: 's', metric: 'cycles.total', per: { machine: { baseline: 10, wide: 5 } } } },
    published: { paper: { source: 'Someone', unit: 's', size: 'paper', values: { A: 4, b: 1, c: 9 } } },
    tables: {
      title: 'T',
      summary: 'geomean',
      columns: [
        { label: 'Ours', of: { metric: 'time', machine: 'wide' } },
        { label: 'Paper', of: { published: 'paper' } },
        { label: 'Ratio', of: { metric: 'time', machine: 'wide' }, over: { published: 'paper' } },
      ],
    },
  };
  const quick = onBothMachines({ 'x/a': [1, 10], 'x/b': [1, 40], 'x/c': [1, 'timeout'] });

  test('sets derived figures beside published ones, and summarises the same programs in every column', () => {
    const table = tableTitled(
      'T',
      quick.map((one) => ({ ...one, size: 'paper' })),
      experiment,
    );
    expect(table.columns.map((column) => column.label)).toEqual(['Program', 'Ours (s)', 'Paper (s)', 'Ratio']);
    expect(table.rows).toEqual([
      ['a', 2, 4, 0.5],
      ['b', 8, 1, 8],
      ['c', 'timeout', 9, 'timeout'],
    ]);
    expect(table.summary).toEqual(['Geometric mean', near(4), near(2), near(2)]);
    expect(table.notes).toEqual([
      'Basis of the cycles: model.',
      'Published figures: Someone.',
      'The geometric mean leaves out c.',
    ]);
  });

  test('does not divide by a figure published for another size', () => {
    const table = tableTitled('T', quick, experiment);
    expect(table.rows[0]).toEqual(['a', 2, 4, 'other size']);
    expect(table.notes[0]).toBe('Ours are at size quick and the published figures at size paper, so the work differs.');
  });

  test('gives a figure published for a pattern to every program that it matches', () => {
    const records = ['x/a', 'y/a', 'y/b'].map((program) => record(program, {}, 1));
    const published = { paper: { source: 's', values: { '*/a': 7 } } };
    const tables = { title: 'T', columns: { label: 'p', of: { published: 'paper' } } };
    expect(tableTitled('T', records, { published, tables }).rows.map((row) => row[1])).toEqual([7, 7, 'not published']);
  });

  test('is left out if none of its programs is in the run', () => {
    const tables = { title: 'T', programs: 'other/*', columns: { label: 'o', of: { metric: 'cycles.total' } } };
    expect(() => tableTitled('T', quick, { tables })).toThrow("there is no table 'T'");
  });

  test('has a row for each point of a sweep', () => {
    const records = [100, 20].map((n) => record('a', {}, n * 3, { parameters: { n } }));
    const published = { paper: { source: 's', along: 'n', values: { a: { 100: 7 } } } };
    const columns = [
      { label: 'o', of: { metric: 'cycles.total' } },
      { label: 'p', of: { published: 'paper' } },
    ];
    expect(tableTitled('T', records, { published, tables: { title: 'T', columns } }).rows).toEqual([
      ['a (n = 20)', 60, ''],
      ['a (n = 100)', 300, 7],
    ]);
  });
});
