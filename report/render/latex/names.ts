/** The name of every number that prose can cite. Its parts are as the tables print them, with colons between. */
import { allMetricsOf } from '../../../results/metrics.ts';
import type { Cell, Dataset } from '../../data/dataset.ts';
import { type Measure, measureNamed, precisionOf, valueOf } from '../../data/measure.ts';
import { outcomes, type Table, type Verdict } from '../../document.ts';
import { formatNumber } from '../../wording.ts';
import { entryText } from '../parts.ts';
import { namingColumns } from '../print/panels.ts';
import { codeOf } from '../print/typeface.ts';

export interface Citable {
  readonly name: string;
  /** As a table shows it. */
  readonly text: string;
  /** Unrounded. The outcome of a claim has none. */
  readonly value?: number;
}

/** With many more, pdflatex runs out of memory, and sooner if a paper uses two reports. */
export const MOST_NAMES = 40_000;
/** Of a claim's sentence. More are taken if that is needed to tell it from another. */
const FEWEST_WORDS = 4;

export interface Citables {
  readonly citables: readonly Citable[];
  /** What there was no room for. */
  readonly leftOut: readonly string[];
}

/** When there is no room for all, summaries come before long tables, and those before the cells' other metrics. */
export function citablesOf(
  dataset: Dataset,
  tables: ReadonlyMap<Table, string>,
  verdicts: readonly Verdict[],
): Citables {
  const citables = [...counts(dataset, verdicts), ...claims(verdicts)];
  const leftOut: string[] = [];
  const entries = (table: Table): number => table.rows.length * (table.columns.length - namingColumns(table.columns));
  let room = MOST_NAMES - citables.length;
  const admits = (what: string, size: number): boolean => {
    if (size <= room) room -= size;
    else leftOut.push(what);
    return leftOut.at(-1) !== what;
  };
  const bySize = [...tables].sort(([a], [b]) => entries(a) - entries(b));
  const whole = new Set(
    bySize.filter(([table, name]) => admits(`the rows of the table ${name}`, entries(table))).map(([table]) => table),
  );
  const measures = measuresOf(dataset).filter(({ name }) => admits(`the cells' ${name}`, dataset.cells.length));
  const decimals = measures.map(({ name }) => precisionOf(dataset, name).value);
  return {
    citables: distinct([
      ...citables,
      ...[...tables].flatMap(([table, name]) => tableEntries(whole.has(table) ? table : { ...table, rows: [] }, name)),
      ...dataset.cells.flatMap((cell) => cellValues(cell, measures, decimals)),
    ]),
    leftOut,
  };
}

/**
 * What TeX would not read as it stands is written as its code, so `50%` is `50<25>`. So are a colon and the brackets
 * themselves, and therefore different parts never give the same name.
 */
function nameOf(...parts: readonly string[]): string {
  const awkward = /[^\w ()[\]/.,=+*'-]|^ | $|(?<= ) /gu;
  return parts.map((part) => part.replace(awkward, (character) => `<${codeOf(character, 2)}>`)).join(':');
}

/** Two columns can have the same heading. The second gets `<+2>`. */
function distinct(citables: readonly Citable[]): Citable[] {
  const uses = new Map<string, number>();
  return citables.map((citable) => {
    const use = (uses.get(citable.name) ?? 0) + 1;
    uses.set(citable.name, use);
    return use === 1 ? citable : { ...citable, name: `${citable.name}<+${use}>` };
  });
}

function counts({ programs, variants, cells }: Dataset, verdicts: readonly Verdict[]): Citable[] {
  const all = {
    programs,
    variants,
    cells,
    'failed cells': cells.filter((cell) => cell.failure),
    claims: verdicts,
    ...Object.fromEntries(outcomes.map((one) => [one, verdicts.filter(({ outcome }) => outcome === one)])),
  };
  return Object.entries(all).map(([name, { length }]) => ({
    name: nameOf('count', name),
    text: formatNumber(length),
    value: length,
  }));
}

/** A claim goes by its first words, since by its place it would pass for another when the list changes. */
function claims(verdicts: readonly Verdict[]): Citable[] {
  const sentences = verdicts.map(({ claim }) => claim.toLowerCase().match(/[a-z0-9]+/g) ?? []);
  return verdicts.flatMap(({ outcome, figures }, index) => {
    const own = sentences[index]!;
    const shared = sentences.map((other) => own.findIndex((word, at) => word !== other[at]));
    const opening = own.slice(0, Math.max(FEWEST_WORDS, ...shared.map((length) => length + 1))).join('-');
    return [
      { name: nameOf('claim', opening, 'outcome'), text: outcome },
      ...figures.map(({ label, name, text, value }) => ({
        name: nameOf('claim', opening, ...(label ? [label] : []), name),
        text,
        value,
      })),
    ];
  });
}

function tableEntries({ columns, rows, summary }: Table, table: string): Citable[] {
  const naming = namingColumns(columns);
  const headings = columns.map(({ name, group, label }) =>
    name ? nameOf(name) : nameOf(...(group ? [group] : []), label),
  );
  return (summary ? [...rows, summary] : rows).flatMap((row) => {
    const place = nameOf(table, ...row.slice(0, naming).map(String).filter(Boolean));
    return row.flatMap((value, at) =>
      at >= naming && typeof value === 'number'
        ? { name: `${place}:${headings[at]}`, text: entryText(value, columns[at]!), value }
        : [],
    );
  });
}

/** Those that the experiment asks for come first. */
function measuresOf(dataset: Dataset): Measure[] {
  const { metrics = [], derived = {} } = dataset.presentation;
  const names = new Set([...metrics, ...Object.keys(derived)]);
  for (const { records } of dataset.cells) for (const [name] of allMetricsOf(records[0]!)) names.add(name);
  return [...names].map((name) => measureNamed(dataset, name));
}

function cellValues(cell: Cell, measures: readonly Measure[], decimals: readonly (number | undefined)[]): Citable[] {
  const place = nameOf('cell', cell.workload.label, cell.variant.label);
  return measures.flatMap((measure, index) => {
    const value = valueOf(cell, measure);
    return value === undefined
      ? []
      : { name: `${place}:${nameOf(measure.name)}`, text: formatNumber(value, decimals[index]), value };
  });
}
