import { expect, test } from 'vitest';
import type { ResultRecord } from '../results/record.ts';
import { compareFolders, regressions } from './compare.ts';
import { Workspace } from './testing/workspace.ts';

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
