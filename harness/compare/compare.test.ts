import { describe, expect, test } from 'vitest';
import type { Manifest } from '../../results/manifest.ts';
import type { ResultRecord } from '../../results/record.ts';
import { compareFolders, differencesInSoftware, regressions } from './compare.ts';
import { sample, Workspace } from '../testing/workspace.ts';

const cell = (program: string, total: number, more: Partial<ResultRecord> = {}): ResultRecord => ({
  format: 1,
  program,
  variant: { machine: 'wide' },
  status: 'ok',
  metrics: { cycles: { total }, codeWords: total, seconds: { run: Math.random() } },
  ...more,
});
const folder = (records: ResultRecord[], experiment = {}) => ({
  manifest: { format: 1 as const, experiment },
  records,
  torn: false,
});
const failing = (a: ResultRecord[], b: ResultRecord[], percent: number) =>
  regressions(compareFolders(folder(a), folder(b)), percent).map(({ label }) => label.program);

test('the gate fails a rise of more than the percentage, and not one of just that', () => {
  const before = [cell('a', 1000), cell('b', 1000), cell('c', 1000), cell('d', 0)];
  const after = [cell('a', 1070), cell('b', 1071), cell('c', 10), cell('d', 1)];
  expect(failing(before, after, 7)).toEqual(['b', 'd']);
  expect(failing(before, before, 0)).toEqual([]);
});

test('the gate fails a cell that stopped working or is gone, and not one that is new or mended', () => {
  const broken = { status: 'timeout', metrics: undefined } as const;
  const before = [cell('broke', 1), cell('gone', 1), cell('mended', 1, broken)];
  expect(failing(before, [cell('broke', 1, broken), cell('mended', 9), cell('new', 1)], 50)).toEqual(['broke', 'gone']);
});

test('timed cells are compared by their medians', () => {
  const timings = (...all: number[]) =>
    all.map((run, index) => cell('t', 0, { repeat: index + 1, metrics: { seconds: { run } } }));
  expect(compareFolders(folder(timings(1, 2, 90)), folder(timings(3, 3, 3, 0))).changes).toMatchObject([
    { metric: 'seconds.run', before: 2, after: 3, percent: 50 },
  ]);
});

test("the experiment's exact metrics are compared, and other changes are named", () => {
  const [a, b] = [[cell('a', 1)], [cell('a', 2)]];
  expect(compareFolders(folder(a), folder(b))).toMatchObject({
    changes: [{ metric: 'cycles.total' }],
    otherMetrics: ['codeWords'],
  });
  expect(compareFolders(folder(a), folder(b, { metrics: ['codeWords', 'seconds.run'] })).changes).toHaveLength(2);
});

test('folders that differ in one fixed factor are matched in spite of it', () => {
  expect(
    compareFolders(folder([cell('a', 10)]), folder([cell('a', 50, { variant: { machine: 'baseline' } })])),
  ).toMatchObject({
    settings: [{ factor: 'machine', before: 'wide', after: 'baseline' }],
    changes: [{ percent: 400 }],
  });
});

test('the command shows the change, and its status is the gate', async () => {
  const files = (name: string, ...records: ResultRecord[]) => ({
    [`${name}/manifest.json`]: JSON.stringify(folder([]).manifest),
    [`${name}/results.jsonl`]: records.map((record) => JSON.stringify(record)).join('\n'),
  });
  const workspace = new Workspace({
    ...files('a', cell('p', 1000)),
    ...files('b', cell('p', 1030)),
    ...files('c', cell('q', 1)),
  });
  expect(await workspace.cli(['compare', 'a', 'b'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/p +1,000 +-> +1,030 +\+3.00%/),
  });
  expect((await workspace.cli(['compare', 'a', 'b', '--fail-over', '2.5%'])).status).toBe(1);
  expect((await workspace.cli(['compare', 'a', 'b', '--fail-over', '3'])).status).toBe(0);
  expect(await workspace.cli(['compare', 'a', 'c', '--fail-over', '3'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no cell in common'),
  });
});

test('the mean over the cells that changed stands beside the mean over all', async () => {
  const lines = (...totals: number[]) => totals.map((total, at) => JSON.stringify(cell(`p${at}`, total))).join('\n');
  const manifest = JSON.stringify(folder([]).manifest);
  const workspace = new Workspace({
    'a/manifest.json': manifest,
    'a/results.jsonl': lines(100, 100, 100, 100),
    'b/manifest.json': manifest,
    'b/results.jsonl': lines(100, 100, 200, 800),
  });
  expect((await workspace.cli(['compare', 'a', 'b'])).stdout).toContain(
    '2 worse, 0 better, 2 the same; geometric mean +300.00% over the 2 that changed, +100.00% over all 4\n',
  );
});

describe('the software that made two folders', () => {
  const stored: Manifest = JSON.parse(sample('format-1/manifest.json').toString());
  const against = (changes: Partial<Manifest>, from = stored) => differencesInSoftware(from, { ...from, ...changes });

  test('is told apart by its hashes, and not by its commit', () => {
    expect(against({ commit: 'abcdef012', code: { ...stored.code, report: 'x' } })).toEqual([]);
    expect(against({ code: { ...stored.code, simulator: 'x' } })).toEqual([
      'the folders came from a different simulator',
    ]);
    expect(against({ commit: 'abcdef012-dirty', code: { compiler: 'x', simulator: 'x' } })).toEqual([
      'the folders came from a different compiler and a different simulator ' +
        '(from thunkbench 0.1.0 at ea5e2e5 to thunkbench 0.1.0 at abcdef0-dirty)',
    ]);
  });

  test('is told apart by its version and commit where a manifest has no hashes', () => {
    expect(against({ code: undefined })).toEqual([]);
    expect(against({ code: undefined, commit: null, versions: { thunkbench: '0.2.0' } })).toEqual([
      'the folders may have come from a different compiler or simulator ' +
        '(from thunkbench 0.1.0 at ea5e2e5 to thunkbench 0.2.0)',
    ]);
  });

  test('includes an outside compiler that both used', () => {
    const native = { ...stored, tools: { ghc: '9.0.2', gcc: '12' } };
    expect(against({ tools: { ghc: '9.6.1' } }, native)).toEqual(['ghc went from 9.0.2 to 9.6.1']);
  });

  test('is named by the command', async () => {
    const workspace = new Workspace({
      'a/manifest.json': JSON.stringify(stored),
      'a/results.jsonl': sample('format-1/results.jsonl'),
      'b/manifest.json': JSON.stringify({ ...stored, code: { ...stored.code, compiler: 'x' } }),
      'b/results.jsonl': sample('format-1/results.jsonl'),
    });
    expect(await workspace.cli(['compare', 'a', 'b', '--fail-over', '0'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('\nNote: the folders came from a different compiler\n'),
    });
  });
});
