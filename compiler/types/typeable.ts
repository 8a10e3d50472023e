// The names of the dictionaries that need no declaration, of `Typeable` and of literals. The linker makes them on demand.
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

const LITERAL_PREFIX = 'GHC.TypeLits.Known@';

/** The dictionary of `KnownNat` or `KnownSymbol` for the literal so spelt. */
export function literalDictionary(spelling: string): string {
  return LITERAL_PREFIX + spelling;
}

export function literalSubject(dictionary: string): bigint | string | undefined {
  if (!dictionary.startsWith(LITERAL_PREFIX)) return undefined;
  const spelling = dictionary.slice(LITERAL_PREFIX.length);
  return spelling.startsWith('"') ? (JSON.parse(spelling) as string) : BigInt(spelling);
}
