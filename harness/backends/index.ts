import type { Level } from '../../results/record.ts';
import type { Backend } from './backend.ts';
import type { Job } from '../job/job.ts';
import { command } from './command.ts';
import { fpga } from './fpga.ts';
import { ghc } from './ghc.ts';
import { reference } from './reference.ts';
import { rtl } from './rtl.ts';
import { sim } from './sim.ts';

/** The values of the factor `backend`, the default first. Each loads what is slow to load only when it runs. */
export const backends: readonly Backend[] = [sim, rtl, fpga, ghc, reference];

export const simulator = sim;

/** The simulator, and those that can stand in for it. */
export const counting = backends.filter((backend) => backend === sim || backend.slowdown);

/** Whether one of these makes the published profile the default. All get it, so that like is compared with like. */
export function impliesPaper(names: readonly (Level | undefined)[]): boolean {
  return backends.some((backend) => backend.impliesPaper && names.includes(backend.name));
}

/** Any other value is the name of one of the experiment's commands. */
export function backendOf({ variant }: Pick<Job, 'variant'>): Backend {
  return backends.find(({ name }) => name === variant.backend) ?? command;
}
