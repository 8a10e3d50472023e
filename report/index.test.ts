import { appendFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { FolderError } from '../results/folder.ts';
import type { Variant } from '../results/record.ts';
import { terminalScoreboard, terminalSummary, writeIndex, writeReport } from './index.ts';
import { awkwardExperiment, awkwardRecords } from './testing/awkward.ts';
import { onBothMachines, onDisk, record, scratchFolder } from './testing/folders.ts';

const records = onBothMachines({ a: [2000, 1000], b: [80, 10], c: [5, 'timeout'] });
const claims = {
  claim: 'Wide wins.',
  published: 'always',
  test: { of: { metric: 'cycles.total', machine: 'wide' }, over: { machine: 'baseline' }, programs: 'a', below: 1 },
};

async function reportOn(folder: string): Promise<Record<string, string>> {
  await writeReport(folder);
  const out = join(folder, 'report');
  const names = readdirSync(out, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(out, name)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(out, name), 'utf8')]));
}

test('the same records give the same bytes, in whatever order they finished', async () => {
  const files = await reportOn(onDisk(records));
  expect(Object.keys(files).sort()).toEqual([
    '.thunkbench-files.json',
    'data/manifest.json',
    'data/results.jsonl',
    'figures/cycles-total-ratios.svg',
    'index.html',
    'report.md',
    'results.csv',
  ]);
  expect(await reportOn(onDisk(records.toReversed()))).toEqual(files);
});

test('only the formats asked for are written, where they are asked for', async () => {
  const out = join(scratchFolder(), 'else where');
  expect(await writeReport(onDisk(records), { formats: ['csv'], out })).toEqual([join(out, 'results.csv')]);
  expect(readdirSync(out)).toEqual(['.thunkbench-files.json', 'results.csv']);
});

test('a report that cannot be written is a FolderError', async () => {
  const folder = onDisk(records);
  writeFileSync(join(folder, 'report'), '');
  await expect(writeReport(folder, { formats: ['csv'] })).rejects.toThrow(FolderError);
});

test('the CSV file has a row for each number, and one for each failure', async () => {
  const swept = record('a', { machine: 'wide' }, 1, {
    parameters: { size: 3 },
    metrics: { cycles: { total: 8 }, gain: -2 },
  });
  const folder = onDisk([swept, record('b', { machine: 'wide' }, 'timeout')], {
    derived: { half: { metric: 'cycles.total', per: 2 } },
  });
  expect((await reportOn(folder))['results.csv']!.split('\n')).toEqual([
    'program,size,parameter.size,machine,repeat,status,metric,value,unit,message,basis',
    'a,quick,3,wide,,ok,cycles.total,8,cycles,,model',
    'a,quick,3,wide,,ok,gain,-2,,,model',
    'a,quick,3,wide,,ok,half,4,,,model',
    'b,quick,,wide,,timeout,,,,it ended in timeout,',
    '',
  ]);
});

test('the Markdown has the table, and shows its figure', async () => {
  const markdown = (await reportOn(onDisk(records)))['report.md'];
  expect(markdown).toContain('| a | 2,000 | 1,000 | 0.500 |\n| b | 80 | 10 | 0.125 |\n| c | 5 | timeout |  |\n');
  expect(markdown).toContain('](figures/cycles-total-ratios.svg)');
});

test('the terminal gets a table, the failures and the verdicts', () => {
  const folder = onDisk(records, { claims });
  appendFileSync(join(folder, 'results.jsonl'), '{"format":1,"prog');
  expect(terminalSummary(folder, { colour: false, columns: 80 })).toMatchInlineSnapshot(`
    "Total cycles, by program
                         Total cycles  Relative to baseline
    Program         baseline     wide                  wide
    --------------  --------  -------  --------------------
    a                  2,000    1,000                 0.500
    b                     80       10                 0.125
    c                      5  timeout
    --------------  --------  -------  --------------------
    Geometric mean                                    0.250
    The geometric mean covers 2 of 3 programs. It leaves out c (timeout on wide).

    Cells that gave no figures
    c | wide | timeout
        it ended in timeout

    Reproduced in direction only at size quick: “Wide wins.” Total cycles with wide
    is 0.500 times that with baseline, on a. Published: always. Claims: 1 reproduced
    in direction only.

    Basis of the cycles: model. A model has stated costs that no circuit has
    checked.

    The last record was cut short, and is left out.

    1 of 6 cells gave no figures: 1 timeout.

    Reproduced in direction only at size quick: Wide wins.
      Published  always
      Ours       a 0.500; basis: model
    "
  `);
});

test("the terminal's table marks a figure whose output was compared with nothing", () => {
  const alone = [record('a', {}, 10, { checked: 'nothing' }), record('b', {}, 20, { checked: 'expected' })];
  expect(terminalSummary(onDisk(alone), { colour: false })).toMatch(
    /^a \* +10\nb +20\n\* The output of a was compared with nothing, so it may be wrong\.$/m,
  );
  expect(terminalSummary(onDisk(alone.slice(1)), { colour: false })).not.toContain('*');
});

