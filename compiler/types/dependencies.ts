// Functional dependencies (Jones 2000): what one constraint says of the types in another.
import type { ClassInfo, Instance } from './environment.ts';
import { type Equation, type Predicate, sameType, substitute, type Type } from './type.ts';
import { match } from './match.ts';

export const pick = (types: readonly Type[], places: readonly number[]): Type[] => places.map((i) => types[i]!);

/** What must be equal if both constraints, which are of the class `info`, hold. */
export function agreements(info: ClassInfo, one: Predicate, other: Predicate): Equation[] {
  return info.dependencies
    .filter(({ from }) => from.every((i) => sameType(one.types[i]!, other.types[i]!)))
    .flatMap(({ to }) => to.map((i): Equation => [one.types[i]!, other.types[i]!]))
    .filter(([a, b]) => !sameType(a, b));
}

/** What must be equal if `predicate` holds, given that there is this instance. */
export function agreementsWith(
  info: ClassInfo,
  instance: Instance,
  { types }: Predicate,
  fresh: () => Type,
): Equation[] {
  const { head, vars } = instance;
  return info.dependencies.flatMap(({ from, to }) => {
    const chosen = match(pick(head.types, from), pick(types, from));
    // Where the instance says nothing new, fresh variables would look like progress for ever.
    if (!chosen || match(pick(head.types, [...from, ...to]), pick(types, [...from, ...to]))) return [];
    for (const name of vars) if (!chosen.has(name)) chosen.set(name, fresh());
    return to.map((i): Equation => [types[i]!, substitute(head.types[i]!, chosen)]);
  });
}
