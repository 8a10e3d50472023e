// The primitives on packed arrays.
import * as packed from '../../../../compiler/primitives/packed.ts';
import { VALUE_SHIFT } from '../../isa/index.ts';
import * as word from '../../isa/large/word.ts';
import { WORD_BYTES } from '../stack.ts';
import { newArray } from './arrays.ts';
import { illFormed } from './failures.ts';
import type { Machine } from './machine.ts';
import { indexOperand, intOperand, numberOperand, wrongOperand } from './operands.ts';
import { give, giving, type PrimitiveRule } from './results.ts';

const { PACKED_WORD_BYTES: WORD } = packed;
const HALVES = WORD / WORD_BYTES;

/** The byte address of a range of `count` elements that have `size` bytes each. */
function rangeOperand(machine: Machine, position: number, count: number, size: number): number {
  const node = machine.node(position);
  const header = machine.header(node);
  if ((header & word.KIND_MASK) !== word.PACKED_KIND) throw wrongOperand(machine, position, 'a packed array');
  const index = indexOperand(machine, position, count, (word.arrayLength(header) * WORD_BYTES) / size);
  return ((node >> VALUE_SHIFT) + 1) * WORD_BYTES + index * size;
}

/** The second range has `extra` elements more than the first. */
function blockOperands(machine: Machine, size: number, extra = 0): packed.Block {
  const count = intOperand(machine, 5);
  const firstAt = rangeOperand(machine, 1, count, size);
  const secondAt = rangeOperand(machine, 3, count + extra, size);
  return { first: machine.bytes, firstAt, second: machine.bytes, secondAt, count };
}

const wordOperand = (machine: Machine, position: number): bigint => numberOperand(machine, position, false) as bigint;
const readWord = giving((m) => m.newNumber(m.bytes.getBigInt64(rangeOperand(m, 1, 1, WORD), true)));

function blockArithmetic(name: packed.BlockArithmeticName): PrimitiveRule {
  return (machine, primitive) => {
    const { hp } = machine;
    const operand = wordOperand(machine, 6);
    const block = blockOperands(machine, WORD, packed.wordsRead(name, 0));
    const result = packed.blockArithmetic(name, block, operand);
    if (result === undefined) throw illFormed('the quotient of divideWords does not fit');
    const node = machine.newNumber(result);
    const { multiplyStep, divideStep } = machine.timing;
    give(machine, primitive, node, machine.hp - hp, block.count * (name === 'divideWords' ? divideStep : multiplyStep));
  };
}

export const packedRules = {
  newPacked(machine, primitive) {
    const length = intOperand(machine, 1);
    const start = newArray(machine, primitive, length, packed.MAX_PACKED_LENGTH, HALVES, word.packedHeader);
    if (start !== undefined) machine.words.fill(0, start, start + length * HALVES);
  },
  indexByte: giving((m) => word.intNode(m.bytes.getUint8(rangeOperand(m, 1, 1, 1)))),
  indexWord: readWord,
  readWord,
  writeByte: giving((m) => m.bytes.setUint8(rangeOperand(m, 1, 1, 1), Number(wordOperand(m, 3) & 0xffn))),
  writeWord: giving((m) => m.bytes.setBigInt64(rangeOperand(m, 1, 1, WORD), wordOperand(m, 3), true)),
  copyBytes(machine, primitive) {
    const block = blockOperands(machine, 1);
    packed.copyBytes(block);
    const cycles = machine.timing.copyBytes(block.firstAt, block.count);
    give(machine, primitive, machine.program.constructors.unit, 0, cycles);
  },
  compareBytes(machine, primitive) {
    const block = blockOperands(machine, 1);
    const same = packed.compareBytes(block);
    give(machine, primitive, word.intNode(same), 0, machine.timing.compareBytes(Math.min(same + 1, block.count)));
  },
  addMultiple: blockArithmetic('addMultiple'),
  subtractMultiple: blockArithmetic('subtractMultiple'),
  divideWords: blockArithmetic('divideWords'),
} satisfies Record<string, PrimitiveRule>;