test('every format that has claims counts figures, directions and inconclusive claims apart', async () => {
  const test = { of: { metric: 'cycles.total', machine: 'wide' }, over: { machine: 'baseline' } };
  const folder = onDisk(onBothMachines({ a: [20, 10], b: [10, 11] }), {
    claims: [
      { claim: 'Half.', published: 0.5, test: { ...test, programs: 'a', atLeast: 0.45, atMost: 0.55 } },
      { claim: 'Less.', published: 0.1, test: { ...test, programs: 'a', below: 1 } },
      { claim: 'More.', published: 9, test: { ...test, programs: 'b', above: 1 } },
      { claim: 'On average.', published: 0.7, test: { ...test, statistic: 'geomean', below: 1 } },
    ],
  });
  const tally = 'Claims: 1 reproduced, 2 reproduced in direction only and 1 inconclusive.';
  for (const file of await writeReport(folder, { formats: ['html', 'md'] }))
    expect(readFileSync(file, 'utf8')).toContain(tally);
  expect(terminalScoreboard([folder], { colour: false })).toMatch(
    /Figure +Direction +Inconclusive.*\n.*\nResults +1 +2 +1 +0 +0 /,
  );
});

test('the terminal gets a summary when there are too many programs to list', () => {
  const many = onBothMachines(Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`p${index}`, [4, 2]])));
  const text = terminalSummary(onDisk(many), { colour: false });
  expect(text).toMatch(/^wide( +0\.500){5} +200 +0 +0$/m);
  expect(text.split('\n').length).toBeLessThan(14);
});

test('the index links to each report and counts all the claims', async () => {
  const out = scratchFolder();
  const folders = [onDisk(records, { name: 'one', claims }), onDisk([], { name: 'two', claims }, { cells: 1 })];
  const page = readFileSync(await writeIndex(out, folders), 'utf8');
  expect(page).toContain('2 experiments, with 2 claims: 1 reproduced in direction only and 1 not testable here.');
  for (const folder of folders) expect(page).toContain(`href="${relative(out, folder)}/report/index.html"`);
  expect(terminalScoreboard(folders, { colour: false })).toMatch(
    /^one +0 +1 +0 +0 +0 +quick +5 of 6\ntwo +0 +0 +0 +0 +1 +0 of 0, unfinished\n.*\nAll +0 +1 +0 +0 +1$/m,
  );
});

test('any folder, however ragged, gives a report with no NaN in it and no complaint from Vega', async () => {
  const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
  const some = <T>(values: Record<string, T[]>) =>
    fc.record(Object.fromEntries(Object.entries(values).map(([key, all]) => [key, fc.constantFrom(...all)])), {
      requiredKeys: [],
    });
  const cell = fc
    .tuple(
      fc.constantFrom('a', 'b', 'x/a'),
      some<string | number>({ machine: ['baseline', 'wide'], heap: [1, 2] }),
      fc.constantFrom(0, 1, 7, 7, 0.001, 3e12, 'timeout' as const),
      some({ n: [0, 1, 10] }),
      some({ repeat: [1, 2] }),
    )
    .map(([program, variant, result, parameters, more]) =>
      record(program, variant as Variant, result, { parameters: parameters as Variant, ...more }),
    );
  const series = { label: 's', of: { metric: 'cycles.total', machine: 'wide' }, over: { machine: 'baseline' } };
  const experiment = {
    relativeTo: { machine: 'baseline' },
    claims: [{ statistic: 'geomean' }, { growthIn: 'n' }, { over: { n: 'largest' } }].map((test) => ({
      claim: 'c',
      test: { ...series, below: 1, ...test },
    })),
    tables: { title: 't', summary: 'geomean', columns: series },
    charts: [
      { title: 'dots', series },
      { title: 'lines', along: 'n', series },
    ],
  };
  await fc.assert(
    fc.asyncProperty(fc.array(cell, { maxLength: 30, size: 'max' }), async (cells) => {
      const folder = onDisk(cells, experiment);
      const texts = [...Object.values(await reportOn(folder)), terminalSummary(folder, { colour: false })];
      const said = texts.join().replace(/<script>.*?<\/script>/s, '');
      expect(said.match(/.{0,80}(NaN|undefined|Infinity|∞).{0,20}/)?.[0]).toBeUndefined();
      expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([]);
    }),
    { seed: 1, numRuns: 15 },
  );
});

describe("users' text stays text", () => {
  test('in HTML, SVG and Markdown', async () => {
    const files = await reportOn(onDisk(awkwardRecords, awkwardExperiment));
    for (const name of ['index.html', 'figures/d-ratios.svg', 'heap/profiled.svg']) {
      expect(files[name]).not.toMatch(/<script>alert|<img|<!--|\u202e/);
      expect(files[name]).toMatch(/&lt;script&gt;|&amp;amp;/);
    }
    expect(files['report.md']).not.toMatch(/(?<!\\)[<`]|:(?<!\\:)\/\//);
    expect(files['report.md']).toContain('\\|\\*b\\*\\[x\\](y)');
  });

  test('in a spreadsheet', async () => {
    const csv = (await reportOn(onDisk(awkwardRecords, awkwardExperiment)))['results.csv']!;
    expect(csv).not.toMatch(/(^|,)"?[=+@-]/m);
    expect(csv).toContain(`"'=SUM(A1)`);
    expect(csv).toContain(`,"'-1,""a""\n`);
  });

  test('in the terminal', () => {
    const text = terminalSummary(onDisk(awkwardRecords, awkwardExperiment), { colour: false });
    expect(text).toContain('\uFFFD[2J\uFFFD<script>');
    expect(text).not.toContain('\u001b');
  });
});
