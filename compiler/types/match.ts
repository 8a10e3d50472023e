// The questions that choosing an instance, or an equation of a family, asks. None of them solves a meta.
import { mapLeaves, prune, sameType, type Type } from './type.ts';

/** The choice of bound variables that turns `patterns` into `types`, if there is one. */
export function match(patterns: readonly Type[], types: readonly Type[]): Map<string, Type> | undefined {
  const chosen = new Map<string, Type>();
  return patterns.every((pattern, i) => matchInto(chosen, pattern, types[i]!)) ? chosen : undefined;
}

function matchInto(chosen: Map<string, Type>, pattern: Type, type: Type): boolean {
  const p = prune(pattern);
  if (p.kind === 'bound') {
    const earlier = chosen.get(p.name);
    if (!earlier) chosen.set(p.name, type);
    return !earlier || sameType(earlier, type);
  }
  const t = prune(type);
  if (p.kind !== 'app') return sameType(p, t);
  return t.kind === 'app' && matchInto(chosen, p.fn, t.fn) && matchInto(chosen, p.arg, t.arg);
}

/**
 * Whether some choice of the bound variables and metas on both sides makes them equal, and if so, the function that
 * makes that choice in a type. With `rigidsToo`, rigid variables can be chosen as well. An application of a family
 * may be any type, and a type may be infinite, so this errs towards yes.
 */
export function overlap(
  left: readonly Type[],
  right: readonly Type[],
  rigidsToo = false,
): ((type: Type) => Type) | undefined {
  const chosen = new Map<Type | string, Type>();
  const keyOf = (type: Type): Type | string | undefined => {
    if (type.kind === 'bound') return type.name;
    return type.kind === 'meta' || (type.kind === 'rigid' && rigidsToo) ? type : undefined;
  };
  const resolve = (type: Type): Type =>
    mapLeaves(type, (leaf) => {
      const choice = chosen.get(keyOf(leaf) ?? '');
      return choice ? resolve(choice) : leaf;
    });
  const choose = (key: Type | string, type: Type): true => {
    let occurs = false;
    mapLeaves(type, (leaf) => ((occurs ||= keyOf(leaf) === key), leaf));
    if (!occurs) chosen.set(key, type);
    return true;
  };
  const agree = (one: Type, other: Type): boolean => {
    const [a, b] = chosen.size > 0 ? [prune(resolve(one)), prune(resolve(other))] : [prune(one), prune(other)];
    if (a.kind === 'family' || b.kind === 'family') return true;
    const [x, y] = [keyOf(a), keyOf(b)];
    if (x ?? y) return x ? choose(x, b) : choose(y!, a);
    return a.kind === 'app' && b.kind === 'app' ? agree(a.fn, b.fn) && agree(a.arg, b.arg) : sameType(a, b);
  };
  return left.every((type, i) => agree(type, right[i]!)) ? resolve : undefined;
}

/** `type` with bound variables that no other type has. */
export function renamedApart(type: Type): Type {
  return mapLeaves(type, (leaf) => (leaf.kind === 'bound' ? { ...leaf, name: `${leaf.name}'` } : leaf));
}
