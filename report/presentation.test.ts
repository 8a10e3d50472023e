// What an author sets for a paper, and what a report does unasked so that its figures can be published.
import { describe, expect, test } from 'vitest';
import { fullReport } from './compose.ts';
import { indexOver } from './compose-index.ts';
import type { Figure, Table } from './document.ts';
import { terminalSummary } from './index.ts';
import { renderLatex } from './render/latex/index.ts';
import { entryText } from './render/parts.ts';
import { analysisOf, blocksIn, onBothMachines, onDisk, record, tableTitled, timings } from './testing/folders.ts';

type Folder = Parameters<typeof blocksIn>;

const printed = ({ rows, summary, columns }: Table) =>
  [...rows, ...(summary ? [summary] : [])].map((row) =>
    row.map((entry, at) => entryText(entry, columns[at]!)).join('|'),
  );
const textOf = (role: string, ...folder: Folder) =>
  blocksIn(...folder).flatMap((block) => (block.kind === 'paragraph' && block.role === role ? block.text : []))[0];

const records = onBothMachines({ a: [200, 100], b: [80, 10] });
const speedUp = { of: { metric: 'cycles.total', machine: 'baseline' }, over: { machine: 'wide' } };

describe('labels', () => {
  const labels = {
    programs: { a: 'Ackermann' },
    variants: { machine: { baseline: 'Narrow', wide: 'Wide' } },
    metrics: { 'cycles.total': 'Time' },
  };

  test('name programs, variants and metrics', () => {
    const table = tableTitled('Time, by program', records, { labels });
    expect(table.columns.map(({ label }) => label)).toEqual(['Program', 'Narrow', 'Wide', 'Wide']);
    expect(table.rows[0]).toEqual(['Ackermann', 200, 100, 0.5]);
    expect(textOf('finding', records, { labels })).toMatch(/^Time: the ratio of Wide to Narrow is 0\.250/);
  });

  test('may be empty, to leave a part of a name out', () => {
    const matrix = ['x', 'y'].flatMap((mode) => ['off', 'on'].map((pass) => record('a', { mode, pass }, 1)));
    const { variants } = analysisOf(matrix, { labels: { variants: { pass: { off: '', on: 'ours' } } } }).dataset;
    expect(variants.map(({ label }) => label)).toEqual(['x', 'x + ours', 'y', 'y + ours']);
  });

  test('never merge two programs or two variants', () => {
    const alike = { programs: { a: 'b' }, variants: { machine: { wide: 'baseline' } } };
    expect(printed(tableTitled('Total cycles, by program', records, { labels: alike }))).toEqual([
      'b (a)|200|100|0.500',
      'b (b)|80|10|0.125',
      'Geometric mean|||0.250',
    ]);
    expect(new Set(analysisOf(records, { labels: alike }).dataset.variants.map(({ label }) => label)).size).toBe(2);
  });

  test('rename no file or macro of LaTeX', async () => {
    const swept = [10, 100].flatMap((n) => records.slice(0, 2).map((one) => ({ ...one, parameters: { n } })));
    const latex = async (experiment: object) => {
      const analysis = analysisOf(swept, experiment);
      return new Map(
        (await renderLatex(fullReport(analysis), analysis)).map(({ path, content }) => [path, String(content)]),
      );
    };
    const [plain, labelled] = [await latex({}), await latex({ labels })];
    expect([...labelled.keys()]).toEqual([...plain.keys()]);
    expect(labelled.has('latex/figures/one-column/cycles-total-n-a.tex')).toBe(true);
    expect(labelled.get('latex/numbers.tex')).toBe(plain.get('latex/numbers.tex'));
    expect(labelled.get('latex/tables/cycles-total.tex')).toContain('Ackermann');
  });
});

