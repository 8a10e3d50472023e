// Types as users write them: kind inference (Report §4.6), synonyms, and the rules for a well-formed signature.
import { quote } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import type { Position } from '../source/diagnostic.ts';
import { type Checker, Rejection } from './checker.ts';
import { printPredicate, printType, TypePrinter } from './print.ts';
import {
  apply,
  asFunction,
  bound,
  con,
  forall,
  functionOf,
  hasUnknown,
  type Kind,
  mentions,
  meta,
  metasOf,
  pairUp,
  type Predicate,
  prune,
  spine,
  star,
  substitute,
  type Type,
  unknown,
} from './type.ts';
import { unify } from './unify.ts';

/** Gives each of the type variables a kind that is yet to be found. */
export function introduce(checker: Checker, vars: readonly string[]): Kind[] {
  return vars.map((name) => {
    const kind = meta(0);
    checker.kinds.set(name, kind);
    return kind;
  });
}

/** What nothing has constrained is `*`. */
export function defaultKinds(kinds: readonly Kind[]): void {
  for (const unsolved of metasOf(kinds)) unsolved.solution = star;
}

function inferKind(checker: Checker, type: Written.Type): Kind {
  switch (type.kind) {
    case 'var':
      return checker.kinds.get(type.name) ?? unknown;
    case 'con':
      return checker.env.typeInfo(type.name).kind;
    case 'app': {
      const [param, result] = [meta(0), meta(0)];
      if (unify(functionOf([param], result), inferKind(checker, type.fn))) {
        throw new Rejection(
          type.at,
          `${printType(asWritten(type))} gives ${printType(asWritten(type.fn))} an argument that it does not take`,
        );
      }
      checkKind(checker, type.arg, param);
      return result;
    }
    case 'forall':
      introduce(checker, type.vars);
      for (const constraint of type.context) checkConstraintKinds(checker, constraint);
      checkKind(checker, type.body, star);
      return star;
    case 'error':
      return unknown;
  }
}

export function checkKind(checker: Checker, type: Written.Type, expected: Kind): void {
  const found = inferKind(checker, type);
  const clash = unify(expected, found);
  if (!clash) return;
  const printer = new TypePrinter([expected, found]);
  const kinds = `expected a type of kind ${printer.type(expected)}, but ${printType(asWritten(type))} has kind ${printer.type(found)}`;
  const lacksArgument = asFunction(found) && !asFunction(expected) && clash.reason === 'different';
  throw new Rejection(type.at, lacksArgument ? `${kinds}\nit needs another argument` : kinds);
}

export function checkConstraintKinds(checker: Checker, { at, className, types }: Written.Constraint): void {
  const { kinds } = checker.env.classInfo(className)!;
  if (kinds.length !== types.length) {
    throw new Rejection(
      at,
      `the class ${quote(className)} takes ${count(kinds.length, 'type')}, but is given ${types.length}`,
    );
  }
  types.forEach((type, i) => checkKind(checker, type, kinds[i]!));
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

function asWritten(type: Written.Type): Type {
  if (type.kind === 'app') return apply(asWritten(type.fn), [asWritten(type.arg)]);
  return type.kind === 'con' ? con(type.name) : type.kind === 'var' ? bound(type.name) : unknown;
}

/** The meaning of a type whose kinds are right. `scoped` holds the type variables that stand for a type already. */
export function convert(checker: Checker, type: Written.Type, scoped?: ReadonlyMap<string, Type>): Type {
  const args: Type[] = [];
  let head = type;
  for (; head.kind === 'app'; head = head.fn) args.unshift(convert(checker, head.arg, scoped));
  switch (head.kind) {
    case 'var':
      return apply(scoped?.get(head.name) ?? bound(head.name), args);
    case 'con':
      return expandSynonym(checker, head.name, args, head.at) ?? apply(con(head.name), args);
    case 'forall': {
      // A signature that is read again must not see the rigid variables of its last use.
      for (const name of head.vars) checker.typeVariables.delete(name);
      const context = head.context.map((constraint) => convertConstraint(checker, constraint, scoped));
      const body = convert(checker, head.body, scoped);
      if (context.every(({ className }) => checker.env.classInfo(className)!.dependencies.length === 0))
        head.context.forEach(({ at }, i) => checkUnambiguous(at, head.vars, context[i]!, body));
      return forall(head.vars, context, body);
    }
    case 'error':
      return unknown;
  }
}

function expandSynonym(checker: Checker, name: string, args: readonly Type[], at: Position): Type | undefined {
  const { synonymOf, params } = checker.env.typeInfo(name);
  if (!synonymOf) return undefined;
  if (synonymOf.kind === 'unknown') return unknown;
  if (args.length < params.length) {
    throw new Rejection(
      at,
      `the synonym ${quote(name)} needs ${count(params.length, 'argument')}, but has ${args.length}`,
    );
  }
  const own = args.slice(0, params.length);
  const expansion = substitute(synonymOf, pairUp(params, own));
  const usesAll = params.every((param) => mentions(synonymOf, param));
  return apply(usesAll ? { kind: 'alias', name, args: own, expansion } : expansion, args.slice(params.length));
}

export function convertConstraint(
  checker: Checker,
  { at, className, types }: Written.Constraint,
  scoped?: ReadonlyMap<string, Type>,
): Predicate {
  const predicate = { className, types: types.map((type) => convert(checker, type, scoped)) };
  const onConstructor = types.some((type) => spine(convert(checker, type)).head.kind === 'con');
  if (onConstructor && !checker.options.extensions.has('FlexibleContexts')) {
    throw new Rejection(
      at,
      `the constraint ${printPredicate(predicate)} is not on a type variable, so it needs {-# LANGUAGE FlexibleContexts #-}`,
    );
  }
  return predicate;
}

function checkUnambiguous(at: Position, vars: readonly string[], predicate: Predicate, body: Type): void {
  const loose = vars.find((name) => predicate.types.some((type) => mentions(type, name)) && !mentions(body, name));
  if (loose !== undefined && !hasUnknown([body])) {
    throw new Rejection(
      at,
      `the constraint ${printPredicate(predicate)} is ambiguous: ${quote(loose)} is not in the type after \`=>\``,
    );
  }
}

/** The type that a signature gives. One with a reported mistake in it says nothing at all. */
export function signatureType(checker: Checker, type: Written.Type): Type {
  checkKind(checker, type, star);
  if (type.kind === 'forall') defaultKinds(type.vars.map((name) => checker.kinds.get(name)!));
  const converted = convert(checker, type, checker.typeVariables);
  return hasUnknown([prune(converted)]) ? unknown : converted;
}
