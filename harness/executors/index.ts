import type { Executor } from './executor.ts';

/** The values of `--executor`, the default first. */
export const executors = {
  local: async () => (await import('./local.ts')).localExecutor,
  slurm: async () => (await import('./slurm/index.ts')).slurmExecutor,
} satisfies Record<string, () => Promise<Executor>>;

export type ExecutorName = keyof typeof executors;
