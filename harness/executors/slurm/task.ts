// One task of a job array, on a compute node. Its argument is the folder of its round.
import { cpus, hostname } from 'node:os';
import { join } from 'node:path';
import type { ResultRecord } from '../../../results/record.ts';
import { localExecutor } from '../local.ts';
import { sharingNote } from './configuration.ts';
import { Round, tagOf } from './exchange.ts';

/** Slurm signals all of a task's processes, in no set order. A worker that it reaches first has not crashed. */
const MILLISECONDS_TO_BELIEVE_A_CRASH = 1000;

const round = new Round(process.argv[2]!);
const number = process.env.SLURM_ARRAY_TASK_ID!;
const { cells, alone } = round.task(number);
const records = round.records();

const stop = new AbortController();
process.on('SIGTERM', () => stop.abort());

const sharing = alone ? await sharingNote(process.env.SLURM_JOB_PARTITION!) : undefined;

/** The manifest describes the machine that submitted the job, which says nothing about a timing taken here. */
function withNode(record: ResultRecord): ResultRecord {
  const node = `timed on the Slurm node ${hostname()} (${cpus()[0]?.model})`;
  return { ...record, notes: [...(record.notes ?? []), node, ...(sharing ? [sharing] : [])] };
}

// A requeued task starts here again, and does only what is left.
await localExecutor.run(
  cells.filter((cell) => !records.has(tagOf(cell))),
  {
    jobs: 1,
    alone,
    directory: join(round.folder, number),
    signal: stop.signal,
    onStart: (cell) => round.markStarted(tagOf(cell)),
    onRecord(cell, record) {
      const write = (): void => {
        if (!stop.signal.aborted) records.write(tagOf(cell), alone ? withNode(record) : record);
      };
      if (record.status === 'ok') write();
      else setTimeout(write, MILLISECONDS_TO_BELIEVE_A_CRASH);
    },
  },
);
