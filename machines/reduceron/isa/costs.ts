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

  // The rest is for `large`, and is ours, not the paper's. isa/large/timing.ts puts them together.

  /** The controller's accesses, of 1 to 8 consecutive words. */
  load(words: number): number;
  store(words: number): number;
  /** The reducer's share of a step that the controller makes: a primitive, a return to `catch`, or a passed limit. */
  handOver(arity: number): number;
  readonly returnToCatch: number;
  readonly attention: number;
  /** Putting up the barrier of each. */
  readonly barriers: Readonly<Record<'seq' | 'catch', number>>;
  readonly returnToSeq: number;
}
