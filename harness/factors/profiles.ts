// The factor `profile`, whose values are the names that machines give to their forms.
import type { Machine } from '../../machines/machine.ts';

/** Stands for whichever profile of a machine is the one that was published. */
export const PAPER = 'paper';

export function profileNames(machines: readonly Machine[]): string[] {
  return [...new Set([...machines.flatMap(({ profiles }) => Object.keys(profiles)), PAPER])];
}

/** A machine with one profile runs it whatever the factor says. */
export function readsProfile({ profiles }: Machine): boolean {
  return Object.keys(profiles).length > 1;
}

/** The machine's own name for the profile that a level stands for, if it has one. */
export function profileFor(machine: Machine, level?: string): string | undefined {
  const names = Object.keys(machine.profiles);
  if (level === undefined || !readsProfile(machine)) return names[0];
  return names.find((name) => name === level) ?? (level === PAPER ? (machine.paper ?? names[0]) : undefined);
}

/** The level for all these machines where none is set: their common default, or the profile that was published. */
export function defaultProfile(machines: readonly Machine[], asPublished: boolean): string | undefined {
  const own = machines.filter(readsProfile).map((machine) => profileFor(machine, asPublished ? PAPER : undefined));
  return new Set(own).size > 1 ? PAPER : own[0];
}

/** The profile whose images have a file format. */
export function profileOfImages({ profiles }: Machine): string | undefined {
  return Object.keys(profiles).find((name) => profiles[name]!.format);
}
