// Safe coercions (Breitner, Eisenberg, Peyton Jones and Weirich 2014): types that differ only by newtypes.
import { EQUALITY, knownTypes } from '../known.ts';
import { quote } from '../scope/names.ts';
import type { Module } from '../scope/resolved.ts';
import type { Role } from '../syntax/ast.ts';
import type { Checker } from './checker.ts';
import type { Given } from './constraints.ts';
import type { ConstructorInfo, Environment } from './environment.ts';
import { match } from './match.ts';
import { count } from './print.ts';
import type { Step } from './solve.ts';
import {
  type Equation,
  leavesOf,
  mentions,
  type Predicate,
  prune,
  sameType,
  spine,
  substitute,
  subtypesOf,
  type Type,
} from './type.ts';
import { alignedParts } from './unify.ts';

export const coercible = (a: Type, b: Type): Predicate => ({ className: knownTypes.Coercible, types: [a, b] });

/** What would prove the constraint; nothing if that is not known. */
export function coercionStep(checker: Checker, { types }: Predicate, givens: readonly Given[]): Step | undefined {
  const [a, b] = types.map(prune) as unknown as Equation;
  if (sameType(a, b)) return { premises: [] };
  const simpler = (type: Type): Type | undefined => {
    const info = newtypeOf(checker.env, type);
    return (info && checker.options.isVisible(info.name) && unwrap(info, type)) || assumedFor(type, givens);
  };
  const left = simpler(a);
  if (left) return { premises: [coercible(left, b)] };
  const right = simpler(b);
  if (right) return { premises: [coercible(a, right)] };

  if (a.kind === 'forall' && b.kind === 'forall') {
    const pairs = alignedParts(a, b);
    return pairs && { premises: [coercible(...pairs.at(-1)!)] };
  }
  const [one, other] = [spine(a), spine(b)];
  const isUnknown = [one, other].some(({ head }) => head.kind === 'meta');
  if (isUnknown || !sameType(one.head, other.head) || one.args.length !== other.args.length) return undefined;
  const roles = one.head.kind === 'con' ? rolesOf(checker.env, one.head.name) : [];
  const premises = one.args.flatMap((arg, i) => {
    if (roles[i] === 'phantom') return [];
    const pair = coercible(arg, other.args[i]!);
    return roles[i] === 'representational' ? pair : { ...pair, className: EQUALITY };
  });
  return { premises };
}

/** A given `Coercible a t` lets `t` stand for the variable `a`. Of two variables, the later name gives way. */
function assumedFor(type: Type, givens: readonly Given[]): Type | undefined {
  const order = (side: Type): string => {
    const { head } = spine(side);
    return head.kind === 'rigid' || head.kind === 'family' ? head.name : '';
  };
  for (const { predicate } of givens) {
    const [from, to] = predicate.types.toSorted((x, y) => (order(x) < order(y) ? 1 : -1)) as unknown as Equation;
    if (sameType(from, type) && !subtypesOf([to]).some((part) => sameType(part, from))) return to;
  }
  const found = prune(type);
  const fn = found.kind === 'app' ? assumedFor(found.fn, givens) : undefined;
  return found.kind === 'app' && fn ? { ...found, fn } : undefined;
}

/** The constructor of `type`, if it is a newtype or a newtype instance. */
export function newtypeOf(env: Environment, type: Type): ConstructorInfo | undefined {
  const [first] = env.constructorsAt(type);
  return first?.isNewtype ? first : undefined;
}

/** What the newtype `type` wraps. It may lack its last arguments if what it wraps ends in them too. */
export function unwrap(info: ConstructorInfo, type: Type): Type | undefined {
  let [outer, inner] = [prune(info.result), prune(info.fields[0]!.type)];
  if (inner.kind === 'unknown') return inner;
  while (spine(outer).args.length > spine(type).args.length) {
    if (outer.kind !== 'app' || inner.kind !== 'app' || !sameType(outer.arg, inner.arg)) return undefined;
    const last = prune(outer.arg);
    if (last.kind !== 'bound' || mentions(inner.fn, last.name)) return undefined;
    [outer, inner] = [prune(outer.fn), prune(inner.fn)];
  }
  const chosen = match([outer], [type]);
  return chosen && substitute(inner, chosen);
}

