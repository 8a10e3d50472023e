// Named values as the runs of words that a core's settings and registers are.
import { WORD_BITS } from '../../machines/reduceron/isa/index.ts';
import { addressesOf, type Layout } from './registers.ts';

export function encodeWords<Name extends string>(
  layout: Layout<Name>,
  values: Readonly<Record<Name, number>>,
  bits = WORD_BITS,
): number[] {
  return Object.entries<number>(layout).flatMap(([name, length]) =>
    Array.from({ length }, (_, index) => Math.floor(values[name as Name] / 2 ** (bits * index)) % 2 ** bits),
  );
}

export function decodeWords<Name extends string>(
  layout: Layout<Name>,
  words: readonly number[],
  bits = WORD_BITS,
): Record<Name, number> {
  const entries = Object.entries<number>(addressesOf(layout)).map(([name, first]) => [
    name,
    words.slice(first, first + layout[name as Name]).reduceRight((high, low) => high * 2 ** bits + low, 0),
  ]);
  return Object.fromEntries(entries) as Record<Name, number>;
}
