// Runs Slurm's commands, so that all of them talk about the same jobs whatever the user's variables say.
import { execa } from 'execa';
import { RunFailure } from '../../basics/errors.ts';

/** These would hide some of our jobs from a command, point it at another cluster, or make it wait or ask questions. */
const IGNORED_VARIABLES = /^(SQUEUE|SCANCEL|SCONTROL)_|^SBATCH_WAIT$|^(SBATCH|SLURM)_CLUSTERS$/;

/** The clusters that the user sends jobs to. Empty for the local one. */
export function namedClusters(): string[] {
  return (process.env.SLURM_CLUSTERS || process.env.SBATCH_CLUSTERS || '').split(',').filter(Boolean);
}

/** Only sbatch reads `SBATCH_CLUSTERS`, so every command is given the clusters as a flag. */
export function clusterFlags(clusters: readonly string[] = namedClusters()): string[] {
  return clusters.length > 0 ? [`--clusters=${clusters.join(',')}`] : [];
}

export async function slurm(command: string, args: readonly string[]): Promise<string> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !IGNORED_VARIABLES.test(name)));
  // In a process group of its own, so that a Ctrl-C cannot end sbatch between submitting a job and saying so.
  const result = await execa(command, args, { env, extendEnv: false, detached: true, stdin: 'ignore', reject: false });
  if (!result.failed) return result.stdout.trim();
  throw new RunFailure(`${command} failed: ${result.stderr?.trim() || result.shortMessage}`);
}
