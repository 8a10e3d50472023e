// Runs one cell in this thread, however long it takes.
import type { Output, ResultRecord } from '../../results/record.ts';
import type { Context } from '../job/context.ts';
import type { Execution } from '../backends/backend.ts';
import { programName } from '../job/job.ts';
import { statusOf } from '../basics/errors.ts';
import { backendOf } from '../backends/index.ts';
import { ReadLog } from '../host/reads.ts';
import { Tail } from '../basics/tail.ts';
import { shownPath } from '../basics/wording.ts';
import { type Cell, failedRecord, recordFor } from './cell.ts';
import { stampOf } from '../host/paths.ts';
import { inputFile, withInput } from './input.ts';
import { OutputSink } from './output.ts';
import { FigureReader, type Figures, noteOnFigures } from './printed.ts';

const KEPT_COMPLAINT = 2000;
const LONGEST_MESSAGE = 8000;
const MOST_ALTERNATIVES = 256;

type Listener = Required<Pick<Context, 'scratch' | 'onStart' | 'onRead'>>;

/** A record of wrong output still has its metrics: `settle` has the last word, and takes them away. */
export async function measure(cell: Cell, listener: Listener): Promise<ResultRecord> {
  if (cell.unavailable !== undefined) return failedRecord(cell, 'unavailable', cell.unavailable);
  if (cell.failure !== undefined) return recordFor(cell, cell.failure);
  const log = new ReadLog(cell.job.folder, listener.onRead);
  const record = await attempt(cell, listener, log).catch((error: unknown) => recordOfError(cell, error));
  log.close();
  const changed = Object.keys(cell.stamps).find((file) => stampOf(file) !== cell.stamps[file]);
  if (changed === undefined) return record;
  return failedRecord(cell, 'unavailable', `${shownPath(changed)} was changed during the run; run it again`);
}

interface Observation {
  readonly execution: Execution;
  readonly printed: OutputSink;
  readonly complaint: string;
  readonly output: Output;
  readonly figures: Figures;
}

async function attempt(cell: Cell, { scratch, onStart, onRead }: Listener, log: ReadLog): Promise<ResultRecord> {
  const fresh = cell.fresh !== undefined;
  const input = await inputFile(cell.input, { scratch, fresh }, onRead);
  const context = { scratch, fresh, onRead, onLook: log.note };
  if (!backendOf(cell.job).isOracle) return judge(cell, await observe(cell, input, { ...context, onStart }));

  // Once for every sequence of choices among exceptions. A run makes the choices given, and then the first each time.
  const seen: Observation[] = [];
  const pending: number[][] = [[]];
  while (pending.length > 0 && seen.length < MOST_ALTERNATIVES) {
    const given = pending.shift()!;
    const made: number[] = [];
    const choose = (count: number): number => {
      const isNew = made.length >= given.length && pending.length < MOST_ALTERNATIVES;
      for (let other = 1; isNew && other < count; other++) pending.push([...made, other]);
      made.push(given[made.length] ?? 0);
      return made.at(-1)!;
    };
    seen.push(await observe(cell, input, { ...context, choose, onStart: seen.length === 0 ? onStart : undefined }));
  }
  const endings = seen
    .filter(({ output }) => output.exit !== undefined)
    .map(({ output: { sha256, exit, exception } }) => ({ sha256, exit, exception }));
  const alternatives = [...new Map(endings.map((ending) => [JSON.stringify(ending), ending])).values()];
  const anyException = seen.some(({ execution }) => execution.anyException) || undefined;
  return judge(cell, { ...seen[0]!, output: { ...seen[0]!.output, alternatives, anyException } });
}

async function observe(
  { job, markers }: Cell,
  input: string,
  context: Omit<Context, 'stdin' | 'stdout' | 'stderr'>,
): Promise<Observation> {
  const printed = new OutputSink();
  const errors = new Tail(KEPT_COMPLAINT);
  const [onOutput, onErrors] = [new FigureReader(markers), new FigureReader(markers)];
  const stdout = (bytes: Uint8Array): void => {
    printed.write(bytes);
    onOutput.add(bytes);
  };
  const stderr = (bytes: Uint8Array): void => {
    errors.add(bytes);
    onErrors.add(bytes);
  };
  const execution = await withInput(input, (stdin) =>
    backendOf(job).execute(job, { ...context, stdin, stdout, stderr, recorded: true }),
  );
  const complaint = errors.text().trim();
  const exception =
    execution.exception ?? (job.command || execution.failure ? undefined : uncaught(job, execution, complaint));
  const ended = execution.failure === undefined || exception !== undefined;
  const lastWords = ended && execution.exit !== 0 && exception === undefined ? complaint || undefined : undefined;
  return {
    execution,
    printed,
    complaint,
    output: { ...printed.summary(), exit: ended ? execution.exit : undefined, exception, stderr: lastWords },
    figures: { ...onErrors.figures(), ...onOutput.figures() },
  };
}

/** The library shows an exception that nothing caught after the program's name, and exits with 1, as GHC's does. */
function uncaught(job: Cell['job'], { exit }: Execution, complaint: string): string | undefined {
  const marker = `\n${programName(job)}: `;
  const at = `\n${complaint}`.lastIndexOf(marker);
  return exit === 1 && at >= 0 ? complaint.slice(at + marker.length - 1) : undefined;
}

function judge(cell: Cell, { execution, printed, complaint, output, figures }: Observation): ResultRecord {
  const { expected, markers } = cell;
  const { exit, failure, basis } = execution;
  const metrics = markers ? { ...execution.metrics, printed: figures } : execution.metrics;
  const remarks = markers ? noteOnFigures(markers, figures) : [];
  const notes = remarks.length > 0 ? [...(execution.notes ?? []), ...remarks] : execution.notes;
  if (output.exit === undefined) return failedRecord(cell, failure!.status, failure!.message);
  if (exit !== expected.exit && exit !== 0) {
    const what =
      output.exception === undefined ? [`exit status ${exit}`, complaint] : ['uncaught exception', output.exception];
    const message = failure?.message ?? what.filter(Boolean).join(': ');
    return recordFor(cell, { status: 'runtime-error', message, output });
  }
  const wrong = (message: string): ResultRecord =>
    recordFor(cell, { status: 'wrong-output', message, metrics, basis, output, notes });
  if (exit !== expected.exit) return wrong(`expected exit status ${expected.exit}, but it was 0`);
  if (expected.digests?.includes(output.sha256) === false) return wrong(printed.differenceFrom(expected.output!));
  return recordFor(cell, { status: 'ok', metrics, basis, output, notes });
}

function recordOfError(cell: Cell, thrown: unknown): ResultRecord {
  const error: NodeJS.ErrnoException = thrown instanceof Error ? thrown : new Error(String(thrown));
  const message = error.message.slice(0, LONGEST_MESSAGE);
  // What the system refuses, such as room on a disk, is no fact about the program.
  const status = statusOf(error) ?? (error.syscall ? 'unavailable' : undefined);
  if (status !== undefined) return failedRecord(cell, status, message);
  return failedRecord(
    cell,
    'runtime-error',
    error.name === 'RunFailure' ? message : `thunkbench failed: ${error.name}: ${message}`,
  );
}
