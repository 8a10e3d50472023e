// A page as a reader uses it: the browser's own buttons, links, downloads, a phone and a screen reader.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { writeIndex, writeReport } from '../index.ts';
import { compared, figure, open, visit } from '../testing/browser.ts';
import { onBothMachines, onDisk, record, scratchFolder, timings, withBreakdown } from '../testing/folders.ts';

const records = onBothMachines({ a: [200, 100], b: [80, 10], c: [300, 30] });
const speedUp = { of: { metric: 'cycles.total', machine: 'baseline' }, over: { machine: 'wide' } };
const experiment = {
  name: 'mine',
  claims: [2, 3].map((atLeast) => ({
    claim: `At least ${atLeast} times.`,
    published: atLeast,
    source: 'Table 1',
    test: { ...speedUp, atLeast },
  })),
  tables: { title: 'Speed-up', columns: { label: 'Ours', ...speedUp } },
};
const namesIn = async (table: Locator) => (await table.locator('tbody th').allTextContents()).join('');

test('the reference and the order are in the address, through Back, Forward and a reload', async () => {
  const { page, events } = await open(onDisk(records, experiment), 1000);
  const table = figure(page, 'Total cycles, by program');
  const state = async () => ({
    choice: await page.getByLabel('Compare against').inputValue(),
    order: await namesIn(table),
    marks: await page.locator('.unchanged:visible').count(),
    text: await compared(page),
  });
  const first = await state();
  expect(first).toMatchObject({ choice: '', order: 'abc', marks: 0 });
  await page.getByLabel('Compare against').selectOption('wide');
  await table.getByRole('button', { name: 'wide', exact: true }).click();
  const chosen = await state();
  // The finding, the claims, the experiment's own table and the claims' figures stay as they were.
  expect(chosen).toMatchObject({ choice: 'wide', order: 'bca', marks: 4 });
  expect(chosen.text).toContain('Total cycles, relative to wide');

  await page.goBack();
  await expect.poll(state).toEqual(first);
  await page.goForward();
  await expect.poll(state).toEqual(chosen);
  await page.reload();
  expect(await state()).toEqual(chosen);
  await page.getByRole('link', { name: 'Claims', exact: true }).click();
  expect(await state()).toEqual(chosen);
  const address = page.url();
  await page.goto('about:blank');
  await page.goBack();
  await expect.poll(state).toEqual(chosen);

  await page.goto(`${address.split('?')[0]}?against=<img src=x>&sort.cycles-total=nothing&index=//example.org`);
  expect(await state()).toEqual(first);
  expect(await page.getByRole('link', { name: 'All experiments' }).count()).toBe(0);
  expect(events).toEqual([]);
});

const broad = ['a', 'b', 'c'].flatMap((name, row) =>
  Array.from({ length: 9 }, (_, mode) => record(name, { mode: `m${mode}` }, 1e12 + (mode === 8 ? -row : row))),
);

test('a continued table is sorted as one', async () => {
  const table = figure((await open(onDisk(broad), 1000)).page, 'Total cycles, by program');
  expect(await table.locator('table').count()).toBe(3);
  await table.getByRole('button', { name: 'm8' }).click();
  expect(await namesIn(table)).toBe('cba'.repeat(3));
});

async function download(page: Page, name: string): Promise<[file: string, text: string]> {
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: `Download ${name}` }).click(),
  ]);
  return [saved.suggestedFilename(), readFileSync(await saved.path(), 'utf8')];
}

