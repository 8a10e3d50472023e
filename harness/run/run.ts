// Runs an experiment into a folder, or carries on where an earlier run of it stopped.
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';

import { placeOf, type ResultRecord } from '../../results/record.ts';
import { type Contents, readContents, Store } from '../../results/store.ts';
import { RunFailure, UsageError } from '../basics/errors.ts';
import { SCRATCH_FOLDER } from '../executors/executor.ts';
import { type ExecutorName, executors } from '../executors/index.ts';
import type { WorkerPool } from '../executors/pool.ts';
import type { Loaded } from '../load/load.ts';
import { kindOf } from '../host/paths.ts';
import { checker } from '../host/reads.ts';
import { systemReason } from '../basics/wording.ts';
import { arbiterFor } from './arbiter.ts';
import type { Cell } from '../cells/cell.ts';
import { withCommandsRun } from './input-commands.ts';
import { Ledger } from './ledger.ts';
import { changesSince, checkOwner, manifestOf } from './manifest.ts';
import type { RunManifest } from '../load/manifest.ts';
import { byMachine, compilingFirst } from '../cells/order.ts';
import { isTimed, needsBoard, type Plan, planOf } from './plan.ts';
import { upToDateReport } from './report.ts';
import { reuse, type Reuse } from './reuse.ts';
import { staleRead } from '../cells/stale.ts';

export interface RunOptions {
  /** The result folder; `out/NAME` if left out. */
  readonly out?: string;
  /** How many cells run at once; one for each core if left out. */
  readonly jobs?: number;
  readonly executor?: ExecutorName;
  /** Measures and compiles everything again, whatever the folder and the cache hold. */
  readonly fresh?: boolean;
  /** Stops the run. What has finished is kept, and the result says that the rest has not. */
  readonly signal?: AbortSignal;
  readonly observer?: Observer;
}

/** What only the package's own commands ask for. */
interface OwnOptions extends RunOptions {
  readonly pool?: WorkerPool;
}

export interface Observer {
  onPlan?(cells: readonly Cell[], pending: readonly Cell[]): void;
  onStart?(cell: Cell): void;
  onRecord?(cell: Cell, record: ResultRecord): void;
  onWarning?(message: string): void;
}

export interface RunResult {
  readonly folder: string;
  readonly records: readonly ResultRecord[];
  /** How many of the records were there already. */
  readonly reused: number;
  /** Those of them that are wall-clock timings of outside programs, which may have read things that have changed. */
  readonly keptTimings: readonly ResultRecord[];
  /** How many cells have no record. */
  readonly unfinished: number;
  /** The page, unless the run was stopped. */
  readonly report?: string;
}

export function defaultFolder(name: string): string {
  return join('out', name.replace(/[^\p{L}\p{N}_.+-]+|^\.+/gu, '-').slice(0, 100));
}

export interface Preview extends Reuse {
  readonly folder: string;
  readonly plan: Plan;
}

/** What a run would do. Changes nothing. */
export async function preview(experiment: Loaded, options: RunOptions = {}): Promise<Preview> {
  const { out = defaultFolder(experiment.name) } = options;
  const plan = await planOf(experiment, options.fresh);
  const contents = readContents(out);
  checkOwner(contents.manifest, manifestOf(experiment, plan, out), out);
  return { folder: out, plan, ...reuse(plan.cells, contents) };
}

export async function runExperiment(experiment: Loaded, options: OwnOptions = {}): Promise<RunResult> {
  const folder = options.out ?? defaultFolder(experiment.name);
  if (kindOf(folder) === 'file') throw new UsageError(`${folder} is a file; --out needs a folder`);
  const plan = await planOf(experiment, options.fresh);
  const manifest = manifestOf(experiment, plan, folder);
  if (experiment.manifest)
    for (const change of changesSince(experiment.manifest, manifest)) options.observer?.onWarning?.(change);
  try {
    const store = await Store.open(folder);
    try {
      return await runInStore(plan, manifest, store, options);
    } finally {
      store.close();
    }
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    const problem = `cannot write to ${folder}: ${systemReason(error)}`;
    if (['EACCES', 'EROFS', 'ENOTDIR', 'ENOENT', 'EEXIST'].includes(code!))
      throw new UsageError(`${problem}; choose another folder with --out`);
    throw new RunFailure(`${problem}. Every finished cell is kept, and the same command carries on`);
  }
}

async function runInStore(plan: Plan, ours: RunManifest, store: Store, options: OwnOptions): Promise<RunResult> {
  const contents = readContents(store.folder);
  checkOwner(contents.manifest, ours, store.folder);
  const scratch = resolve(store.folder, SCRATCH_FOLDER);
  const removeScratch = (): void => rmSync(scratch, { recursive: true, force: true });
  removeScratch();
  try {
    const cells = await withCommandsRun(plan.cells, scratch, options.signal);
    return await runCells(cells, contents, ours, store, options);
  } finally {
    removeScratch();
  }
}

