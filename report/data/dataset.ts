/** A result folder, put in order: records gathered into cells, and cells named by what tells them apart. */
import { costModelsOf } from '../../results/cost-models.ts';
import { FolderError, MANIFEST_FILE, type ResultFolder } from '../../results/folder.ts';
import type { Manifest } from '../../results/manifest.ts';
import { type Presentation, presentationSchema } from '../../results/presentation.ts';
import { levelsKey, type ResultRecord, type Variant } from '../../results/record.ts';
import { programsNamed } from '../../results/selector.ts';
import { groupBy } from './group.ts';
import { describeLevels, labelVariants, shortProgramNames } from './labels.ts';
import { keeping } from './lookup.ts';
import { levelOrder } from './order.ts';

export interface NamedVariant {
  readonly levels: Variant;
  readonly label: string;
}

/** What the variants are compared on: a program, at one point of a sweep if there is one. */
export interface Workload {
  readonly program: string;
  readonly parameters: Variant;
  readonly label: string;
  readonly cells: ReadonlyMap<NamedVariant, Cell>;
}

export interface Cell {
  readonly workload: Workload;
  readonly variant: NamedVariant;
  /** One record, or one for each timing of a wall-clock cell. */
  readonly records: readonly ResultRecord[];
  /** The first record that is not `ok`. One is enough to keep all the cell's numbers out of the report. */
  readonly failure?: ResultRecord;
}

export interface Dataset {
  readonly manifest: Manifest;
  readonly presentation: Presentation;
  readonly title: string;
  /** Every planned program, also those without a record. */
  readonly programs: readonly string[];
  readonly programLabels: ReadonlyMap<string, string>;
  readonly variants: readonly NamedVariant[];
  readonly workloads: readonly Workload[];
  readonly cells: readonly Cell[];
  readonly sizes: readonly string[];
  /** The version of each machine's costs, by `costModelKey`. */
  readonly costModels: Readonly<Record<string, number>>;
  readonly recordCount: number;
  /** How many planned records are not there. */
  readonly unfinished: number;
  readonly torn: boolean;
}

export function toDataset({ manifest, records: stored, torn }: ResultFolder): Dataset {
  const presentation = presentationOf(manifest);
  const compared = Object.keys(presentation.relativeTo ?? {});
  const records = stored.map((record) => withAsFactors(compared, record));
  const byProgram = groupBy(records, (record) => record.program);
  const programs = [...new Set([...(manifest.programs ?? []), ...[...byProgram.keys()].sort()])];
  const programLabels = labelPrograms(programs, presentation.labels?.programs);
  const order = levelOrder(listedLevels(manifest, compared));

  const distinct = order.sort([...new Map(records.map(({ variant }) => [levelsKey(variant), variant])).values()]);
  const labels = labelVariants(distinct, presentation.labels?.variants);
  const variants = new Map(distinct.map((levels, index) => [levelsKey(levels), { levels, label: labels[index]! }]));
  const rank = new Map([...variants.keys()].map((key, index) => [key, index]));

  const workloads = programs.flatMap((program) => {
    const own = byProgram.get(program) ?? [];
    // Records joined from several runs may differ in size alone, and must not be taken for repeats of one cell.
    const mixed = own.some(({ size }) => size !== own[0]!.size);
    const pointOf = ({ parameters = {}, size = '' }: ResultRecord): Variant =>
      mixed ? { ...parameters, size } : parameters;
    const points = groupBy(own, (record) => levelsKey(pointOf(record)));
    return order.sort([...points.values()].map((group) => pointOf(group[0]!))).map((parameters) => {
      const cells = new Map<NamedVariant, Cell>();
      const label = describeLevels(programLabels.get(program)!, parameters);
      const workload = { program, parameters, label, cells };
      const groups = [...groupBy(points.get(levelsKey(parameters))!, (record) => levelsKey(record.variant))];
      for (const [key, group] of groups.sort(([a], [b]) => rank.get(a)! - rank.get(b)!)) {
        cells.set(variants.get(key)!, toCell(workload, variants.get(key)!, group));
      }
      return workload;
    });
  });

  return {
    manifest,
    presentation,
    title: presentation.title ?? presentation.name ?? 'Results',
    programs,
    programLabels,
    variants: [...variants.values()],
    workloads,
    cells: workloads.flatMap((workload) => [...workload.cells.values()]),
    sizes: [...new Set(records.flatMap((record) => record.size ?? []))].sort(),
    costModels: costModelsOf({ manifest, records: stored }),
    recordCount: records.length,
    unfinished: Math.max(0, (manifest.cells ?? 0) - records.length),
    torn,
  };
}

/** Programs are grouped by their labels, so a label that another program has too is followed by the full name. */
function labelPrograms(programs: readonly string[], given: Readonly<Record<string, string>> = {}): Map<string, string> {
  const labels = shortProgramNames(programs);
  for (const [name, label] of Object.entries(given)) {
    for (const program of label ? programsNamed(name, programs) : []) labels.set(program, label);
  }
  for (const [label, alike] of groupBy(programs, (program) => labels.get(program)!)) {
    if (alike.length > 1) for (const program of alike) labels.set(program, `${label} (${program})`);
  }
  return labels;
}

/** The same folder as it would be without the experiment's `labels`, if it has any. */
export function withoutLabels(folder: ResultFolder): ResultFolder | undefined {
  const { labels, ...experiment } = folder.manifest.experiment;
  return labels === undefined ? undefined : { ...folder, manifest: { ...folder.manifest, experiment } };
}

/** A parameter that `relativeTo` names chooses between alternatives, so it tells variants apart and not workloads. */
function withAsFactors(keys: readonly string[], record: ResultRecord): ResultRecord {
  const { parameters = {}, variant } = record;
  if (!keys.some((key) => Object.hasOwn(parameters, key))) return record;
  return {
    ...record,
    variant: { ...variant, ...keeping(parameters, (key) => keys.includes(key)) },
    parameters: keeping(parameters, (key) => !keys.includes(key)),
  };
}

/** The values of each factor, and of these parameters, in the order in which the experiment has them. */
function listedLevels({ experiment: { matrix, sweep } }: Manifest, parameters: readonly string[]): object {
  const swept = Object.entries<{ values?: unknown } | null>(Object(sweep)).filter(([key]) => parameters.includes(key));
  return { ...Object(matrix), ...Object.fromEntries(swept.map(([key, points]) => [key, points?.values])) };
}

function toCell(workload: Workload, variant: NamedVariant, records: ResultRecord[]): Cell {
  records.sort((a, b) => (a.repeat ?? 0) - (b.repeat ?? 0));
  return { workload, variant, records, failure: records.find((record) => record.status !== 'ok') };
}

function presentationOf(manifest: Manifest): Presentation {
  const result = presentationSchema.safeParse(manifest.experiment);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  throw new FolderError(`${MANIFEST_FILE}: experiment.${path.join('.')}: ${message}`);
}
