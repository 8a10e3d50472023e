// From an experiment to its cells.
import { placeOf } from '../../results/record.ts';
import { backendOf } from '../backends/index.ts';
import { bundlePlugins } from '../compile/plugin.ts';
import type { Experiment, Trial } from '../load/experiment.ts';
import { memoize } from '../basics/memoize.ts';
import type { Expected } from '../programs/benchmark.ts';
import type { Cell, Expectation } from '../cells/cell.ts';
import { identifier } from './identity.ts';
import { stampOf } from '../host/paths.ts';
import { acceptedDigests } from '../cells/output.ts';
import { pluginFiles } from '../job/job.ts';

export interface Plan {
  /** Those that can run side by side, and then the timed ones in the order in which they run. */
  readonly cells: readonly Cell[];
  /** Every file of the user's that can change a result. */
  readonly files: readonly string[];
}

export async function planOf(experiment: Experiment, isFresh = false): Promise<Plan> {
  const { trials, size, repeat, warmup, timeout } = experiment;
  const plugins = await bundlePlugins(trials.flatMap(({ job }) => pluginFiles(job)));
  const printed = Object.entries(experiment.definition.printed ?? {}).map(([name, { after }]) => [name, after]);
  const markers = printed.length > 0 ? Object.fromEntries(printed) : undefined;
  const fresh = isFresh ? new Date().toISOString() : undefined;
  const identify = identifier(experiment, plugins, markers);
  const stamps = memoize((files: readonly string[]) => Object.fromEntries(files.map((file) => [file, stampOf(file)])));
  const expectation = memoize((expected: Expected): Expectation => ({
    ...expected,
    digests: expected.output && acceptedDigests(expected.output),
  }));

  const cellOf = (trial: Trial): Cell => {
    const { job, subject, plain, unavailable } = trial;
    const { hash, files } = identify(trial);
    const label = { program: subject.program, size, parameters: subject.point, variant: job.variant };
    return {
      key: placeOf(label),
      id: hash,
      label,
      job,
      input: subject.instance.stdin,
      expected: expectation(subject.instance.expected),
      markers,
      stamps: stamps(files),
      plain,
      timeout,
      warmup: backendOf(job).timed ? warmup : 0,
      unavailable,
      fresh,
    };
  };

  const all = trials.map(cellOf);
  const files = [...new Set(all.flatMap((cell) => Object.keys(cell.stamps)))];
  return { cells: [...all.filter((cell) => !isTimed(cell)), ...interleaved(all.filter(isTimed), repeat)], files };
}

export function needsBoard({ job }: Cell): boolean {
  return backendOf(job).needsBoard === true;
}

export function isTimed({ job }: Cell): boolean {
  return backendOf(job).timed;
}

/**
 * Round by round, and in a round a program's variants one after another, so that a slow spell of the machine falls on
 * all of them alike. Each round starts a program with the next variant, so that none always follows the same other.
 */
function interleaved(cells: readonly Cell[], rounds: number): Cell[] {
  const groups = groupBySubject(cells);
  return Array.from({ length: rounds }, (_, round) =>
    groups.flatMap((group) => group.map((_, index) => repetition(group[(index + round) % group.length]!, round + 1))),
  ).flat();
}

function repetition(cell: Cell, repeat: number): Cell {
  const label = { ...cell.label, repeat };
  return { ...cell, key: placeOf(label), id: `${cell.id}-${repeat}`, label };
}

/** The cells that must all print the same: one program at one point of the sweep. */
export function groupBySubject(cells: readonly Cell[]): Cell[][] {
  const groups = new Map<string, Cell[]>();
  for (const cell of cells) {
    const key = JSON.stringify([cell.label.program, cell.label.parameters]);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(cell);
  }
  return [...groups.values()];
}
