// Runs cells on this machine, in a pool of worker processes.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { placeOf, type ResultRecord } from '../../results/record.ts';
import { type Cell, recordFor } from '../run/cell.ts';
import { type Executor, SCRATCH_FOLDER } from './executor.ts';
import { WorkerProcess } from './worker-process.ts';

export const localExecutor: Executor = {
  async run(cells, { jobs, alone, directory, signal, onStart, onRecord }) {
    const scratch = join(directory, SCRATCH_FOLDER);
    mkdirSync(scratch, { recursive: true });
    const workers = Array.from({ length: alone ? 1 : Math.min(jobs, cells.length) }, () => new WorkerProcess());
    const stopAll = (): Promise<unknown> => Promise.all(workers.map((worker) => worker.stop()));
    const queue = cells.values();
    const series = new Series();
    let isOver = false;

    signal.addEventListener('abort', stopAll);
    try {
      await Promise.all(
        workers.map(async (worker) => {
          for (const cell of queue) {
            if (isOver || signal.aborted) return;
            onStart(cell);
            const record = await series.next(cell, () => worker.measure(cell, scratch));
            if (!isOver && !signal.aborted) onRecord(cell, record);
          }
        }),
      );
    } finally {
      // When one worker cannot start, the others are still going.
      isOver = true;
      signal.removeEventListener('abort', stopAll);
      await stopAll();
    }
  },
};

/** The repeats of a timed cell are warmed up once, and are not waited for again after one has timed out. */
class Series {
  private readonly warm = new Set<string>();
  private readonly timedOut = new Map<string, ResultRecord>();

  async next(cell: Cell, measure: () => Promise<ResultRecord>): Promise<ResultRecord> {
    const key = placeOf({ ...cell.label, repeat: undefined });
    const runs = this.warm.has(key) ? 1 : cell.warmup + 1;
    this.warm.add(key);
    let record = this.timedOut.get(key);
    for (let run = 0; run < runs && record?.status !== 'timeout'; run++) record = await measure();
    if (record!.status !== 'timeout') return record!;
    this.timedOut.set(key, record!);
    return recordFor(cell, { status: 'timeout', message: record!.message, timeout: record!.timeout });
  }
}
