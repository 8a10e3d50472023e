// Submits, lists and cancels a run's jobs. Jobs are known by name, so a later run can find an earlier one's.
import { userInfo } from 'node:os';
import { fileURLToPath } from 'node:url';
import { UsageError } from '../../basics/errors.ts';
import { findExecutable, installCommand, toolNamed } from '../../host/tools.ts';
import { clusterFlags, slurm } from './command.ts';

const SCRIPT = fileURLToPath(new URL('task.sh', import.meta.url));

export interface JobArray {
  readonly tasks: number;
  readonly atOnce: number;
  /** Whether a task must have its node to itself. */
  readonly exclusive: boolean;
  /** Each task writes its log here, as `NUMBER.log`. */
  readonly logFolder: string;
  readonly command: readonly string[];
}

/** One task, or all the waiting tasks of an array. */
export interface Job {
  /** Such as `PENDING` or `RUNNING`. */
  readonly state: string;
  /** A waiting job can have several. */
  readonly partitions: readonly string[];
  /** Why it is waiting, in Slurm's words. */
  readonly reason: string;
}

export class Queue {
  private readonly name: string;
  private readonly ours: readonly string[];

  constructor(name: string) {
    if (!findExecutable('sbatch')) {
      const install = installCommand(toolNamed('sbatch')!);
      throw new UsageError(
        `--executor slurm needs sbatch, which was not found; run this on a cluster's login node ("${install}" installs it)`,
      );
    }
    this.name = name;
    this.ours = [...clusterFlags(), `--name=${name}`, `--user=${userInfo().username}`];
  }

  /**
   * The partition, account and limits come from the user's `SBATCH_*` variables, which sbatch reads itself.
   * The flags here override the variables for what the executor depends on, such as where the log goes.
   */
  async submit({ tasks, atOnce, exclusive, logFolder, command }: JobArray): Promise<void> {
    const log = `${logFolder.replaceAll('%', '%%')}/%a.log`;
    await slurm('sbatch', [
      ...clusterFlags(),
      `--job-name=${this.name}`,
      `--array=0-${tasks - 1}%${atOnce}`,
      '--ntasks=1',
      '--requeue',
      '--export=ALL',
      '--open-mode=append',
      '--input=/dev/null',
      `--output=${log}`,
      `--error=${log}`,
      ...(exclusive ? ['--exclusive'] : []),
      SCRIPT,
      ...command,
    ]);
  }

  /** Those that are waiting, running or being requeued. */
  async jobs(): Promise<Job[]> {
    const listing = await slurm('squeue', [...this.ours, '--all', '--noheader', '--format=%T|%P|%r']);
    // With --clusters, squeue may also print a heading for each cluster.
    return [...listing.matchAll(/^(\w+)\|(.*?)\|(.*)$/gm)].map(([, state, partitions, reason]) => ({
      state: state!,
      partitions: partitions!.split(','),
      reason: reason!.trim(),
    }));
  }

  async cancel(which: 'all' | 'waiting'): Promise<void> {
    await slurm('scancel', [...this.ours, ...(which === 'waiting' ? ['--state=PENDING'] : [])]);
  }
}
