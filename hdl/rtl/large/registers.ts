// What a host sees of the `large` core: the settings that it writes, and the registers and halt code that it reads back.
import { STEPS } from '../registers.ts';

export const DATA_BITS = 32;

/** Where a write goes. The code is the index. */
export const TARGETS = ['settings', 'code', 'heap'] as const;

/** Why the machine stopped. The code is the index. */
export const STOPS = [
  'none',
  /** The status is in `a`. */
  'exit',
  'exception',
  // The three faults, when nothing catches them, in the order of their numbers.
  'nonTermination',
  'stackOverflow',
  'heapOverflow',
  /** `a` is the address of the message, or 0. */
  'trap',
  /** `a` elements from index `b` are not among an array's `length`. */
  'outOfRange',
  'wrongOperand',
  'tooFewArguments',
  'appliedValue',
  'appliedTable',
  'hostFailed',
  'cycleLimit',
  // A limit has grown past the memory that it is in. The simulator would go on.
  'heapOutgrown',
  'stackOutgrown',
  'scratchOutgrown',
] as const;
export type Stop = (typeof STOPS)[number];

/** What the machine spends its clock cycles on. The code is the index. */
export const LARGE_STEPS = [...STEPS, 'grow'] as const;
export type LargeStep = (typeof LARGE_STEPS)[number];

/** How many words each value takes, in the order of their addresses. */
export const LARGE_SETTINGS = {
  /** The static words are below this. */
  heapStart: 1,
  /** The number of constants. */
  cells: 1,
  heapSize: 1,
  mostHeap: 1,
  heapSlack: 1,
  mostLive: 1,
  stackSize: 1,
  mostStack: 1,
  cycleLimit: 2,
  /** These are nodes. */
  entry: 1,
  false: 1,
  true: 1,
  unit: 1,
  nil: 1,
  cons: 1,
  result: 1,
} as const;

export const LARGE_REGISTERS = {
  halt: 1,
  top: 1,
  /** The number of entries between the top and the barrier. */
  under: 1,
  a: 2,
  b: 2,
  length: 1,
  /** How far the limits have grown. */
  heapEnd: 1,
  stackSize: 1,
  /** Clock cycles since the last step: after a halt, those that it took to find that the machine could not go on. */
  elapsed: 1,
  peakLive: 1,
  allocated: 2,
  hostCycles: 2,
  swapCount: 2,
  primitiveCount: 2,
  unwindCount: 2,
  unfoldCount: 2,
  collectCount: 2,
  swapCycles: 2,
  primitiveCycles: 2,
  unwindCycles: 2,
  unfoldCycles: 2,
  collectCycles: 2,
} as const;

export const LARGE_REGISTER_COUNT = Object.values<number>(LARGE_REGISTERS).reduce((sum, words) => sum + words);
