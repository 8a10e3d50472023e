// The primitives on packed arrays, and the block copy of ordinary ones.
import * as packed from '../../../../compiler/primitives/packed.ts';
import { Interruption } from '../../../host/interruption.ts';
import { VALUE_SHIFT } from '../../isa/index.ts';
import type { Primitive } from '../../isa/large/primitives.ts';
import * as word from '../../isa/large/word.ts';
import { WORD_BYTES } from '../stack.ts';
import { perform } from './effects.ts';
import { illFormed, outOfRange } from './failures.ts';
import type { Machine } from './machine.ts';
import { immediate } from './memory.ts';
import { arrayOperand, intOperand, numberOperand, wrongOperand } from './operands.ts';
import type { PrimitiveRule } from './primitives.ts';

const { PACKED_WORD_BYTES: WORD } = packed;
const HALVES = WORD / WORD_BYTES;

/** The index that follows the array at `position`, if `count` elements from there are among its `length`. */
function indexOperand(machine: Machine, position: number, count: number, length: number): number {
  const index = intOperand(machine, position + 1);
  const outside = packed.indexOutside(index, count, length);
  if (outside !== undefined) throw outOfRange(outside, length);
  return index;
}

/** The byte address of a range of `count` elements that have `size` bytes each. */
function rangeOperand(machine: Machine, position: number, count: number, size: number): number {
  const node = machine.node(position);
  const header = machine.header(node);
  if ((header & word.KIND_MASK) !== word.PACKED_KIND) throw wrongOperand(machine, position, 'a packed array');
  const index = indexOperand(machine, position, count, (word.arrayLength(header) * WORD_BYTES) / size);
  return ((node >> VALUE_SHIFT) + 1) * WORD_BYTES + index * size;
}

function blockOperands(machine: Machine, size: number): packed.Block {
  const count = intOperand(machine, 5);
  const firstAt = rangeOperand(machine, 1, count, size);
  const secondAt = rangeOperand(machine, 3, count, size);
  return { first: machine.bytes, firstAt, second: machine.bytes, secondAt, count };
}

const wordOperand = (machine: Machine, position: number): bigint => numberOperand(machine, position, false) as bigint;
const wordAt = (machine: Machine): bigint => machine.bytes.getBigInt64(rangeOperand(machine, 1, 1, WORD), true);
const boxWords = (value: bigint): number => (immediate(value) === undefined ? word.NUMBER_WORDS : 0);

/** The primitive gives a number, and has no effect. */
function give(machine: Machine, { arity, code }: Primitive, value: bigint, cycles = 0): void {
  const words = boxWords(value);
  machine.needHeap(words);
  machine.charge('primitive', machine.primitiveCycles[code]! + cycles, words);
  machine.reduceTo(arity, immediate(value) ?? machine.newBox(value));
}

function newPacked(machine: Machine, primitive: Primitive): void {
  const length = intOperand(machine, 1);
  if (length < 0) throw wrongOperand(machine, 1, 'a length');
  if (length > packed.MAX_PACKED_LENGTH) throw new Interruption('HeapOverflow');
  const size = length * HALVES;
  const allocate = (): number => {
    const address = machine.hp;
    machine.hp += 1 + size;
    machine.words[address] = word.packedHeader(size);
    machine.words.fill(0, address + 1, machine.hp);
    return word.boxNode(address);
  };
  perform(machine, primitive, allocate, 1 + size, machine.costs.elements(size));
}

function copyElements(machine: Machine, primitive: Primitive): void {
  const count = intOperand(machine, 5);
  const [to, from] = [1, 3].map((at) => 1 + indexOperand(machine, at, count, arrayOperand(machine, at)));
  const copy = (): void => {
    const source = (machine.node(3) >> VALUE_SHIFT) + from!;
    machine.words.copyWithin((machine.node(1) >> VALUE_SHIFT) + to!, source, source + count);
  };
  perform(machine, primitive, copy, 0, machine.costs.elements(count));
}

/** Bytes pass through the machine's one byte shifter: a read and a write, or two reads, for each. */
const CYCLES_PER_BYTE = 2;
/** Two halves of each of two words are read and two written. The multiplier keeps up, and the divider does not. */
const CYCLES_PER_WORD = { addMultiple: 6, subtractMultiple: 6, divideWords: 36 };

/** The result always has a box made for it, since room must be found before the result is known. */
function blockArithmetic(name: packed.BlockArithmeticName): PrimitiveRule {
  return (machine, primitive) => {
    const { count } = blockOperands(machine, WORD);
    rangeOperand(machine, 3, packed.wordsRead(name, count), WORD);
    const operand = wordOperand(machine, 6);
    const compute = (): number => {
      const result = packed.blockArithmetic(name, blockOperands(machine, WORD), operand);
      if (result === undefined) throw illFormed('the quotient of divideWords does not fit');
      const box = machine.newBox(result);
      return immediate(result) ?? box;
    };
    perform(machine, primitive, compute, word.NUMBER_WORDS, CYCLES_PER_WORD[name] * count);
  };
}

// A collection moves the arrays, so each action finds its addresses after `perform` has made room.
export const packedRules = {
  newPacked,
  indexByte: (m, primitive) => give(m, primitive, BigInt(m.bytes.getUint8(rangeOperand(m, 1, 1, 1)))),
  indexWord: (m, primitive) => give(m, primitive, wordAt(m)),
  readWord(m, primitive) {
    const value = wordAt(m);
    perform(m, primitive, () => immediate(value) ?? m.newBox(value), boxWords(value));
  },
  writeByte(m, primitive) {
    perform(m, primitive, () => m.bytes.setUint8(rangeOperand(m, 1, 1, 1), Number(wordOperand(m, 3) & 0xffn)), 0);
  },
  writeWord(m, primitive) {
    perform(m, primitive, () => m.bytes.setBigInt64(rangeOperand(m, 1, 1, WORD), wordOperand(m, 3), true), 0);
  },
  copyBytes(m, primitive) {
    const { count } = blockOperands(m, 1);
    perform(m, primitive, () => packed.copyBytes(blockOperands(m, 1)), 0, CYCLES_PER_BYTE * count);
  },
  copyElements,
  compareBytes(m, primitive) {
    const block = blockOperands(m, 1);
    const same = packed.compareBytes(block);
    give(m, primitive, BigInt(same), CYCLES_PER_BYTE * Math.min(same + 1, block.count));
  },
  addMultiple: blockArithmetic('addMultiple'),
  subtractMultiple: blockArithmetic('subtractMultiple'),
  divideWords: blockArithmetic('divideWords'),
} satisfies Record<string, PrimitiveRule>;
