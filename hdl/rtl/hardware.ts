// A build of the core: which machine, and how large its memories are.
import {
  BASELINE_MEMORY,
  LARGEST_CODE,
  LARGEST_HEAP,
  LARGEST_STACK,
  type Machine,
  type Sizes,
  WIDE_SIZES,
} from '../../machines/reduceron/isa/index.ts';

export type Hardware =
  ({ readonly machine: 'wide' } & Sizes) | { readonly machine: 'baseline'; readonly memory: number };

export const PAPER_HARDWARE: Readonly<Record<Machine, Hardware>> = {
  wide: { machine: 'wide', ...WIDE_SIZES },
  baseline: { machine: 'baseline', memory: BASELINE_MEMORY },
};

/** As large as the core can be built. */
export const LARGEST_HARDWARE: Readonly<Record<Machine, Hardware>> = {
  wide: { machine: 'wide', code: LARGEST_CODE, heap: LARGEST_HEAP, stack: LARGEST_STACK, scratch: LARGEST_HEAP },
  baseline: { machine: 'baseline', memory: LARGEST_CODE + 2 * LARGEST_HEAP + 2 * LARGEST_STACK },
};

export function verilogParameters(hardware: Hardware): Record<string, number> {
  if ('memory' in hardware) return { WIDE: 0, MEMORY_WORDS: hardware.memory };
  const { code, heap, stack, scratch } = hardware;
  return { WIDE: 1, CODE_WORDS: code, HEAP_WORDS: heap, STACK_WORDS: stack, SCRATCH_WORDS: scratch };
}

/** What a run can touch: no more code than it has, and no more scratch memory than could be live. */
export function wordsUsed(sizes: Sizes, codeWords: number): Sizes {
  return { ...sizes, code: codeWords, scratch: Math.min(sizes.scratch, sizes.heap) };
}

/** Why `hardware` cannot give a run the memories that it uses, if so. */
export function whyTooSmall(hardware: Hardware, used: Sizes): string | undefined {
  const { code, heap, stack, scratch } = used;
  if (heap > LARGEST_HEAP) return tooLarge('heap', heap, 'a node can address', LARGEST_HEAP);
  if (stack > LARGEST_STACK) return tooLarge('stack', stack, 'the hardware can be built with', LARGEST_STACK);
  if ('memory' in hardware) {
    const words = code + heap + 2 * stack + scratch;
    return words <= hardware.memory
      ? undefined
      : `this hardware has ${hardware.memory} words of memory, and the run needs ${words}: ${code} of code, a heap of ` +
          `${heap}, two stacks of ${stack} and a scratch memory of ${scratch}; give a smaller --heap, --stack or --scratch`;
  }
  if (code > hardware.code) return `the program has ${code} words of code, and this hardware holds ${hardware.code}`;
  const name = (['heap', 'stack', 'scratch'] as const).find((memory) => used[memory] > hardware[memory]);
  return name && tooLarge(name, used[name], 'this hardware has', hardware[name]);
}

function tooLarge(name: string, words: number, limit: string, most: number): string {
  return `a ${name} size of ${words} words is more than the ${most} that ${limit}; give a smaller --${name}, or use the simulator`;
}
