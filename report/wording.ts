/** Numbers and lists as a reader sees them. Nothing here depends on the machine's locale. */
import plur from 'plur';
import type { Row } from './document.ts';

const MOST_DECIMALS = 9;

/** For the exponent of a fitted power law. */
export const EXPONENT_DECIMALS = 2;

/** The decimals that a column needs for its smallest value to keep three digits. Whole numbers need none. */
export function decimalsFor(values: readonly number[]): number {
  return values.every(Number.isInteger) ? 0 : decimalsToKeep(3, magnitudes(values)[0]);
}

/** Three digits of the largest ratio and two of the smallest. 1.00 keeps its zeros, so as not to look like a count. */
export function decimalsForRatios(values: readonly number[]): number {
  const sorted = magnitudes(values);
  return Math.max(2, decimalsToKeep(3, sorted.at(-1)), decimalsToKeep(2, sorted[0]));
}

/**
 * The fewest decimals, from `least` on, with which no two figures of one group read alike. Figures that even `more`
 * further decimals could not tell apart are taken as equal.
 */
export function decimalsApart(least: number, groups: readonly (readonly number[])[], more = 2): number {
  const most = Math.min(MOST_DECIMALS, least + more);
  const sorted = groups.map((group) => Float64Array.from(group).sort());
  const hides = (scale: number): boolean =>
    sorted.some((values) =>
      values.some(
        (value, at) =>
          at > 0 &&
          value - values[at - 1]! >= 0.99 * 10 ** -most &&
          Math.round(value * scale) === Math.round(values[at - 1]! * scale),
      ),
    );
  let decimals = least;
  while (decimals < most && hides(10 ** decimals)) decimals++;
  return decimals;
}

interface Mean {
  readonly geomean?: number;
  readonly interval?: readonly number[];
}

/** For mean ratios that are shown with `values`. Whether an interval includes 1 must be plain from its digits. */
export function decimalsForSummaries(means: readonly Mean[], values: readonly number[]): number {
  const least = decimalsForRatios(values);
  const own = means.map(({ geomean = 1, interval = [] }) => [geomean, ...interval]);
  const besideOne = own.flat().map((value) => [1, value]);
  return Math.max(decimalsApart(least, [own.map(([geomean]) => geomean!), ...own]), decimalsApart(least, besideOne, 4));
}

/** The numbers in a run of a table's columns. */
export function numbersIn(rows: readonly Row[], from: number, to?: number): number[] {
  return rows.flatMap((row) => row.slice(from, to).filter((entry) => typeof entry === 'number'));
}

function magnitudes(values: readonly number[]): Float64Array {
  return Float64Array.from(values.filter(Boolean), Math.abs).sort();
}

function decimalsToKeep(digits: number, value = Infinity): number {
  return Math.min(MOST_DECIMALS, Math.max(0, digits - 1 - Math.floor(Math.log10(value))));
}

/** As `Intl` writes it in English, which is too slow to ask about each of a large report's numbers. */
export function formatNumber(value: number, decimals = Number.isInteger(value) ? 0 : decimalsFor([value])): string {
  const scaled = Math.abs(value) * 10 ** decimals;
  // Near a tie, the rounding of that product could decide the last digit.
  if (!(scaled < 1e12) || Math.abs((scaled % 1) - 0.5) < 0.001) return byIntl(value, decimals);
  const digits = String(Math.round(scaled)).padStart(decimals + 1, '0');
  let end = digits.length - decimals;
  let text = decimals > 0 ? `.${digits.slice(end)}` : '';
  for (; end > 3; end -= 3) text = `,${digits.slice(end - 3, end)}${text}`;
  return (value < 0 && scaled > 0.5 ? '-' : '') + digits.slice(0, end) + text;
}

const formatters: Intl.NumberFormat[] = [];

function byIntl(value: number, decimals: number): string {
  formatters[decimals] ??= new Intl.NumberFormat('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: 'negative',
  });
  return formatters[decimals].format(value);
}

export function formatProbability(value: number, decimals: number): string {
  const least = Number(`1e-${decimals}`);
  return value < least ? `<${formatNumber(least, decimals)}` : formatNumber(value, decimals);
}

/** With as many more decimals as it takes for a figure near a bound not to read as that bound. */
export function formatApartFrom(bounds: readonly number[], value: number, decimals: number): string {
  const hides = (digits: number): boolean =>
    bounds.some(
      (bound) => bound !== value && Math.sign(Number(value.toFixed(digits)) - bound) !== Math.sign(value - bound),
    );
  while (decimals < MOST_DECIMALS && hides(decimals)) decimals++;
  return formatNumber(value, decimals);
}

export function count(number: number, noun: string, plural = plur(noun, 2)): string {
  return `${formatNumber(number)} ${plur(noun, plural, number)}`;
}

/** `a, b and c`. A long list ends in how many more there are. */
export function listOf(items: readonly string[], most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most), `${formatNumber(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `2 cycles`, `1 cycle`, `1 ms`, `5%`. */
export function amount(figure: string, unit: string): string {
  if (unit === '' || unit === '%') return figure + unit;
  return `${figure} ${figure === '1' ? unit.replace(/^([a-z]{2,}(?:[^esu]|[^hisx]e))s$/, '$1') : unit}`;
}

export function withUnit(label: string, unit: string): string {
  return unit && !label.toLowerCase().split(' ').includes(unit) ? `${label} (${unit})` : label;
}
