// What the rules for the primitives that touch the graph have in common.
import type { Machine } from '../large/machine.ts';
import { constant, type Path, type Value } from './path.ts';
import type { Specialiser } from './specialiser.ts';

/** What one rule needs to know. */
export interface Site {
  readonly specialiser: Specialiser;
  readonly path: Path;
  readonly machine: Machine;
  readonly arity: number;
  /** If it allocates nothing but an effect's `Result`. */
  readonly cycles: number;
  /** If it allocates this many words besides. */
  cyclesMaking(words: number): number;
}

export interface GraphRule {
  readonly operands: number[];
  readonly apply: (site: Site) => void;
}

/** `Result world value`, where the world is the last argument. */
export function resultOf({ path, machine, arity }: Site, value: Value): Value {
  return path.allocate([value, path.node(arity), constant(machine.program.constructors.result)]);
}
