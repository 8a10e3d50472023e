import type { Backend, Job } from './backend.ts';
import { command } from './command.ts';
import { ghc } from './ghc.ts';
import { reference } from './reference.ts';
import { sim } from './sim.ts';

/** The values of the factor `backend`, the default first. Each loads what is slow to load only when it runs. */
export const backends: readonly Backend[] = [sim, ghc, reference];

/** Any other value is the name of one of the experiment's commands. */
export function backendOf({ variant }: Pick<Job, 'variant'>): Backend {
  return backends.find(({ name }) => name === variant.backend) ?? command;
}
