// The primitive rule: what each primitive does to the machine. Those with effects are in effects.ts.
import { faults } from '../../../../compiler/primitives/primitives.ts';
import { Interruption } from '../../../host/interruption.ts';
import { AP, CODE_SHIFT, END, TAG_MASK, VALUE_SHIFT } from '../../isa/index.ts';
import { arithmetic, type ArithmeticName, takesDouble } from '../../../../compiler/primitives/arithmetic.ts';
import { type Primitive, type PrimitiveName, primitiveNamed, primitives } from '../../isa/large/primitives.ts';
import { END_OF_FILE } from '../../../../compiler/primitives/system.ts';
import { intNode, isFun, NUMBER_WORDS, primNode } from '../../isa/large/word.ts';
import { trapped } from '../ifl2007/failures.ts';
import { raise, raiseBarrier } from './barrier.ts';
import { effects } from './effects.ts';
import { END_OF_TEXT } from './load.ts';
import type { Machine } from './machine.ts';
import { immediate } from './memory.ts';
import { arrayOperand, elementOperand, intOperand, numberOperand, wrongOperand } from './operands.ts';
import { packedRules } from './packed.ts';

export type PrimitiveRule = (machine: Machine, primitive: Primitive) => void;

const UNPACK = primNode(primitiveNamed('unpack').code);

/** ⟨h, Prim p : x1 : … : xn : s, _ : … : r : a⟩ ⇒ ⟨h[r ↦ End z], z : s, r : a⟩, where z took `words` of heap. */
function reduce(machine: Machine, { arity, code }: Primitive, z: number, words = 0): void {
  machine.charge('primitive', machine.primitiveCycles[code]!, words);
  machine.reduceTo(arity, z);
}

function bool({ program }: Machine, value: boolean): number {
  return value ? program.constructors.true : program.constructors.false;
}

function arithmeticRule(name: ArithmeticName): PrimitiveRule {
  const compute = arithmetic[name];
  const isDouble = takesDouble(name);
  return (machine, primitive) => {
    const a = numberOperand(machine, 1, isDouble);
    const z = compute(a, primitive.arity === 2 ? numberOperand(machine, 2, isDouble) : a);
    if (typeof z === 'boolean') return reduce(machine, primitive, bool(machine, z));
    const node = immediate(z);
    if (node !== undefined) return reduce(machine, primitive, node);
    machine.needHeap(NUMBER_WORDS);
    reduce(machine, primitive, machine.newBox(z), NUMBER_WORDS);
  };
}

/** `unpack a rest` becomes `c : unpack (a + 1) rest`, or `c : rest` at the last character. */
function unpack(machine: Machine, primitive: Primitive): void {
  const at = intOperand(machine, 1);
  if (at <= machine.sink || at >= machine.heapStart) throw wrongOperand(machine, 1, 'a string');
  const char = machine.words[at]!;
  if (char === END_OF_TEXT) return reduce(machine, primitive, machine.node(2));
  const isLast = machine.words[at + 1] === END_OF_TEXT;
  const words = isLast ? 3 : 6;
  machine.needHeap(words);
  const tail = isLast ? machine.node(2) : machine.newApplication(UNPACK, intNode(at + 1), machine.node(2));
  reduce(machine, primitive, machine.newApplication(machine.program.constructors.cons, intNode(char), tail), words);
}

/** `stream h` becomes `c : stream h`, or `[]`. */
function stream(machine: Machine, primitive: Primitive): void {
  const words = 5;
  machine.needHeap(words);
  const { nil, cons } = machine.program.constructors;
  const char = machine.system.getChar(intOperand(machine, 1));
  if (char === END_OF_FILE) return reduce(machine, primitive, nil);
  const tail = machine.newApplication(machine.node(0), machine.node(1));
  reduce(machine, primitive, machine.newApplication(cons, intNode(char), tail), words);
}

function select(machine: Machine, primitive: Primitive): void {
  const { tableStarts, templates } = machine.program;
  const table = machine.node(2);
  const start = isFun(table) ? tableStarts[(table >> CODE_SHIFT) - templates.length] : undefined;
  if (start === undefined) throw wrongOperand(machine, 2, 'a table');
  const index = intOperand(machine, 1);
  if (index < 0 || index >= machine.words[start - 1]!) throw wrongOperand(machine, 1, 'an index of its table');
  reduce(machine, primitive, machine.words[start + index]!);
}

function stop(machine: Machine, kind: 'error' | 'matchFailure'): never {
  throw new Interruption(trapped({ kind, message: 0 }, [literalText(machine, machine.node(1))]));
}

/** The text of `unpack a rest`, without the rest; nothing for any other node. */
function literalText({ words }: Machine, node: number): string {
  const address = node >> VALUE_SHIFT;
  if ((node & TAG_MASK) !== AP || (words[address]! | words[address + 1]!) & END) return '';
  if (words[address + 2] !== (UNPACK | END)) return '';
  const start = words[address + 1]! >> VALUE_SHIFT;
  return Array.from(words.subarray(start, words.indexOf(END_OF_TEXT, start)), (c) => String.fromCodePoint(c)).join('');
}

const others: Record<Exclude<PrimitiveName, ArithmeticName>, PrimitiveRule> = {
  ...effects,
  ...packedRules,
  seq: raiseBarrier,
  catch: raiseBarrier,
  raise,
  raiseFault(machine) {
    const fault = faults[intOperand(machine, 1)];
    throw fault ? new Interruption(fault) : wrongOperand(machine, 1, 'the number of a fault');
  },
  blackHole() {
    throw new Interruption('NonTermination');
  },
  error: (machine) => stop(machine, 'error'),
  matchFailure: (machine) => stop(machine, 'matchFailure'),
  indexArray: (machine, primitive) => reduce(machine, primitive, machine.words[elementOperand(machine)]!),
  arrayLength: (machine, primitive) => reduce(machine, primitive, intNode(arrayOperand(machine))),
  sameArray: (machine, primitive) => reduce(machine, primitive, bool(machine, machine.node(1) === machine.node(2))),
  unpack,
  stream,
  switch: select,
};

/** Indexed by code. */
export const rules: readonly PrimitiveRule[] = primitives.map(({ name, kind }) =>
  kind === 'arithmetic' ? arithmeticRule(name as ArithmeticName) : others[name as keyof typeof others],
);
