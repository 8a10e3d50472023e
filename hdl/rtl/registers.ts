// What a host sees of the hardware: the settings that it writes, and the registers and halt code that it reads back.
import { RULES } from '../../machines/reduceron/isa/costs.ts';

/** Why the machine stopped. The code is the index. */
export const HALTS = [
  'none',
  'result',
  'stackFull',
  'heapFull',
  'scratchFull',
  'overflow',
  'matchFailure',
  'error',
  'tooFewArguments',
  'notInteger',
  'appliedInteger',
  'loop',
  'cycleLimit',
] as const;
export type Halt = (typeof HALTS)[number];

/** What the machine spends its clock cycles on. The code is the index. */
export const STEPS = [...RULES, 'collect'] as const;
export type Step = (typeof STEPS)[number];

/** A count takes three words, least significant first, so it is exact as far as a double is. */
export const COUNT_WORDS = 3;

/** How many words each value takes, in the order of their addresses. */
export type Layout<Name extends string> = Readonly<Record<Name, number>>;

export const SETTINGS = {
  heapSize: 1,
  stackSize: 1,
  scratchSize: 1,
  /** Where these four start in Baseline's one memory. The heap starts at 0. */
  codeBase: 1,
  nodesBase: 1,
  rootsBase: 1,
  scratchBase: 1,
  cycleLimit: COUNT_WORDS,
} as const;

export const REGISTERS = {
  halt: 1,
  /** The top three nodes of the stack. The lower two are valid after a failure that concerns them. */
  top: 1,
  second: 1,
  third: 1,
  /** The number of entries under the top. */
  sp: 1,
  /** The words of heap in use. */
  hp: 1,
  peakLive: 1,
  /** The last step that was completed, and its clock cycles. */
  lastStep: 1,
  lastCycles: COUNT_WORDS,
  /** Clock cycles since then: after a halt, those that it took to find that the machine could not go on. */
  elapsed: COUNT_WORDS,
  allocated: COUNT_WORDS,
  swapCount: COUNT_WORDS,
  primitiveCount: COUNT_WORDS,
  unwindCount: COUNT_WORDS,
  unfoldCount: COUNT_WORDS,
  collectCount: COUNT_WORDS,
  swapCycles: COUNT_WORDS,
  primitiveCycles: COUNT_WORDS,
  unwindCycles: COUNT_WORDS,
  unfoldCycles: COUNT_WORDS,
  collectCycles: COUNT_WORDS,
} as const;

/** The address of the first word of each value. */
export function addressesOf<Name extends string>(layout: Layout<Name>): Record<Name, number> {
  let next = 0;
  const entries = Object.entries<number>(layout).map(([name, words]) => [name, (next += words) - words]);
  return Object.fromEntries(entries) as Record<Name, number>;
}

export const REGISTER_COUNT = Object.values<number>(REGISTERS).reduce((sum, words) => sum + words);
