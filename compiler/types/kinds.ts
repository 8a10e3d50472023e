// Kind inference (Report §4.6). A kind variable is `bound`, so inside its declaration it agrees only with itself.
import { tupleSize } from '../core/builtin.ts';
import { knownTypes, STAR } from '../known.ts';
import { quote } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import { headOf } from '../scope/resolved.ts';
import { type Checker, Rejection } from './checker.ts';
import { count, printType, TypePrinter } from './print.ts';
import {
  apply,
  ARROW,
  asFunction,
  bound,
  con,
  constraintKind,
  forall,
  functionOf,
  isCon,
  type Kind,
  leavesOf,
  mapLeaves,
  meta,
  metasOf,
  prune,
  star,
  substitute,
  type Type,
  unknown,
  variablesOf,
} from './type.ts';
import { unify } from './unify.ts';
import { convert } from './written.ts';

const PLAIN_KINDS: readonly string[] = [STAR, ARROW, knownTypes.Constraint, knownTypes.Nat, knownTypes.Symbol];

/** Gives each of the type variables the kind that is written for it, or one that is yet to be found. */
export function introduce(checker: Checker, vars: readonly string[]): Kind[] {
  return vars.map((name) => {
    const written = checker.options.annotations.get(name);
    const kind = written ? writtenKind(checker, written) : meta(0);
    checker.kinds.set(name, kind);
    return kind;
  });
}

export function writtenKind(checker: Checker, written: Written.Type): Kind {
  checkKind(checker, written, star);
  const kind = convert(checker, written);
  const promoted = leavesOf([kind]).find((leaf) => leaf.kind === 'con' && !PLAIN_KINDS.includes(leaf.name));
  if (promoted) checker.need('DataKinds', `${printType(promoted)} as a kind`, written.at);
  return kind;
}

/** What nothing has constrained is `*`, unless PolyKinds leaves it open. */
export function defaultKinds(checker: Checker, kinds: readonly Kind[]): void {
  if (!checker.has('PolyKinds')) for (const unsolved of metasOf(kinds)) unsolved.solution = star;
}

/** The kind of a declaration, over all the variables that are left in it. */
export function generaliseKind(checker: Checker, kind: Kind): Kind {
  defaultKinds(checker, [kind]);
  for (const unsolved of metasOf([kind])) unsolved.solution ??= bound(checker.freshName('k'));
  return forall(
    variablesOf([kind]),
    [],
    mapLeaves(kind, (leaf) => leaf),
  );
}

/** The kind of one use of a type constructor. */
export function kindOf(checker: Checker, name: string): Kind {
  let kind = prune(checker.env.typeInfo(name).kind);
  while (kind.kind === 'forall') kind = prune(substitute(kind.body, new Map(kind.vars.map((each) => [each, meta(0)]))));
  return kind;
}

/** The kinds of the arguments that a type of this kind takes, and what it then is. */
export function kindParts(kind: Kind): { params: Kind[]; result: Kind } {
  const parts = asFunction(kind);
  if (!parts) return { params: [], result: kind };
  const { params, result } = kindParts(parts.result);
  return { params: [parts.param, ...params], result };
}

export function inferKind(checker: Checker, type: Written.Type): Kind {
  switch (type.kind) {
    case 'var':
      return checker.kinds.get(type.name) ?? unknown;
    case 'con':
      return kindOf(checker, type.name);
    case 'app': {
      if (tupleParts(type)) return inferTuple(checker, type);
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
    case 'kinded': {
      const kind = writtenKind(checker, type.annotation);
      checkKind(checker, type.type, kind);
      return kind;
    }
    case 'forall':
      introduce(checker, type.vars);
      for (const constraint of type.context) checkKind(checker, constraint, constraintKind);
      checkKind(checker, type.body, star);
      return star;
    case 'wildcard':
      return meta(0);
    case 'error':
      return unknown;
  }
}

function tupleParts(type: Written.Type): Written.Type[] | undefined {
  const { head, args } = headOf(type);
  return type.kind !== 'kinded' && head.kind === 'con' && tupleSize(head.name) === args.length ? args : undefined;
}

/** A tuple is a constraint if one of its parts is. */
function inferTuple(checker: Checker, type: Written.Type): Kind {
  const parts = tupleParts(type)!;
  const kinds = parts.map((part) => inferKind(checker, part));
  const kind = kinds.some((each) => isCon(each, knownTypes.Constraint)) ? constraintKind : star;
  parts.forEach((part, i) => expectKind(checker, part, kind, kinds[i]!));
  return kind;
}

export function checkKind(checker: Checker, type: Written.Type, expected: Kind): void {
  const wantsConstraint = isCon(expected, knownTypes.Constraint);
  const parts = wantsConstraint ? tupleParts(type) : undefined;
  if (parts) return parts.forEach((part) => checkKind(checker, part, expected));
  const { head, args } = headOf(type);
  const info = head.kind === 'con' ? checker.env.classInfo(head.name) : undefined;
  if (info && wantsConstraint && info.params.length !== args.length) {
    const takes = count(info.params.length, 'type');
    throw new Rejection(type.at, `the class ${quote(info.name)} takes ${takes}, but is given ${args.length}`);
  }
  expectKind(checker, type, expected, inferKind(checker, type));
}

function expectKind(checker: Checker, type: Written.Type, expected: Kind, found: Kind): void {
  const clash = unify(expected, found);
  if (!clash) return;
  const { head } = headOf(type);
  if (head.kind === 'con' && checker.env.classInfo(head.name) && isCon(expected, STAR))
    throw new Rejection(type.at, `${quote(head.name)} is a class, but a type is needed here`);
  const printer = new TypePrinter([expected, found]);
  const kinds = `expected a type of kind ${printer.type(expected)}, but ${printType(asWritten(type))} has kind ${printer.type(found)}`;
  const lacksArgument = asFunction(found) && !asFunction(expected) && clash.reason === 'different';
  throw new Rejection(type.at, lacksArgument ? `${kinds}\nit needs another argument` : kinds);
}

/** A class applied to types, as one type. */
export function asType({ at, className, types }: Written.Constraint): Written.Type {
  return types.reduce<Written.Type>((fn, arg) => ({ kind: 'app', at, fn, arg }), { kind: 'con', at, name: className });
}

function asWritten(type: Written.Type): Type {
  if (type.kind === 'app') return apply(asWritten(type.fn), [asWritten(type.arg)]);
  if (type.kind === 'kinded') return asWritten(type.type);
  return type.kind === 'con' ? con(type.name) : type.kind === 'var' ? bound(type.name) : unknown;
}
