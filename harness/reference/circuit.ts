// Holds a run on the circuit to the simulator: to its reference results, or on a board to a run at the board's sizes.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MEMORIES } from '../../machines/options.ts';
import { metricOf } from '../../results/metrics.ts';
import { placeOf, type ResultRecord, type Variant } from '../../results/record.ts';
import type { Backend } from '../backends/backend.ts';
import { simulator } from '../backends/index.ts';
import type { Cell } from '../cells/cell.ts';
import { WorkerProcess } from '../executors/worker-process.ts';
import type { Experiment } from '../load/experiment.ts';
import { planOf } from '../run/plan.ts';
import { differences } from './reference.ts';

export interface CircuitCheck {
  readonly compared: number;
  /** The cells whose machine is only a model. */
  readonly models: number;
  /** Those that a board has no room for. */
  readonly tooLarge: number;
  readonly differences: readonly string[];
}

export async function checkCircuit(
  experiment: Experiment,
  backend: Backend,
  reference: readonly ResultRecord[],
  records: readonly ResultRecord[],
): Promise<CircuitCheck> {
  const cells = new Map((await planOf(experiment)).cells.map((cell) => [cell.key, cell]));
  const theirs = new Map(reference.map((record) => [placeOf(record), record]));
  const [expected, found]: [ResultRecord[], ResultRecord[]] = [[], []];
  let [models, tooLarge] = [0, 0];
  const worker = new WorkerProcess();
  const scratch = mkdtempSync(join(tmpdir(), 'thunkbench-'));
  try {
    for (const record of records.filter(({ variant }) => variant.backend === backend.name)) {
      const cell = cells.get(placeOf(record))!;
      const ours = { ...record, variant: { ...record.variant, backend: simulator.name } };
      const sizes = sizesOfBoard(record);
      const stored = theirs.get(placeOf(ours));
      if (await backend.whyNot?.(cell.job)) models++;
      else if (backend.needsBoard && record.status === 'does-not-fit' && stored?.status !== record.status) tooLarge++;
      else {
        const simulated = sizes && (await worker.measure(onSimulator(cell, sizes), scratch, () => {}));
        const standard = simulated ? { ...simulated, variant: ours.variant } : stored;
        if (standard) expected.push(countedByCircuit(standard));
        found.push(countedByCircuit(ours));
      }
    }
  } finally {
    await worker.stop();
    rmSync(scratch, { recursive: true, force: true });
  }
  return { compared: found.length, models, tooLarge, differences: differences(expected, found) };
}

/** Those that the board chose, if it chose any. */
function sizesOfBoard(record: ResultRecord): Variant | undefined {
  const sizes = MEMORIES.map((memory) => [memory, metricOf(record, `board.${memory}`)]).filter(([, words]) => words);
  return sizes.length > 0 ? Object.fromEntries(sizes) : undefined;
}

function onSimulator(cell: Cell, sizes: Variant): Cell {
  const variant = { ...cell.job.variant, ...sizes, backend: simulator.name };
  return { ...cell, job: { ...cell.job, variant, breakdown: false } };
}

/** The live heap is the simulator's alone to measure. */
function countedByCircuit(record: ResultRecord): ResultRecord {
  if (record.metrics === undefined) return record;
  const { cycles, transitions } = record.metrics as Record<string, object>;
  const heap = { allocated: metricOf(record, 'heap.allocated'), collections: metricOf(record, 'heap.collections') };
  return { ...record, metrics: { cycles, transitions, heap } };
}
