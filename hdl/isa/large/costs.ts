// What the additions of the `large` profile cost, besides the primitives. All of it is ours, not the paper's.
import { type CollectionWork, COSTS } from '../costs.ts';
import type { Machine } from '../variants.ts';

export interface LargeCollectionWork extends CollectionWork {
  /** Indirections passed over. */
  readonly indirections: number;
  /** Selector thunks reduced. */
  readonly selections: number;
  /** References from code to code that were followed, to find the live constants. */
  readonly references: number;
}

export interface LargeCosts {
  /** Returning to a barrier, or passing one on the way to a handler. */
  readonly barrier: number;
  /** Filling or copying an array of this length. */
  readonly elements: (length: number) => number;
  /** One more read that depends on the last. */
  readonly read: number;
}

export const LARGE_COSTS: Readonly<Record<Machine, LargeCosts>> = {
  wide: { barrier: COSTS.wide.primitive, elements: (length) => Math.floor(length / 8), read: 2 },
  baseline: { barrier: COSTS.baseline.primitive, elements: (length) => 2 * length, read: 3 },
};

/** An indirection is read and then rewritten. A selection reads the thunk and the constructor, and writes the field. */
export function collectionCost(machine: Machine, work: LargeCollectionWork): number {
  const accesses = 2 * work.indirections + 3 * work.selections + work.references;
  return COSTS[machine].collect(work) + LARGE_COSTS[machine].read * accesses;
}
