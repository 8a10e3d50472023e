// Runs a program once, outside any experiment, just as a cell would run it.
import type { ResultRecord } from '../../results/record.ts';
import type { Job } from '../job/job.ts';
import { WorkerProcess } from '../executors/worker-process.ts';
import type { Cell } from '../cells/cell.ts';

/** `timeout` is in seconds. The record's status says nothing of the output, which is compared with nothing. */
export async function tryOnce(
  job: Job,
  stdin: string | undefined,
  timeout: number,
  scratch: string,
): Promise<ResultRecord> {
  const cell: Cell = {
    key: '',
    id: '',
    label: { program: job.main, variant: job.variant },
    job: { ...job, breakdown: false },
    input: stdin === undefined ? [] : [{ kind: 'file', file: stdin, repeat: 1 }],
    expected: { exit: 0 },
    stamps: {},
    plain: true,
    timeout,
    warmup: 0,
  };
  const worker = new WorkerProcess();
  return worker.measure(cell, scratch, () => {}).finally(() => worker.stop());
}
