import type { Program } from '../core/syntax.ts';
import type { Target } from '../core/target.ts';
import type { LoadedProgram } from '../modules/program.ts';
import { entryOf } from './entry.ts';
import { Linked } from './linked.ts';
import { Specialiser } from './specialiser.ts';

/** One closed Core program: only what `main` reaches, with classes resolved where the instance is known. */
export function specialise(
  { library, users, root, main, coerces }: LoadedProgram,
  target: Target,
  guardRaises = false,
): Program {
  const linked = new Linked(library, users);
  linked.mayCastNumbers ||= coerces;
  return new Specialiser(linked, target, guardRaises).program(entryOf(linked, root, main, target));
}
