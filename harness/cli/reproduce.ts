// `thunkbench reproduce`.
import { join } from 'node:path';
import { terminalScoreboard, writeIndex } from '../../report/index.ts';
import { UsageError } from '../basics/errors.ts';
import { WorkerPool } from '../executors/pool.ts';
import { builtInFile, builtInNames } from '../load/built-in.ts';
import { loadExperiment } from '../load/load.ts';
import { kindOf } from '../host/paths.ts';
import { deterministicPart, differences, readReference } from '../reference/reference.ts';
import type { RunResult } from '../run/run.ts';
import { correction, counted, quoted, shellWord } from '../basics/wording.ts';
import { EXIT } from './exit.ts';
import { hasFailed, runAndShow, type RunFlags } from './run.ts';
import { paint, print, terminal } from './terminal.ts';
import type { Backend } from '../backends/backend.ts';
import { counting } from '../backends/index.ts';
import type { Experiment } from '../load/experiment.ts';
import { checkCircuit } from '../reference/circuit.ts';

const MOST_DIFFERENCES_SHOWN = 10;

interface ReproduceFlags extends RunFlags {
  readonly out: string;
  readonly backend?: string;
}

export async function reproduce(papers: readonly string[], flags: ReproduceFlags): Promise<number> {
  const { size, out } = flags;
  const standIn = counting.find((backend) => backend.name === flags.backend && backend.slowdown);
  const names = papers.length > 0 ? [...new Set(papers.map(builtIn))] : builtInNames();
  const folders: string[] = [];
  const checks: ReferenceCheck[] = [];
  const pool = new WorkerPool();
  try {
    for (const name of names) {
      const experiment = await loadExperiment(builtInFile(name), { size, simulatorOnly: size === undefined, standIn });
      const result = await runAndShow(experiment, { ...flags, out: join(out, name) }, pool);
      if (result.report === undefined) return EXIT.interrupted;
      folders.push(result.folder);
      checks.push(
        standIn
          ? await checkStandIn(experiment, standIn, result)
          : checkAgainstReference(name, experiment.size, result),
      );
      print();
    }
  } finally {
    await pool.stop();
  }
  if (folders.length > 1)
    print(`${terminalScoreboard(folders, terminal)}\nReports: ${await writeIndex(out, folders)}\n`);
  for (const line of linesOf(checks)) print(line);
  return checks.every(({ passed }) => passed) ? EXIT.success : EXIT.failed;
}

function builtIn(typed: string): string {
  const names = builtInNames();
  if (names.includes(typed.toLowerCase())) return typed.toLowerCase();
  const advice =
    kindOf(typed) === 'file'
      ? `; for your own file, use: thunkbench run ${shellWord(typed)}`
      : correction(typed, names);
  throw new UsageError(`there is no built-in experiment ${quoted(typed)}${advice}`);
}

interface ReferenceCheck {
  readonly passed: boolean;
  readonly text: string;
  /** How many results were compared, if all were the same. */
  readonly identical?: number;
}

/** Several papers that all agree with their references share a line, so that the scoreboard stays in sight. */
function linesOf(checks: readonly ReferenceCheck[]): string[] {
  if (checks.length === 1 || checks.some(({ identical }) => identical === undefined))
    return checks.map(({ text }) => text);
  return [`All ${areIdentical(checks.reduce((total, { identical }) => total + identical!, 0))}`];
}

function areIdentical(results: number): string {
  return `${counted(results, 'result')} are ${paint.green('identical')} to the reference results.`;
}

function checkAgainstReference(name: string, size: string, { records, unfinished }: RunResult): ReferenceCheck {
  const heading = `${name} at size ${size}`;
  const reference = readReference(name, size);
  const counts = deterministicPart(records);
  // A cell that is in the reference is judged by it, and may rightly be one that does not fit.
  const others = records.filter(hasFailed).length - (reference ? counts.filter(hasFailed).length : 0);
  const isSound = others === 0 && unfinished === 0;
  if (reference === undefined)
    return { passed: isSound, text: `${heading}: there are no reference results to check against.` };

  const found = differences(reference, records);
  if (found.length === 0)
    return { passed: isSound, text: `${heading}: all ${areIdentical(counts.length)}`, identical: counts.length };
  return differing(heading, found);
}

async function checkStandIn(
  experiment: Experiment,
  backend: Backend,
  { records, unfinished }: RunResult,
): Promise<ReferenceCheck> {
  const { name, size } = experiment;
  const heading = `${name} at size ${size}, on ${backend.name}`;
  const reference = readReference(name, size) ?? [];
  const {
    compared,
    models,
    tooLarge,
    differences: found,
  } = await checkCircuit(experiment, backend, reference, records);
  if (found.length > 0) return differing(heading, found);
  const others = records.filter((record) => record.variant.backend !== backend.name && hasFailed(record));
  const leftOut = [
    ...(models > 0 ? [` There is no circuit for ${counted(models, 'cell')}.`] : []),
    ...(tooLarge > 0 ? [` The board has no room for ${counted(tooLarge, 'cell')}.`] : []),
  ];
  return {
    passed: others.length === 0 && unfinished === 0,
    text: `${heading}: ${counted(compared, 'result')} with ${paint.green("the simulator's counts")}.${leftOut.join('')}`,
  };
}

function differing(heading: string, found: readonly string[]): ReferenceCheck {
  const shown = [...found.slice(0, MOST_DIFFERENCES_SHOWN), ...(found.length > MOST_DIFFERENCES_SHOWN ? ['...'] : [])];
  const summary = `${heading}: ${paint.red('differs')} from the reference results in ${counted(found.length, 'cell')}:`;
  return { passed: false, text: [summary, ...shown].join('\n  ') };
}
