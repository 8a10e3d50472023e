// The memories of the ifl2007 machines, in words (§4.2 and Table 1).
import type { Sizes } from '../../options.ts';

export type { Sizes };

const K = 1024;

export const WIDE_SIZES: Sizes = { code: 4 * K, heap: 32 * K, stack: 4 * K, scratch: 12 * K };

/** Baseline's one memory for code, heap and both stacks. */
const BASELINE_SHARED_WORDS = 32 * K;
const BASELINE_SCRATCH = 16 * K;
export const BASELINE_MEMORY = BASELINE_SHARED_WORDS + BASELINE_SCRATCH;

/** A Fun node has 14 bits for its address. */
export const LARGEST_CODE = 16 * K;

/** An Ap node has 15 bits for its address. Only the simulator can have a larger heap. */
export const LARGEST_HEAP = 32 * K;

/**
 * Every indirection whose number in the run is a multiple of this is a checkpoint. A machine that is in a ring at one
 * checkpoint halts at the next: hardware knows it by having done nothing else for longer than its heap could explain.
 */
export const RING_PERIOD = 2 * LARGEST_HEAP;

/** The most that the simulator allows for any other memory. */
export const LARGEST_MEMORY = 32 * K * K;

/** With two of these, all of Baseline's memories together can still be addressed by one word. */
export const LARGEST_STACK = 64 * K;

/** The sizes for an image of `codeWords` words, where the caller has `chosen` some. */
export type Layout = (codeWords: number, chosen: Partial<Sizes>) => Sizes;

export const wideLayout: Layout = (_, chosen) => withChosen(WIDE_SIZES, WIDE_SIZES.heap, chosen);

/** The heap is what the image and two stacks of Wide's size leave. */
export const baselineLayout: Layout = (codeWords, chosen) => {
  const heap = BASELINE_SHARED_WORDS - codeWords - 2 * WIDE_SIZES.stack;
  const usual = { code: LARGEST_CODE, heap, stack: WIDE_SIZES.stack, scratch: BASELINE_SCRATCH };
  return withChosen(usual, BASELINE_SHARED_WORDS, chosen);
};

/** A heap enlarged past `full` takes the scratch memory up with it, in proportion, or it could hold no more than before. */
function withChosen(usual: Sizes, full: number, chosen: Partial<Sizes>): Sizes {
  const { code = usual.code, heap = usual.heap, stack = usual.stack } = chosen;
  return { code, heap, stack, scratch: chosen.scratch ?? Math.floor(usual.scratch * Math.max(1, heap / full)) };
}
