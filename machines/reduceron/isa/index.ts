// The instruction set: what the compiler emits, and what the simulator and the hardware run.
export * from './costs.ts';
export * from './disassemble.ts';
export * from './functions.ts';
export * from './image.ts';
export * from './red.ts';
export * from './sizes.ts';
export * from './variants.ts';
export * from './word.ts';
