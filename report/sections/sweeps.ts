/** How a metric grows along each swept parameter: a chart for each program, and a table of fitted exponents. */
import { extent } from 'simple-statistics';
import { lineChart, type LineRequest, MOST_SERIES } from '../charts/layout.ts';
import {
  entryAt,
  type Grid,
  type GridRow,
  type GridVariant,
  isRepeated,
  nameOf,
  samplesAt,
  titleOf,
  valueAt,
} from '../data/grid.ts';
import { groupBy } from '../data/group.ts';
import { describeLevels, varyingKeys } from '../data/labels.ts';
import type { Column, Figure, Table } from '../document.ts';
import { estimateMedian } from '../statistics/median-interval.ts';
import { fitPowerLaw, type PowerLaw } from '../statistics/power-law.ts';
import { decimalsFor, EXPONENT_DECIMALS, withUnit } from '../wording.ts';
import { whole } from './test-columns.ts';

const MOST_CHARTS = 12;

/** The rows that differ only in one numeric parameter, in its order, under the name of what they share. */
type Sweep = readonly [name: string, rows: readonly GridRow[]];

function sweepsAlong({ rows }: Grid, along: string): Sweep[] {
  const swept = rows.filter(({ parameters }) => typeof parameters[along] === 'number');
  const groups = groupBy(swept, ({ program, parameters: { [along]: _, ...others } }) =>
    describeLevels(program, others),
  );
  return [...groups].filter(([, points]) => points.length > 1);
}

function sweptParameters(grid: Grid): string[] {
  return varyingKeys(grid.rows.map((row) => row.parameters)).filter((key) => sweepsAlong(grid, key).length > 0);
}

/** Each program's sweeps along the first parameter that it has. */
function sweepsToChart(grid: Grid): [along: string, sweeps: Sweep[]][] {
  const taken = new Set<string>();
  return sweptParameters(grid).map((along) => {
    const sweeps = sweepsAlong(grid, along).filter(([, [row]]) => !taken.has(row!.program));
    for (const [, [row]] of sweeps) taken.add(row!.program);
    return [along, sweeps];
  });
}

/** Whether the grid is charted as lines, and so needs no chart of each row. */
export function isChartedAsSweep(grid: Grid): boolean {
  const charts = sweepsToChart(grid).flatMap(([, sweeps]) => sweeps).length;
  return charts > 0 && charts <= MOST_CHARTS && grid.variants.length <= MOST_SERIES;
}

/** It leaves out the programs that are `charted` already. */
export function sweepFigures(grid: Grid, charted: (program: string, along: string) => boolean): Figure[] {
  if (!isChartedAsSweep(grid)) return [];
  return sweepsToChart(grid).flatMap(([along, sweeps]) => {
    const wanted = sweeps.filter(([, [row]]) => !charted(row!.program, along));
    return figuresAlong(grid, along, wanted);
  });
}

/** A chart for each sweep, or one for them all if there is one variant. */
function figuresAlong(grid: Grid, along: string, sweeps: readonly Sweep[]): Figure[] {
  const { metric, variants } = grid;
  const line = (label: string, rows: readonly GridRow[], variant: GridVariant): LineRequest => ({
    label,
    points: rows.map((row) => ({
      x: Number(row.parameters[along]),
      y: valueAt(row, variant),
      interval: timingInterval(row, variant),
    })),
  });
  const figure = (name: string, title: string, lines: readonly LineRequest[]): Figure[] => {
    const chart = lineChart(along, { title: withUnit(metric.label, metric.unit), ratio: false }, lines);
    return chart ? [{ kind: 'figure', name, title, chart, notes: onBars(grid) }] : [];
  };
  if (variants.length === 1 && sweeps.length > 1 && sweeps.length <= MOST_SERIES) {
    const lines = sweeps.map(([name, rows]) => line(name, rows, variants[0]!));
    return figure(nameOf(grid, along), `${titleOf(grid)} against ${along}`, lines);
  }
  return sweeps.flatMap(([name, rows]) => {
    const lines = variants.map((variant) => line(variant.label, rows, variant));
    return figure(`${metric.name}-${along}-${name}`, `${metric.label} against ${along}: ${name}`, lines);
  });
}

