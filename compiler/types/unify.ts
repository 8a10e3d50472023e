// Unification, and the two weaker questions that choosing an instance asks.
import { type Meta, metasOf, pairUp, prune, type Rigid, sameType, substitute, type Type, unknown } from './type.ts';

export type Clash =
  | { readonly reason: 'different'; readonly expected: Type; readonly found: Type }
  | { readonly reason: 'infinite'; readonly meta: Meta; readonly type: Type }
  | { readonly reason: 'escape'; readonly rigid: Rigid }
  | { readonly reason: 'polymorphic' };

/** Makes the two types equal, or says why they cannot be. */
export function unify(expected: Type, found: Type): Clash | undefined {
  const a = prune(expected);
  const b = prune(found);
  if (a === b) return undefined;
  if (a.kind === 'unknown' || b.kind === 'unknown') {
    for (const meta of metasOf([a, b])) meta.solution = unknown;
    return undefined;
  }
  if (b.kind === 'meta') return solve(b, expected);
  if (a.kind === 'meta') return solve(a, found);
  if (a.kind === 'app' && b.kind === 'app') return unify(a.fn, b.fn) ?? unify(a.arg, b.arg);
  if (a.kind === 'con' && b.kind === 'con' && a.name === b.name) return undefined;
  if (
    a.kind === 'forall' &&
    b.kind === 'forall' &&
    a.vars.length === b.vars.length &&
    a.context.length === b.context.length
  ) {
    const shared = a.vars.map((name): Rigid => ({ kind: 'rigid', name, level: Infinity }));
    return unify(substitute(a.body, pairUp(a.vars, shared)), substitute(b.body, pairUp(b.vars, shared)));
  }
  return { reason: 'different', expected, found };
}

function solve(meta: Meta, type: Type): Clash | undefined {
  const clash = admit(meta, type, type);
  if (!clash) meta.solution = type;
  return clash;
}

/** The occurs check, which also moves the metas of `part` out to the level of `meta`. */
function admit(meta: Meta, whole: Type, part: Type): Clash | undefined {
  const type = prune(part);
  switch (type.kind) {
    case 'app':
      return admit(meta, whole, type.fn) ?? admit(meta, whole, type.arg);
    case 'meta':
      type.level = Math.min(type.level, meta.level);
      return type === meta ? { reason: 'infinite', meta, type: whole } : undefined;
    case 'rigid':
      return type.level > meta.level ? { reason: 'escape', rigid: type } : undefined;
    case 'forall':
      return { reason: 'polymorphic' };
    default:
      return undefined;
  }
}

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

/** Whether `patterns` might match `types` once more metas are solved. It errs towards yes. */
export function mayMatch(patterns: readonly Type[], types: readonly Type[]): boolean {
  return patterns.every((pattern, i) => {
    const [p, t] = [prune(pattern), prune(types[i]!)];
    if (p.kind === 'bound' || p.kind === 'meta' || t.kind === 'meta') return true;
    return p.kind === 'app' && t.kind === 'app' ? mayMatch([p.fn, p.arg], [t.fn, t.arg]) : sameType(p, t);
  });
}
