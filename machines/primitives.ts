// What Core's primitives mean, for the circuits that implement them and for their hosts.
export { arithmetic, type ArithmeticName, takesDouble } from '../compiler/primitives/arithmetic.ts';
export { bitsOfDouble, doubleOfBits } from '../compiler/primitives/floating.ts';
export { indexOutside, MAX_PACKED_LENGTH } from '../compiler/primitives/packed.ts';
export * from '../compiler/primitives/primitives.ts';
export { STDOUT, type System } from '../compiler/primitives/system.ts';
