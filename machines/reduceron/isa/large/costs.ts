// What a collection costs on the `large` profile. It is ours, not the paper's.
import type { CollectionWork, Costs } from '../costs.ts';

export interface LargeCollectionWork extends CollectionWork {
  /** Indirections passed over. */
  readonly indirections: number;
  /** Selector thunks reduced. */
  readonly selections: number;
  /** References from code to code that were followed, to find the live constants. */
  readonly references: number;
}

const WRITE = 1;

/** An indirection is read and rewritten. A selection reads the thunk, the constructor and the projection too. */
export function collectionCost(costs: Costs, work: LargeCollectionWork): number {
  const { indirections, selections, references } = work;
  const additions = costs.read * (indirections + 3 * selections + references) + WRITE * (indirections + selections);
  return costs.collect(work) + additions;
}
