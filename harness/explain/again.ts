// A stored cell, run again for the breakdown and the Core that its record lacks.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Program } from '../../compiler/core/syntax.ts';
import { hasWholeBreakdown } from '../../report/sections/changes.ts';
import { metricOf } from '../../results/metrics.ts';
import { placeOf, type ResultRecord } from '../../results/record.ts';
import { simulator } from '../backends/index.ts';
import { statusOf } from '../basics/errors.ts';
import type { Cell } from '../cells/cell.ts';
import { staleRead } from '../cells/stale.ts';
import { coreOf } from '../compile/compile.ts';
import { WorkerProcess } from '../executors/worker-process.ts';
import { checker } from '../host/reads.ts';
import { loadExperiment } from '../load/load.ts';
import { isImage } from '../programs/source-kinds.ts';
import { withCommandsRun } from '../run/input-commands.ts';
import { planOf } from '../run/plan.ts';
import { limits } from '../basics/limits.ts';

export interface Examined {
  /** With a whole breakdown, if one could be had. */
  readonly record: ResultRecord;
  readonly core?: Program;
  /** Why it is only as it was stored. */
  readonly excuse?: string;
}

/** A breakdown makes a run several times slower. */
const SLOWDOWN = 10;

/** What is measured now is used only if it has the stored counts, since the sources or thunkbench may have changed. */
export async function examine(folder: string, stored: ResultRecord): Promise<Examined> {
  const asStored = (excuse: string): Examined => ({ record: stored, excuse });
  const planned = await loadExperiment(folder).then(planOf, (error: Error) => {
    if (!['DescriptionError', 'UsageError', 'UnreadableText'].includes(error.name)) throw error;
  });
  const cell = planned?.cells.find(({ key }) => key === placeOf(stored));
  if (cell === undefined) return asStored('its sources are no longer where they were');

  const isCurrent = cell.id === stored.cell && staleRead(stored, cell, checker()) === undefined;
  const record = isCurrent && hasWholeBreakdown(stored) ? stored : await withBreakdown(cell);
  const counts = ['cycles.total', 'cycles.reduce', 'heap.allocated'];
  if (record.status !== 'ok') return asStored(`running it again ended in ${record.status}`);
  if (counts.some((name) => metricOf(record, name) !== metricOf(stored, name)))
    return asStored('it now gives other counts, so its sources or thunkbench have changed');
  if (isImage(cell.job.main)) return { record };
  return coreOf(cell.job, {}).then(
    ({ program }) => ({ record, core: program }),
    (error: Error) => (statusOf(error) ? { record } : Promise.reject(error)),
  );
}

async function withBreakdown(cell: Cell): Promise<ResultRecord> {
  const job = { ...cell.job, variant: { ...cell.job.variant, backend: simulator.name }, breakdown: true };
  const scratch = mkdtempSync(join(tmpdir(), 'thunkbench-'));
  const worker = new WorkerProcess();
  try {
    const timeout = Math.min(SLOWDOWN * cell.timeout, limits.timeoutSeconds);
    const [ready] = await withCommandsRun([{ ...cell, job, timeout }], scratch);
    return await worker.measure(ready!, scratch, () => {});
  } finally {
    await worker.stop();
    rmSync(scratch, { recursive: true, force: true });
  }
}
