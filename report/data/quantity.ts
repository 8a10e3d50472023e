/** Evaluates what a claim, a column or a series asks for: `of`, perhaps divided by `over`, for each program. */
import { extent } from 'simple-statistics';
import type { PublishedSeries, Quantity, Selector } from '../../results/presentation.ts';
import { type Level, levelsKey, type Variant } from '../../results/record.ts';
import { extremes, isPattern, programsNamed, sameLevel, sourceKeys } from '../../results/selector.ts';
import { fitPowerLaw } from '../statistics/power-law.ts';
import type { Cell, Dataset } from './dataset.ts';
import { groupBy } from './group.ts';
import { describeLevels, keysOf, varyingKeys } from './labels.ts';
import { keeping, lookupIn } from './lookup.ts';
import { absenceOf, isTimed, measureNamed, precisionOf, valueOf } from './measure.ts';
import { remembering } from './remember.ts';

export interface Point {
  readonly program: string;
  /** The factors and parameters that the quantity leaves open. */
  readonly place: Variant;
  readonly value?: number;
  /** Why there is no value. */
  readonly absence?: string;
  /** The cell that `of` read. */
  readonly cell?: Cell;
  /** The fewest timings in any cell behind the value. An exact value has none, and nor does an exponent. */
  readonly timings?: number;
  /** The first and last value of the parameter that an exponent was fitted over. */
  readonly fitted?: readonly [from: number, to: number];
}

/** A figure of ours or of someone else's, and all that is known of where it stands. */
interface Reading {
  readonly levels: Variant;
  readonly value?: number;
  readonly absence?: string;
  readonly size?: string;
  readonly timings?: number;
  readonly cell?: Cell;
}

type Source = ReadonlyMap<string, readonly Reading[]>;

export function programsOf(dataset: Dataset, names: readonly string[] | undefined): readonly string[] {
  if (!names) return dataset.programs;
  // A name that matches nothing stays, so that it is reported as not run.
  const found = names.flatMap((name) => nonEmpty(programsNamed(name, dataset.programs)) ?? name);
  return [...new Set(found)];
}

export type Position = Pick<Point, 'program' | 'place'>;

/** Names positions by their program and parameters, and by whichever factors tell them apart. */
export function namesFor(dataset: Dataset, positions: readonly Position[]): (position: Position) => string {
  const factors = keysOf(dataset.variants.map((variant) => variant.levels));
  const varying = varyingKeys(positions.map((position) => position.place));
  return ({ program, place }) =>
    describeLevels(
      dataset.programLabels.get(program) ?? program,
      keeping(place, (key) => varying.includes(key) || !factors.includes(key)),
    );
}

const knownValues = remembering<readonly Point[]>();
const knownSources = remembering<Source>();

export function evaluate(dataset: Dataset, quantity: Quantity, programs: readonly string[]): readonly Point[] {
  const { of, over, growthIn, fitFrom } = quantity;
  const points = knownValues(dataset, [of, over, programs], () => valuesOf(dataset, quantity, programs));
  return growthIn === undefined
    ? points
    : linesAlong(points, growthIn).map((line) => exponentOf(line, growthIn, fitFrom));
}

/** A fit through only the points that succeeded would hide just the growth that made the others fail. */
export function exponentOf({ program, place, points }: Line, parameter: string, from = -Infinity): Point {
  const fitted = points.filter((point) => !(Number(point.place[parameter]) < from));
  const absent = fitted.find((point) => point.value === undefined);
  if (absent) return { program, place, absence: absent.absence };
  const value = fitPowerLaw(fitted.map((point) => [Number(point.place[parameter]), point.value!]))?.exponent;
  if (value === undefined) return { program, place, absence: 'no power law fits' };
  return { program, place, value, fitted: extent(fitted.map((point) => Number(point.place[parameter]))) };
}

