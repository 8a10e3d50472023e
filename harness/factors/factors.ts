// The factors that every experiment has. Flags, help text, the schema and the planner all read them from here.
import { LIFT_MODES, SUPERCOMPILE_MODES } from '../../compiler/options.ts';
import type { Level, Variant } from '../../results/record.ts';
import { sameLevel } from '../../results/selector.ts';
import { COMPILER_FACTORS } from '../backends/backend.ts';
import type { Job } from '../job/job.ts';
import { backends } from '../backends/index.ts';
import { isImage } from '../programs/source-kinds.ts';
import { correction, quoted } from '../basics/wording.ts';
import { machines } from '../../machines/index.ts';
import { profileNames } from './profiles.ts';

export interface Factor {
  readonly name: string;
  readonly description: string;
  /** The default first. */
  readonly values?: readonly string[];
  /** For a factor without `values`. One that has neither is the size of a memory. */
  readonly parse?: (text: string) => ParsedLevel;
  /** Whether a variant has it only where it is set, as it has every factor without `values`. */
  readonly optional?: boolean;
}

export const OPTIMISE = 'optimise';

export const factors: readonly Factor[] = [
  { name: 'machine', description: 'the machine whose cycles are counted', values: machines.map(({ name }) => name) },
  {
    name: 'profile',
    description: 'the machine grown for real programs, or as it was published',
    values: profileNames(machines),
  },
  {
    name: OPTIMISE,
    description: 'whether the optimiser runs; unless set, it does when the supercompiler does',
    values: ['off', 'on'],
    optional: true,
  },
  { name: 'supercompile', description: 'the mode of the supercompiler', values: SUPERCOMPILE_MODES },
  { name: 'lift', description: 'the lambda lifter', values: LIFT_MODES },
  { name: 'backend', description: 'what runs the program', values: backends.map(({ name }) => name) },
  { name: 'heap', description: 'the size of the heap' },
  { name: 'stack', description: 'the size of the stack' },
  { name: 'code', description: 'the size of the code memory' },
  { name: 'scratch', description: "the size of the collector's scratch memory" },
];

/** The factor whose values are an experiment's plug-in passes, and its value for none of them. */
export const PASS_FACTOR = 'pass';
export const NO_PASS = 'off';

export function defaultLevel({ values, optional }: Factor): Level | undefined {
  return optional ? undefined : values?.[0];
}

export function defaultVariant(): Variant {
  return Object.fromEntries(factors.map((factor) => [factor.name, defaultLevel(factor)]).filter(([, level]) => level));
}

export function optimiseIn(levels: Variant): boolean | undefined {
  return OPTIMISE in levels ? levels[OPTIMISE] === 'on' : undefined;
}

/** An image has been compiled already, and must not be labelled as if a choice for the compiler had applied to it. */
export function whyNotAsImage({ main, variant, optimise, passes, substitute }: Job): string | undefined {
  if (!isImage(main)) return undefined;
  const defaults = defaultVariant();
  const chosen = COMPILER_FACTORS.filter((name) => name !== 'profile' && name in defaults && name in variant).find(
    (name) => variant[name] !== defaults[name],
  );
  const what =
    passes.length > 0
      ? 'a pass'
      : Object.keys(substitute).length > 0
        ? 'another module'
        : (chosen ?? (optimise ? OPTIMISE : undefined));
  return what && `${what} cannot be applied to an image, which is compiled already`;
}

export type ParsedLevel = { readonly level: Level } | { readonly problem: string };

/** Accepts `Wide` for `wide`, `false` and `no` for `off`, and `32k` for 32768. */
export function parseLevel(
  { name, values, parse }: Pick<Factor, 'name' | 'values' | 'parse'>,
  typed: string | number | boolean,
): ParsedLevel {
  const text = String(typed).trim();
  if (parse) return parse(text);
  if (values === undefined) {
    const level = parseWords(text);
    return level
      ? { level }
      : { problem: `${name} cannot be ${quoted(text)}; expected words, such as 32768, 32k or 4M` };
  }
  const level = values.find((value) => value === text) ?? values.find((value) => sameLevel(value, text));
  return level === undefined ? { problem: `${name} cannot be ${quoted(text)}${correction(text, values)}` } : { level };
}

function parseWords(text: string): number | undefined {
  const [, digits, unit = ''] = /^(\d[\d_]*(?:\.\d+(?=\s*[kmg]))?)\s*([kmg])?$/i.exec(text) ?? [];
  const words = Number(digits?.replaceAll('_', '')) * 1024 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) + 1 : 0);
  return Number.isSafeInteger(words) && words > 0 ? words : undefined;
}
