// The factor `machine`, and the factors `machine.NAME` that are the machines' parameters.
import { machines } from '../../machines/index.ts';
import type { Machine } from '../../machines/machine.ts';
import { defaultSettings, type Parameter, type Settings } from '../../machines/parameters.ts';
import type { Variant } from '../../results/record.ts';
import { listed, quoted } from '../basics/wording.ts';
import type { MachineChoice } from '../job/job.ts';
import { type Factor, type ParsedLevel, parseLevel } from './factors.ts';
import { profileFor, profileOfImages } from './profiles.ts';

export const PARAMETER_PREFIX = 'machine.';

/** A value of the factor `machine`. */
export interface NamedMachine {
  readonly machine: Machine;
  /** Where it is from, if it is not one of ours. */
  readonly file?: string;
  /** What an experiment has set in its definition. */
  readonly settings?: Settings;
}

export const builtInMachines: ReadonlyMap<string, NamedMachine> = new Map(
  machines.map((machine) => [machine.name, { machine }]),
);

export const defaultMachine: NamedMachine = { machine: machines[0]! };

export function parameterOf({ parameters = {} }: Machine, name: string): Parameter | undefined {
  return Object.hasOwn(parameters, name) ? parameters[name] : undefined;
}

export function rangeOf(parameter: Parameter): string {
  return 'values' in parameter ? listed(parameter.values, 'or') : `${parameter.least} to ${parameter.most}`;
}

/** `name` is what the message calls the parameter. */
export function parseSetting(name: string, parameter: Parameter, typed: string | number | boolean): ParsedLevel {
  if ('values' in parameter) return parseLevel({ name, values: parameter.values }, typed);
  const text = String(typed).trim();
  const level = /^[-+]?\d+(\.0*)?$/.test(text) ? Number(text) : NaN;
  if (level >= parameter.least && level <= parameter.most) return { level };
  return { problem: `${name} cannot be ${quoted(text)}; expected a whole number from ${rangeOf(parameter)}` };
}

/** One for each name among these machines' parameters. It takes any value that one of them allows. */
export function parameterFactors(among: readonly Machine[]): Factor[] {
  const names = new Set(among.flatMap(({ parameters = {} }) => Object.keys(parameters)));
  return [...names].map((own) => {
    const name = PARAMETER_PREFIX + own;
    const parameters = among.flatMap((machine) => parameterOf(machine, own) ?? []);
    const parse = (text: string): ParsedLevel => {
      const attempts = parameters.map((parameter) => parseSetting(name, parameter, text));
      return attempts.find((attempt) => 'level' in attempt) ?? attempts.at(-1)!;
    };
    return { name, description: parameters[0]!.description, parse };
  });
}

/** An image is of one profile, whichever was asked for. */
export function forImage(variant: Variant, { machine }: NamedMachine): Variant {
  return { ...variant, profile: profileOfImages(machine) ?? variant.profile! };
}

/** Why the machine cannot run a program, or an image, under this variant. */
export function whyNotOn({ machine }: NamedMachine, variant: Variant, isImage: boolean): string | undefined {
  const name = variant.machine ?? machine.name;
  if (isImage) return profileOfImages(machine) ? undefined : `the machine ${name} does not read images from files`;
  if (profileFor(machine, variant.profile as string | undefined)) return undefined;
  return `the machine ${name} has no profile ${variant.profile}; it has ${listed(Object.keys(machine.profiles))}`;
}

/** `levels` are those of a variant, or of as much of it as speaks of the machine. */
export function chooseMachine({ machine, file, settings: own }: NamedMachine, levels: Variant = {}): MachineChoice {
  const settings = { ...defaultSettings(machine.parameters), ...own };
  for (const name of Object.keys(settings)) settings[name] = levels[PARAMETER_PREFIX + name] ?? settings[name]!;
  const profile = profileFor(machine, levels.profile as string | undefined) ?? profileFor(machine)!;
  const { target, images } = machine.profiles[profile]!;
  // A user's machine that extends one of ours inherits `images`, though it may have changed the lowering.
  const shared = file === undefined && images && [images.kind, images.parameters.map((name) => settings[name])];
  const source = file === undefined ? { builtIn: machine.name } : { file };
  return { ...source, profile, settings, target, images: JSON.stringify(shared || [machine.name, profile, settings]) };
}
