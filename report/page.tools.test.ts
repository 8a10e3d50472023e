import { expect, test } from 'vitest';
import { writeIndex, writeReport } from './index.ts';
import { awkwardExperiment, awkwardRecords, program } from './testing/awkward.ts';
import { compared, figure, open, visit } from './testing/browser.ts';
import { onBothMachines, onDisk, record, scratchFolder, withBreakdown } from './testing/folders.ts';

const matrix = ['digits-of-e1', 'a-program-with-an-unreasonably-long-name', 'tak'].flatMap((name, row) =>
  ['baseline', 'wide'].flatMap((machine) =>
    ['off', 'none', 'spine', 'msg', 'supero'].map((supercompile, index) =>
      record(name, { machine, supercompile }, 1e9 * (1 + row * index)),
    ),
  ),
);
const sweep = [10, 1000, 1e6].flatMap((n) =>
  ['strict', 'commit', 'lazy'].map((parser, power) => record('p', { parser }, 50 * n ** power, { parameters: { n } })),
);

test("users' names are shown as they were written, and the page asks for nothing", async () => {
  const { page, events } = await open(onDisk(awkwardRecords, awkwardExperiment), 1000);
  expect(await page.title()).toBe(awkwardExperiment.title);
  expect(await page.locator('tbody th').allTextContents()).toContain(program);
  await page.getByLabel('Compare against').selectOption({ index: 3 });
  expect((await page.locator('.comparison .wide text').allTextContents()).join()).toContain(program.slice(0, 20));
  expect(await page.locator('img, main script:not([type]), a:not(nav a, main > .note a)').count()).toBe(0);
  expect(events).toEqual([]);
});

test('a table sorts by number or by name, with its summary and its failures last', async () => {
  const records = onBothMachines({ p10: [9, 900], p9: [10, 'timeout'], p1: [1000, 20_000], p2: [80, 95] });
  const { page, events } = await open(onDisk(records), 1000);
  const table = figure(page, 'Total cycles, by program');
  const sortedBy = async (heading: string) => {
    await table.getByRole('button', { name: heading }).first().click();
    return (await table.locator('th[scope=row]').allTextContents()).join();
  };
  expect(await sortedBy('wide')).toBe('p2,p10,p1,p9,Geometric mean');
  expect(await sortedBy('wide')).toBe('p1,p10,p2,p9,Geometric mean');
  expect(await table.locator('[aria-sort]').getAttribute('aria-sort')).toBe('descending');
  expect(await sortedBy('Program')).toBe('p1,p2,p9,p10,Geometric mean');
  expect(events).toEqual([]);
});

test('another reference gives just what a report written against it has', async () => {
  const records = Array.from({ length: 8 * 4 * 5 }, (_, index) => {
    const [name, cell] = [`p${index % 8}`, (index >> 3) % 4];
    const variant = { machine: cell < 2 ? 'baseline' : 'wide', mode: 'xy'[cell % 2]! };
    const metrics = {
      cycles: { total: 100 + (((index % 32) ** 3 * 37) % 900) },
      seconds: { run: 1 + ((index * 7) % 23) },
    };
    return record(name, variant, index === 31 ? 'timeout' : 1, { repeat: 1 + (index >> 5), metrics });
  });
  const { page, events } = await open(onDisk(records), 360);
  const original = await compared(page);
  const choice = page.getByLabel('Compare against').last();
  const references = { 'wide + x': { machine: 'wide', mode: 'x' }, 'mode y, other factors alike': { mode: 'y' } };
  for (const [label, relativeTo] of Object.entries(references)) {
    await choice.selectOption({ label });
    const written = await compared((await open(onDisk(records, { relativeTo }), 360, false)).page);
    expect(written).not.toEqual(original);
    expect(await compared(page)).toEqual(written);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.locator('.comparison th button').count()).toBeGreaterThan(0);
  }
  await choice.selectOption({ index: 0 });
  expect(await compared(page)).toEqual(original);
  expect(events).toEqual([]);
});

test('the chart for another reference is logarithmic around 1', async () => {
  const { page } = await open(onDisk(onBothMachines({ a: [4, 1], b: [1, 2] })), 1000);
  await page.getByLabel('Compare against').selectOption('wide');
  const centres = (selector: string) =>
    page
      .locator(selector)
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect()).map(({ x, width }) => x + width / 2));
  const [[one], [four, half]] = [await centres('.wide .unity'), await centres('.wide .marker')];
  expect((four! - one!) / (half! - one!)).toBeCloseTo(-2, 1);
});

test('without scripts there is everything but the controls', async () => {
  const records = ['a', 'b'].flatMap((name) =>
    ['x', 'y'].map((mode) => record(name, { mode }, 1, withBreakdown({ map: 700 }))),
  );
  const { page, events } = await open(onDisk(records), 360, false);
  expect(await page.locator('button, select').count()).toBe(0);
  expect(await figure(page, 'Total cycles, relative to x').locator('svg:visible').count()).toBe(1);
  await page.getByRole('heading', { name: 'b', exact: true }).click();
  expect(await page.locator('.panels svg:visible').count()).toBe(2);
  expect(await page.getByRole('row', { name: 'map 700 70.0 700 70.0' }).count()).toBe(1);
  expect(events).toEqual([]);
});

test('the index leads to each report, and the report leads back', async () => {
  const folders = ['one', 'two'].map((name) => onDisk([record('a', {}, 1)], { name }));
  await writeReport(folders[1]!, { formats: ['html'] });
  const { page, events } = await visit(await writeIndex(scratchFolder(), folders), 360);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(events).toEqual([]);
  await page.getByRole('main').getByRole('link', { name: 'two' }).click();
  expect(await page.locator('h1').textContent()).toBe('two');
  await page.reload();
  await page.getByRole('link', { name: 'All experiments' }).click();
  expect(await page.locator('h1').textContent()).toBe('Reproductions');
});

test.each([
  ['a matrix', matrix],
  ['a sweep', sweep],
  ['awkward names', awkwardRecords],
])('%s fits a phone, with chart labels that are legible, whole and apart', async (_, records) => {
  const { page } = await open(onDisk(records), 360);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const chart = page.locator('svg:visible').first();
  const frame = (await chart.boundingBox())!;
  const labels = await chart
    .locator('text')
    .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON() as DOMRect));
  expect(labels.length).toBeGreaterThan(5);
  for (const [index, a] of labels.entries()) {
    expect(Math.max(a.height, a.width)).toBeGreaterThan(11);
    expect([a.left >= frame.x, a.right <= frame.x + frame.width]).toEqual([true, true]);
    expect(
      labels
        .slice(index + 1)
        .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
    ).toEqual([]);
  }
});

test('in print, no table is wider than an A4 page', async () => {
  const printableWidth = Math.floor(((210 - 2 * 18) / 25.4) * 96);
  const { page } = await open(onDisk(matrix), printableWidth);
  await page.emulateMedia({ media: 'print' });
  const widths = await page.locator('table').evaluateAll((tables) => tables.map((table) => table.clientWidth));
  expect(widths.length).toBeGreaterThan(2);
  expect(Math.max(...widths)).toBeLessThanOrEqual(printableWidth);
});
