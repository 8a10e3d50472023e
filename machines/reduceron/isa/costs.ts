// What the cost of each step of a Reduceron can depend on. wide.ts and baseline.ts have the formulas.

/** The transition rules of Figure 3. */
export const RULES = ['swap', 'primitive', 'unwind', 'unfold'] as const;
export type Rule = (typeof RULES)[number];

/** What the cost of unfolding a function depends on. */
export interface BodyShape {
  /** Nodes in the body. */
  readonly size: number;
  /** Var nodes in the body. */
  readonly variables: number;
  /** Nodes in the spine, which the unfold pushes. */
  readonly spine: number;
}

/** What one run of the ifl2007 collector did. */
export interface CollectionWork {
  /** Entries on the stack. */
  readonly depth: number;
  /** Ap nodes followed, on the stack and in live applications. */
  readonly pointers: number;
  /** Words that survived. */
  readonly live: number;
}

export interface Costs {
  readonly swap: number;
  readonly primitive: number;
  /** Of an application of this many nodes. */
  unwind(nodes: number): number;
  unfold(body: BodyShape): number;
  collect(work: CollectionWork): number;

  // The rest is for `large`, and is ours, not the paper's.

  /** One application of a primitive. For the paper's five it is `primitive`. */
  operation(primitive: { readonly arity: number; readonly latency: number; readonly words: number }): number;
  /** Returning to a barrier, or passing one on the way to a handler. */
  readonly barrier: number;
  /** Filling or copying this many words: an array, or the value that a `catch` returns. */
  elements(length: number): number;
  /** A read by the collector that depends on the one before. */
  readonly read: number;
}
