// A folder as format 1 was first written. It is never made again: every later version must open it as it is.
import { expect, test } from 'vitest';
import { sample, Workspace } from '../testing/workspace.ts';

const stored = () =>
  new Workspace({
    'old/manifest.json': sample('format-1/manifest.json'),
    'old/results.jsonl': sample('format-1/results.jsonl'),
  });

test('a folder of format 1 is reported whole', async () => {
  const workspace = stored();
  expect((await workspace.cli(['report', 'old', '--format', 'md,csv'])).status).toBe(0);
  const report = workspace.read('old/report/report.md');
  for (const part of ['21,568,783', '600,486', 'Reproduced in direction only', '46 of its 64 words are live'])
    expect(report).toContain(part);
  expect(workspace.read('old/report/results.csv')).toMatch(/^reduceron\/queens,.*cycles\.total,4685318\b/m);
});

test('its manifest runs again, and the new folder can be compared with it', async () => {
  const workspace = stored();
  await workspace.cli(['run', 'old/manifest.json', '--out', 'new']);
  const cells = (folder) => workspace.records(folder).map(({ program, variant, status }) => [program, variant, status]);
  expect(cells('new')).toEqual(cells('old'));
  expect((await workspace.cli(['compare', 'old', 'new'])).status).toBe(0);
});
