// The three Slurm commands that the executor uses. Jobs are known by name, so a later run can find an earlier one's.
import { userInfo } from 'node:os';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { RunFailure, UsageError } from '../../errors.ts';
import { findExecutable, installCommand, toolNamed } from '../../tools.ts';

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
    this.ours = [`--name=${name}`, `--user=${userInfo().username}`];
  }

  /** The partition, account and limits come from the user's `SBATCH_*` variables, which sbatch reads itself. */
  async submit({ tasks, atOnce, exclusive, logFolder, command }: JobArray): Promise<void> {
    await slurm('sbatch', [
      `--job-name=${this.name}`,
      `--array=0-${tasks - 1}%${atOnce}`,
      '--ntasks=1',
      '--requeue',
      '--export=ALL',
      '--open-mode=append',
      `--output=${logFolder.replaceAll('%', '%%')}/%a.log`,
      ...(exclusive ? ['--exclusive'] : []),
      SCRIPT,
      ...command,
    ]);
  }

  /** Whether no task is waiting, running or being requeued. */
  async isEmpty(): Promise<boolean> {
    return (await slurm('squeue', [...this.ours, '--all', '--noheader', '--format=%i'])) === '';
  }

  async cancel(which: 'all' | 'waiting'): Promise<void> {
    await slurm('scancel', [...this.ours, ...(which === 'waiting' ? ['--state=PENDING'] : [])]);
  }
}

async function slurm(command: string, args: readonly string[]): Promise<string> {
  // A user's defaults for these two commands would hide some of our jobs from them, or make them ask questions.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(SQUEUE|SCANCEL)_|^SBATCH_WAIT$/.test(name)),
  );
  // In a process group of its own, so that a Ctrl-C cannot end sbatch between submitting a job and saying so.
  const result = await execa(command, args, { env, extendEnv: false, detached: true, stdin: 'ignore', reject: false });
  if (!result.failed) return result.stdout.trim();
  throw new RunFailure(`${command} failed: ${result.stderr.trim() || result.shortMessage}`);
}
