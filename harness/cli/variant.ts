// The machine, the passes and the variant that flags choose.
import { basename, extname } from 'node:path';
import type { Place } from '../../compiler/options.ts';
import type { Level, Variant } from '../../results/record.ts';
import { impliesPaper } from '../backends/index.ts';
import { UsageError } from '../basics/errors.ts';
import { correction, quoted } from '../basics/wording.ts';
import { defaultVariant, factors, type ParsedLevel, parseLevel } from '../factors/factors.ts';
import {
  builtInMachines,
  defaultMachine,
  type NamedMachine,
  PARAMETER_PREFIX,
  parameterFactors,
} from '../factors/machines.ts';
import { optionFactor, optionValue } from '../factors/pass-options.ts';
import { defaultProfile, profileNames } from '../factors/profiles.ts';
import type { PassChoice } from '../job/job.ts';
import { existing, pair } from './arguments.ts';

export interface VariantFlags {
  readonly [factor: string]: unknown;
  readonly machine?: string;
  readonly profile?: string;
  readonly set?: readonly string[];
  readonly pass?: readonly string[];
  readonly at?: Place;
}

export async function machineOf({ machine: typed }: VariantFlags): Promise<NamedMachine> {
  if (typed === undefined) return defaultMachine;
  if (!/\.[cm]?[jt]sx?$/.test(typed)) {
    const name = levelOf(parseLevel({ name: 'machine', values: [...builtInMachines.keys()] }, typed));
    return builtInMachines.get(String(name))!;
  }
  const { describeOwnMachine } = await import('../compile/own-machine.ts');
  return { file: typed, machine: await describeOwnMachine(existing(typed, 'file')) };
}

export function variantOf(flags: VariantFlags, { machine }: NamedMachine): Variant {
  const given = factors.filter(({ name }) => flags[name] !== undefined).map(({ name }) => [name, flags[name]]);
  const profile =
    flags.profile === undefined
      ? (defaultProfile([machine], impliesPaper([flags.backend as string | undefined])) ?? profileNames([machine])[0])
      : levelOf(parseLevel({ name: 'profile', values: profileNames([machine]) }, flags.profile));
  const parameters = parameterFactors([machine]);
  const passes = (flags.pass ?? []).map(nameOf);
  const settings = settingsOf(flags)
    .filter(([name]) => !passes.some((pass) => name.startsWith(`${pass}.`)))
    .map(([name, text]) => {
      const factor = parameters.find((one) => one.name === name);
      if (factor) return [name, levelOf(parseLevel(factor, text))];
      const names = parameters.map((one) => one.name);
      const known = [...names, ...passes.map((pass) => `${pass}.OPTION`)];
      const whole = PARAMETER_PREFIX + name;
      const advice = names.includes(whole) ? `; did you mean ${quoted(whole)}?` : correction(name, known);
      throw new UsageError(`there is no parameter ${quoted(name)}${advice}`);
    });
  return { ...defaultVariant(), ...Object.fromEntries([...given, ...settings]), machine: machine.name, profile };
}

export function passesOf(flags: VariantFlags): PassChoice[] {
  const { pass = [], at } = flags;
  if (at !== undefined && pass.length === 0) throw new UsageError('--at places a pass, so it needs --pass FILE');
  return pass.map((file) => {
    const prefix = `${nameOf(file)}.`;
    const options = settingsOf(flags)
      .filter(([name]) => name.startsWith(prefix))
      .map(([name, text]) => [name.slice(prefix.length), optionValue(levelOf(parseLevel(optionFactor(name), text)))]);
    return { file: existing(file, 'file'), at, options: Object.fromEntries(options) };
  });
}

function nameOf(file: string): string {
  return basename(file, extname(file));
}

function settingsOf({ set = [] }: VariantFlags): [string, string][] {
  return set.map((text) => pair('--set', text, undefined, /[^=]+/));
}

function levelOf(parsed: ParsedLevel): Level {
  if ('problem' in parsed) throw new UsageError(parsed.problem);
  return parsed.level;
}
