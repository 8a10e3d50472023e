// `maximum` and `minimum` are hidden methods of Ord. Their defaults use `<=`, which costs fewer cycles and agrees with
// the default `max` and `min`. An instance with its own `max` or `min` gets the version that calls it.
import { knownValues } from '../known.ts';
import { type MethodBinding, plainClause } from '../scope/resolved.ts';

const FOLLOWERS = new Map([
  [knownValues.max, { name: knownValues.greatestOf, body: knownValues.greatestByMax }],
  [knownValues.min, { name: knownValues.leastOf, body: knownValues.leastByMin }],
]);

/** An instance's methods, and the hidden ones that follow from them. */
export function withExtremes(methods: readonly MethodBinding[]): MethodBinding[] {
  return methods.flatMap((method): MethodBinding[] => {
    const { at } = method;
    const follower = FOLLOWERS.get(method.name);
    if (!follower) return [method];
    const clauses = [plainClause([], { kind: 'var', at, name: follower.body })];
    return [method, { kind: 'function', at, name: follower.name, clauses }];
  });
}
