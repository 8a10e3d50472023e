// How a primitive of the controller's ends: it is charged, and its value overwrites its root.
import { TAG_MASK } from '../../isa/index.ts';
import type { Primitive } from '../../isa/large/primitives.ts';
import { HOST_CYCLES } from '../../isa/large/timing.ts';
import { BOX, RESULT_WORDS } from '../../isa/large/word.ts';
import type { Machine } from './machine.ts';

export type PrimitiveRule = (machine: Machine, primitive: Primitive) => void;

export function bool({ program }: Machine, value: boolean): number {
  return value ? program.constructors.true : program.constructors.false;
}

/** The cycles of loading those of its numbers that are in boxes. */
export function unboxing(machine: Machine, { numbers }: Primitive): number {
  let boxes = 0;
  for (const position of numbers) if ((machine.node(position) & TAG_MASK) === BOX) boxes++;
  return boxes * machine.timing.unbox;
}

/**
 * ⟨h, Prim p : x1 : … : xn : s, _ : … : r : a⟩ ⇒ ⟨h[r ↦ End z], z : s, r : a⟩, where z is `value`, or for an effect
 * `Result xn value`. The value took one store of `words`, after a loop of `loopCycles` that made `loopWords`.
 */
export function give(
  machine: Machine,
  primitive: Primitive,
  value: number,
  words: number,
  loopCycles = 0,
  loopWords = 0,
): void {
  const { arity, kind, routine } = primitive;
  const cycles = machine.timing.primitive(primitive, words) + unboxing(machine, primitive) + loopCycles;
  machine.charge('primitive', cycles, words + loopWords + (kind === 'effect' ? RESULT_WORDS : 0));
  if (routine === 'host') machine.tally.hostCycles! += HOST_CYCLES;
  const { result } = machine.program.constructors;
  machine.reduceTo(arity, kind === 'effect' ? machine.newApplication(result, machine.node(arity), value) : value);
}

/** `action` gives the value as a node, or nothing for `()`. */
export function giving(action: (machine: Machine) => unknown): PrimitiveRule {
  return (machine, primitive) => {
    const { hp } = machine;
    const value = (action(machine) as number | undefined) ?? machine.program.constructors.unit;
    give(machine, primitive, value, machine.hp - hp);
  };
}
