// Runs cells as Slurm job arrays. The nodes must see this package, Node and the result folder at the same paths.
import { realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { RunFailure } from '../../basics/errors.ts';
import { hashOf } from '../../basics/hash.ts';
import { ENTER } from '../../host/large-stack.ts';
import { checker } from '../../host/reads.ts';
import { failedRecord } from '../../cells/cell.ts';
import { staleRead } from '../../cells/stale.ts';
import type { Cell, Executor, ExecutorContext } from '../executor.ts';
import { MAY_BE_SHARED, mostTasks } from './configuration.ts';
import { Records, Round, tagOf, type Task } from './exchange.ts';
import { type Job, Queue } from './queue.ts';
import { Waiting } from './waiting.ts';

/** More tasks than can run at once even out the load; many more would spend their time in starting. */
const TASKS_A_JOB = 4;
/** How often a cell may take its task down with it, and how often a submission may achieve nothing. */
const MOST_TRIES = 3;

const FOLDER_POLL_MILLISECONDS = 500;
/** The controller is shared with everyone, so it is asked less often as a job goes on. */
const QUEUE_POLL_MILLISECONDS = { first: 1000, last: 30_000 };
/** A controller may be restarting. */
const MOST_UNANSWERED_POLLS = 20;

export const slurmExecutor: Executor = {
  run: async (cells, context) => new Submission(cells, context).run(),
};

class Submission {
  private readonly context: ExecutorContext;
  /** Not the run's scratch folder: what the nodes finish after the run is killed must be here for the next run. */
  private readonly exchange: string;
  private readonly queue: Queue;
  private readonly records: Records;
  private readonly pending: Map<string, Cell>;
  private readonly tries = new Map<string, number>();
  private readonly warnings = new Set<string>();

  constructor(cells: readonly Cell[], context: ExecutorContext) {
    this.context = context;
    this.exchange = join(realpathSync(context.directory), context.alone ? '.slurm-timed' : '.slurm');
    this.queue = new Queue(`thunkbench-${hashOf(this.exchange).slice(0, 12)}`);
    this.records = new Records(this.exchange);
    this.pending = new Map(cells.map((cell) => [tagOf(cell), cell]));
  }

  async run(): Promise<void> {
    await this.queue.cancel('all');
    this.dropUnusable();
    this.collect();
    try {
      await this.submitUntilDone();
    } finally {
      // With every record in, a task that is still running is only tidying up.
      await this.queue.cancel(this.pending.size > 0 ? 'all' : 'waiting');
    }
    this.collect();
    if (!this.context.signal.aborted) rmSync(this.exchange, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Of what an earlier run's tasks left, only a success stands, and only if all that it read is unchanged. */
  private dropUnusable(): void {
    const holds = checker();
    for (const tag of this.records.tags()) {
      const [record, cell] = [this.records.read(tag), this.pending.get(tag)];
      if (record.status !== 'ok' || (cell && staleRead(record, cell, holds))) this.records.drop(tag);
    }
  }

  /** Slurm runs a requeued task again by itself. What a cancelled or killed task leaves goes into another round. */
  private async submitUntilDone(): Promise<void> {
    const { jobs, alone, signal } = this.context;
    const most = await mostTasks((message) => this.warnOnce(message));
    let fruitless = 0;
    while (this.pending.size > 0 && !signal.aborted) {
      const before = this.pending.size;
      const tasks = deal([...this.pending.values()], this.context, most);
      const round = Round.create(this.exchange, tasks);
      const command = [process.execPath, ENTER, 'harness/executors/slurm/task.ts', round.folder];
      await this.queue.submit({
        tasks: tasks.length,
        atOnce: jobs,
        exclusive: alone,
        logFolder: round.folder,
        command,
      });
      await this.follow(round);
      if (signal.aborted) return;
      const interrupted = round.started().filter((tag) => this.pending.has(tag));
      for (const tag of interrupted) this.countTry(tag, round);
      fruitless = interrupted.length === 0 && this.pending.size === before ? fruitless + 1 : 0;
      if (fruitless === MOST_TRIES) {
        const reason =
          round.lastWords() ?? `They left no log; check that the nodes can write to ${this.context.directory}`;
        throw new RunFailure(`Slurm's tasks ended ${MOST_TRIES} times without starting a cell.\n${reason}`);
      }
    }
  }

  /** Returns when every cell has a record, the queue is empty or the run is stopped. Throws if no job can start. */
  private async follow(round: Round): Promise<void> {
    const { signal, onStart } = this.context;
    const waiting = new Waiting((message) => this.warnOnce(message));
    const announced = new Set<string>();
    let [interval, sinceAsked, unanswered] = [QUEUE_POLL_MILLISECONDS.first, 0, 0];
    for (let ended = false; !ended && this.pending.size > 0 && !signal.aborted;) {
      await sleep(FOLDER_POLL_MILLISECONDS);
      sinceAsked += FOLDER_POLL_MILLISECONDS;
      if (sinceAsked >= interval) {
        [interval, sinceAsked] = [Math.min(interval * 1.3, QUEUE_POLL_MILLISECONDS.last), 0];
        let jobs: Job[] | undefined;
        try {
          jobs = await this.queue.jobs();
          unanswered = 0;
        } catch (error) {
          if (++unanswered === MOST_UNANSWERED_POLLS) throw error;
        }
        ended = jobs?.length === 0;
        if (jobs !== undefined) waiting.observe(jobs, performance.now());
      }
      for (const tag of round.started().filter((one) => !announced.has(one) && this.pending.has(one))) {
        announced.add(tag);
        onStart(this.pending.get(tag)!);
      }
      this.collect();
    }
  }

  private collect(): void {
    for (const tag of this.records.tags().filter((one) => this.pending.has(one))) {
      const record = this.records.read(tag);
      for (const note of record.notes ?? []) if (note.startsWith(MAY_BE_SHARED)) this.warnOnce(note);
      this.context.onRecord(this.pending.get(tag)!, record);
      this.pending.delete(tag);
    }
  }

  private warnOnce(message: string): void {
    if (!this.warnings.has(message)) this.context.onWarning?.(message);
    this.warnings.add(message);
  }

  private countTry(tag: string, round: Round): void {
    this.tries.set(tag, (this.tries.get(tag) ?? 0) + 1);
    if (this.tries.get(tag) !== MOST_TRIES) return;
    const cell = this.pending.get(tag)!;
    const message = `its Slurm task was ended ${MOST_TRIES} times while running it, perhaps at a limit on time or memory`;
    this.context.onRecord(cell, failedRecord(cell, 'runtime-error', [message, round.lastWords()].join('\n').trim()));
    this.pending.delete(tag);
  }
}

/** Timed cells keep their order in one task. The others are dealt like cards, since neighbours cost much the same. */
function deal(cells: readonly Cell[], { jobs, alone }: ExecutorContext, most: number): Task[] {
  const count = alone ? 1 : Math.min(cells.length, jobs * TASKS_A_JOB, most);
  return Array.from({ length: count }, (_, task) => ({
    cells: cells.filter((_, index) => index % count === task),
    alone,
  }));
}
