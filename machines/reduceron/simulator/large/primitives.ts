// The primitive rule: what each primitive does to the machine.
import { arithmetic, type ArithmeticName, takesDouble } from '../../../../compiler/primitives/arithmetic.ts';
import { faults } from '../../../../compiler/primitives/primitives.ts';
import { Interruption } from '../../../host/interruption.ts';
import { AP, CODE_SHIFT, END, INT, TAG_MASK, VALUE_SHIFT } from '../../isa/index.ts';
import { type PrimitiveName, primitiveNamed, primitives } from '../../isa/large/primitives.ts';
import { BOX, intNode, isFun, primNode } from '../../isa/large/word.ts';
import { trapped } from '../ifl2007/failures.ts';
import { arrayRules } from './arrays.ts';
import { raise, raiseBarrier, raiseFault } from './barrier.ts';
import { effects } from './effects.ts';
import { END_OF_TEXT, textAt } from './load.ts';
import type { Machine } from './machine.ts';
import { intOperand, numberOperand, wrongOperand } from './operands.ts';
import { packedRules } from './packed.ts';
import { bool, give, giving, type PrimitiveRule, unboxing } from './results.ts';

const UNPACK = primNode(primitiveNamed('unpack').code);

function arithmeticRule(name: ArithmeticName): PrimitiveRule {
  const compute = arithmetic[name];
  const isDouble = takesDouble(name);
  return (machine, primitive) => {
    const { hp } = machine;
    const a = numberOperand(machine, 1, isDouble);
    const z = compute(a, primitive.arity === 2 ? numberOperand(machine, 2, isDouble) : a);
    const node = typeof z === 'boolean' ? bool(machine, z) : machine.newNumber(z);
    const isQuick =
      primitive.isQuick && ((machine.node(1) | machine.node(2)) & TAG_MASK) === INT && (node & TAG_MASK) !== BOX;
    if (!isQuick) return give(machine, primitive, node, machine.hp - hp);
    machine.charge('primitive', machine.costs.primitive);
    machine.reduceTo(primitive.arity, node);
  };
}

/** `unpack a rest` becomes `c : unpack (a + 1) rest`, or `c : rest` at the last character. */
function unpack(machine: Machine): number {
  const at = intOperand(machine, 1);
  if (at <= machine.sink || at >= machine.program.literalsEnd) throw wrongOperand(machine, 1, 'a string');
  const char = machine.words[at]!;
  if (char === END_OF_TEXT) return machine.node(2);
  const isLast = machine.words[at + 1] === END_OF_TEXT;
  const tail = isLast ? machine.node(2) : machine.newApplication(UNPACK, intNode(at + 1), machine.node(2));
  return machine.newApplication(machine.program.constructors.cons, intNode(char), tail);
}

function select(machine: Machine): number {
  const { tableStarts, templates } = machine.program;
  const table = machine.node(2);
  const start = isFun(table) ? tableStarts[(table >> CODE_SHIFT) - templates.length] : undefined;
  if (start === undefined) throw wrongOperand(machine, 2, 'a table');
  const index = intOperand(machine, 1);
  if (index < 0 || index >= machine.words[start - 1]!) throw wrongOperand(machine, 1, 'an index of its table');
  return machine.words[start + index]!;
}

function stop(machine: Machine, kind: 'error' | 'matchFailure'): never {
  throw new Interruption(trapped({ kind, message: 0 }, [literalText(machine, machine.node(1))]));
}

/** The text of `unpack a rest`, without the rest; nothing for any other node. */
function literalText({ words }: Machine, node: number): string {
  const address = node >> VALUE_SHIFT;
  if ((node & TAG_MASK) !== AP || (words[address]! | words[address + 1]!) & END) return '';
  if (words[address + 2] !== (UNPACK | END)) return '';
  return textAt(words, words[address + 1]! >> VALUE_SHIFT);
}

const others: Record<Exclude<PrimitiveName, ArithmeticName>, PrimitiveRule> = {
  ...effects,
  ...arrayRules,
  ...packedRules,
  seq: raiseBarrier,
  catch: raiseBarrier,
  raise,
  raiseFault(machine, primitive) {
    const fault = faults[intOperand(machine, 1)];
    if (!fault) throw wrongOperand(machine, 1, 'the number of a fault');
    raiseFault(machine, fault, machine.timing.leads[primitive.code]! + unboxing(machine, primitive));
  },
  blackHole: (machine, { code }) => raiseFault(machine, 'NonTermination', machine.timing.leads[code]!),
  error: (machine) => stop(machine, 'error'),
  matchFailure: (machine) => stop(machine, 'matchFailure'),
  unpack: giving(unpack),
  switch: giving(select),
};

/** Indexed by code. */
export const rules: readonly PrimitiveRule[] = primitives.map(({ name, kind }) =>
  kind === 'arithmetic' ? arithmeticRule(name as ArithmeticName) : others[name as keyof typeof others],
);