const STRENGTH: readonly Role[] = ['phantom', 'representational', 'nominal'];
const inferred = new WeakMap<Environment, Map<string, readonly Role[]>>();

/** How each parameter of a type is used: the least solution, found by growing each from `phantom`. */
export function rolesOf(env: Environment, name: string): readonly Role[] {
  const settled = inferred.get(env) ?? inferred.set(env, new Map()).get(env)!;
  const guesses = new Map<string, readonly Role[]>();
  const guess = (other: string): readonly Role[] =>
    settled.get(other) ?? guesses.get(other) ?? guesses.set(other, []).get(other)!;
  guess(name);
  for (let changed = true; changed;) {
    changed = false;
    for (const [each, before] of guesses) {
      const after = rolesBy(
        env,
        each,
        (other, i) => guess(other)[i] ?? (guess(other).length > 0 ? 'nominal' : 'phantom'),
      );
      changed ||= after.join() !== before.join();
      guesses.set(each, after);
    }
  }
  for (const [each, roles] of guesses) settled.set(each, roles);
  return settled.get(name)!;
}

/** An annotation may make a role stricter than its use asks for, but not looser. */
export function checkRoleAnnotations(checker: Checker, annotations: Module['roles']): void {
  const { env } = checker;
  for (const { name, roles } of annotations) env.own.types.set(name, { ...env.typeInfo(name), roles });
  for (const { at, name, roles } of annotations) {
    const { length } = env.typeInfo(name).params;
    const needed = rolesOf(env, name).find((role, i) => roles[i] && roles[i] !== role);
    if (roles.length !== length)
      checker.options.report(
        at,
        `${quote(name)} has ${count(length, 'parameter')}, but is given ${count(roles.length, 'role')}`,
      );
    else if (needed)
      checker.options.report(
        at,
        `a parameter of ${quote(name)} is used as \`${needed}\`, which its annotation does not allow`,
      );
  }
}

function rolesBy(env: Environment, name: string, roleIn: (name: string, place: number) => Role): Role[] {
  const { params, family, roles = [] } = env.typeInfo(name);
  if (family || env.classInfo(name)) return [...params.map((): Role => 'nominal'), 'nominal'];
  const constructors = env.constructorsOf(name);
  // A type without constructors may be one of the machine's, such as an array.
  const least = constructors.length === 0 ? 'representational' : 'phantom';
  const found = params.map((_, i) => STRENGTH.indexOf(roles[i] ?? least));
  for (const info of constructors) {
    const note = (types: readonly Type[], role: Role): void => {
      for (const leaf of leavesOf(types)) {
        const place = leaf.kind === 'bound' ? info.params.indexOf(leaf.name) : -1;
        if (place >= 0) found[place] = Math.max(found[place]!, STRENGTH.indexOf(role));
      }
    };
    const visit = (type: Type): void => {
      const { head, args } = spine(type);
      if (head.kind === 'forall') {
        note(
          head.context.flatMap(({ types }) => types),
          'nominal',
        );
        visit(head.body);
      } else note([head], head.kind === 'family' ? 'nominal' : 'representational');
      args.forEach((arg, i) => {
        const role = head.kind === 'con' ? roleIn(head.name, i) : 'nominal';
        if (role === 'representational') visit(arg);
        else note([arg], role);
      });
    };
    note(
      info.context.flatMap(({ types }) => types),
      'nominal',
    );
    for (const { type } of info.fields) visit(type);
  }
  return found.map((strength) => STRENGTH[strength]!);
}
