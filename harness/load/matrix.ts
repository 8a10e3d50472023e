// The values that each factor takes.
import type { Level } from '../../results/record.ts';
import { impliesPaper } from '../backends/index.ts';
import { defaultLevel, type Factor, parseLevel, PASS_FACTOR } from '../factors/factors.ts';
import { closest, correction, listed, quoted } from '../basics/wording.ts';
import type { Site } from '../yaml/file.ts';
import { ownerOf, type OwnFactors } from './own-factors.ts';
import type { AtSize } from './sized.ts';
import type { Machine } from '../../machines/machine.ts';
import { PARAMETER_PREFIX, parameterOf, parseSetting } from '../factors/machines.ts';
import { defaultProfile } from '../factors/profiles.ts';

export interface Matrix {
  /** The factors that the experiment compares, in its own order. */
  readonly varied: ReadonlyMap<string, readonly Level[]>;
  /** All the others that have a value, given or default. */
  readonly fixed: ReadonlyMap<string, Level>;
  /** The factors whose values are not all known, because of a mistake. */
  readonly doubtful: ReadonlySet<string>;
}

type Typed = string | number | boolean;

export function matrixAt(sized: AtSize, own: OwnFactors): Matrix {
  const varied = new Map<string, readonly Level[]>();
  const fixed = new Map<string, Level>();
  const sites = new Map<string, Site>();
  const doubtful = new Set(own.factors.map(({ name }) => name).filter(own.damaged));
  for (const { name } of own.factors)
    if (sized.damaged('matrix', name) || sized.damaged('with', name) || sized.layers[0]!.site.hasStray(name))
      doubtful.add(name);

  const read = (key: string, typed: readonly Typed[], site: Site): [string, Level[]] | undefined => {
    const factor = factorNamed(key, own, site);
    if (factor?.name !== key) doubtful.add(key);
    if (factor === undefined) return undefined;
    if (factor.name === key) sites.set(key, site);
    if (typed.length === 0 && !site.damaged) site.report(`${factor.name} needs at least one value`);
    const levels = typed.flatMap((value, index) => levelOf(factor, value, own, site.at(index)) ?? []);
    if (levels.length === 0 || levels.length < typed.length) doubtful.add(factor.name);
    return [factor.name, [...new Set(levels)]];
  };

  for (const { value, site } of sized.layers) {
    for (const [key, typed] of Object.entries(value.matrix ?? {})) {
      const [name, levels] = read(key, typed, site.at('matrix', key)) ?? [];
      if (name === undefined) continue;
      fixed.delete(name);
      varied.set(name, levels!);
    }
    for (const [key, typed] of Object.entries(value.with ?? {})) {
      const [name, levels] = read(key, [typed], site.at('with', key)) ?? [];
      if (name === undefined || levels!.length === 0) continue;
      if (value.matrix?.[name] !== undefined) {
        site.at('with', key).reportKey(`${name} is in "matrix" too; keep one of them`);
        continue;
      }
      varied.delete(name);
      fixed.set(name, levels![0]!);
    }
  }

  for (const factor of own.factors) {
    const { name } = factor;
    if (varied.has(name) || fixed.has(name)) continue;
    const level = (name === 'profile' ? impliedProfile(varied, fixed, own) : undefined) ?? defaultLevel(factor);
    if (own.implied.has(name)) varied.set(name, own.implied.get(name)!);
    else if (level !== undefined) fixed.set(name, level);
  }
  if (machinesIn({ varied, fixed }, own).length < levelsIn({ varied, fixed }, 'machine').length)
    doubtful.add('machine');
  for (const [name, site] of sites) checkOwners(name, { varied, fixed, doubtful }, own, site);
  return { varied, fixed, doubtful };
}

export function levelsIn({ varied, fixed }: Pick<Matrix, 'varied' | 'fixed'>, factor: string): readonly Level[] {
  return varied.get(factor) ?? (fixed.has(factor) ? [fixed.get(factor)!] : []);
}

/** By their names in the experiment. */
export function machinesIn(matrix: Pick<Matrix, 'varied' | 'fixed'>, own: OwnFactors): [string, Machine][] {
  return levelsIn(matrix, 'machine').flatMap((name) => {
    const named = own.machines.get(String(name));
    return named ? [[String(name), named.machine] as [string, Machine]] : [];
  });
}

function impliedProfile(varied: Matrix['varied'], fixed: Matrix['fixed'], own: OwnFactors): string | undefined {
  const machines = machinesIn({ varied, fixed }, own).map(([, machine]) => machine);
  return defaultProfile(machines, impliesPaper(levelsIn({ varied, fixed }, 'backend')));
}

/** A parameter must belong to one of the experiment's machines, and suit each that has it. */
function checkOwners(factor: string, matrix: Matrix, own: OwnFactors, site: Site): void {
  if (!factor.startsWith(PARAMETER_PREFIX) || ownerOf(factor, own) !== undefined) return;
  const machines = machinesIn(matrix, own);
  const owners = machines.flatMap(([name, machine]) => {
    const parameter = parameterOf(machine, factor.slice(PARAMETER_PREFIX.length));
    return parameter ? [{ name, parameter }] : [];
  });
  if (owners.length === 0 && !matrix.doubtful.has('machine') && !own.damaged(factor))
    site.reportKey(
      `${factor} is not a parameter of ${listed(
        machines.map(([name]) => name),
        'or',
      )}`,
    );
  for (const { name, parameter } of owners) {
    const parsed = levelsIn(matrix, factor).map((level) => parseSetting(factor, parameter, level));
    for (const one of parsed) if ('problem' in one) site.report(`on ${name}, ${one.problem}`);
  }
}

/** After a misspelling this is the factor that was probably meant, so that its values are still checked. */
function factorNamed(key: string, own: OwnFactors, site: Site): Factor | undefined {
  const names = own.factors.map(({ name }) => name);
  const likely = names.includes(key) ? key : key.includes('.') ? undefined : closest(key, names);
  if (likely !== key && !own.damaged() && !(key.includes('.') && own.damaged(key))) {
    site.reportKey(`there is no factor ${quoted(key)}${adviceOn(key, names)}`);
  }
  return own.factors.find(({ name }) => name === likely);
}

function adviceOn(key: string, names: readonly string[]): string {
  if (key === PASS_FACTOR) return '; first name your passes under "passes"';
  const whole = names.find((name) => name.endsWith(`.${key}`));
  if (whole !== undefined) return `; did you mean ${quoted(whole)}?`;
  const ownerIn = (name: string): string => name.slice(0, name.lastIndexOf('.') + 1);
  const siblings = names.filter((name) => ownerIn(name) === ownerIn(key));
  return correction(key, siblings.length > 0 ? siblings : names);
}

export function levelOf(factor: Factor, typed: Typed, own: OwnFactors, site: Site): Level | undefined {
  const parsed = parseLevel(factor, typed);
  if ('level' in parsed) return parsed.level;
  const several = String(typed)
    .trim()
    .split(/[\s,]+/);
  if (several.length > 1 && several.every((one) => 'level' in parseLevel(factor, one))) {
    site.report(`several values go in a list; did you mean [${several.join(', ')}]?`);
  } else if (!own.damaged(factor.name)) site.report(parsed.problem);
  return undefined;
}
