// `thunkbench run`.
import { terminalSummary } from '../../report/index.ts';
import type { ResultRecord } from '../../results/record.ts';
import { backendOf } from '../backends/index.ts';
import type { ExecutorName } from '../executors/index.ts';
import type { WorkerPool } from '../executors/pool.ts';
import { type Loaded, loadExperiment } from '../load/load.ts';
import { describeLabel, varyingFactors } from '../cells/cell.ts';
import { needsCommand } from '../run/input-commands.ts';
import { preview, runExperiment, type RunResult } from '../run/run.ts';
import { counted } from '../basics/wording.ts';
import { EXIT, say } from './exit.ts';
import { Progress } from './progress.ts';
import { aligned, harmless, print, terminal } from './terminal.ts';
import { builtInMachines, PARAMETER_PREFIX } from '../factors/machines.ts';

export interface RunFlags {
  readonly out?: string;
  readonly size?: string;
  readonly jobs?: number;
  readonly executor?: ExecutorName;
  readonly dryRun?: boolean;
  readonly fresh?: boolean;
}

export async function run(file: string, flags: RunFlags): Promise<number> {
  const experiment = await loadExperiment(file, { size: flags.size });
  if (flags.dryRun) return dryRun(experiment, flags);
  const result = await runAndShow(experiment, flags);
  if (result.report === undefined) return EXIT.interrupted;
  const { records, unfinished } = result;
  const ranNothing = records.every(({ status }) => status === 'unavailable');
  return unfinished > 0 || ranNothing || records.some(hasFailed) || lostBoard(records) ? EXIT.failed : EXIT.success;
}

/** A tool that this machine lacks is no failure. */
export function hasFailed({ status }: ResultRecord): boolean {
  return status !== 'ok' && status !== 'unavailable';
}

/** A board that ran some cells and then could not run others has failed, unlike one that was never there. */
function lostBoard(records: readonly ResultRecord[]): boolean {
  const forBoard = records.filter((record) => backendOf(record).needsBoard);
  const machineOf = ({ variant }: ResultRecord): string =>
    JSON.stringify(Object.entries(variant).filter(([name]) => name === 'profile' || name.startsWith(PARAMETER_PREFIX)));
  const worked = new Set(forBoard.filter(({ status }) => status === 'ok').map(machineOf));
  return forBoard.some(
    (record) =>
      record.status === 'unavailable' &&
      worked.has(machineOf(record)) &&
      builtInMachines.has(String(record.variant.machine)),
  );
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** One Ctrl-C arrives twice under npm, which passes on a signal that the terminal has sent to both. */
const ECHO_MILLISECONDS = 1000;

/** With progress, and then the summary. The first Ctrl-C stops it in good order, and a second ends the process. */
export async function runAndShow(
  experiment: Loaded,
  { out, jobs, executor, fresh }: RunFlags,
  pool?: WorkerPool,
): Promise<RunResult> {
  const stop = new AbortController();
  let first: number | undefined;
  const abort = (): void => {
    first ??= Date.now();
    if (Date.now() - first > ECHO_MILLISECONDS) process.exit(EXIT.interrupted);
    stop.abort();
  };
  const observer = new Progress(experiment.name);
  for (const signal of STOP_SIGNALS) process.on(signal, abort);
  const result = await runExperiment(experiment, {
    out,
    jobs,
    executor,
    fresh,
    pool,
    observer,
    signal: stop.signal,
  }).finally(() => {
    for (const signal of STOP_SIGNALS) process.off(signal, abort);
    observer.end();
  });

  const { folder, records, report, unfinished, keptTimings } = result;
  if (report !== undefined) print(`\n${terminalSummary(folder, terminal)}\nReport: ${report}`);
  if (keptTimings.length > 0) print(aboutKept(keptTimings));
  if (report === undefined || unfinished > 0) {
    const done = `${records.length.toLocaleString('en')} of ${counted(records.length + unfinished, 'cell')}`;
    say(`${report === undefined ? 'Stopped' : 'Unfinished'}: ${folder} has ${done}. The same command carries on.`);
  }
  return result;
}

function aboutKept(timings: readonly ResultRecord[]): string {
  const times = timings.flatMap(({ measured }) => measured?.slice(0, 16).replace('T', ' ') ?? []).sort();
  const when = [...new Set([times[0], times.at(-1)])].join(' to ');
  return (
    `Kept ${counted(timings.length, 'outside timing')} from ${when} UTC. What an outside program reads cannot be seen; ` +
    'if any of it has changed, add --fresh to take the timings again.'
  );
}

async function dryRun(experiment: Loaded, flags: RunFlags): Promise<number> {
  const { folder, plan, kept } = await preview(experiment, flags);
  const factors = varyingFactors(plan.cells.map(({ label }) => label));
  const fixed = Object.entries(experiment.definition.with ?? {}).map(([name, level]) => `${name}=${level}`);
  print(harmless(`${experiment.name} at size ${experiment.size}, with ${fixed.join(' ')}`));
  print(
    aligned(
      plan.cells.map((cell) => [
        kept.has(cell.key) ? 'done' : cell.unavailable ? 'skip' : 'run',
        describeLabel(cell.label, factors),
        cell.unavailable ?? (needsCommand(cell) ? 'unless its command makes the same input as before' : ''),
      ]),
    ),
  );
  const toRun = (plan.cells.length - kept.size).toLocaleString('en');
  print(
    `${counted(plan.cells.length, 'cell')}: ${toRun} to run, ${kept.size.toLocaleString('en')} done already in ${folder}`,
  );
  return EXIT.success;
}
