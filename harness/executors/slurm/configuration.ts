// The settings of a cluster that matter to a run, as scontrol shows them.
import { RunFailure } from '../../basics/errors.ts';
import { clusterFlags, namedClusters, slurm } from './command.ts';

/** Slurm's default MaxArraySize allows this many. */
const USUAL_MOST_TASKS = 1000;

/** How many tasks a job array may have, on every cluster that it could go to. */
export async function mostTasks(warn: (message: string) => void): Promise<number> {
  const named = namedClusters();
  // scontrol takes one cluster at a time.
  const flags = named.length > 0 ? named.map((cluster) => clusterFlags([cluster])) : [[]];
  const limits = flags.map((one) =>
    arrayLimit(one).catch((error: Error) => {
      warn(
        `Slurm's MaxArraySize could not be read, so arrays have at most ${USUAL_MOST_TASKS} tasks: ${error.message}`,
      );
      return USUAL_MOST_TASKS;
    }),
  );
  const most = Math.min(...(await Promise.all(limits)));
  if (most === 0)
    throw new RunFailure('--executor slurm needs job arrays, and this cluster allows none (MaxArraySize is 0)');
  return most;
}

async function arrayLimit(flags: readonly string[]): Promise<number> {
  const configuration = await slurm('scontrol', [...flags, 'show', 'config']);
  const size = /^MaxArraySize\s*=\s*(\d+)/m.exec(configuration)?.[1];
  if (size === undefined) throw new RunFailure('scontrol did not show it');
  const tasks = /^SchedulerParameters\s*=.*\bmax_array_tasks=(\d+)/im.exec(configuration)?.[1];
  return Math.min(Number(size), Number(tasks ?? size));
}

/** Starts the note on a timing that may not have had its node to itself. */
export const MAY_BE_SHARED = 'other jobs may have shared the node during this timing';

/** A note, unless this partition of the local cluster is known to honour `--exclusive`. */
export async function sharingNote(partition: string): Promise<string | undefined> {
  const shown = await slurm('scontrol', ['--all', 'show', 'partition', partition]).catch(() => '');
  const setting = /\bOverSubscribe=(\S+)/.exec(shown)?.[1];
  if (setting === undefined)
    return `${MAY_BE_SHARED}: scontrol did not show whether the partition ${partition} honours --exclusive`;
  if (!setting.startsWith('FORCE')) return undefined;
  return `${MAY_BE_SHARED}: the partition ${partition} has OverSubscribe=${setting}, which overrides --exclusive`;
}
