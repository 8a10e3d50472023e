// The heads of instance declarations (Report §4.3.2): the rules that they must keep, and their entry in the environment.
import { knownTypes } from '../known.ts';
import { qualify, quote, sourceName } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import type { Position } from '../source/diagnostic.ts';
import { settledBy } from './ambiguity.ts';
import { type Checker, Rejection } from './checker.ts';
import { hasDictionary } from './constraints.ts';
import { pick } from './dependencies.ts';
import type { Instance } from './environment.ts';
import { asType, checkKind, defaultKinds, introduce } from './kinds.ts';
import { match, overlap, renamedApart } from './match.ts';
import { printPredicate, printType } from './print.ts';
import {
  constraintKind,
  follow,
  hasFamily,
  hasUnknown,
  isPolymorphic,
  leavesOf,
  type Predicate,
  prune,
  spine,
  type Type,
  variablesOf,
} from './type.ts';
import { convert, convertContext } from './written.ts';

export type Unnamed = Omit<Instance, 'name'>;

const SOLVED_BY_COMPILER: readonly string[] = [knownTypes.Coercible, knownTypes.KnownNat, knownTypes.KnownSymbol];

/** The head and context of `decl`; nothing if a mistake in them has been reported. */
export function readInstance(checker: Checker, decl: Written.InstanceDecl): Unnamed | undefined {
  const { vars, overlap: pragma } = decl;
  const { className, at } = decl.head;
  if (!checker.env.classInfo(className) || SOLVED_BY_COMPILER.includes(className))
    throw new Rejection(at, `${quote(className)} cannot be given an instance`);
  const kinds = introduce(checker, vars);
  for (const constraint of [asType(decl.head), ...decl.context]) checkKind(checker, constraint, constraintKind);
  defaultKinds(checker, kinds);
  const head = { className, types: decl.head.types.map((type) => convert(checker, type)) };
  const context = convertContext(checker, decl.context, undefined, checker.has('UndecidableInstances'));
  if (hasUnknown([head, ...context].flatMap(({ types }) => types))) return undefined;
  const instance = {
    vars,
    context,
    head,
    overlap: pragma ?? (checker.has('IncoherentInstances') ? 'incoherent' : undefined),
  };
  if (className === knownTypes.Typeable && decl.methods !== 'derived')
    throw new Rejection(at, 'every type is `Typeable` already');
  checkHead(checker, at, head);
  if (!checker.has('UndecidableInstances')) checkTermination(at, instance);
  checkCoverage(checker, at, instance);
  return instance;
}

function checkHead(checker: Checker, at: Position, head: Predicate): void {
  const odd = head.types.find((type) => hasFamily([type]) || isPolymorphic(type));
  if (odd)
    throw new Rejection(at, `an instance cannot be for ${printType(odd)}, since it has a family or a \`forall\` in it`);
  if (head.types.length !== 1) checker.need('MultiParamTypeClasses', `the instance ${printPredicate(head)}`, at);
  if (checker.has('FlexibleInstances')) return;
  if (
    !head.types.every((type) => isPlain(type) && (follow(type).kind !== 'alias' || checker.has('TypeSynonymInstances')))
  ) {
    const rule = 'is not for a data type applied to distinct variables';
    throw new Rejection(
      at,
      `the instance ${printPredicate(head)} ${rule}, so it needs {-# LANGUAGE FlexibleInstances #-}`,
    );
  }
}

function isPlain(type: Type): boolean {
  const { head, args } = spine(type);
  const names = args.map(prune).flatMap((arg) => (arg.kind === 'bound' ? [arg.name] : []));
  return head.kind === 'con' && new Set(names).size === args.length;
}

const UNDECIDABLE = 'The extension UndecidableInstances permits this.';

/** Paterson's conditions. */
function checkTermination(at: Position, { head, context }: Unnamed): void {
  const constraints = context.filter(
    (predicate) => hasDictionary(predicate) && predicate.className !== knownTypes.Typeable,
  );
  const loose = variablesOf(constraints.flatMap(({ types }) => types)).find(
    (name) => !variablesOf(head.types).includes(name),
  );
  if (loose !== undefined)
    throw new Rejection(at, `${quote(loose)} is in the context of this instance but not in its head\n${UNDECIDABLE}`);
  const size = ({ types }: Predicate): number => leavesOf(types).length;
  const large = constraints.find((each) => (size(each) >= size(head) && size(each) > 0) || hasFamily(each.types));
  if (!large) return;
  const problem = `the constraint ${printPredicate(large)} is no smaller than the instance, so the search for it might not end`;
  throw new Rejection(at, `${problem}\n${UNDECIDABLE}`);
}

/** The left of each functional dependency must settle its right, and the head must settle the context. */
function checkCoverage(checker: Checker, at: Position, { head, context }: Unnamed): void {
  const { env } = checker;
  for (const { from, to } of env.classInfo(head.className)!.dependencies) {
    const direct = variablesOf(pick(head.types, from));
    const liberal = settledBy(env, context, new Set(direct));
    const loose = variablesOf(pick(head.types, to)).find(
      (name) => !(checker.has('UndecidableInstances') ? liberal.has(name) : direct.includes(name)),
    );
    if (loose === undefined) continue;
    const problem = `the instance ${printPredicate(head)} breaks a functional dependency: nothing on its left settles ${quote(loose)}`;
    throw new Rejection(at, liberal.has(loose) ? `${problem}\n${UNDECIDABLE}` : problem);
  }
  const settled = settledBy(env, context, new Set(variablesOf(head.types)));
  const loose = variablesOf(context.flatMap(({ types }) => types)).find((name) => !settled.has(name));
  if (loose !== undefined && !checker.has('AllowAmbiguousTypes'))
    throw new Rejection(at, `${quote(loose)} is in the context of this instance but not in its head`);
}

/** Names the instance and enters it, unless it is there already. */
export function addInstance(checker: Checker, module: string, at: Position, unnamed: Unnamed): Instance {
  const { env } = checker;
  const { className, types } = unnamed.head;
  if (env.instancesOf(className, types[0]).some(({ head }) => match(head.types, types) && match(types, head.types)))
    throw new Rejection(at, `there is an instance ${printPredicate(unnamed.head)} already`);
  const apart = types.map(renamedApart);
  for (const { from, to } of env.classInfo(className)!.dependencies) {
    const agreeOn = (places: readonly number[], { head }: Instance): boolean =>
      !!overlap(pick(apart, places), pick(head.types, places));
    const rival = env.instancesOf(className).find((other) => agreeOn(from, other) && !agreeOn([...from, ...to], other));
    if (rival)
      throw new Rejection(
        at,
        `the instances ${printPredicate(unnamed.head)} and ${printPredicate(rival.head)} together break a functional dependency`,
      );
  }
  const spell = (name: string): string => sourceName(name).replaceAll(/["\s]/g, '');
  const constructors = leavesOf(types).flatMap((leaf) => (leaf.kind === 'con' ? [spell(leaf.name)] : []));
  let name = qualify(module, [sourceName(className), ...constructors].join('@'));
  while (env.own.instances.has(name) || (constructors.length === 0 && name === className)) name += "'";
  const instance = { ...unnamed, name };
  env.addInstance(instance);
  return instance;
}
