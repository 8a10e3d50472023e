import { expect, test } from 'vitest';
import type { ResultRecord } from '../../results/record.ts';
import { heapPanels } from '../render/heap-panels.ts';
import { analysisOf, record, withBreakdown } from '../testing/folders.ts';
import type { Table } from '../document.ts';
import { programsSection } from './programs.ts';

const profilesOf = (records: ResultRecord[]) => programsSection(analysisOf(records).dataset).profiles!;

const records = [
  record('a', { mode: 'x' }, 1, withBreakdown({ map: 700, filter: 300 })),
  record('a', { mode: 'y' }, 1, withBreakdown({ fused: 900, map: 40 }, [100, 200])),
  record('a', { mode: 'z' }, 'wrong-output', withBreakdown({ wrong: 1000 })),
];

test('a program has its cycles by rule and by function, from the cells that succeeded', () => {
  const [byRule, byFunction] = profilesOf(records)[0]!.blocks;
  expect(byRule).toMatchObject({ rows: ['x', 'y'].map((mode) => [mode, 'model', 1250, 40, 30, 10, 0, 20]) });
  expect(byFunction).toMatchObject({
    rows: [
      ['fused', 0, 0, 900, 90],
      ['map', 700, 70, 40, 4],
      ['filter', 300, 30, 'not recorded', ''],
      ['(not recorded)', 0, 0, 60, 6],
    ],
    summary: ['Total', 1000, 100, 1000, 100],
  });
});

test("each variant's ten costliest functions are shown, and the others are folded below", () => {
  const functions = (prefix: string, most: number) =>
    Object.fromEntries(Array.from({ length: 12 }, (_, rank) => [`${prefix}${rank}`, most - rank]));
  const [, first, others] = profilesOf([
    record('a', { mode: 'x' }, 1, withBreakdown(functions('x', 80))),
    record('a', { mode: 'y' }, 1, withBreakdown(functions('y', 20))),
  ])[0]!.blocks as Table[];
  expect(first!.rows.map(([name]) => name).join(' ')).toBe(
    'x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 (the 4 functions below) (not recorded)',
  );
  expect(first!.rows.slice(-2).map((row) => [row[1], row[3]])).toEqual([
    [70 + 69, 10 + 9],
    [1000 - 894, 1000 - 174],
  ]);
  expect([others!.folded, others!.rows.map(([name]) => name)]).toEqual([true, ['x10', 'x11', 'y10', 'y11']]);
});

test('the panels of the heap share a scale, and each names its peak', () => {
  const panels = heapPanels(profilesOf(records)[0]!.heap!);
  expect(panels.map((panel) => /peak (\d+)/.exec(panel)![1])).toEqual(['400', '200']);
  // The plot runs from (34, 104) to (156, 40), so the first peak is at the top and the second halfway up.
  expect(panels[0]).toContain('M34 104 75 102.4 115 40 156 99.2');
  expect(panels[1]).toContain('M34 104 95 88 156 72');
});

test('a run without a breakdown says how to get one', () => {
  const [profile] = profilesOf([record('a', {}, 1, withBreakdown({}, []))]);
  expect(profile!.heap).toBeUndefined();
  expect(profile!.blocks.at(-1)).toMatchObject({ text: expect.stringContaining('breakdown: true') });
});

test('a sweep is shown at the last point that succeeded', () => {
  const points = [1, 2, 3].map((n) =>
    record('a', {}, n < 3 ? 1 : 'timeout', { ...withBreakdown({}), parameters: { n } }),
  );
  expect(profilesOf(points).map(({ title }) => title)).toEqual(['a (n = 2)']);
});

test('the values of a parameter that is not a number stand side by side', () => {
  const points = ['eager', 'lazy'].flatMap((checking) =>
    [1, 2].map((n) => record('a', {}, 1, { ...withBreakdown({ f: n }), parameters: { checking, n } })),
  );
  expect(profilesOf(points)).toMatchObject([
    { title: 'a (n = 2)', heap: { runs: [{ label: 'eager' }, { label: 'lazy' }] } },
  ]);
});
