// What an experiment adds to the factors: its machines, its passes, its substitutions of modules, and its commands.
import { backends } from '../backends/index.ts';
import { quoted } from '../basics/wording.ts';
import { type Factor, factors, NO_PASS, OPTIMISE, PASS_FACTOR } from '../factors/factors.ts';
import {
  builtInMachines,
  defaultMachine,
  type NamedMachine,
  PARAMETER_PREFIX,
  parameterFactors,
} from '../factors/machines.ts';
import { profileNames } from '../factors/profiles.ts';
import type { Site } from '../yaml/file.ts';
import { fileAt, named } from './named.ts';
import { type MachineFiles, ownMachines } from './own-machines.ts';
import { type NamedPass, ownPasses } from './own-passes.ts';
import type { CommandDefinition, Definition } from './schema.ts';
import type { Located } from './sized.ts';

type Substitution = Readonly<Record<string, string>>;

export interface OwnFactors {
  /** The standard ones too. */
  readonly factors: readonly Factor[];
  /** The factors that take all their values unless the experiment says otherwise, and those values. */
  readonly implied: ReadonlyMap<string, readonly string[]>;
  /** Whether a mistake has cost the factor some of its values. With no name: whether one has cost a whole factor. */
  readonly damaged: (factor?: string) => boolean;
  /** The built-in ones too. */
  readonly machines: ReadonlyMap<string, NamedMachine>;
  readonly passes: ReadonlyMap<string, NamedPass>;
  readonly modules: ReadonlyMap<string, ReadonlyMap<string, Substitution>>;
  readonly commands: ReadonlyMap<string, Located<CommandDefinition>>;
}

/** Selectors in claims and in `exclude` use these beside the names of factors. */
const RESERVED = ['program', 'size', 'metric', 'published', 'modules', PASS_FACTOR];

/** An experiment may have had a factor or a swept parameter of this name before we did, and then hides ours. */
const YIELDING = [OPTIMISE];

export function ownFactors(definition: Definition, root: Site, directory: string, files: MachineFiles): OwnFactors {
  const passes = ownPasses(definition, root.at('passes'), directory);
  const declared = ownMachines(definition.machines, root.at('machines'), directory, files);
  const machines = new Map(builtInMachines);
  for (const [name, machine] of declared) if (machine) machines.set(name, machine);
  const described = [...machines.values()].map(({ machine }) => machine);
  const standardBackends = backends.map(({ name }) => name);
  const commands = named(definition.commands, root.at('commands'), standardBackends, (value, site) => ({
    value,
    site,
  }));
  const modules = ownModules(definition, root.at('modules'), directory);

  const added = [...modules].map(([name, levels]) => ({ name, description: '', values: [...levels.keys()] }));
  if (definition.passes || root.at('passes').damaged) {
    added.unshift({ name: PASS_FACTOR, description: '', values: [NO_PASS, ...passes.keys()] });
  }
  const implied = new Map(added.map(({ name, values }) => [name, values]));
  if (commands.size > 0) implied.set('backend', [standardBackends[0]!, ...commands.keys()]);
  if (declared.size > 0) implied.set('machine', [defaultMachine.machine.name, ...declared.keys()]);

  const values: Readonly<Record<string, readonly string[]>> = {
    backend: [...standardBackends, ...commands.keys()],
    machine: [...builtInMachines.keys(), ...declared.keys()],
    profile: profileNames(described),
  };
  const options = [...passes.values()].flatMap((pass) => pass.factors);
  const swept = [definition, ...Object.values(definition.sizes ?? {})].flatMap(({ sweep = {} }) => Object.keys(sweep));
  const hidden = [
    ...modules.keys(),
    ...options.map(({ name }) => name),
    ...swept.filter((name) => YIELDING.includes(name)),
  ];
  const ours = [...factors, ...parameterFactors(described)]
    .filter(({ name }) => !hidden.includes(name))
    .map((factor) => (factor.name in values ? { ...factor, values: values[factor.name] } : factor));

  const lostMachine = root.at('machines').damaged || [...declared.values()].includes(undefined);
  const damaged = (factor?: string): boolean => {
    if (factor === undefined) return root.at('modules').damaged;
    if (factor === 'backend') return root.at('commands').damaged;
    if (factor === 'machine') return root.at('machines').damaged;
    if (factor === 'profile' || factor.startsWith(PARAMETER_PREFIX)) return lostMachine;
    return factor === PASS_FACTOR || factor.includes('.')
      ? root.at('passes').damaged
      : root.at('modules', factor).damaged;
  };
  return { factors: [...ours, ...added, ...options], implied, damaged, machines, passes, modules, commands };
}

function ownModules({ modules }: Definition, root: Site, directory: string): OwnFactors['modules'] {
  const taken = [...RESERVED, ...factors.map(({ name }) => name).filter((name) => !YIELDING.includes(name))];
  return named(modules, root, taken, (levels, site) => {
    if (Object.keys(levels).length === 0 && !site.damaged) site.report('a factor needs at least one value');
    return named(levels, site, [], (files, at) => {
      for (const name of Object.keys(files).filter(
        (name) => !/^\p{Lu}[\p{L}\d_']*(\.\p{Lu}[\p{L}\d_']*)*$/u.test(name),
      )) {
        at.at(name).reportKey(`${quoted(name)} is not the name of a module, such as Parser or Data.Queue`);
      }
      return Object.fromEntries(
        Object.entries(files).map(([name, file]) => [name, fileAt(file, directory, at.at(name))]),
      );
    });
  });
}

/** The pass whose option a factor is, if it is one. */
export function ownerOf(factor: string, { passes }: OwnFactors): string | undefined {
  return [...passes].find(([, { options }]) => options.has(factor))?.[0];
}
