// The machine that a job names: one of ours, or one that is loaded from the user's file.
import { machines } from '../../machines/index.ts';
import type { Profile } from '../../machines/machine.ts';
import { type OnRead, ReadLog } from '../host/reads.ts';
import type { MachineChoice } from '../job/job.ts';

export function builtInProfile({ builtIn, profile }: MachineChoice): Profile | undefined {
  return machines.find(({ name }) => name === builtIn)?.profiles[profile];
}

/** A user's machine lasts only while `use` runs, and `onRead` hears of what it reads. */
export async function withProfile<T>(
  choice: MachineChoice,
  onRead: OnRead | undefined,
  use: (profile: Profile) => Promise<T>,
): Promise<T> {
  if (choice.file === undefined) return use(builtInProfile(choice)!);
  const { withOwnMachine } = await import('./own-machine.ts');
  const log = new ReadLog('.', onRead);
  const result = await withOwnMachine(choice.file, log, ({ profiles }) => use(profiles[choice.profile]!));
  log.close();
  return result;
}
