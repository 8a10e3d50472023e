// The memories of the `large` profile, and how they grow. The heap is in words and the stack in entries.
import type { Sizes } from '../../../options.ts';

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

/** The memories that the `rtl` back end builds: a heap of 32M words and a stack of 8M, with room for what they need. */
export const VERILATED_LARGE: Sizes = { code: 1 * M, heap: 33 * M, stack: 8 * M + 4 * K, scratch: 24 * M };

/** Those of the ULX3S 85F, with the stack twice: 200 of its 208 block RAMs. */
export const BOARD_LARGE: Sizes = { code: 24 * K, heap: 36 * K, stack: 8 * K, scratch: 24 * K };

/**
 * A limit is tested between rules, so each memory has slack past it for the most that one rule can add. The heap's also
 * has room for the calls of a few handlers, which must be possible when it is full.
 */
export const STACK_SLACK = 8;
export const heapSlack = (largestBody: number): number => Math.max(largestBody, 8) + 16;

/** A heap with w words of work for its collector is given min(steep × w, gentle × w + offset) words. */
export const GROWTH = { steep: 48, gentle: 6, offset: 8 * M } as const;

/** A heap grows no further than to where it would be full with `scratch` words live. */
export function mostHeap(scratch: number = LARGE_SCRATCH.usual): number {
  return Math.ceil((4 * scratch) / 3);
}

/**
 * The size of a growing heap after a collection that had `work` words and stack entries to visit. Leaving room in
 * proportion keeps the collector's share of the run bounded, and while little is live, a lot of room costs little.
 */
export function grownHeap(size: number, work: number, needed: number, most = mostHeap()): number {
  const wanted = Math.min(GROWTH.steep * work, GROWTH.gentle * work + GROWTH.offset) + 2 * needed;
  return Math.max(size, Math.min(most, wanted));
}

/** The registers that a run starts with: the sizes of the heap and the stack, and how far each may grow. */
export interface Limits {
  readonly heap: number;
  readonly mostHeap: number;
  readonly stack: number;
  readonly mostStack: number;
  /** A collection that keeps more words than this raises HeapOverflow. */
  readonly mostLive: number;
}

export function limitsOf({ heap, stack = LARGE_STACK.limit, scratch }: Partial<Sizes>): Limits {
  return {
    heap: heap ?? LARGE_HEAP.initial,
    mostHeap: heap ?? Math.max(LARGE_HEAP.initial, mostHeap(scratch)),
    stack: Math.min(stack, LARGE_STACK.initial),
    mostStack: stack,
    mostLive: scratch ?? LARGE_HEAP.largest,
  };
}

/** A heap with less than a quarter free counts as full: the run would do little but collect. */
export function heapIsFull(size: number, live: number, needed: number): boolean {
  return live + needed > size - (size >> 2);
}
