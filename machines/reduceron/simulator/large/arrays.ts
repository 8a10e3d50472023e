// The primitives on arrays of nodes.
import { MAX_ARRAY_LENGTH } from '../../../../compiler/primitives/primitives.ts';
import { VALUE_SHIFT } from '../../isa/index.ts';
import type { Primitive } from '../../isa/large/primitives.ts';
import { arrayHeader, boxNode, intNode, RESULT_WORDS } from '../../isa/large/word.ts';
import { raiseFault } from './barrier.ts';
import type { Machine } from './machine.ts';
import { arrayOperand, elementOperand, indexOperand, intOperand, wrongOperand } from './operands.ts';
import { bool, give, giving, type PrimitiveRule, unboxing } from './results.ts';

/**
 * Ends a primitive that makes an array of `length` elements of `size` words, and gives the address of the first, for
 * the caller to fill. If there is no room it gives nothing: it has collected, and the primitive will start again.
 */
export function newArray(
  machine: Machine,
  primitive: Primitive,
  length: number,
  most = MAX_ARRAY_LENGTH,
  size = 1,
  header = arrayHeader,
): number | undefined {
  const { timing, hp } = machine;
  const words = length * size;
  const needed = 1 + words + RESULT_WORDS;
  if (length < 0) throw wrongOperand(machine, 1, 'a length');
  if (length > most || hp + needed > machine.heapEnd) {
    const cycles = timing.refusal(primitive) + unboxing(machine, primitive);
    if (length > most) raiseFault(machine, 'HeapOverflow', cycles);
    else machine.collect(needed, cycles);
    return undefined;
  }
  machine.words[hp] = header(words);
  machine.hp += 1 + words;
  give(
    machine,
    primitive,
    boxNode(hp),
    0,
    primitive.block === 'move' ? timing.move(words) : timing.fill(words),
    1 + words,
  );
  return hp + 1;
}

const firstElement = (machine: Machine, position: number): number => (machine.node(position) >> VALUE_SHIFT) + 1;
const readElement = giving((m) => m.words[elementOperand(m)]);

export const arrayRules = {
  newArray(machine, primitive) {
    const [length, element] = [intOperand(machine, 1), machine.node(2)];
    const start = newArray(machine, primitive, length);
    if (start !== undefined) machine.words.fill(element, start, start + length);
  },
  copyArray(machine, primitive) {
    const [length, source] = [arrayOperand(machine), firstElement(machine, 1)];
    const start = newArray(machine, primitive, length);
    if (start !== undefined) machine.words.copyWithin(start, source, source + length);
  },
  copyElements(machine, primitive) {
    const count = intOperand(machine, 5);
    const [to, from] = [1, 3].map(
      (at) => firstElement(machine, at) + indexOperand(machine, at, count, arrayOperand(machine, at)),
    ) as [number, number];
    machine.words.copyWithin(to, from, from + count);
    give(machine, primitive, machine.program.constructors.unit, 0, machine.timing.move(count));
  },
  readArray: readElement,
  indexArray: readElement,
  writeArray: giving((m) => void (m.words[elementOperand(m)] = m.node(3))),
  arrayLength: giving((m) => intNode(arrayOperand(m))),
  sameArray: giving((m) => bool(m, m.node(1) === m.node(2))),
} satisfies Record<string, PrimitiveRule>;
