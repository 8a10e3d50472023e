// Constraints: those of classes, which have dictionaries; equalities and coercions, which need none; and those that a
// variable or a family stands for, which always have one, whatever they turn out to be.
import { tupleName, tupleSize } from '../core/builtin.ts';
import { EQUALITY, knownTypes } from '../known.ts';
import { type Environment, superclassSelector } from './environment.ts';
import { applied, reference, type Term } from './terms.ts';
import { apply, con, pairUp, type Predicate, spine, substitutePredicate, type Type } from './type.ts';

/** The class of a constraint such as `c a`, which is its one type. */
export const ABSTRACT = '';

export interface Given {
  readonly predicate: Predicate;
  readonly evidence: Term;
}

export function hasDictionary({ className }: Predicate): boolean {
  return className !== EQUALITY && className !== knownTypes.Coercible;
}

/** What a type of kind `Constraint` asks for. */
export function predicatesOf(constraint: Type): Predicate[] {
  const { head, args } = spine(constraint);
  if (head.kind !== 'con') return [{ className: ABSTRACT, types: [constraint] }];
  return tupleSize(head.name) === undefined ? [{ className: head.name, types: args }] : args.flatMap(predicatesOf);
}

/** The one predicate that an abstract constraint has turned out to be, if it has. A tuple is a nest of pairs. */
export function revealed(constraint: Type): Predicate | undefined {
  const { head, args } = spine(constraint);
  if (head.kind !== 'con') return undefined;
  if (tupleSize(head.name) === undefined) return { className: head.name, types: args };
  const [first, ...rest] = args;
  if (!first) return { className: knownTypes.Trivial, types: [] };
  return {
    className: knownTypes.Both,
    types: [first, rest.length === 1 ? rest[0]! : apply(con(tupleName(rest.length)), rest)],
  };
}

/** `given`, and all that follows from it through superclasses. */
export function withSuperclasses(env: Environment, given: Given, normalise = (type: Type): Type => type): Given[] {
  const { className, types } = given.predicate;
  if (className === ABSTRACT) {
    const predicate = revealed(normalise(types[0]!));
    return predicate ? withSuperclasses(env, { ...given, predicate }, normalise) : [given];
  }
  const { params = [], supers = [] } = env.classInfo(className) ?? {};
  const inherited = supers.flatMap((predicate, i) => {
    const evidence = applied(reference(superclassSelector(className, i)), [given.evidence]);
    return withSuperclasses(
      env,
      { predicate: substitutePredicate(predicate, pairUp(params, types)), evidence },
      normalise,
    );
  });
  return [given, ...inherited];
}

/** The predicates that follow from `context`, with its own. */
export function consequencesOf(env: Environment, context: readonly Predicate[]): Predicate[] {
  const evidence = reference('');
  return context
    .flatMap((predicate) => withSuperclasses(env, { predicate, evidence }))
    .map(({ predicate }) => predicate);
}
