// Loads a user's machine, and wraps it so that what it reads is seen and what it gives back is checked.
import { loaded, type Lowering, type Machine, type Profile } from '../../machines/machine.ts';
import { RunFailure, statusOf } from '../basics/errors.ts';
import { ReadLog } from '../host/reads.ts';
import { described, failureOf, watchingWhile, withPlugins } from './load-plugin.ts';
import { problemInMachine, problemInOutcome } from './machine-check.ts';
import { bundlePlugin, type Plugin } from './plugin.ts';
import { watching } from './watch.ts';

/** Throws `CompileError` or `BuildError` if the file does not hold a machine. */
export async function withOwnMachine<T>(file: string, log: ReadLog, use: (machine: Machine) => Promise<T>): Promise<T> {
  const plugin = await bundlePlugin(file);
  return withPlugins('machine', [plugin], log, ([exported]) => {
    const problem = problemInMachine(exported);
    if (problem !== undefined) throw failureOf('machine', plugin, problem);
    const machine = exported as Machine;
    const profiles = Object.entries(machine.profiles).map(([name, one]) => [name, guarded(one, machine, plugin, log)]);
    return use({ ...machine, profiles: Object.fromEntries(profiles) });
  });
}

/** For its description: its parameters, profiles and rules. */
export function describeOwnMachine(file: string): Promise<Machine> {
  return withOwnMachine(file, new ReadLog('.'), async (machine) => machine);
}

/** It has no circuit, whatever it has inherited from one of ours. */
function guarded({ circuit, ...profile }: Profile, machine: Machine, plugin: Plugin, log: ReadLog): Profile {
  const blamed = (error: unknown): Error =>
    error instanceof Error && statusOf(error)
      ? error
      : failureOf('machine', plugin, `threw ${described(error, plugin)}`);
  const guard = <T>(action: () => T): T => {
    try {
      return watching(log, action);
    } catch (error) {
      throw blamed(error);
    }
  };
  const load = <Part>(part: () => Promise<Part>): Promise<Part> =>
    watchingWhile(log, part).catch((error: unknown) => Promise.reject(blamed(error)));

  return {
    ...profile,
    remarks: (settings) => guard(() => profile.remarks?.(settings) ?? []),
    async lowering(): Promise<Lowering> {
      const own = await load(() => loaded(profile.lowering));
      return {
        passes: (choices) =>
          guard(() =>
            own.passes(choices).map((pass) => ({ name: pass.name, run: (core) => guard(() => pass.run(core)) })),
          ),
        // The copy is what a later run would get from the cache.
        assemble: (program, choices) => guard(() => structuredClone(own.assemble(program, choices))),
        disassemble: own.disassemble && ((image) => guard(() => own.disassemble!(image))),
      };
    },
    async simulator() {
      const own = await load(() => loaded(profile.simulator));
      return {
        run(image, settings, options) {
          try {
            const outcome = guard(() => own.run(image, settings, options));
            const problem = problemInOutcome(outcome, machine.rules);
            if (problem !== undefined) throw failureOf('machine', plugin, problem);
            return outcome;
          } catch (error) {
            throw (error as Error).name === 'BuildError' ? new RunFailure((error as Error).message) : error;
          }
        },
      };
    },
  };
}
