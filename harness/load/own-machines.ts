// The machines that an experiment names: ours with parameters set, and those in files of its own.
import type { Diagnostic } from '../../compiler/source/diagnostic.ts';
import type { Machine } from '../../machines/machine.ts';
import type { Setting } from '../../machines/parameters.ts';
import { sameLevel } from '../../results/selector.ts';
import { correction, quoted } from '../basics/wording.ts';
import { builtInMachines, type NamedMachine, parameterOf, parseSetting } from '../factors/machines.ts';
import { kindOf, resolveWritten } from '../host/paths.ts';
import type { Site } from '../yaml/file.ts';
import { fileAt, named } from './named.ts';
import type { Definition, MachineDefinition } from './schema.ts';
import { factors } from '../factors/factors.ts';

/** What each machine's file holds, by its path. A file with a mistake in it is left out. */
export type MachineFiles = ReadonlyMap<string, Machine>;

export async function loadMachineFiles(
  { machines = {} }: Definition,
  root: Site,
  directory: string,
  diagnostics: Diagnostic[],
): Promise<MachineFiles> {
  const loaded = new Map<string, Machine>();
  for (const [name, { file }] of Object.entries(machines)) {
    const path = file && resolveWritten(directory, file);
    if (!path || kindOf(path) !== 'file' || loaded.has(path)) continue;
    const { describeOwnMachine } = await import('../compile/own-machine.ts');
    try {
      loaded.set(path, await describeOwnMachine(path));
    } catch (thrown) {
      const error = thrown as Error & { diagnostics: Diagnostic[] };
      if (error.name === 'CompileError') diagnostics.push(...error.diagnostics);
      else if (error.name === 'BuildError') root.at('machines', name, 'file').report(error.message);
      else throw error;
    }
  }
  return loaded;
}

/** A machine whose definition has a mistake keeps its name, and has no value. */
export function ownMachines(
  definitions: Definition['machines'],
  site: Site,
  directory: string,
  files: MachineFiles,
): Map<string, NamedMachine | undefined> {
  return named<MachineDefinition, NamedMachine | undefined>(
    definitions,
    site,
    [...builtInMachines.keys()],
    (definition, at, earlier) => {
      const { base, file, ...typed } = definition;
      if ((base === undefined) === (file === undefined)) {
        if (!at.damaged) at.report('give either a "base", such as { base: wide, width: 4 }, or a "file"');
        return undefined;
      }
      const start = base === undefined ? fromFile(file!, at.at('file')) : fromBase(base, at.at('base'), earlier);
      return start && { ...start, settings: { ...start.settings, ...settingsOf(start.machine, typed, at) } };
    },
  );

  function fromFile(written: string, at: Site): NamedMachine | undefined {
    if (builtInMachines.has(written))
      return void at.report(`${written} is no file; did you mean { base: ${written} }?`);
    const file = fileAt(written, directory, at);
    return files.has(file) ? { file, machine: files.get(file)! } : undefined;
  }
}

function fromBase(
  base: string,
  at: Site,
  earlier: ReadonlyMap<string, NamedMachine | undefined>,
): NamedMachine | undefined {
  const known = new Map([...builtInMachines, ...earlier]);
  const name = [...known.keys()].find((one) => sameLevel(one, base));
  if (name === undefined) at.report(`there is no machine ${quoted(base)}${correction(base, [...known.keys()])}`);
  return known.get(name ?? base);
}

function settingsOf(
  machine: Machine,
  typed: Readonly<Record<string, Setting | boolean>>,
  at: Site,
): Record<string, Setting> {
  const settings: Record<string, Setting> = {};
  for (const [name, value] of Object.entries(typed)) {
    const parameter = parameterOf(machine, name);
    const parsed = parameter && parseSetting(name, parameter, value);
    if (parsed === undefined) {
      const advice = factors.some((factor) => factor.name === name)
        ? '; a factor goes under "matrix" or "with"'
        : correction(name, Object.keys(machine.parameters ?? {}));
      at.at(name).reportKey(`the machine ${machine.name} has no parameter ${quoted(name)}${advice}`);
    } else if ('problem' in parsed) at.at(name).report(parsed.problem);
    else settings[name] = parsed.level;
  }
  return settings;
}
