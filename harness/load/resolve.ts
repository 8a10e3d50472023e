// From the keys of an experiment file to an experiment, reporting every mistake on the way.
import { basename, extname } from 'node:path';
import type { Diagnostic } from '../../compiler/source/diagnostic.ts';
import type { Level } from '../../results/record.ts';
import { limits } from '../basics/limits.ts';
import { STANDARD_SIZES } from '../programs/benchmark.ts';
import { counted, quoted } from '../basics/wording.ts';
import type { Site } from '../yaml/file.ts';
import { checkCommand } from './commands.ts';
import { parseDuration } from './duration.ts';
import type { Experiment, Subject } from './experiment.ts';
import { machinesIn, type Matrix, matrixAt } from './matrix.ts';
import { type OwnFactors, ownFactors } from './own-factors.ts';
import { checkParameters, checkSize, type Selection, selectPrograms, subjectsOf, sweepOf } from './programs.ts';
import { DEFAULTS, type Definition } from './schema.ts';
import {
  type CellRule,
  checkPresentation,
  readBaseline,
  readExclusions,
  readMetrics,
  readRule,
  type Scope,
} from './selectors.ts';
import { AtSize } from './sized.ts';
import { combinations, type Sweep, sweepAt } from './sweep.ts';
import { trialsOf } from './trials.ts';
import type { MachineFiles } from './own-machines.ts';
import { simulator } from '../backends/index.ts';
import type { Backend } from '../backends/backend.ts';

export interface Source {
  readonly definition: Definition;
  readonly root: Site;
  readonly file: string;
  /** What its paths start from. */
  readonly directory: string;
  readonly machineFiles: MachineFiles;
  readonly diagnostics: Diagnostic[];
}

export interface Choices {
  /** In place of the file's own. */
  readonly size?: string;
  /** Leaves out the other back ends, which need tools or are slow. */
  readonly simulatorOnly?: boolean;
  /** Takes the simulator's place. */
  readonly standIn?: Backend;
  /** For a definition from a manifest, whose claims may speak of cells at sizes that it no longer has. */
  readonly resolved?: boolean;
}

/** All that an experiment says at one size. */
interface View {
  readonly sized: AtSize;
  readonly matrix: Matrix;
  readonly sweep: Sweep;
  readonly selection: Selection;
}

/** The result means nothing if a mistake was added to the source's diagnostics. */
export function resolveExperiment(source: Source, choices: Choices): Experiment | undefined {
  const { definition, root, file, directory, diagnostics } = source;
  const own = ownFactors(definition, root, directory, source.machineFiles);
  const size = (choices.size ?? definition.size ?? STANDARD_SIZES[0]).toLowerCase();
  const declared = Object.keys(definition.sizes ?? {});
  const views = [...new Set([size, ...declared.map((name) => name.toLowerCase())])].map((name): View => {
    const sized = new AtSize(definition, root, name);
    const selection = selectPrograms(sized, directory, diagnostics);
    return { sized, matrix: matrixAt(sized, own), sweep: sweepAt(sized), selection };
  });
  const scope = scopeOf(views, own);
  const [subjects] = views.map((view) => checkedSubjects(view, own, source));
  const [timeout] = views.map(({ sized }) => timeoutAt(sized));
  const [exclusions] = views.map(({ sized }) =>
    choices.resolved ? resolvedExclusions(sized) : readExclusions(sized.get('exclude'), scope),
  );
  const relativeTo = choices.resolved ? definition.relativeTo : readBaseline(definition, root, scope);
  const breakdown = breakdownOf(definition, root, choices.resolved ? undefined : scope);
  const metrics = readMetrics(definition, root, scope);
  if (!choices.resolved) checkPresentation(definition, root, scope);
  if (diagnostics.length > 0) return undefined;

  const { sized, matrix, sweep, selection } = views[0]!;
  const varied = new Map(matrix.varied);
  if (choices.simulatorOnly && varied.has('backend')) varied.set('backend', [(choices.standIn ?? simulator).name]);
  const fixed = Object.fromEntries(matrix.fixed);
  const variants = combinations(varied).map((chosen) => ({ ...fixed, ...chosen }));
  const trials = trialsOf({ subjects: subjects!, variants, exclusions: exclusions!, own, breakdown, directory });
  if (trials.length === 0) sized.get('exclude').site.report('these rules leave out every cell');

  const name = definition.name ?? basename(file, extname(file));
  const repeat = sized.get('repeat').value ?? DEFAULTS.repeat;
  const warmup = sized.get('warmup').value ?? DEFAULTS.warmup;
  const { sizes, $schema, ...common } = definition;
  const written: Definition = {
    ...common,
    name,
    size,
    programs: selection.programs.map(({ entry }) => entry),
    matrix: Object.fromEntries([...varied].map(([factor, levels]) => [factor, [...levels]])),
    with: fixed,
    exclude: exclusions as Definition['exclude'],
    sweep: Object.fromEntries([...sweep].map(([parameter, { value }]) => [parameter, { values: [...value] }])),
    repeat,
    warmup,
    timeout: `${timeout}s`,
    breakdown: breakdown as Definition['breakdown'],
    relativeTo,
    metrics,
    // A size that only the experiment knows must still be known when the manifest is run.
    ...(declared.some((other) => other.toLowerCase() === size) ? { sizes: { [size]: {} } } : {}),
  };
  return { name, file, directory, size, definition: written, trials, repeat, warmup, timeout: timeout! };
}

