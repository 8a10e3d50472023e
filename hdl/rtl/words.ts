// Named values as the runs of 18-bit words that the core's settings and registers are.
import { WORD_BITS } from '../../machines/reduceron/isa/index.ts';
import { addressesOf, type Layout } from './registers.ts';

const BASE = 2 ** WORD_BITS;

export function encodeWords<Name extends string>(
  layout: Layout<Name>,
  values: Readonly<Record<Name, number>>,
): number[] {
  return Object.entries<number>(layout).flatMap(([name, length]) =>
    Array.from({ length }, (_, index) => Math.floor(values[name as Name] / BASE ** index) % BASE),
  );
}

export function decodeWords<Name extends string>(layout: Layout<Name>, words: readonly number[]): Record<Name, number> {
  const entries = Object.entries<number>(addressesOf(layout)).map(([name, first]) => [
    name,
    words.slice(first, first + layout[name as Name]).reduceRight((high, low) => high * BASE + low, 0),
  ]);
  return Object.fromEntries(entries) as Record<Name, number>;
}
