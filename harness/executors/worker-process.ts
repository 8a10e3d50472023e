// The parent's side of a worker. Whatever a cell does to the worker, the parent gets a record and starts another.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Read, ResultRecord } from '../../results/record.ts';
import { backendOf } from '../backends/index.ts';
import { RunFailure } from '../basics/errors.ts';
import { killGroup } from '../host/kill-group.ts';
import { ENTER } from '../host/large-stack.ts';
import { limits } from '../basics/limits.ts';
import { type Cell, failedRecord } from '../cells/cell.ts';

export interface Request {
  readonly cell: Cell;
  readonly scratch: string;
}

export type Reply =
  | { readonly kind: 'ready' }
  /** The cell is compiled and has its input. */
  | { readonly kind: 'running' }
  /** Sent as it happens, so that a cell which is killed has its reads too. */
  | { readonly kind: 'read'; readonly read: Read }
  | { readonly kind: 'record'; readonly record: ResultRecord }
  | { readonly kind: 'crash'; readonly message: string };

/** A board's first cell may have to wait for synthesis, placement and routing. */
const SECONDS_TO_READY_A_BOARD = 3600;

export class WorkerProcess {
  private child?: ChildProcess;
  private stopped = false;

  /** `onRunning` is called once the cell is compiled, if it gets that far. */
  async measure(cell: Cell, scratch: string, onRunning: () => void): Promise<ResultRecord> {
    const child = this.child ?? (await this.start());
    if (child === undefined) return failedRecord(cell, 'unavailable', 'the run was stopped');
    const { record, isSound } = await ask(child, { cell, scratch }, onRunning);
    if (!isSound) await this.kill();
    return record;
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.kill();
  }

  private async start(): Promise<ChildProcess | undefined> {
    if (this.stopped) return undefined;
    // In a process group of its own, so that Ctrl-C reaches only the parent, and a kill reaches all that it has started.
    const child = fork(ENTER, ['harness/executors/supervisor.ts'], {
      detached: true,
      execArgv: [],
      stdio: ['ignore', 2, 2, 'ipc'],
    });
    this.child = child;
    child.once('exit', () => {
      killGroup(child);
      if (this.child === child) this.child = undefined;
    });
    const first = await new Promise<Reply>((resolve) => {
      child.once('message', resolve);
      child.on('error', ({ message }) => resolve({ kind: 'crash', message }));
      child.once('exit', (code, signal) => resolve({ kind: 'crash', message: howEnded(code, signal) }));
    });
    if (this.stopped) return undefined;
    if (first.kind === 'crash') throw new RunFailure(`a worker could not start: ${first.message}`);
    return child;
  }

  private async kill(): Promise<void> {
    const { child } = this;
    if (child?.pid === undefined) return;
    const exited = once(child, 'exit');
    killGroup(child);
    await exited;
  }
}

function ask(
  child: ChildProcess,
  request: Request,
  onRunning: () => void,
): Promise<{ record: ResultRecord; isSound: boolean }> {
  const { cell } = request;
  return new Promise((resolve) => {
    let timer: NodeJS.Timeout | undefined;
    const reads = new Map<string, Read>();
    const finish = (record: ResultRecord, isSound: boolean): void => {
      clearTimeout(timer);
      child.off('message', onReply).off('exit', onExit);
      resolve({ record: { ...record, ...circumstances(cell, [...reads.values()]) }, isSound });
    };
    /** A record with no `timeout` is tried again by the next run, which may find more in the cache. */
    const allow = (seconds: number, doing: string, timeout?: number): void => {
      clearTimeout(timer);
      const record = { ...failedRecord(cell, 'timeout', `still ${doing} after ${seconds} s`), timeout };
      timer = setTimeout(finish, seconds * 1000, record, false);
    };
    const onExit = (code: number | null, signal: string | null): void =>
      finish(failedRecord(cell, 'runtime-error', howEnded(code, signal)), false);
    const onReply = (reply: Reply): void => {
      if (reply.kind === 'running') {
        allow(cell.timeout, 'running', cell.timeout);
        onRunning();
      } else if (reply.kind === 'read') reads.set(JSON.stringify(reply.read), reply.read);
      else if (reply.kind === 'record') finish(reply.record, true);
      else if (reply.kind === 'crash') finish(failedRecord(cell, 'runtime-error', reply.message), false);
    };
    child.on('message', onReply).on('exit', onExit);
    const { needsBoard, secondsToBuild = 0 } = backendOf(cell.job);
    if (needsBoard) allow(Math.max(cell.timeout, SECONDS_TO_READY_A_BOARD), 'readying the board');
    else allow(Math.max(cell.timeout, limits.leastSecondsToPrepare) + secondsToBuild, 'compiling or making its input');
    child.send(request);
  });
}

/** What a later run needs to know to keep the record, or to say how old it is. */
function circumstances({ job }: Cell, reads: readonly Read[]): Pick<ResultRecord, 'reads' | 'measured'> {
  return { ...(reads.length > 0 && { reads }), ...(backendOf(job).timed && { measured: new Date().toISOString() }) };
}

function howEnded(code: number | null, signal: string | null): string {
  if (signal === null) return `the worker ended with status ${code}`;
  return `the worker was ended by ${signal}${signal === 'SIGKILL' || signal === 'SIGABRT' ? ', perhaps for lack of memory' : ''}`;
}
