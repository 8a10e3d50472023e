/** From a dataset to the grids of one metric. */
import { listOf } from '../wording.ts';
import type { Cell, Dataset, NamedVariant, Workload } from './dataset.ts';
import type { Grid, Reading } from './grid.ts';
import { groupBy } from './group.ts';
import { labelVariants, varyingKeys } from './labels.ts';
import { absenceOf, isTimed, type Measure, precisionOf, samplesOf, valueOf, WALL_CLOCK } from './measure.ts';
import { isOfCycles, noteOnBasis } from './basis.ts';

/** More groups of programs than this are a ragged matrix, and not a few experiments in one file. */
const MOST_SCOPES = 4;

/**
 * One grid, as a rule. But where the experiment keeps most programs from some variant, a summary of the programs that are
 * in every variant would be about few or none, so the programs that share their variants get a grid of their own.
 */
export function tabulate(dataset: Dataset, measure: Measure): Grid[] {
  const whole = gridOf(dataset, measure, dataset.programs);
  const isFinished = dataset.manifest.cells !== undefined && dataset.unfinished === 0;
  if (!isFinished) return [whole];

  const { variants } = variantsOf(dataset, measure, dataset.workloads);
  const byProgram = groupBy(dataset.workloads, (workload) => workload.program);
  const tried = (program: string): boolean[] =>
    variants.map((variant) => byProgram.get(program)!.some(({ cells }) => cells.has(variant)));
  const programs = [...byProgram.keys()];
  const everywhere = programs.filter((program) => tried(program).every(Boolean));
  const groups = groupBy(programs, (program) => tried(program).join());
  if (2 * everywhere.length >= programs.length || groups.size > MOST_SCOPES) return [whole];
  return [...groups.values()]
    .filter(([first]) => tried(first!).some(Boolean))
    .map((group) => scoped(gridOf(dataset, measure, group), scopeOf(group, programs)))
    .sort((a, b) => Number(a.alone) - Number(b.alone));
}

/** With fewer variants, shorter names may tell them apart. */
function scoped(grid: Grid, scope: string): Grid {
  if (grid.variants.length < 2) return { ...grid, scope, alone: true };
  const labels = labelVariants(
    grid.variants.map((variant) => variant.levels),
    grid.levelLabels,
  );
  return { ...grid, scope, variants: grid.variants.map((variant) => ({ ...variant, label: labels[variant.index]! })) };
}

function gridOf(dataset: Dataset, measure: Measure, programs: readonly string[]): Grid {
  const { name, label, unit, exact } = measure;
  const wanted = new Set(programs);
  const workloads = dataset.workloads.filter((workload) => wanted.has(workload.program));
  const started = new Set(workloads.map((workload) => workload.program));
  const { variants, failed } = variantsOf(dataset, measure, workloads);
  // Every record of a timed cell repeats the size of its executable. Those are one measurement, not several.
  const sampled = !exact && (name === WALL_CLOCK || dataset.cells.some((cell) => varies(cell, measure)));
  const matrix = dataset.manifest.experiment['matrix'];
  return {
    metric: { name, label, unit, exact },
    factors: varyingKeys(variants.map((variant) => variant.levels)).filter(
      (key) => !matrix || Object.hasOwn({ ...matrix, ...dataset.presentation.relativeTo }, key),
    ),
    variants: variants.map((variant, index) => ({ index, ...variant })),
    failedVariants: failed.map((variant) => variant.label),
    alone: dataset.variants.length === 1,
    rows: workloads.map(({ label, program, parameters, cells }) => ({
      label,
      program: dataset.programLabels.get(program)!,
      parameters,
      readings: variants.map((variant) => readingOf(cells.get(variant), measure, sampled)),
    })),
    notes: isOfCycles(dataset.presentation, name)
      ? noteOnBasis(workloads.flatMap(({ cells }) => [...cells.values()]))
      : [],
    notRun: programs.filter((program) => !started.has(program)).map((program) => dataset.programLabels.get(program)!),
    levelLabels: dataset.presentation.labels?.variants,
    precision: precisionOf(dataset, name),
  };
}

function variantsOf(
  dataset: Dataset,
  measure: Measure,
  workloads: readonly Workload[],
): Record<'variants' | 'failed', NamedVariant[]> {
  const cells = groupBy(
    workloads.flatMap((workload) => [...workload.cells.values()]),
    (cell) => cell.variant,
  );
  // The time that a simulation took is not a result, unless the experiment asks for it.
  const timedOnly =
    measure.name === WALL_CLOCK && !dataset.presentation.metrics?.includes(WALL_CLOCK) && dataset.cells.some(isTimed);
  const candidates = dataset.variants.filter((variant) =>
    cells.get(variant)?.some((cell) => !timedOnly || isTimed(cell)),
  );
  return {
    variants: candidates.filter((variant) => cells.get(variant)!.some((cell) => valueOf(cell, measure) !== undefined)),
    failed: candidates.filter((variant) => cells.get(variant)!.every((cell) => cell.failure)),
  };
}

function varies(cell: Cell, measure: Measure): boolean {
  return new Set(samplesOf(cell, measure)).size > 1;
}

function readingOf(cell: Cell | undefined, measure: Measure, sampled: boolean): Reading {
  const samples = samplesOf(cell, measure);
  return sampled && samples.length > 1 ? samples : (valueOf(cell, measure) ?? absenceOf(cell));
}

/** Names a whole folder of programs by its pattern. */
function scopeOf(group: readonly string[], all: readonly string[]): string {
  const folderOf = (program: string): string => program.slice(0, program.lastIndexOf('/') + 1);
  const sizes = groupBy(all, folderOf);
  const names = [...groupBy(group, folderOf)].flatMap(([folder, members]) =>
    folder !== '' && members.length > 1 && members.length === sizes.get(folder)!.length ? `${folder}*` : members,
  );
  return listOf(names, 3);
}