test('tables and charts are downloaded as the page shows them', async () => {
  const folder = onDisk(records, experiment);
  const { page, events } = await open(folder, 1000);
  expect(await download(page, 'CSV: Speed-up')).toEqual(['speed-up.csv', 'Program,Ours\na,2\nb,8\nc,10\n']);
  await writeReport(folder, { formats: ['latex'] });
  const withoutComment = (text: string) => text.slice(text.indexOf('\n'));
  expect(withoutComment((await download(page, 'LaTeX: Total cycles, by program'))[1])).toBe(
    withoutComment(readFileSync(`${folder}/report/latex/tables/cycles-total.tex`, 'utf8')),
  );
  const labelsOf = async (name: string) =>
    page.evaluate(
      (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('svg:root')?.textContent,
      (await download(page, name))[1],
    );
  expect(await labelsOf('SVG: Total cycles, relative to baseline')).toContain('wide / baseline');
  await page.getByLabel('Compare against').selectOption('wide');
  expect(await labelsOf('SVG: Total cycles, relative to wide')).toContain('baseline / wide');
  expect((await download(page, 'CSV: Total cycles, relative to wide'))[1]).toContain('\nb,baseline,8,');
  expect(events).toEqual([]);
});

test('on a phone, a table that is cut says so, and the contents stay in view', async () => {
  const { page } = await open(onDisk(broad), 360);
  const hints = figure(page, 'Total cycles, by program').getByText('Scroll sideways').filter({ visible: true });
  await expect.poll(() => hints.count()).toBe(3);
  await page.getByRole('heading', { name: 'Method and provenance' }).scrollIntoViewIfNeeded();
  expect([await page.evaluate(() => scrollY > 1000), (await page.getByRole('navigation').boundingBox())!.y]).toEqual([
    true,
    0,
  ]);
  await page.setViewportSize({ width: 1400, height: 800 });
  await expect.poll(() => hints.count()).toBe(0);
});

const functions = Object.fromEntries(Array.from({ length: 12 }, (_, rank) => [`f${rank}`, 50 - rank]));
const kinds: Record<string, () => string> = {
  finished: () =>
    onDisk(
      [...records, ...['baseline', 'wide'].map((machine) => record('d', { machine }, 1, withBreakdown(functions)))],
      experiment,
    ),
  failed: () => onDisk(onBothMachines({ a: ['timeout', 'compile-error'] }), experiment),
  unfinished: () => onDisk(records.slice(0, 3), experiment, { cells: 14 }),
  empty: () => onDisk([], experiment, { cells: 14 }),
  'wall-clock': () => onDisk([...timings('quick', [1, 2, 3, 2, 50]), ...timings('slow', [7, 8, 9])]),
};

/** Every link that leads to no file, or to no place in its page. */
async function brokenLinks(page: Page): Promise<string[]> {
  const links = await page.locator('a').evaluateAll((all) => all.map((link) => (link as HTMLAnchorElement).href));
  expect(links.length).toBeGreaterThan(4);
  return links.filter((link) => {
    const [file, place] = [fileURLToPath(link), new URL(link).hash.slice(1)];
    return !existsSync(file) || !(['', 'top'].includes(place) || readFileSync(file, 'utf8').includes(` id="${place}"`));
  });
}

async function violations(page: Page): Promise<string[]> {
  await page.locator('details').evaluateAll((all) => all.forEach((one) => one.setAttribute('open', '')));
  await page.evaluate(axe.source);
  const results = await page.evaluate<axe.AxeResults>('axe.run()');
  expect(results.passes.length).toBeGreaterThan(10);
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`);
}

async function expectSound(file: string): Promise<Page> {
  const { page, events } = await visit(file, 360);
  expect(await brokenLinks(page)).toEqual([]);
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(events).toEqual([]);
  return page;
}

test.each(Object.keys(kinds))(
  'the page of a run that is %s has sound links, passes axe and fits a phone',
  async (kind) => {
    const [file] = await writeReport(kinds[kind]!(), { formats: ['html'], out: scratchFolder() });
    const page = await expectSound(file!);
    if (kind !== 'finished') return;
    await page.setViewportSize({ width: 1400, height: 800 });
    await page.getByLabel('Compare against').selectOption('wide');
    expect(await violations(page)).toEqual([]);
  },
);

test('so does the index, which leads to each claim that failed', async () => {
  const folders = Object.values(kinds).map((make) => make());
  for (const folder of folders) await writeReport(folder, { formats: ['html'] });
  const page = await expectSound(await writeIndex(scratchFolder(), folders));
  await page.locator('#claims-not-reproduced li', { hasText: 'At least 3 times.' }).getByRole('link').click();
  expect(await page.locator(':target .claim').textContent()).toBe('At least 3 times.');
});
