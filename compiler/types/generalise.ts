// Generalisation (Report §4.5.2): a meta that only this group can see becomes a quantified variable.
import type { Checker, Givens, Wanted } from './checker.ts';
import { consequencesOf } from './constraints.ts';
import { isForce } from './force.ts';
import { simplify } from './solve.ts';
import {
  bound,
  forall,
  leavesOf,
  mapLeaves,
  mapPredicate,
  type Meta,
  metasOf,
  type Predicate,
  type Rigid,
  samePredicate,
  type Type,
} from './type.ts';

/**
 * The schemes of a group's binders, and the dictionary parameters that all its members take. `wanteds` arose within
 * the group, and `givens` is the group's own scope, which is filled here.
 */
export function generalise(
  checker: Checker,
  types: readonly Type[],
  wanteds: readonly Wanted[],
  givens: Givens,
  limit: 'none' | 'restricted' | 'monomorphic',
): { schemes: Type[]; params: string[] } {
  const restricted = limit !== 'none';
  const { level } = checker;
  const waiting = simplify(checker, wanteds);
  const isInner = (meta: Meta): boolean => meta.level > level;
  if (limit === 'monomorphic') for (const meta of metasOf(types).filter(isInner)) meta.level = level;
  if (restricted) {
    for (const { predicate } of waiting.filter((wanted) => !isForce(wanted)))
      for (const meta of metasOf(predicate.types).filter(isInner)) meta.level = level;
  }

  const metas = new Set(metasOf(types).filter(isInner));
  // What is wanted under an equality from inside the group may hold only because of it.
  const candidates = (restricted ? [] : waiting)
    .filter((wanted) => checker.theory(wanted.givens).untouchable <= level)
    .map(({ predicate }) => predicate)
    .filter(({ types: args }) => !leavesOf(args).some((leaf) => leaf.kind === 'rigid' && leaf.level > level));
  let context: Predicate[] = [];
  for (let size = -1; size < metas.size;) {
    size = metas.size;
    context = minimal(
      checker,
      candidates.filter(({ types: args }) => metasOf(args).some((meta) => metas.has(meta))),
    );
    for (const meta of metasOf(context.flatMap((predicate) => predicate.types)).filter(isInner)) metas.add(meta);
  }

  const rigids = new Set<Type>();
  const vars = [...metas].map((meta, i) => {
    const rigid: Rigid = {
      kind: 'rigid',
      name: checker.freshName(String.fromCharCode(97 + (i % 26))),
      level: level + 1,
    };
    rigids.add((meta.solution = rigid));
    return rigid.name;
  });
  const params = checker.assume(context, givens);
  if (vars.length > 0) simplify(checker, waiting, checker.wanteds);
  else for (const wanted of waiting) checker.wanteds.push(wanted);

  const close = (type: Type): Type =>
    mapLeaves(type, (leaf) => (leaf.kind === 'rigid' && rigids.has(leaf) ? bound(leaf.name) : leaf));
  const closed = context.map((predicate) => mapPredicate(predicate, close));
  return { schemes: types.map((type) => (vars.length > 0 ? forall(vars, closed, close(type), true) : type)), params };
}

/** Without repeats, and without what follows from the rest through superclasses. */
function minimal(checker: Checker, predicates: readonly Predicate[]): Predicate[] {
  const distinct: Predicate[] = [];
  for (const predicate of predicates)
    if (!distinct.some((other) => samePredicate(other, predicate))) distinct.push(predicate);
  const implied = distinct.flatMap((predicate) => consequencesOf(checker.env, [predicate]).slice(1));
  return distinct.filter((predicate) => !implied.some((given) => samePredicate(given, predicate)));
}
