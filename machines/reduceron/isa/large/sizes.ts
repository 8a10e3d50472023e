// The memories of the `large` profile, and how they grow. The heap is in words and the stack in entries.

const K = 1024;
const M = K * K;

export const LARGE_HEAP = {
  /** Where a heap of no chosen size starts. */
  initial: 1 * M,
  /** The range of a chosen size. */
  smallest: 64,
  largest: 224 * M,
} as const;

/** The collector's scratch memory, and so the most that can be live. `usual` is for a heap that grows. */
export const LARGE_SCRATCH = { usual: 96 * M, smallest: 48, largest: 168 * M } as const;

export const LARGE_STACK = { initial: 16 * K, limit: 32 * M, smallest: 16, largest: 128 * M } as const;

/** The most words of code, literals and tables. */
export const LARGEST_LARGE_CODE = 16 * M;

/**
 * The size of a growing heap after a collection that had `work` words and stack entries to visit. Leaving room in
 * proportion keeps the collector's share of the run bounded, and while little is live, a lot of room costs little.
 * It grows no further than to where it would be full with `scratch` words live.
 */
export function grownHeap(size: number, work: number, needed: number, scratch: number = LARGE_SCRATCH.usual): number {
  const wanted = Math.min(48 * work, 6 * work + 8 * M) + 2 * needed;
  return Math.max(size, Math.min(Math.ceil((4 * scratch) / 3), wanted));
}

/** A heap with less than a quarter free counts as full: the run would do little but collect. */
export function heapIsFull(size: number, live: number, needed: number): boolean {
  return live + needed > size - (size >> 2);
}
