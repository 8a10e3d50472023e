// The circuit's Prim nodes, Fun nodes and Start words. Where the simulator has a number and looks the rest up in a table,
// the circuit has the table's entry in the word itself.
import { takesDouble, type ArithmeticName } from '../../../machines/primitives.ts';
import * as core from '../../../machines/primitives.ts';
import { type SystemCall, systemCalls } from '../../../machines/host/calls.ts';
import { CODE_SHIFT, FUN, PRIM_BIT } from '../../../machines/reduceron/isa/index.ts';
import {
  BLOCKS,
  ELEMENTS,
  type Primitive,
  primitives,
  ROUTINES,
} from '../../../machines/reduceron/isa/large/primitives.ts';
import { operationNamed } from '../../../machines/units/operations.ts';

/** The bits of each field, from the lowest. */
export type Fields<Name extends string = string> = Readonly<Record<Name, number>>;

/** From `CODE_SHIFT`. */
export const PRIM_FIELDS = {
  arity: 3,
  routine: 5,
  /** The code of a unit's operation or of a block's loop; otherwise it tells the routine's primitives apart. */
  operation: 7,
  /** The argument that is taken as the number `a`, or 0. */
  number: 3,
  /** The second argument is taken as the number `b`. */
  hasSecond: 1,
  takesDouble: 1,
  gives: 3,
  element: 2,
  isEffect: 1,
  isQuick: 1,
  /** The sign bit. The host's answer will be all zeros. */
  isPosted: 1,
} as const;

export const GIVES = ['int', 'double', 'bool', 'unit', 'text', 'stream', 'array'] as const;

/** From `CODE_SHIFT`. The collector reads the code only for a Fun that has a shape or leads to a constant. */
export const FUN_NODE_FIELDS = { start: 24, shape: 2, leads: 1 } as const;

export const SHAPES = ['plain', 'projection', 'selector', 'constant'] as const;

/** `spine` is its length less one, and `head` the argument at its head. A table's `size` is its number of entries. */
export const START_FIELDS = { arity: 4, spine: 3, head: 3, isConstructor: 1, isTable: 1, size: 20 } as const;

export function pack<Name extends string>(
  fields: Fields<Name>,
  values: Readonly<Partial<Record<NoInfer<Name>, number | boolean>>>,
): number {
  return (Object.keys(fields) as Name[]).reduceRight(
    (word, name) => (word << fields[name]) | Number(values[name] ?? 0),
    0,
  );
}

function callOf({ name }: Primitive): SystemCall | undefined {
  return (systemCalls as Partial<Record<string, SystemCall>>)[name];
}

function givenBy(primitive: Primitive): (typeof GIVES)[number] {
  const { name, routine } = primitive;
  if (name === 'stream') return 'stream';
  if (routine === 'create' || routine === 'clone') return 'array';
  const type = core.primitiveNamed(name)?.type ?? '';
  if (/(Double|Float)$/.test(type)) return 'double';
  return callOf(primitive)?.gives ?? (type.endsWith('Bool') ? 'bool' : type.endsWith('()') ? 'unit' : 'int');
}

function operationOf(primitive: Primitive): number {
  const { name, routine, block } = primitive;
  if (routine === 'compute') return operationNamed(name)!.code;
  return block ? BLOCKS.indexOf(block) : primitives.filter((other) => other.routine === routine).indexOf(primitive);
}

/** By a primitive's code. */
export const PRIM_NODES: readonly number[] = primitives.map((primitive) => {
  const { name, kind, arity, routine, numbers, element = 'node', isQuick } = primitive;
  const fields = pack(PRIM_FIELDS, {
    arity,
    routine: ROUTINES.indexOf(routine),
    operation: operationOf(primitive),
    number: numbers.find((position) => position !== 2),
    hasSecond: numbers.includes(2),
    takesDouble: kind === 'arithmetic' && takesDouble(name as ArithmeticName),
    gives: GIVES.indexOf(givenBy(primitive)),
    element: ELEMENTS.indexOf(element),
    isEffect: kind === 'effect',
    isQuick,
    isPosted: callOf(primitive)?.isPosted,
  });
  return (fields << CODE_SHIFT) | PRIM_BIT | FUN;
});

const byNode = new Map(primitives.map((primitive) => [PRIM_NODES[primitive.code]!, primitive]));

export function primitiveOfNode(node: number): Primitive | undefined {
  return byNode.get(node | 0);
}
