// Wide moves eight words a cycle between parallel memories (§4.3). At the default settings its costs are the paper's
// Table 2, and Table 2.1 of Naylor's thesis (York, YCST-2009-02).
import type { Costs } from './isa/costs.ts';
import { parametersWith, type ReduceronSettings } from './parameters.ts';

export const wideParameters = parametersWith({ width: 8, swap: 2, primitive: 3, unwind: 2, unfold: 3 });

/** A rule reads all its memories at once and reads ahead in a long body, so it waits out the latency only once. */
export function wideCosts({ width, swap, primitive, unwind, unfold, latency, collector }: ReduceronSettings): Costs {
  const barrier = Math.max(1, primitive - 1) + latency;
  return {
    swap: swap + latency,
    primitive: primitive + latency,
    unwind: (nodes) => unwind - 1 + Math.ceil(nodes / width) + latency,
    unfold: ({ size }) => unfold + Math.floor(size / width) + latency,
    // docs/machine.md derives ours from its circuit. The authors' moves one word at a time, whatever the width.
    collect: ({ depth: d, pointers: p, live: l }) =>
      (collector === 'ours' ? 7 * d + 4 * p + 2 * l + Math.ceil(l / width) + 7 : 7 * d + 3 * p + 6 * l + 10) +
      latency * (3 * d + p + (collector === 'ours' ? l : 2 * l) + 1),
    load: (words) => 1 + latency + Math.ceil(words / width),
    store: (words) => Math.ceil(words / width),
    handOver: () => primitive + latency,
    returnToCatch: primitive + 2 + 2 * latency,
    attention: 2,
    barriers: { seq: barrier, catch: barrier },
    returnToSeq: primitive + 1 + 2 * latency,
  };
}
