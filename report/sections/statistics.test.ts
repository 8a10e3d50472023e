/** That the right samples reach each method, and that what comes out is said in the right place. */
import { describe, expect, test } from 'vitest';
import type { ResultRecord, Status } from '../../results/record.ts';
import { compare } from '../data/comparison.ts';
import { casesOf, near } from '../statistics/testing/reference.ts';
import { analysisOf, blocksIn, onBothMachines, record, tableTitled } from '../testing/folders.ts';

const prose = (...folder: Parameters<typeof blocksIn>) =>
  blocksIn(...folder).flatMap((block) => (block.kind === 'paragraph' ? block.text : []));
const titles = (...folder: Parameters<typeof blocksIn>) =>
  blocksIn(...folder).flatMap((block) => (block.kind === 'table' ? block.title : []));
const withRatios = (pairs: number[][]) =>
  onBothMachines(Object.fromEntries(pairs.map(([wide, baseline], index) => [`p${index}`, [baseline!, wide!]])));
const halved = (programs: number) => withRatios(Array.from({ length: programs }, (_, index) => [1, 2 + index]));

describe('across programs', () => {
  test("the table of tests has SciPy's figures", () => {
    const [, pairs, answer] = casesOf<number[][], Record<string, number>>('pairs').find(
      ([name]) => name === 'ties and zeros',
    )!;
    const { n, statistic, p, effect } = answer;
    const { rows } = tableTitled('Total cycles relative to baseline, tested across programs', withRatios(pairs));
    expect(rows[0]!.slice(1, -1)).toEqual(near([n, statistic, p, p, effect], 12));
    expect(rows[0]!.at(-1)).toBe('not significant');
    const summary = tableTitled('Total cycles relative to baseline, by variant', withRatios(pairs));
    expect(summary.rows[0]!.slice(-5)).toEqual([0.1, 3, 8, 2, 3]);
  });

  test('the evidence is put in words', () => {
    expect([1, 5, 6].map((programs) => prose(halved(programs))[4])).toEqual([
      'One program is too small a sample to show anything about others.',
      'A sample of 5 programs is too small to show anything about others: no outcome could have been significant.',
      'Across 6 programs, wide is significantly lower than baseline.',
    ]);
    expect(prose(withRatios(Array(9).fill([3, 3])))[4]).toBe(
      'No variant differs from its reference on any of the 9 programs.',
    );
  });

  test('the finding has the interval, names what is left out, and never rounds a difference to 1', () => {
    expect(prose([...halved(6), ...onBothMachines({ x: [1, 'timeout'] })])[0]).toMatch(
      /is 0\.242 \(or 1\/4\.14\), as a geometric mean over 6 programs \(95% interval 0\.1\d\d to 0\.3\d\d\), leaving out x\.$/,
    );
    expect(prose(withRatios([[10_001, 10_000]]))[0]).toBe('Total cycles: the ratio of wide to baseline is 1.0001.');
  });

  test('a grid survives JSON, and a reference by index is the same as one by its factors', () => {
    const records = [...halved(6), ...onBothMachines({ x: [1, 'timeout'] })];
    const { grid } = analysisOf(records).comparisons[0]!;
    const [direct] = analysisOf(records, { relativeTo: { machine: 'wide' } }).comparisons;
    expect(compare(JSON.parse(JSON.stringify(grid)), 1)).toEqual(direct);
  });

  test('programs that a finished run gives other variants are summarised apart', () => {
    const records = [...halved(3), ...['fast', 'slow'].map((machine, index) => record('odd', { machine }, 1 + index))];
    const scopes = (manifest: object) =>
      analysisOf(records, {}, manifest).comparisons.map(({ grid, pairs }) => [grid.scope, pairs[0]!.ratios.length]);
    expect(scopes({ cells: 8 })).toEqual([
      ['odd', 1],
      ['p0, p1 and p2', 3],
    ]);
    expect(scopes({})).toEqual([[undefined, 0]]);
    expect(scopes({ cells: 99 })).toEqual([[undefined, 0]]);
  });
});

describe('timings', () => {
  const timed = (backend: string, seconds: number[]) =>
    seconds.map((run, index) =>
      record('a', { backend }, 1, {
        repeat: index + 1,
        metrics: { seconds: { run }, native: { size: backend.length } },
      }),
    );
  const records = [...timed('ghc', [1, 1.1, 0.9, 1.05, 9]), ...timed('hugs', [12, 10, 11])];

  test('have a median, an interval and warnings', () => {
    expect(tableTitled('Wall-clock time: the spread of the timings', records).rows).toEqual([
      ['a', 'ghc', 5, 1.05, 0.9, 9, near(93.75, 9), '1 outlier'],
      ['a', 'hugs', 3, 11, 10, 12, near(75, 9), 'too few timings'],
    ]);
    expect(prose(records).slice(1, 3)).toEqual([
      '1 of 2 wall-clock cells has too few timings to rely on: “repeat” should be at least 5.',
      '1 of 2 wall-clock cells has outliers among the timings, so the machine may have been busy.',
    ]);
  });

  test('are tested within each program', () => {
    // Of the 56 ways to share out eight ranks, one is as extreme on each side.
    expect(tableTitled('Wall-clock time relative to ghc, tested within each program', records).rows).toEqual([
      ['a', 'hugs', 11 / 1.05, 15, 2 / 56, 2 / 56, 1, 'higher'],
    ]);
  });

  test('are the only figures with error bars: not counts, nor what each record only repeats', () => {
    expect(titles(records, { metrics: 'native.size' }).filter((title) => title.startsWith('Executable'))).toEqual([
      'Executable size, by program',
    ]);
    const dots = blocksIn(halved(6)).flatMap((one) =>
      one.kind === 'figure' && one.chart.kind === 'dots' ? one.chart.dots : [],
    );
    expect(dots.map((dot) => dot.interval !== undefined)).toEqual([...Array(6).fill(false), true]);
  });
});

