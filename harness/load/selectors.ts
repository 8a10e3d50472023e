// The keys of an experiment that refer to its cells: `exclude`, `breakdown`, `relativeTo`, and what the report reads.
import { isPrinted, metricsIn } from '../../results/metrics.ts';
import { presentationProblems } from '../../results/presentation-check.ts';
import { ALONG_TIME } from '../../results/presentation.ts';
import type { Level, Variant } from '../../results/record.ts';
import { programsNamed, sameLevel } from '../../results/selector.ts';
import { parseLevel } from '../factors/factors.ts';
import { closest, correction, listed, quoted } from '../basics/wording.ts';
import type { Site } from '../yaml/file.ts';
import type { OwnFactors } from './own-factors.ts';
import type { Definition } from './schema.ts';
import type { Located } from './sized.ts';

/** What there is to refer to. */
export interface Scope {
  readonly own: OwnFactors;
  /** The values of each factor and swept parameter. */
  readonly levels: ReadonlyMap<string, readonly Level[]>;
  readonly programs: readonly string[];
  /** The kinds of transition of its machines. */
  readonly rules: readonly string[];
  /** The keys of `levels`, and `program`, for which a mistake may have left values out. */
  readonly doubtful: ReadonlySet<string>;
  /** Whether a mistake may have left out a whole factor or parameter. */
  readonly keysInDoubt: boolean;
}

/** Picks the cells that have one of the values for each key: a factor, a swept parameter or `program`. */
export type CellRule = Readonly<Record<string, readonly Level[]>>;

type Typed = string | number | boolean;

function keyIn(key: string, keys: readonly string[], scope: Scope, site: Site): boolean {
  if (keys.includes(key)) return true;
  const isFactor = scope.own.factors.some(({ name }) => name === key);
  if (scope.keysInDoubt || scope.doubtful.has(key)) return false;
  const advice = isFactor ? '; give it values under "matrix"' : correction(key, keys);
  site.reportKey(`this experiment has no factor or swept parameter ${quoted(key)}${advice}`);
  return false;
}

function levelIn(key: string, typed: Typed, scope: Scope, site: Site): Level | undefined {
  const factor = scope.own.factors.find(({ name }) => name === key);
  const parsed = factor ? parseLevel(factor, typed) : { level: String(typed) };
  const levels = scope.levels.get(key)!;
  const level = 'level' in parsed ? levels.find((one) => sameLevel(one, parsed.level)) : undefined;
  if (level !== undefined || scope.own.damaged(key)) return level;
  if ('problem' in parsed) site.report(parsed.problem);
  else if (!scope.doubtful.has(key)) {
    site.report(`${key} is never ${quoted(typed)} in this experiment; it is ${listed(levels, 'or')}`);
  }
  return undefined;
}

function programsIn(pattern: string, scope: Scope, site: Site): string[] {
  const bare = pattern.replace(/^\.\//, '').replace(/\.(l?hs|fl|red)$/, '');
  const named = [pattern, bare].map((name) => programsNamed(name, scope.programs)).find(({ length }) => length > 0);
  if (named === undefined && !scope.doubtful.has('program')) {
    const short = closest(
      bare,
      scope.programs.map((name) => name.replace(/.*\//, '')),
    );
    site.report(
      `this experiment has no program ${quoted(pattern)}${correction(bare, short ? [short] : scope.programs)}`,
    );
  }
  return named ?? [];
}

export function readExclusions({ value = [], site }: Located<Definition['exclude']>, scope: Scope): CellRule[] {
  return value.map((rule, index) => {
    const at = site.at(index);
    if (Object.keys(rule).length === 0 && !at.damaged) at.report('this would leave out every cell; name a factor');
    return readRule(rule, at, scope);
  });
}

export function readRule(rule: Readonly<Record<string, readonly Typed[]>>, at: Site, scope: Scope): CellRule {
  const conditions = Object.entries(rule).map(([key, values]): [string, Level[]] => {
    if (!keyIn(key, ['program', ...scope.levels.keys()], scope, at.at(key))) return [key, []];
    const read = (typed: Typed, place: number): Level | Level[] =>
      key === 'program'
        ? programsIn(String(typed), scope, at.at(key, place))
        : (levelIn(key, typed, scope, at.at(key, place)) ?? []);
    return [key, values.flatMap(read)];
  });
  return Object.fromEntries(conditions);
}

export function picks(rule: CellRule, cell: Variant): boolean {
  return Object.entries(rule).every(([key, levels]) => levels.includes(cell[key]!));
}

export function readBaseline({ relativeTo }: Definition, root: Site, scope: Scope): Variant | undefined {
  if (relativeTo === undefined) return undefined;
  const levels = Object.entries(relativeTo).flatMap(([key, typed]) => {
    const site = root.at('relativeTo', key);
    const level = keyIn(key, [...scope.levels.keys()], scope, site) ? levelIn(key, typed, scope, site) : undefined;
    return level === undefined ? [] : [[key, level] as const];
  });
  return Object.fromEntries(levels);
}

/** Gives the metrics with their own spelling. */
export function readMetrics(
  { metrics: chosen, derived = {}, printed }: Definition,
  root: Site,
  scope: Scope,
): string[] | undefined {
  const names = [...metricsIn({ printed }, scope.rules).map(({ name }) => name), ...Object.keys(derived)];
  return chosen?.flatMap((typed, index) => {
    const name = names.find((known) => known.toLowerCase() === typed.toLowerCase());
    if (name === undefined && !hasLostMetric(root, scope)) {
      const longer = names.filter((known) => known.toLowerCase().split('.').includes(typed.toLowerCase()));
      const completed = longer.find(isPrinted) ?? longer[0];
      const advice = completed ? `; did you mean ${quoted(completed)}?` : correction(typed, names);
      root.at('metrics', index).report(`there is no metric ${quoted(typed)}${advice}`);
    }
    return name ?? [];
  });
}

function hasLostMetric(root: Site, { own }: Scope): boolean {
  return root.at('derived').damaged || root.at('printed').damaged || own.damaged('profile');
}

/** Claims, tables, charts and published figures. */
export function checkPresentation(definition: Definition, root: Site, scope: Scope): void {
  const known = { levels: Object.fromEntries(scope.levels), programs: scope.programs, rules: scope.rules };
  for (const [index, { along }] of (definition.charts ?? []).entries()) {
    if (along === ALONG_TIME && !definition.breakdown && !root.at('breakdown').damaged)
      root.at('charts', index, 'along').report('the live heap over time is recorded only with "breakdown: true"');
  }
  const lostMetric = hasLostMetric(root, scope);
  for (const { path, message, wrong, candidates = [] } of presentationProblems(definition, known)) {
    const site = root.at(...path);
    const key = String(path.findLast((step) => typeof step === 'string'));
    const isKey = wrong === path.at(-1);
    const follows =
      site.damaged ||
      scope.doubtful.has(key === 'programs' ? 'program' : key) ||
      ((key === 'metric' || key === 'per') && lostMetric) ||
      (key === 'published' && root.at('published').damaged) ||
      (scope.keysInDoubt && (isKey || key === 'along' || key === 'growthIn'));
    if (follows) continue;
    const whole = `${message}${wrong === undefined ? '' : correction(wrong, candidates)}`;
    if (isKey) site.reportKey(whole);
    else site.report(whole);
  }
}
