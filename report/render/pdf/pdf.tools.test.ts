import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { writeReport } from '../../index.ts';
import { onDisk, record } from '../../testing/folders.ts';
import { builtIn, hostileFolder, pagesOf, sprawlingFolder, textOf, type Word } from '../../testing/print.ts';

async function pdfsOf(folder: string): Promise<{ report: string; figures: string[] }> {
  const [report] = await writeReport(folder, { formats: ['pdf'] });
  const paths = readdirSync(dirname(report!), { recursive: true, encoding: 'utf8' });
  return {
    report: report!,
    figures: paths.filter((path) => /^figures.*\.pdf$/.test(path)).map((path) => join(dirname(report!), path)),
  };
}

/** A word's box includes the space above and below its letters. */
function overlap(a: Word, b: Word): boolean {
  const shared = (from: 'left' | 'top', to: 'right' | 'bottom') => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
  return shared('left', 'right') > 0.5 && shared('top', 'bottom') > 1.5;
}

async function expectFitToPrint(pdf: string): Promise<void> {
  const fonts = (await execa('pdffonts', [pdf])).stdout.split('\n').slice(2);
  expect(fonts.length).toBeGreaterThan(0);
  for (const font of fonts) expect(font).toMatch(/Arimo.* TrueType .* yes yes yes /);
  expect((await execa('pdfimages', ['-list', pdf])).stdout.split('\n').slice(2)).toEqual([]);
  for (const { width, height, words } of await pagesOf(pdf)) {
    expect(words.length).toBeGreaterThan(3);
    const outside = words.filter(
      ({ left, top, right, bottom }) => left < 0 || top < 0 || right > width || bottom > height,
    );
    const clashing = words.filter((word, at) => words.slice(0, at).some((other) => overlap(word, other)));
    expect({ pdf, outside, clashing }).toEqual({ pdf, outside: [], clashing: [] });
  }
}

test('the report has its claims, figures and tables as text', async () => {
  const { report, figures } = await pdfsOf(builtIn('reduceron', 'paper'));
  const text = await textOf(report);
  expect(text).toContain('Wide is about six times as fast');
  expect(text).toContain("Baseline's time over Wide's, log scale");
  expect(text).toMatch(/^ *queens( +[\d,]{11}){4}( +0\.\d{4}){3}$/m);
  for (const pdf of [report, ...figures]) await expectFitToPrint(pdf);
});

test('a figure is as wide as one column or two, with type of 8 points or more in both', async () => {
  const sweep = [1000, 1500, 2000, 1e6].flatMap((n) =>
    [1, 2, 3, 4, 5, 6, 7, 8].map((k) =>
      record('p', { mode: `a long name for mode ${k}` }, k * n, { parameters: { n } }),
    ),
  );
  const { figures } = await pdfsOf(onDisk(sweep));
  expect(figures.length).toBeGreaterThan(1);
  for (const figure of figures) {
    const [page] = await pagesOf(figure);
    expect(page!.width).toBe(figure.includes('one-column') ? 240 : 480);
    const { top, bottom } = page!.words.find(({ text }) => text === 'mode')!;
    // Arimo's line is 1.117 ems high.
    expect((bottom - top) / 1.117).toBeGreaterThanOrEqual(8);
    await expectFitToPrint(figure);
  }
});

test("users' names stay text, and a character that the font lacks is given by its code", async () => {
  const { report, figures } = await pdfsOf(hostileFolder());
  for (const pdf of [report, ...figures]) {
    expect(await textOf(pdf)).toContain('λé[U+4E2D][U+1F600]');
    await expectFitToPrint(pdf);
  }
  expect(await textOf(report)).toContain('\\end{table} {a}} 50% a&b x_y');
});

test('a wide table loses no number, and a long one says where it is cut', async () => {
  const { report } = await pdfsOf(sprawlingFolder());
  const text = await textOf(report);
  expect(text.slice(0, text.indexOf('Table 2.')).match(/1,000,000,000,\d{3}/g)).toHaveLength(112 * 40);
  expect(text).toContain('The first 200 of 230 rows are shown.');
  await expectFitToPrint(report);
});
