// Runs cells on this machine, in a pool of worker processes.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { placeOf, type ResultRecord } from '../../results/record.ts';
import { type Cell, recordFor } from '../cells/cell.ts';
import { imageName } from '../cells/order.ts';
import { type Executor, SCRATCH_FOLDER } from './executor.ts';
import { WorkerPool } from './pool.ts';
import type { WorkerProcess } from './worker-process.ts';

export const localExecutor: Executor = {
  async run(cells, { jobs, alone, directory, pool: shared, signal, onStart, onRecord }) {
    const scratch = join(directory, SCRATCH_FOLDER);
    mkdirSync(scratch, { recursive: true });
    const pool = shared ?? new WorkerPool();
    const stopAll = (): Promise<void> => pool.stop();
    const queue = cells.values();
    const series = new Series();
    const compilations = new Compilations();
    let isOver = false;

    async function work(worker: WorkerProcess): Promise<void> {
      for (const cell of queue) {
        const onCompiled = await compilations.turnOf(cell);
        try {
          if (isOver || signal.aborted) return;
          onStart(cell);
          const record = await series.next(cell, () => worker.measure(cell, scratch, onCompiled));
          if (!isOver && !signal.aborted) onRecord(cell, record);
        } finally {
          onCompiled();
        }
      }
    }

    signal.addEventListener('abort', stopAll);
    try {
      await Promise.all(pool.take(alone ? 1 : Math.min(jobs, cells.length)).map(work));
    } finally {
      // When one worker cannot start, the others are still going.
      isOver = true;
      signal.removeEventListener('abort', stopAll);
      if (!shared) await stopAll();
    }
  },
};

/** The first cell of an image compiles it, and the others wait to find it in the cache. */
class Compilations {
  private readonly ends = new Map<string, Promise<void>>();

  /** Gives what to call when the cell no longer holds others up. */
  async turnOf(cell: Cell): Promise<() => void> {
    const image = imageName(cell);
    const end = this.ends.get(image);
    let release = (): void => {};
    if (end) await end;
    else this.ends.set(image, new Promise((resolve) => (release = resolve)));
    return release;
  }
}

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
    const { message, timeout, reads, measured } = record!;
    return recordFor(cell, { status: 'timeout', message, timeout, reads, measured });
  }
}