export function timingInterval(row: GridRow, variant: GridVariant): readonly [number, number] | undefined {
  const samples = samplesAt(row, variant);
  return samples.length > 1 ? estimateMedian(samples).interval : undefined;
}

export function onBars(grid: Grid): string[] {
  return isRepeated(grid) ? ['A marker is the median of its timings, and a bar is the interval for that median.'] : [];
}

export interface Growth {
  readonly name: string;
  readonly variant: GridVariant;
  readonly points: number;
  /** The first and last value of the parameter. */
  readonly range: readonly number[];
  /** Through all the points, or why there is none. */
  readonly fit: PowerLaw | string;
  readonly lastTwo?: PowerLaw;
}

/** For each swept parameter that has any. */
export function growthIn(grid: Grid): [along: string, lines: Growth[]][] {
  return sweptParameters(grid)
    .map((along): [string, Growth[]] => [
      along,
      sweepsAlong(grid, along).flatMap(([name, rows]) =>
        grid.variants.flatMap((variant) => {
          const tried = rows.filter((row) => entryAt(row, variant) !== 'not run');
          if (tried.length < 2) return [];
          const range = extent(tried.map((row) => Number(row.parameters[along])));
          return { name, variant, points: tried.length, range, ...fitted(tried, variant, along) };
        }),
      ),
    ])
    .filter(([, lines]) => lines.length > 0);
}

/** A fit through only the points that succeeded would hide just the growth that made the others fail. */
function fitted(rows: readonly GridRow[], variant: GridVariant, along: string): Pick<Growth, 'fit' | 'lastTwo'> {
  const failure = rows.map((row) => entryAt(row, variant)).find((entry) => typeof entry === 'string');
  if (failure !== undefined) return { fit: failure };
  const points = rows.map((row) => [Number(row.parameters[along]), valueAt(row, variant)!] as const);
  return { fit: fitPowerLaw(points) ?? 'no power law fits', lastTwo: fitPowerLaw(points.slice(-2)) };
}

export function tablesOfExponents(grid: Grid): Table[] {
  return growthIn(grid).map(([along, lines]) => tableOfExponents(grid, along, lines));
}

function tableOfExponents(grid: Grid, along: string, lines: readonly Growth[]): Table {
  const names = ['Program', 'Variant'].slice(0, grid.alone ? 1 : 2);
  const exponent = { decimals: EXPONENT_DECIMALS };
  const ends = { decimals: decimalsFor(lines.flatMap(({ range }) => range)) };
  // Two points always lie on a line, so there is nothing to say of the fit.
  const canBend = lines.some(({ points }) => points > 2);
  const ofFit: Column[] = [
    { name: 'r-squared', label: 'R²', content: { decimals: 3 } },
    { name: 'last', label: 'Exponent of the last two', content: exponent },
  ];
  return {
    kind: 'table',
    name: nameOf(grid, 'exponents', along),
    title: `${titleOf(grid)}: growth in ${along}`,
    columns: [
      ...names.map((label): Column => ({ label, content: 'text' })),
      { name: 'exponent', label: 'Exponent', content: exponent },
      { name: 'points', label: 'Points', content: whole },
      ...(canBend ? ofFit : []),
      { name: 'from', label: 'From', group: `Fitted over ${along}`, content: ends },
      { name: 'to', label: 'To', group: `Fitted over ${along}`, content: ends },
    ],
    rows: lines.map(({ name, variant, points, range, fit, lastTwo }) => {
      const { exponent, rSquared = '' } = typeof fit === 'string' ? { exponent: fit, rSquared: '' } : fit;
      const bend = canBend ? [rSquared, lastTwo?.exponent ?? ''] : [];
      return [...[name, variant.label].slice(0, names.length), exponent, points, ...bend, ...range];
    }),
    notes: [
      `An exponent is the k of c·${along}ᵏ, by least squares on log axes. A line with a failed cell has none.`,
      ...(canBend ? ['Where the two exponents differ, the growth is not one power law over this range.'] : []),
    ],
  };
}
