// Unification. What the assumptions in scope or a type family may yet decide is put off, as in OutsideIn(X)
// (Vytiniotis, Peyton Jones, Schrijvers and Sulzmann 2011).
import {
  hasFamily,
  type Meta,
  metasOf,
  pairUp,
  prune,
  type Rigid,
  sameType,
  substitute,
  type Type,
  unknown,
  type Forall,
} from './type.ts';

export type Clash =
  | { readonly reason: 'different'; readonly expected: Type; readonly found: Type }
  | { readonly reason: 'infinite'; readonly meta: Meta; readonly type: Type }
  | { readonly reason: 'escape'; readonly rigid: Rigid }
  | { readonly reason: 'polymorphic' };

/** What is known of types at one point of a program: see theory.ts. */
export interface Assumptions {
  /** A meta of a lower level may not be solved here, since an equality holds here that does not hold where it is. */
  readonly untouchable: number;
  /** An assumed equality has a meta in it, so more may follow from it later. */
  readonly unsettled: boolean;
  /** Gives `type` itself if nothing in it can be rewritten. */
  normalise(type: Type): Type;
  /** Whether the two are assumed equal although they cannot be, which makes the branch dead code. */
  isAbsurdly(a: Type, b: Type): boolean;
}

const nothingAssumed: Assumptions = {
  untouchable: 0,
  unsettled: false,
  normalise: (type) => type,
  isAbsurdly: () => false,
};

export class Unifier {
  /** The pairs of types that are not yet known to be equal or to differ. */
  readonly deferred: [Type, Type][] = [];
  readonly solved: Meta[] = [];

  constructor(private readonly local: Assumptions) {}

  /** Makes the two types equal, or says why they cannot be. */
  unify(expected: Type, found: Type): Clash | undefined {
    const a = prune(expected);
    const b = prune(found);
    if (a === b) return undefined;
    if (a.kind === 'unknown' || b.kind === 'unknown') {
      for (const meta of metasOf([a, b])) meta.solution = unknown;
      return undefined;
    }
    if (b.kind === 'meta' && b.level >= this.local.untouchable) return this.solve(b, expected);
    if (a.kind === 'meta' && a.level >= this.local.untouchable) return this.solve(a, found);
    if (a.kind === 'app' && b.kind === 'app') return this.unify(a.fn, b.fn) ?? this.unify(a.arg, b.arg);
    if (a.kind === 'forall' && b.kind === 'forall') {
      const pairs = alignedParts(a, b);
      if (pairs) return pairs.reduce<Clash | undefined>((clash, [x, y]) => clash ?? this.unify(x, y), undefined);
    }
    if (sameType(a, b)) return undefined;

    const [x, y] = [this.local.normalise(a), this.local.normalise(b)];
    if (x !== a || y !== b) return this.unify(x, y);
    if (this.local.isAbsurdly(a, b)) return undefined;
    const isOpen = ({ kind }: Type): boolean =>
      kind === 'meta' || kind === 'family' || (kind === 'rigid' && this.local.unsettled);
    return isOpen(a) || isOpen(b) ? this.defer(a, b) : { reason: 'different', expected, found };
  }

  private solve(meta: Meta, type: Type): Clash | undefined {
    const clash = admit(meta, type, type);
    if (!clash) {
      meta.solution = type;
      this.solved.push(meta);
      return undefined;
    }
    const simpler = this.local.normalise(type);
    if (simpler !== type) return this.unify(simpler, meta);
    return clash.reason !== 'polymorphic' && hasFamily([type]) ? this.defer(type, meta) : clash;
  }

  private defer(a: Type, b: Type): undefined {
    this.deferred.push([a, b]);
    return undefined;
  }
}

/** Unifies where nothing is assumed and nothing can be put off, as with kinds. */
export function unify(expected: Type, found: Type): Clash | undefined {
  return new Unifier(nothingAssumed).unify(expected, found);
}

/** The pairs that must agree for two polymorphic types to, once their variables are made the same. */
export function alignedParts(a: Forall, b: Forall): [Type, Type][] | undefined {
  const alike =
    a.context.length === b.context.length && a.context.every((p, i) => p.className === b.context[i]!.className);
  if (a.vars.length !== b.vars.length || !alike) return undefined;
  const shared = a.vars.map((name): Rigid => ({ kind: 'rigid', name, level: Infinity }));
  const partsOf = ({ vars, context, body }: Forall): Type[] =>
    [...context.flatMap(({ types }) => types), body].map((part) => substitute(part, pairUp(vars, shared)));
  const others = partsOf(b);
  return partsOf(a).map((part, i) => [part, others[i]!]);
}

/** The occurs check, which also moves the metas of `part` out to the level of `meta`. */
function admit(meta: Meta, whole: Type, part: Type): Clash | undefined {
  const type = prune(part);
  switch (type.kind) {
    case 'app':
      return admit(meta, whole, type.fn) ?? admit(meta, whole, type.arg);
    case 'family':
      return admitAll(meta, whole, type.args);
    case 'meta':
      type.level = Math.min(type.level, meta.level);
      type.anyRank &&= meta.anyRank;
      return type === meta ? { reason: 'infinite', meta, type: whole } : undefined;
    case 'rigid':
      return type.level > meta.level ? { reason: 'escape', rigid: type } : undefined;
    case 'forall':
      return meta.anyRank
        ? admitAll(meta, whole, [...type.context.flatMap(({ types }) => types), type.body])
        : { reason: 'polymorphic' };
    default:
      return undefined;
  }
}

function admitAll(meta: Meta, whole: Type, parts: readonly Type[]): Clash | undefined {
  return parts.reduce<Clash | undefined>((clash, part) => clash ?? admit(meta, whole, part), undefined);
}