/** Without a scope, the definition is a manifest's and has been read before. */
function breakdownOf({ breakdown }: Definition, root: Site, scope?: Scope): boolean | CellRule | undefined {
  if (typeof breakdown !== 'object') return breakdown;
  return scope ? readRule(breakdown, root.at('breakdown'), scope) : (breakdown as CellRule);
}

function resolvedExclusions(sized: AtSize): Record<string, Level[]>[] {
  return (sized.get('exclude').value ?? []) as Record<string, Level[]>[];
}

/** A claim or an exclusion may speak of cells that exist at any of the experiment's sizes. */
function scopeOf(views: readonly View[], own: OwnFactors): Scope {
  const levels = new Map<string, Level[]>();
  const doubtful = new Set<string>();
  const add = (name: string, more: readonly Level[]): void =>
    void levels.set(name, [...new Set([...(levels.get(name) ?? []), ...more])]);
  for (const { matrix, sweep, selection } of views) {
    for (const [name, values] of matrix.varied) add(name, values);
    for (const [name, value] of matrix.fixed) add(name, [value]);
    for (const [name, { value, site }] of sweep) {
      add(name, value);
      if (value.length === 0 || site.damaged) doubtful.add(name);
    }
    for (const name of matrix.doubtful) doubtful.add(name);
    if (!selection.complete) doubtful.add('program');
  }
  const programs = [...new Set(views.flatMap(({ selection }) => selection.programs.map(({ name }) => name)))];
  const keysInDoubt = own.damaged() || views.some(({ sized }) => sized.damaged('sweep'));
  const inUse = views.flatMap(({ matrix }) => machinesIn(matrix, own)).map(([, machine]) => machine);
  const machines = doubtful.has('machine') ? [...own.machines.values()].map(({ machine }) => machine) : inUse;
  const rules = new Set(machines.flatMap((machine) => machine.rules));
  return { own, levels, programs, rules: [...rules], doubtful, keysInDoubt };
}

function checkedSubjects({ sized, matrix, sweep, selection }: View, own: OwnFactors, source: Source): Subject[] {
  const { definition, root, directory } = source;
  const { size } = sized;
  const isOwnSize = (definition.size ?? STANDARD_SIZES[0]).toLowerCase() === size;
  const sizeSite = isOwnSize || sized.layers.length === 1 ? root.at('size') : keyOf(sized.layers[1]!.site);
  const sizeIsRight =
    !root.at('size').damaged && checkSize(size, sizeSite, selection, Object.keys(definition.sizes ?? {}));
  for (const [name, { site }] of sweep) {
    if (own.factors.some((factor) => factor.name === name))
      site.reportKey(`${name} is a factor; give its values under "matrix"`);
  }
  const swept = new Map([...sweep].filter(([name]) => !own.factors.some((factor) => factor.name === name)));
  if (sizeIsRight) checkParameters(selection, size, swept);

  const product = (lists: Iterable<readonly unknown[]>): number =>
    [...lists].reduce((all, { length }) => all * length, 1);
  const points = selection.programs.map((chosen) => product(sweepOf(chosen, size, swept).map(([, values]) => values)));
  const repeats = own.commands.size > 0 ? (sized.get('repeat').value ?? DEFAULTS.repeat) : 1;
  const cells = points.reduce((sum, count) => sum + count, 0) * product(matrix.varied.values()) * repeats;
  if (cells > limits.cells) {
    const { site } = [sized.get('matrix'), sized.get('sweep')].find(({ value }) => value) ?? sized.get('programs');
    site.report(`this comes to ${counted(cells, 'cell')}, more than the limit of ${limits.cells.toLocaleString('en')}`);
  }

  // Without its sweep a program would seem to lack a parameter.
  const canInstantiate = sizeIsRight && cells <= limits.cells && !sized.damaged('sweep');
  const common = { workload: { packages: definition.packages, flags: definition.flags }, directory, site: root };
  const subjects = canInstantiate
    ? selection.programs.flatMap((chosen) => subjectsOf(chosen, size, swept, common))
    : [];
  const shared = Object.keys(subjects[0]?.instance.parameters ?? {}).filter((name) =>
    subjects.every(({ instance }) => name in instance.parameters),
  );
  for (const command of own.commands.values())
    checkCommand(command, directory, subjects.length > 0 ? shared : undefined);
  return subjects;
}

function keyOf(site: Site): Site {
  return { ...site, report: site.reportKey };
}

function timeoutAt(sized: AtSize): number {
  const { value = DEFAULTS.timeout, site } = sized.get('timeout');
  const seconds = parseDuration(value);
  if (!seconds) site.report(`timeout cannot be ${quoted(value)}; expected a time such as 90s, 5m or 2h`);
  else if (seconds > limits.timeoutSeconds)
    site.report(`timeout is more than the limit of ${limits.timeoutSeconds / 86_400} days`);
  return seconds ?? 0;
}
