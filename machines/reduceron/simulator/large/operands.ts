// The evaluated arguments of the primitive on top of the stack, from 1, each checked: F-lite programs have no types.
import { indexOutside } from '../../../../compiler/primitives/packed.ts';
import type { Interruption } from '../../../host/interruption.ts';
import { CODE_SHIFT, INT, TAG_MASK, VALUE_SHIFT } from '../../isa/index.ts';
import { primitives } from '../../isa/large/primitives.ts';
import { ARRAY_KIND, arrayLength, KIND_MASK } from '../../isa/large/word.ts';
import { illFormed, outOfRange } from './failures.ts';
import type { Machine } from './machine.ts';

export function wrongOperand(machine: Machine, position: number, wanted: string): Interruption {
  const { name } = primitives[machine.node(0) >> CODE_SHIFT]!;
  return illFormed(`argument ${position} of ${name} is ${machine.show(machine.node(position))}, and not ${wanted}`);
}

export function numberOperand(machine: Machine, position: number, isDouble: boolean): bigint | number {
  const value = machine.number(machine.node(position));
  if (typeof value === (isDouble ? 'number' : 'bigint')) return value!;
  throw wrongOperand(machine, position, isDouble ? 'a Double' : 'an integer');
}

/** For an Int that counts or names something, and so need not be exact when it is huge. */
export function intOperand(machine: Machine, position: number): number {
  const node = machine.node(position);
  return (node & TAG_MASK) === INT ? node >> VALUE_SHIFT : Number(numberOperand(machine, position, false));
}

/** The length of the array that is the argument at `position`. */
export function arrayOperand(machine: Machine, position = 1): number {
  const header = machine.header(machine.node(position));
  if ((header & KIND_MASK) !== ARRAY_KIND) throw wrongOperand(machine, position, 'an array');
  return arrayLength(header);
}

/** The address of the element that the first two arguments name. */
export function elementOperand(machine: Machine): number {
  const length = arrayOperand(machine);
  const index = intOperand(machine, 2);
  if (index < 0 || index >= length) throw outOfRange(index, length);
  return (machine.node(1) >> VALUE_SHIFT) + 1 + index;
}

/** The index that follows the array at `position`, if `count` elements from there are among its `length`. */
export function indexOperand(machine: Machine, position: number, count: number, length: number): number {
  const index = intOperand(machine, position + 1);
  const outside = indexOutside(index, count, length);
  if (outside !== undefined) throw outOfRange(outside, length);
  return index;
}
