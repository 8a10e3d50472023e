// `seq` on a machine that has none.
//
// The paper's machine can evaluate a value only by applying it to the right number of continuations, which depends on
// its type. So `seq` is the method of a class, `Force`, that users never see: the solver proves it for every type, and
// adds it to the signature of any function that turns out to need it. Where it cannot tell the type, it uses the
// instance for `Opaque`, whose primitive only the `large` profile has. On `large` it always does.
import { knownTypes, knownValues } from '../known.ts';
import type { Position } from '../source/diagnostic.ts';
import type { Checker, Wanted } from './checker.ts';
import { unwrap } from './coercible.ts';
import { applied, reference, type Term } from './terms.ts';
import { bound, con, prune, spine, type Type } from './type.ts';

const DATA_PREFIX = `${knownTypes.Force}@data@`;

/** The data type that a dictionary of this name forces, if it is one of those that the linker makes on demand. */
export function forcedDataType(dictionary: string): string | undefined {
  return dictionary.startsWith(DATA_PREFIX) ? dictionary.slice(DATA_PREFIX.length) : undefined;
}

export function isForce({ predicate }: Wanted): boolean {
  return predicate.className === knownTypes.Force;
}

/** `seq` at `type`. */
export function forceAt(checker: Checker, type: Type, at: Position): Term {
  const dictionary = checker.want({ className: knownTypes.Force, types: [type] }, at, () => 'strict evaluation');
  return applied(reference(knownValues.seq), [dictionary]);
}

/** How to prove `Force type` where no given does: outright, by another type's instance, or not yet. */
export function proveForce(checker: Checker, type: Type): { evidence: Term } | { like: Type } | undefined {
  const opaque = { evidence: libraryInstance(checker, knownTypes.Opaque)! };
  if (!checker.options.typedSeq) return opaque;
  const { head, args } = spine(type);
  if (head.kind === 'meta') return undefined;
  if (head.kind === 'rigid' && head.signatureOf !== undefined && args.length === 0) {
    const known = checker.forced.get(head.signatureOf) ?? new Set();
    checker.forced.set(head.signatureOf, known.add(head.name));
  }
  if (head.kind !== 'con') return opaque;

  const [first] = checker.env.constructorsAt(type);
  if (!first) return { evidence: libraryInstance(checker, head.name) ?? opaque.evidence };
  if (!first.isNewtype) return { evidence: reference(DATA_PREFIX + first.typeName) };
  const like = unwrap(first, type) ?? type;
  const inner = spine(like).head;
  return inner.kind === 'con' && inner.name === head.name ? opaque : { like };
}

/** Any instance will do for a type that nothing constrains, since its only value is bottom. */
export const typeOfBottom: Type = con(knownTypes.Int);

function libraryInstance(checker: Checker, typeName: string): Term | undefined {
  const instance = checker.env.instancesOf(knownTypes.Force).find(({ head }) => {
    const type = prune(head.types[0]!);
    return type.kind === 'con' && type.name === typeName;
  });
  return instance && reference(instance.name);
}

/** The signature of `name`, with the `Force` constraints that its body has been found to need. */
export function withForce(checker: Checker, name: string, signature: Type): Type {
  const scheme = prune(signature);
  const needed = checker.forced.get(name);
  if (!needed || scheme.kind !== 'forall') return signature;
  const added = scheme.vars
    .filter((v) => needed.has(v))
    .map((v) => ({ className: knownTypes.Force, types: [bound(v)] }));
  return { ...scheme, context: [...scheme.context, ...added] };
}

export function forcedCount(checker: Checker): number {
  return [...checker.forced.values()].reduce((total, { size }) => total + size, 0);
}