describe('a matrix', () => {
  const EFFECTS = 'Total cycles: main effects and interactions';
  const matrix = (cycles: Record<string, Record<string, number>>): ResultRecord[] =>
    ['a', 'b'].flatMap((program, index) =>
      Object.entries(cycles).flatMap(([machine, modes]) =>
        Object.entries(modes).map(([mode, total]) => record(program, { machine, mode }, total * (1 + index))),
      ),
    );
  const cycles = { baseline: { plain: 64, super: 64 }, wide: { plain: 16, super: 4 } };
  const effects = [
    ['machine: wide / baseline', near(1 / 8, 12)],
    ['mode: super / plain', near(1 / 2, 12)],
    ['machine wide × mode super', near(1 / 4, 12)],
  ];

  test('has main effects and interactions, against the levels of relativeTo', () => {
    const table = tableTitled(EFFECTS, matrix(cycles));
    expect(table.rows.map((row) => row.slice(0, 2))).toEqual(effects);
    expect(table.notes.join(' ')).toContain('machine 81.8%, mode 9.1% and machine × mode 9.1%');
    expect(tableTitled(EFFECTS, matrix(cycles), { relativeTo: { machine: 'wide' } }).rows[0]!.slice(0, 2)).toEqual([
      'machine: baseline / wide',
      near(8, 12),
    ]);
  });

  test('with a hole sets a level aside, and says so', () => {
    const table = tableTitled(EFFECTS, matrix({ ...cycles, wide: { ...cycles.wide, odd: 1 } }));
    expect(table.rows.map((row) => row.slice(0, 2))).toEqual(effects);
    expect(table.notes).toContain('To have every combination, this sets aside wide + odd.');
    expect(prose(matrix({ ...cycles, wide: { plain: 1 } }))).toContain(
      'There are no main effects, since no two factors were tried in every combination.',
    );
  });
});

describe('a sweep', () => {
  const line = (mode: string, cost: (n: number) => number | Status, points = [10, 100, 1000]) =>
    points.map((n) => record('p', { mode }, cost(n), { parameters: { n } }));

  test('has exponents, but none through a failed cell', () => {
    const records = [
      ...line('a', (n) => 3 * n ** 2),
      ...line('b', (n) => Math.max(100, n)),
      ...line('c', (n) => (n < 1000 ? n : 'timeout')),
    ];
    expect(tableTitled('Total cycles: growth in n', records).rows).toEqual([
      ['p', 'a', 2, 3, near(1, 12), 2, 10, 1000],
      ['p', 'b', 0.5, 3, near(0.75, 12), 1, 10, 1000],
      ['p', 'c', 'timeout', 3, '', '', 10, 1000],
    ]);
  });

  test('of one variant has its growth as the finding, and one chart for the programs that have none', () => {
    const records = [1, 2, 3].flatMap((power) =>
      line('a', (n) => n ** power).map((one) => ({ ...one, program: `p${power}` })),
    );
    expect(prose(records)[0]).toBe(
      'Total cycles: the exponent of growth in n runs from 1.00 (p1) to 3.00 (p3). 9 of 9 cells succeeded.',
    );
    const charts = { title: 'Own', along: 'n', programs: 'p1', series: { label: 's', of: { metric: 'cycles.total' } } };
    const series = blocksIn(records, { charts }).flatMap((one) => (one.kind === 'figure' ? [one.chart.series] : []));
    expect(series).toEqual([['s'], ['p2', 'p3']]);
  });

  test('charts each program along its own parameter', () => {
    const other = [1, 2].map((size) => record('q', { mode: 'a' }, size, { parameters: { size } }));
    const figures = blocksIn([...line('a', Number), ...other]).filter((block) => block.kind === 'figure');
    expect(figures.map(({ title }) => title)).toEqual(['Total cycles against n: p', 'Total cycles against size: q']);
  });

  test('that is no power law has its range as the finding', () => {
    expect(prose(line('a', (n) => 2 ** n, [2, 4, 8]))[0]).toMatch(/^Total cycles: the figure runs from 4 .* to 256 /);
  });

  test('names once a point that every program lacks, and a program that lacks every point', () => {
    const records = [...line('a', Number), ...line('b', Number, [1000])];
    const both = [...records, ...records.map((one) => ({ ...one, program: 'q' }))];
    both.push(...line('a', Number).map((one) => ({ ...one, program: 'r' })));
    expect(tableTitled('Total cycles, by program', both).notes[0]).toBe(
      'The geometric mean covers 2 of 3 programs. It leaves out r, n = 10 and n = 100 (not tried with the variant b).',
    );
  });
});
