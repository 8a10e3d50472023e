// Types as users write them: synonyms, families, and the rules for a well-formed signature.
import { quote, sourceName } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import { headOf } from '../scope/resolved.ts';
import type { Position } from '../source/diagnostic.ts';
import { checkUnambiguous } from './ambiguity.ts';
import { type Checker, Rejection } from './checker.ts';
import { ABSTRACT, hasDictionary, predicatesOf } from './constraints.ts';
import { checkKind, defaultKinds } from './kinds.ts';
import { count, printPredicate, printType } from './print.ts';
import {
  apply,
  ARROW,
  bound,
  con,
  forall,
  hasUnknown,
  isPolymorphic,
  mentions,
  pairUp,
  type Predicate,
  prune,
  spine,
  star,
  substitute,
  type Type,
  unknown,
} from './type.ts';
import { isUnboxedTuple, isUnlifted } from './unlifted.ts';

type Scoped = ReadonlyMap<string, Type>;

/** The meaning of a type whose kinds are right. `scoped` holds the type variables that stand for a type already. */
export function convert(checker: Checker, type: Written.Type, scoped?: Scoped): Type {
  const { head, args: written } = headOf(type);
  const args = written.map((arg) => convert(checker, arg, scoped));
  if (head.kind !== 'con' || head.name !== ARROW)
    args.forEach((arg, i) => checkArgument(checker, head, arg, written[i]!.at));
  switch (head.kind) {
    case 'var':
      return apply(scoped?.get(head.name) ?? bound(head.name), args);
    case 'con':
      return applyConstructor(checker, head.name, args, head.at);
    case 'forall': {
      // A signature that is read again must not see the rigid variables of its last use.
      for (const name of head.vars) checker.typeVariables.delete(name);
      const context = convertContext(checker, head.context, scoped);
      const polymorphic = forall(head.vars, context, convert(checker, head.body, scoped));
      checkUnambiguous(checker, polymorphic, head.context[0]?.at ?? head.at);
      return polymorphic;
    }
    case 'wildcard':
      return apply(checker.fresh(), args);
    default:
      return unknown;
  }
}

function checkArgument(checker: Checker, head: Written.Type, arg: Type, at: Position): void {
  if (isPolymorphic(arg))
    throw new Rejection(at, `the polymorphic type ${printType(arg)} cannot be the argument of a type`);
  const takesAny = head.kind === 'con' && (isUnboxedTuple(head.name) || checker.env.typeInfo(head.name).synonymOf);
  if (isUnlifted(arg) && !takesAny)
    throw new Rejection(at, `the unboxed type ${printType(arg)} cannot be the argument of a type`);
}

function applyConstructor(checker: Checker, name: string, args: readonly Type[], at: Position): Type {
  const { synonymOf, family, params } = checker.env.typeInfo(name);
  if (!synonymOf && (!family || family === 'data')) return apply(con(name), args);
  if (synonymOf?.kind === 'unknown') return unknown;
  if (args.length < params.length) {
    const needs = `needs ${count(params.length, 'argument')}, but has ${args.length}`;
    throw new Rejection(at, `the ${family ? 'family' : 'synonym'} ${quote(name)} ${needs}`);
  }
  const [own, more] = [args.slice(0, params.length), args.slice(params.length)];
  if (!synonymOf) return apply({ kind: 'family', name, args: own }, more);
  const expansion = substitute(synonymOf, pairUp(params, own), (each) => checker.freshName(sourceName(each)));
  const usesAll = params.every((param) => mentions(synonymOf, param));
  return apply(usesAll ? { kind: 'alias', name, args: own, expansion } : expansion, more);
}

export function convertContext(
  checker: Checker,
  context: readonly Written.Type[],
  scoped?: Scoped,
  flexible = false,
): Predicate[] {
  return context.flatMap((written) => {
    const predicates = predicatesOf(convert(checker, written, scoped));
    const { head, args } = headOf(written);
    if (head.kind === 'var') checker.need('ConstraintKinds', 'a constraint that is a variable', written.at);
    const [predicate] = predicates;
    const isClass = head.kind === 'con' && predicate?.className === head.name && predicate.className !== ABSTRACT;
    if (!isClass || flexible || !hasDictionary(predicate) || checker.has('FlexibleContexts')) return predicates;
    if (args.every((type) => !['con', 'family'].includes(spine(convert(checker, type)).head.kind))) return predicates;
    throw new Rejection(
      written.at,
      `the constraint ${printPredicate(predicate)} is not on a type variable, so it needs {-# LANGUAGE FlexibleContexts #-}`,
    );
  });
}

/** The type that a signature gives. One with a reported mistake in it says nothing at all. */
export function signatureType(checker: Checker, type: Written.Type, scoped: Scoped = checker.typeVariables): Type {
  checkKind(checker, type, star);
  if (type.kind === 'forall')
    defaultKinds(
      checker,
      type.vars.map((name) => checker.kinds.get(name)!),
    );
  const converted = convert(checker, type, scoped);
  return hasUnknown([prune(converted)]) ? unknown : converted;
}
