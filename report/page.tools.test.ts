import { pathToFileURL } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { writeReport } from './index.ts';
import { awkwardExperiment, awkwardRecords, program } from './testing/awkward.ts';
import { onDisk, record } from './testing/folders.ts';

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: process.env['CHROMIUM'] ?? '/usr/bin/chromium' });
});
afterAll(() => browser?.close());

async function open(folder: string, width: number): Promise<{ page: Page; events: string[] }> {
  const [file] = await writeReport(folder, { formats: ['html'] });
  const url = pathToFileURL(file!).href;
  const page = await browser.newPage({ viewport: { width, height: 800 }, offline: true });
  onTestFinished(() => page.close());
  const events: string[] = [];
  page.on('console', (message) => events.push(message.text()));
  page.on('request', (request) => request.url() !== url && events.push(request.url()));
  await page.goto(url);
  return { page, events };
}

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
  expect(await page.locator('script, img, a').count()).toBe(0);
  expect(events).toEqual([]);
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