function valuesOf(dataset: Dataset, { of, over = [] }: Quantity, programs: readonly string[]): Point[] {
  const divisors = over.map((operand) => divisorFor(dataset, operand, of));
  const variants = dataset.variants.map((variant) => variant.levels);
  const varying = varyingKeys(variants);
  const fixed = [...keysOf(variants).filter((key) => !varying.includes(key)), ...conditions(of).map(([key]) => key)];

  const points = [...select(dataset, of, programs)].flatMap(([program, readings]): Point[] => {
    if (readings.length === 0)
      return [{ program, place: {}, absence: 'published' in of ? 'not published' : 'not run' }];
    return readings.map((reading) => ({
      program,
      place: keeping(reading.levels, (key) => !fixed.includes(key)),
      cell: reading.cell,
      ...divide(
        reading,
        divisors.map((divisor) => divisor(program, reading)),
      ),
    }));
  });
  return Object.entries(of).reduce(
    (kept, [key, level]) => (isExtreme(level) ? atExtreme(kept, key, level === 'largest') : kept),
    points,
  );
}

/** The cells that an operand picks, by program. */
export function cellsOf(dataset: Dataset, operand: Selector, programs: readonly string[]): Map<string, Cell[]> {
  const selected = [...select(dataset, operand, programs)];
  return new Map(selected.map(([program, readings]) => [program, readings.flatMap((reading) => reading.cell ?? [])]));
}

/** The unit of a quantity's values. An exponent has none, nor has a ratio of like things. */
export function unitOf(dataset: Dataset, { of, over = [], growthIn }: Quantity): string {
  if (growthIn !== undefined) return '';
  const unit = (operand: Selector): string =>
    'published' in operand
      ? (seriesOf(dataset, operand)?.unit ?? '')
      : measureNamed(dataset, String(operand['metric'])).unit;
  const below = over.find(namesSource);
  if (!below) return over.length === 0 ? unit(of) : '';
  return unit(of) === unit(below) || !unit(of) || !unit(below) ? '' : `${unit(of)}/${unit(below)}`;
}

/** The decimal places that the experiment sets for a quantity, if it does. */
export function decimalsSetFor(dataset: Dataset, { of, over, growthIn }: Quantity): number | undefined {
  if (growthIn !== undefined) return undefined;
  const { value, ratio } = precisionOf(dataset, String(of['metric']));
  return over ? ratio : value;
}

/** The published series that the quantities draw on. */
export function citedBy(dataset: Dataset, quantities: readonly Quantity[]): PublishedSeries[] {
  return quantities
    .flatMap(({ of, over = [] }) => [of, ...over])
    .flatMap((operand) => seriesOf(dataset, operand) ?? []);
}

function seriesOf({ presentation: { published = {} } }: Dataset, operand: Selector): PublishedSeries | undefined {
  const name = String(operand['published']);
  return 'published' in operand && Object.hasOwn(published, name) ? published[name] : undefined;
}

function namesSource(operand: Selector): boolean {
  return sourceKeys.some((key) => key in operand);
}

function select(dataset: Dataset, operand: Selector, programs: readonly string[]): Source {
  const source = sourceOf(dataset, operand, operand);
  const wanted = 'program' in operand ? programsOf(dataset, [String(operand['program'])]) : programs;
  const required = conditions(operand);
  return new Map(wanted.map((program) => [program, (source.get(program) ?? []).filter((one) => meets(one, required))]));
}

function sourceOf(dataset: Dataset, operand: Selector, inherited: Selector): Source {
  const naming = namesSource(operand) ? operand : inherited;
  if ('published' in naming) return publishedReadings(dataset, seriesOf(dataset, naming));
  const metric = String(naming['metric']);
  return knownSources(dataset, metric, () => measuredReadings(dataset, metric));
}

function measuredReadings(dataset: Dataset, metric: string): Source {
  const measure = measureNamed(dataset, metric);
  // A printed figure is exact in a cell that was not timed, whatever the other cells are.
  const isExactUntimed = measureNamed({ ...dataset, cells: [] }, measure.name).exact;
  const readings = dataset.cells.map((cell) => {
    const exact = isTimed(cell) ? measure.exact : isExactUntimed;
    const value = valueOf(cell, measure);
    const levels = { ...cell.workload.parameters, ...cell.variant.levels };
    return {
      cell,
      levels,
      value,
      absence: value === undefined ? absenceOf(cell) : undefined,
      size: cell.records[0]!.size,
      timings: exact || measure.repeatable ? undefined : cell.records.length,
    };
  });
  return groupBy(readings, ({ cell }) => cell.workload.program);
}

