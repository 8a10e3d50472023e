// Limits on source text. Each is far above what programs need, and keeps every later phase within its stack and memory.

/** How deeply expressions, patterns, types, local declarations and CPP macros may lie inside one another. */
export const MAX_NESTING = 500;

/** The widest tuple, which is also GHC 9.0's. */
export const MAX_TUPLE = 62;

/** The largest power of ten in a fractional literal, whose exact value is a ratio of integers. */
export const MAX_EXPONENT = 100_000;

/** How deeply CPP's `#include`s may lie inside one another. */
export const MAX_INCLUDE_DEPTH = 50;

/** How many characters CPP's macros and `#include`s may add to one module. */
export const MAX_EXPANSION = 4_000_000;

/** The library declares a type for each size up to this. */
export const MAX_UNBOXED_TUPLE = 8;
