// How the translated functions call one another, and the words at the start of memory that they share with the engine.
import { ENTRY_WORDS, WORD_BYTES } from '../stack.ts';
import { type Code, I32, I64, op, type ValueType } from './wasm.ts';

// Every function takes the machine's registers, and ends by passing them on in a tail call.

/** The byte address of the top entry, less `BIAS`. That entry is not in memory: it is in `TOP` and `ROOT`. */
export const SP = 0;
/** A byte address. */
export const HP = 1;
/** Unwinds of one node. The low half counts indirections down, and the high half counts all others up. */
export const SINGLES = 2;
export const TOP = 3;
export const ROOT = 4;
export const REGISTERS: readonly ValueType[] = [I32, I32, I64, I32, I32];

export const ENTRY_BYTES = ENTRY_WORDS * WORD_BYTES;
/** The offset of a load or a store cannot be negative, so `SP` points this many entries under the top. */
export const REACH = 15;
export const BIAS = REACH * ENTRY_BYTES;

/** The offsets from `SP` of the entry that is `position` places above the top. */
export const nodeOffset = (position: number): number => BIAS + position * ENTRY_BYTES;
export const rootOffset = (position: number): number => nodeOffset(position) + WORD_BYTES;

// The functions that each module starts with.

/** Unwinds and swaps until a Fun or a Prim is on top, and calls its translation. */
export const EVALUATE = 0;
/** Stores the registers and returns to the engine, which has the stepper make the next transition. */
export const LEAVE = 1;
/** For a value that has nothing under it. */
export const AT_BARRIER = 2;
export const SHARED_FUNCTIONS = 3;

/** Byte addresses. The stack's are biased as `SP` is. */
export const CELL = {
  sp: 0,
  hp: 4,
  singles: 8,
  floor: 16,
  stackBase: 20,
  stackLimit: 24,
  heapLimit: 28,
  account: 32,
  /** 64 bits: the cycles of primitives that depend on their operands. */
  surcharges: 40,
} as const;

/** 64-bit counters, for the ledger. */
export const COUNTERS = 64;
export const COUNTER_BYTES = 8;
export const MAX_COUNTERS = 65_536;

/**
 * The directory has eight bytes for each number that a Fun or a Prim can hold, so that half such a node, which has no
 * End mark, finds its two fields: the slot of its translation in the table, or 0, and its shape if it is a constructor.
 */
const DIRECTORY = COUNTERS + COUNTER_BYTES * MAX_COUNTERS;
export const SLOT = DIRECTORY - 1;
export const SHAPE = SLOT + 2;
export const MAX_SLOTS = 2 ** 16;

/** When profiling, a function's unfolds, cycles and words, 64 bits each, follow the directory. */
export const ACCOUNT_BYTES = 3 * COUNTER_BYTES;
export const accountsStart = (numbers: number): number => DIRECTORY + 8 * numbers;

/** What a machine must leave free at the start of its memory, if its nodes hold numbers below `numbers`. */
export function reservedWords(numbers: number, profiling = false): number {
  return (accountsStart(numbers) + (profiling ? ACCOUNT_BYTES * numbers : 0)) / WORD_BYTES;
}

export function loadCell(code: Code, cell: number): Code {
  return code.i32(0).load(cell);
}

export function passRegisters(code: Code): Code {
  return code.get(SP).get(HP).get(SINGLES).get(TOP).get(ROOT);
}

/** Turns an Ap without its End mark into a byte address. So it does for a pointer to a box, less one. */
export function toAddress(code: Code): Code {
  return code.with(op.shrU, 1);
}

/** Turns a Fun or a Prim into the slot of its translation. */
export function slotOf(code: Code): Code {
  return code.with(op.shrU, 1).load16(SLOT);
}

/** With the registers passed, and then the Fun or Prim that is on top once more. */
export function dispatch(code: Code): void {
  slotOf(code).tailCallIndirect();
}