function publishedReadings(dataset: Dataset, series: PublishedSeries | undefined): Source {
  const readings = new Map<string, Reading[]>();
  const { values = {}, along = '', size } = series ?? {};
  for (const [name, figures] of Object.entries(values)) {
    const programs = programsNamed(name, dataset.programs);
    if (programs.length > 1 && !isPattern(name)) continue;
    const own =
      typeof figures === 'number'
        ? [{ levels: {}, value: figures, size }]
        : Object.entries(figures).map(([level, value]) => ({ levels: { [along]: numeric(level) }, value, size }));
    for (const program of programs) readings.set(program, own);
  }
  return readings;
}

function numeric(level: string): Level {
  return Number.isNaN(Number(level)) ? level : Number(level);
}

type Conditions = readonly (readonly [key: string, level: Selector[string]])[];

function conditions(operand: Selector): Conditions {
  return Object.entries(operand).filter(
    ([key, level]) => key !== 'program' && !sourceKeys.includes(key) && !isExtreme(level),
  );
}

function isExtreme(level: Selector[string]): boolean {
  return extremes.includes(String(level));
}

function meets({ levels }: Reading, required: Conditions): boolean {
  return required.every(([key, level]) => sameLevel(levels[key], level));
}

/** Finds the one reading that is as `operand` says, and otherwise like the reading to be divided. */
function divisorFor(dataset: Dataset, operand: Selector, of: Selector): (program: string, like: Reading) => Reading {
  const required = conditions(operand);
  const lookups = new Map(
    [...sourceOf(dataset, operand, of)].map(([program, readings]) => [
      program,
      lookupIn(
        readings.filter((reading) => meets(reading, required)),
        (reading) => reading.levels,
      ),
    ]),
  );
  const other = 'program' in operand ? programsOf(dataset, [String(operand['program'])])[0] : undefined;
  return (program, like) => {
    let found = lookups.get(other ?? program)?.(keeping(like.levels, (key) => !(key in operand))) ?? [];
    for (const [key, level] of Object.entries(operand).filter(([, level]) => isExtreme(level))) {
      const last = extreme(found, (reading) => reading.levels[key], level === 'largest');
      found = found.filter((reading) => reading.levels[key] === last?.levels[key]);
    }
    if (found.length === 1) return found[0]!;
    return { levels: {}, absence: found.length === 0 ? 'no divisor' : 'several divisors' };
  };
}

function divide(reading: Reading, below: readonly Reading[]): Pick<Point, 'value' | 'absence' | 'timings'> {
  const absent = [reading, ...below].find((one) => one.value === undefined);
  if (absent) return { absence: absent.absence };
  const timed = [reading, ...below].flatMap((one) => one.timings ?? []);
  const timings = timed.length > 0 ? Math.min(...timed) : undefined;
  if (below.length === 0) return { value: reading.value, timings };
  // Our figure for one size over a published figure for another would mean nothing.
  const mixed = below.filter((other) => !other.cell !== !reading.cell);
  if (mixed.some(({ size }) => size && reading.size && size !== reading.size)) return { absence: 'other size' };
  const divisor = Math.min(...below.map((other) => other.value!));
  return divisor === 0 ? { absence: 'zero divisor' } : { value: reading.value! / divisor, timings };
}

function atExtreme(points: readonly Point[], key: string, largest: boolean): Point[] {
  return linesAlong(points, key).map((line) => extreme(line.points, (point) => point.place[key], largest)!);
}

export interface Line extends Position {
  readonly points: readonly Point[];
}

/** Gathers the points that differ only in one parameter. */
export function linesAlong(points: readonly Point[], parameter: string): Line[] {
  const rest = ({ place }: Point): Variant => keeping(place, (key) => key !== parameter);
  const groups = groupBy(points, (point) => JSON.stringify(point.program) + levelsKey(rest(point)));
  return [...groups.values()].map((line) => ({ program: line[0]!.program, place: rest(line[0]!), points: line }));
}

/** Of the items that have a value, if any has. */
function extreme<T extends Pick<Point, 'value'>>(
  items: readonly T[],
  levelOf: (item: T) => Level | undefined,
  largest: boolean,
): T | undefined {
  const candidates = nonEmpty(items.filter((item) => item.value !== undefined)) ?? items;
  return candidates.toSorted((a, b) => Number(levelOf(a)) - Number(levelOf(b))).at(largest ? -1 : 0);
}

function nonEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}
