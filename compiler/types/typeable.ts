// The names of the `Typeable` dictionaries, which every type has without a declaration. The linker makes them on demand.
import { knownTypes } from '../known.ts';

const CONSTRUCTOR_PREFIX = `${knownTypes.Typeable}@con@`;

/** Takes the dictionaries of `f` and `a` to that of `f a`. */
export const typeableApplication = `${knownTypes.Typeable}@app`;

export function typeableConstructor(typeName: string): string {
  return CONSTRUCTOR_PREFIX + typeName;
}

export function typeableSubject(dictionary: string): string | undefined {
  return dictionary.startsWith(CONSTRUCTOR_PREFIX) ? dictionary.slice(CONSTRUCTOR_PREFIX.length) : undefined;
}
