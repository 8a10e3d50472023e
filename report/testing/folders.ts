/** Result folders made up for tests, in memory or on disk. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { ResultFolder } from '../../results/folder.ts';
import type { Manifest } from '../../results/manifest.ts';
import type { ResultRecord, Status, Variant } from '../../results/record.ts';
import { analyseFully, fullReport } from '../compose.ts';
import type { Table } from '../document.ts';
import { blocksOf } from '../render/parts.ts';

/** A record with that many cycles in all, or with that failure. */
export function record(
  program: string,
  variant: Variant,
  result: number | Status,
  more: Partial<ResultRecord> = {},
): ResultRecord {
  const outcome =
    typeof result === 'number'
      ? ({ status: 'ok', metrics: { cycles: { total: result } } } as const)
      : { status: result, message: `it ended in ${result}` };
  return { format: 1, program, size: 'quick', variant, ...outcome, ...more };
}

/** Program `a` on one back end, timed once in each round. */
export function timings(backend: string, seconds: (number | Status)[]): ResultRecord[] {
  return seconds.map((run, index) =>
    typeof run === 'number'
      ? record('a', { backend }, 1, { repeat: index + 1, metrics: { seconds: { run } } })
      : record('a', { backend }, run, { repeat: index + 1 }),
  );
}

/** The metrics of a run of 1,000 reduction cycles and 250 of collection, in which these functions were the costliest. */
export function withBreakdown(functions: Record<string, number>, live = [10, 400, 30]): Partial<ResultRecord> {
  return {
    metrics: {
      cycles: { total: 1250, reduce: 1000, gc: 250, unwind: 500, unfold: 375, swap: 125, primitive: 0 },
      transitions: { unwind: 250, unfold: 100, swap: 60, primitive: 0 },
      byFunction: Object.entries(functions).map(([name, cycles]) => ({ name, cycles })),
      census: live.map((words, index) => ({ cycle: (1000 * (index + 1)) / live.length, live: words })),
    },
  };
}

/** For each program, its results on Baseline and then on Wide. */
export function onBothMachines(results: Record<string, (number | Status)[]>): ResultRecord[] {
  return Object.entries(results).flatMap(([program, pair]) =>
    pair.map((result, index) => record(program, { machine: ['baseline', 'wide'][index]! }, result)),
  );
}

export function folderOf(records: ResultRecord[], experiment = {}, manifest: Partial<Manifest> = {}): ResultFolder {
  return { manifest: { format: 1, experiment, ...manifest }, records, torn: false };
}

export function analysisOf(...folder: Parameters<typeof folderOf>) {
  return analyseFully(folderOf(...folder));
}

export function blocksIn(...folder: Parameters<typeof folderOf>) {
  return blocksOf(fullReport(analysisOf(...folder)));
}

export function tableTitled(title: string, ...folder: Parameters<typeof folderOf>): Table {
  const table = blocksIn(...folder).find((block) => block.kind === 'table' && block.title === title);
  if (!table) throw new Error(`there is no table '${title}'`);
  return table as Table;
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'thunkbench-report-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function onDisk(...contents: Parameters<typeof folderOf>): string {
  const { manifest, records } = folderOf(...contents);
  const folder = scratchFolder();
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
  writeFileSync(join(folder, 'results.jsonl'), records.map((one) => `${JSON.stringify(one)}\n`).join(''));
  return folder;
}
