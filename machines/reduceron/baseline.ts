// Baseline moves one word at a time in one memory (§4.2). At the default settings its costs are the paper's Table 2, and
// Table 2.1 of Naylor's thesis (York, YCST-2009-02).
import type { Costs } from './isa/costs.ts';
import { parametersWith, type ReduceronSettings } from './parameters.ts';

export const baselineParameters = parametersWith({ width: 1, swap: 2, primitive: 5, unwind: 3, unfold: 4 });

/** No two reads overlap, so each of them waits out the latency. */
export function baselineCosts(settings: ReduceronSettings): Costs {
  const { width, swap, primitive, unwind, unfold, latency, collector } = settings;
  const moves = (words: number): number => Math.ceil(words / width);
  const read = 2 + latency;
  return {
    swap: swap + latency,
    primitive: primitive + 2 * latency,
    unwind: (nodes) => (unwind + latency) * moves(nodes),
    unfold: ({ size, variables, spine }) =>
      unfold + 2 * latency + read * (moves(size) + variables) + (read + 1) * moves(spine),
    // docs/machine.md derives ours from its circuit. The authors' moves one word at a time, whatever the width.
    collect: ({ depth: d, pointers: p, live: l }) =>
      (collector === 'ours' ? 7 * d + 3 * p + 5 * l + 2 * moves(l) + 8 : 8 * d + 3 * p + 6 * l + 11) +
      latency * (3 * d + p + 2 * l + 1),
    load: (words) => 1 + latency + moves(words),
    store: moves,
    handOver: (arity) => primitive - 1 + arity + 2 * latency,
    returnToCatch: primitive + 2 + 2 * latency,
    attention: 3 + latency,
    barriers: { seq: Math.max(1, primitive - 2), catch: Math.max(1, primitive - 1) },
    returnToSeq: primitive + 3 + 2 * latency,
  };
}