describe('digits', () => {
  const modes = (...cycles: number[]) => cycles.map((total, mode) => record('a', { mode: `m${mode}` }, total));

  test.each([
    [[1000, 970, 971], 'a|1,000|970|971|0.970|0.971'],
    [[1000, 1020, 1021], 'a|1,000|1,020|1,021|1.020|1.021'],
    [[10_000, 10_002], 'a|10,000|10,002|1.0002'],
    [[1000, 1500, 2000], 'a|1,000|1,500|2,000|1.50|2.00'],
  ])('tell the ratios of %j apart', (cycles, row) => {
    expect(printed(tableTitled('Total cycles, by program', modes(...cycles)))).toEqual([row]);
  });

  test('show that an interval stops short of 1', () => {
    const gains = [9990, 9995, 9980, 9997, 9970, 9999, 9985, 9960].map((wide, index) => [`p${index}`, [10_000, wide]]);
    const folder = onBothMachines({ ...Object.fromEntries(gains), last: [10_000, 10_001] });
    const [, geomean, low, high] = printed(
      tableTitled('Total cycles relative to baseline, by variant', folder),
    )[0]!.split('|');
    expect([Number(low) < Number(geomean), Number(geomean) < Number(high), Number(high) < 1]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('are as `precision` says, but for a claim that they would misstate', () => {
    const claims = [{ claim: 'c', test: { ...speedUp, programs: 'b', below: 8.04 } }];
    const experiment = { precision: { ratios: 1, 'cycles.total': 2 }, claims };
    const near = onBothMachines({ a: [200, 100], b: [804.1, 100] });
    expect(printed(tableTitled('Total cycles, by program', near, experiment))[0]).toBe('a|200.00|100.00|0.5');
    expect(analysisOf(near, experiment).verdicts[0]!.ours).toBe('b 8.041');
    expect(printed(tableTitled('c', near, experiment))).toEqual(['b|8.041']);
  });
});

test('a derived metric adds and subtracts before it divides, and needs every term', () => {
  const derived = { d: { metric: 'cycles.total', plus: ['codeWords', 2], minus: 'cycles.gc', per: 4, times: 3 } };
  const whole = record('a', {}, 1, { metrics: { cycles: { total: 100, gc: 30 }, codeWords: 8 } });
  const { rows, notes } = tableTitled('d, by program', [whole, record('b', {}, 5)], { derived, metrics: 'd' });
  expect(rows).toEqual([
    ['a', 60],
    ['b', 'not measured'],
  ]);
  expect(notes).toContain('Basis of the cycles: model.');
});

describe('a reproduction', () => {
  const claims = [
    { claim: 'Untested.', published: 1, notTestable: 'No.' },
    { claim: 'Six times.', published: 6, test: { ...speedUp, statistic: 'geomean', atLeast: 5.5, atMost: 6.5 } },
  ];
  const paper = { title: 'On Width', authors: 'A. Author', year: 2007 };
  const experiment = { claims, paper, charts: { title: 'Chart', series: { label: 'Ours', ...speedUp } } };

  test('leads with the claimed figure, beside the published one', () => {
    expect(textOf('finding', records, experiment)).toBe(
      'Not reproduced at size quick: “Six times.” Total cycles with baseline is 4.00 times that with wide, as the geometric mean of 2 programs. Published: 6. Claims: 1 not reproduced and 1 not testable here.',
    );
  });

  test('has that figure in a table and in the chart', () => {
    expect(printed(tableTitled('Six times.', records, experiment))).toEqual([
      'a|2.00',
      'b|8.00',
      'Geometric mean|4.00',
    ]);
    const { chart } = blocksIn(records, experiment).find((block) => block.kind === 'figure') as Figure;
    expect(chart).toMatchObject({ rows: ['a', 'b', 'Geometric mean'], dots: [{}, {}, { value: expect.closeTo(4) }] });
  });

  test('is in the index with its paper, its failed claims and its provenance', () => {
    const report = (name: string, started: string, version: number) => ({
      path: [name],
      analysis: analysisOf(
        records,
        { ...experiment, name },
        { started, commit: 'c0ffee', costModels: { 'm/p': version } },
      ),
    });
    const { opening, sections } = indexOver([report('one', '2026-02', 1), report('two', '2026-01', 2)]);
    expect(opening[1]).toMatchObject({ role: 'warning', text: expect.stringContaining('1 and 2 for m on p') });
    expect(sections[0]!.blocks).toMatchObject([
      { verdicts: ['one', 'two'].map((name) => ({ link: { path: [name], anchor: 'claim-2' } })) },
    ]);
    expect(sections[1]!.blocks[0]).toMatchObject({ text: 'A. Author, “On Width”, 2007.' });
    expect(sections.at(-1)!.blocks).toMatchObject([
      {
        facts: [
          ['Started', '2026-01'],
          ['Commit', 'c0ffee'],
          ['Cost models', 'version 1 for m on p (one); version 2 for m on p (two)'],
        ],
      },
    ]);
  });
});

test.each([{ relativeTo: { backend: 'quick' } }, {}])(
  'two commands beside the simulator lead with their ratio: %j',
  (experiment) => {
    const folder = [
      record('a', { backend: 'sim' }, 999),
      ...timings('quick', [1, 1, 1]),
      ...timings('slow', [3, 3, 3]),
    ];
    const finding = 'Wall-clock time: the ratio of slow to quick is 3.00.';
    expect(textOf('finding', folder, experiment)).toBe(finding);
    const summary = terminalSummary(onDisk(folder, experiment), { colour: false });
    expect([summary.includes(finding), summary.includes('999')]).toEqual([true, false]);
  },
);

test('the method is in sentences, and leaves out what goes without saying', () => {
  const usual = { profile: 'large', lift: 'optimal', backend: 'sim', heap: 32768 };
  const matrix = ['off', 'supero'].flatMap((supercompile) =>
    records.map((one) => ({ ...one, variant: { ...one.variant, ...usual, supercompile } })),
  );
  expect(
    textOf('method', matrix, {}, { versions: { thunkbench: '1.2.3' } })!
      .split(/(?<=\.) /)
      .slice(0, 4),
  ).toEqual([
    'We measured 2 programs (a and b) with thunkbench 1.2.3, on the inputs of size “quick”.',
    'Each was compiled both without supercompilation and with it, in the mode supero.',
    'Clock cycles were counted on a simulator of the machines baseline and wide, in the profile large, under version 1 of the cost model.',
    'We held heap at 32,768.',
  ]);
});
