// The values that a sweep gives to the programs' parameters.
import type { Level } from '../../results/record.ts';
import { limits } from '../basics/limits.ts';
import type { Site } from '../yaml/file.ts';
import type { SweepRange } from './schema.ts';
import type { AtSize, Located } from './sized.ts';

/** A parameter whose values were a mistake is still there, with none. */
export type Sweep = ReadonlyMap<string, Located<readonly Level[]>>;

export function sweepAt({ layers }: AtSize): Sweep {
  const ranges = layers.flatMap(({ value, site }) =>
    Object.entries(value.sweep ?? {}).map(([name, range]) => ({ name, range, site: site.at('sweep', name) })),
  );
  return new Map(ranges.map(({ name, range, site }) => [name, { value: [...new Set(valuesOf(range, site))], site }]));
}

function valuesOf(range: SweepRange, site: Site): Level[] {
  const { values, from, to, ...spacing } = range;
  const mistake = (message: string): [] => {
    if (!site.damaged) site.report(message);
    return [];
  };
  if (values !== undefined) {
    if (Object.keys(range).length > 1) return mistake('give either values or a range, not both');
    if (values.length === 0) return mistake('a sweep needs at least one value');
    return values.map((value) => (String(Number(value)) === value ? Number(value) : value));
  }
  if (from === undefined || to === undefined) return mistake('give a list of values, or "from" and "to"');
  if (Object.keys(spacing).length > 1) return mistake('give only one of step, times and perDecade');
  if (from > to) return mistake(`"from" is more than "to"; did you mean from: ${to}, to: ${from}?`);
  const { step = 1, times, perDecade } = spacing;
  const ratio = perDecade === undefined ? times : 10 ** (1 / perDecade);
  if (ratio !== undefined && from <= 0) return mistake('a sweep that multiplies must start above 0');

  const steps = ratio === undefined ? (to - from) / step : Math.log(to / from) / Math.log(ratio);
  const length = Math.floor(steps + ROUNDING_SLACK) + 1;
  if (length > limits.cells)
    return mistake(`the sweep has more than the limit of ${limits.cells.toLocaleString('en')} points`);
  return Array.from({ length }, (_, index) => {
    const exact = ratio === undefined ? from + index * step : from * ratio ** index;
    return Number.isInteger(from) && Number.isInteger(step) ? Math.round(exact) : Number(exact.toPrecision(12));
  });
}

/** Lets a range end on `to`, though the division that counts its steps falls just short. */
const ROUNDING_SLACK = 1e-9;

/** Every way to pick one value for each name. The last name varies fastest. */
export function combinations<T>(choices: Iterable<readonly [string, readonly T[]]>): Record<string, T>[] {
  let all: Record<string, T>[] = [{}];
  for (const [name, values] of choices)
    all = all.flatMap((some) => values.map((value) => ({ ...some, [name]: value })));
  return all;
}
