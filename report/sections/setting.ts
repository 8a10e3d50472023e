/** What ran, and on what, as an author would put it. It goes into papers without the list of facts beside it. */
import plur from 'plur';
import type { Basis, Level } from '../../results/record.ts';
import { basisOfCell } from '../data/basis.ts';
import type { Dataset } from '../data/dataset.ts';
import { keysOf, labelOfLevel } from '../data/labels.ts';
import { isTimed } from '../data/measure.ts';
import { capitalise, count, formatNumber, listOf } from '../wording.ts';

const MOST_NAMED = 8;

/** The values that each factor and swept parameter takes. */
export function levelsOf({ variants, workloads }: Dataset): [key: string, levels: string[]][] {
  return [...valuesOf({ variants, workloads })].map(([key, levels]) => [key, levels.map(String)]);
}

function valuesOf({ variants, workloads }: Pick<Dataset, 'variants' | 'workloads'>): Map<string, Level[]> {
  const settings = [...variants.map((variant) => variant.levels), ...workloads.map((workload) => workload.parameters)];
  return new Map(keysOf(settings).map((key) => [key, [...new Set(settings.flatMap((levels) => levels[key] ?? []))]]));
}

/** The factors that have a sentence of their own. */
const WORDED = ['backend', 'machine', 'profile', 'supercompile', 'optimise', 'lift'];

interface Factors {
  readonly levels: (factor: string) => readonly Level[];
  /** Such as `the machine wide`, or `the machines baseline and wide`. */
  readonly named: (noun: string, factor: string, levels?: readonly Level[]) => string;
}

export function onRunning(dataset: Dataset): string[] {
  const { manifest, presentation, programs } = dataset;
  if (programs.length === 0 || manifest.command !== undefined) return [];
  const values = valuesOf(dataset);
  const list = (factor: string, levels: readonly Level[]): string =>
    listOf(levels.map((level) => labelOfLevel(presentation.labels?.variants, factor, level) || spelt(level)));
  const levels = (factor: string): Level[] => values.get(factor) ?? [];
  const factors: Factors = {
    levels,
    named: (noun, factor, some = levels(factor)) => `the ${plur(noun, some.length)} ${list(factor, some)}`,
  };
  const others = [...values].filter(([key]) => !WORDED.includes(key));
  const varied = others.flatMap(([key, all]) => (all.length > 1 ? `${key} over ${spanOf(all) ?? list(key, all)}` : []));
  const fixed = others.flatMap(([key, all]) => (all.length === 1 ? `${key} at ${list(key, all)}` : []));
  return [
    onPrograms(dataset),
    ...onCompiling(factors),
    ...onBackEnds(dataset, factors),
    ...(varied.length > 0 ? [`We varied ${varied.join(', and ')}.`] : []),
    ...(fixed.length > 0 ? [`We held ${listOf(fixed)}.`] : []),
  ];
}

function spelt(level: Level): string {
  return typeof level === 'number' && Number.isInteger(level) ? formatNumber(level) : String(level);
}

/** A sweep of many numbers is given by its ends. */
function spanOf(levels: readonly Level[]): string | undefined {
  const numbers = levels.filter((level) => typeof level === 'number').sort((a, b) => a - b);
  if (numbers.length < levels.length || numbers.length < 4) return undefined;
  return `${count(numbers.length, 'value')} from ${spelt(numbers[0]!)} to ${spelt(numbers.at(-1)!)}`;
}

function onPrograms({ manifest, programs, programLabels, sizes }: Dataset): string {
  const names = programs.length <= MOST_NAMED ? ` (${listOf(programs.map((one) => programLabels.get(one)!))})` : '';
  const tool = ['thunkbench', manifest.versions?.['thunkbench']].filter(Boolean).join(' ');
  const inputs = sizes.length > 0 ? `, on the inputs of size ${listOf(sizes.map((size) => `“${size}”`))}` : '';
  return `We measured ${count(programs.length, 'program')}${names} with ${tool}${inputs}.`;
}

/** The usual method of lambda lifting goes without saying. */
function onCompiling({ levels, named }: Factors): string[] {
  const modes = levels('supercompile').filter((mode) => mode !== 'off');
  const [off, on] = [levels('supercompile').includes('off'), modes.length > 0 && named('mode', 'supercompile', modes)];
  const optimised = levels('optimise').map((level) => (level === 'off' ? 'without' : 'with'));
  const ways = [
    off && on
      ? `both without supercompilation and with it, in ${on}`
      : on
        ? `with supercompilation in ${on}`
        : off && 'without supercompilation',
    optimised.length > 0 && `${listOf(optimised)} the optimiser`,
    levels('lift').some((method) => method !== 'optimal') && `with lambda lifting by ${named('method', 'lift')}`,
  ].filter(Boolean);
  return ways.length > 0 ? [`Each was compiled ${ways.join(', and ')}.`] : [];
}

function onBackEnds({ manifest: { tools, host }, cells, costModels }: Dataset, { levels, named }: Factors): string[] {
  const profile = levels('profile').length > 0 ? `, in ${named('profile', 'profile')}` : '';
  const machines = levels('machine').length > 0 ? named('machine', 'machine') + profile : 'the machine';
  const version = tools?.['ghc'] ? ` (${tools['ghc']})` : '';
  const counting = { sim: 'a simulator', rtl: 'a simulation of the Verilog', fpga: 'an FPGA implementation' };
  const others = {
    ghc: `Native executables were built by GHC${version}.`,
    reference: 'The programs also ran on the reference evaluator.',
  };
  const backEnds = levels('backend');
  const used = (phrases: Readonly<Record<string, string>>): string[] =>
    Object.entries(phrases).flatMap(([name, phrase]) => (backEnds.includes(name) ? phrase : []));
  const commands = backEnds.filter((name) => !Object.hasOwn({ ...counting, ...others }, name));
  const computer = host?.['cpu'] && cells.some(isTimed) ? String(host['cpu']) : undefined;
  const versions = [...new Set(Object.values(costModels))].sort().map(String);
  const costs =
    versions.length > 0 ? `, under ${plur('version', versions.length)} ${listOf(versions)} of the cost model` : '';
  const counted = backEnds.length === 0 && levels('machine').length > 0 ? ['a simulator'] : used(counting);
  return [
    ...(counted.length > 0 ? [`Clock cycles were counted on ${listOf(counted)} of ${machines}${costs}.`] : []),
    ...used(others),
    ...(commands.length > 0 ? [`We timed ${named('command', 'backend', commands)}, process start included.`] : []),
    ...(computer ? [`Wall-clock times were taken on one computer (${computer}).`] : []),
  ];
}

const bases: Readonly<Record<Basis, string>> = {
  circuit: 'those of a circuit, whose Verilog the simulator is held equal to',
  model: 'those of a model, with stated costs that no circuit has checked',
};

export function onBasis({ cells }: Dataset): string[] {
  const groups = Object.entries(bases).flatMap(([basis, meaning]) => {
    const variants = [
      ...new Set(cells.filter((cell) => basisOfCell(cell) === basis).map((cell) => cell.variant.label)),
    ];
    return variants.length > 0 ? { variants, meaning } : [];
  });
  return groups.map(({ variants, meaning }) =>
    capitalise(`the cycles ${groups.length > 1 ? `of ${listOf(variants, MOST_NAMED)} ` : ''}are ${meaning}.`),
  );
}