async function runCells(
  cells: readonly Cell[],
  contents: Contents,
  ours: RunManifest,
  store: Store,
  options: OwnOptions,
): Promise<RunResult> {
  const { folder } = store;
  const { kept, superseded } = reuse(cells, contents);
  const pending = cells.filter(({ key }) => !kept.has(key));
  const manifest = continued(ours, contents, kept.size, pending.length);
  const ledger = new Ledger(cells, kept, store);

  // In this order, a crash between any two steps leaves each good result in one file or the other.
  if (contents.manifest === undefined) store.writeManifest(manifest);
  store.writeSuperseded([...new Set([...contents.superseded, ...superseded])]);
  ledger.write();
  store.writeSuperseded(superseded);
  store.writeManifest(manifest);

  options.observer?.onPlan?.(cells, pending);
  await execute(pending, ledger, folder, options);
  const records = ledger.write();
  warnOfReads(pending, records, options.observer);
  const keptTimings = cells.filter(isTimed).flatMap(({ key }) => kept.get(key) ?? []);
  const result = { folder, records, reused: kept.size, keptTimings, unfinished: cells.length - records.length };
  if (options.signal?.aborted) return result;
  if (result.unfinished === 0)
    store.writeManifest({ ...manifest, finished: manifest.finished ?? new Date().toISOString() });
  return { ...result, report: await upToDateReport(folder) };
}

/** Says which of the cells just measured the next run will not keep, and why. */
function warnOfReads(measured: readonly Cell[], records: readonly ResultRecord[], observer?: Observer): void {
  const byPlace = new Map(records.filter(({ reads }) => reads).map((record) => [placeOf(record), record]));
  const holds = checker();
  const warnings = measured.flatMap((cell) => {
    const read = byPlace.has(cell.key) ? staleRead(byPlace.get(cell.key)!, cell, holds) : undefined;
    if (read === undefined) return [];
    return read.kind === 'unseen'
      ? `the next run will measure some cells again, since what they read cannot be checked: ${read.name}`
      : `${read.name} was changed during the run; run it again`;
  });
  for (const warning of new Set(warnings)) observer?.onWarning?.(warning);
}

/** A run that measures nothing leaves the account of when and where the measuring was done as it is. */
function continued(ours: RunManifest, { manifest: earlier }: Contents, kept: number, pending: number): RunManifest {
  if (earlier === undefined || kept === 0) return ours;
  const { started, finished, host, versions, commit } = earlier;
  return pending > 0 ? { ...ours, started } : { ...ours, started, host, versions, commit, finished };
}

async function execute(pending: readonly Cell[], ledger: Ledger, folder: string, options: OwnOptions): Promise<void> {
  const { jobs = availableParallelism(), observer } = options;
  const directory = resolve(folder);
  const stop = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, stop.signal]) : stop.signal;

  const run = async (
    cells: readonly Cell[],
    alone: boolean,
    keep: (cell: Cell, record: ResultRecord) => void,
  ): Promise<void> => {
    if (cells.length === 0 || signal.aborted) return;
    const executor = await executors[options.executor ?? 'local']();
    const onRecord = (cell: Cell, record: ResultRecord): void => {
      try {
        if (!stop.signal.aborted) keep(cell, record);
      } catch (error) {
        stop.abort(error);
      }
    };
    await executor.run(cells, {
      jobs,
      alone,
      directory,
      // What is timed, or holds a board, gets a worker with no past.
      pool: alone ? undefined : options.pool,
      signal,
      onStart: (cell) => observer?.onStart?.(cell),
      onWarning: (message) => observer?.onWarning?.(message),
      onRecord,
    });
    stop.signal.throwIfAborted();
  };
  const store = (cell: Cell, record: ResultRecord): void => {
    const stored = ledger.add(cell, record);
    if (stored) observer?.onRecord?.(cell, stored);
  };

  await run(compilingFirst(pending.filter((cell) => !isTimed(cell) && !needsBoard(cell))), false, store);
  await run(byMachine(pending.filter(needsBoard)), true, store);
  await run(pending.filter(isTimed), true, store);
  const disputes = ledger.groups.flatMap((group) => {
    const cell = arbiterFor(group);
    return cell ? [{ cell, group }] : [];
  });
  await run(
    disputes.map(({ cell }) => cell),
    false,
    ({ key }, record) => {
      disputes.find(({ cell }) => cell.key === key)!.group.arbiter = record;
    },
  );
}
