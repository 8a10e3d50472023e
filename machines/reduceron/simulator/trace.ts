// The lines of `--trace`.
import type { Stack } from './stack.ts';
import type { Tally } from '../../tally.ts';

/** How many entries of the stack a line shows. */
const TRACED_ENTRIES = 6;

/** The cycle at which something starts, what it is, what it takes, and the state in which it finds the machine. */
export function traceLine(tally: Tally, what: string, cycles: number, detail: string): string {
  const now = tally.reductionCycles() + tally.collectionCycles;
  return `${String(now).padStart(8)} ${what.padEnd(9)} ${`+${cycles}`.padStart(4)}  ${detail}`;
}

export function showStack(stack: Stack, show: (node: number) => string): string {
  const shown = Array.from({ length: Math.min(stack.depth, TRACED_ENTRIES) }, (_, below) => show(stack.node(below)));
  if (stack.depth > TRACED_ENTRIES) shown.push(`(${stack.depth - TRACED_ENTRIES} more)`);
  return shown.join(' : ');
}
