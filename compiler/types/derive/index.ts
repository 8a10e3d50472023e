// Derived instances (Report §4.3.3, chapter 11): which are asked for, and by what strategy.
import { knownTypes } from '../../known.ts';
import { quote, sourceName } from '../../scope/names.ts';
import type * as Written from '../../scope/resolved.ts';
import type { Position } from '../../source/diagnostic.ts';
import { type Checker, Rejection } from '../checker.ts';
import { coercible, newtypeOf, unwrap } from '../coercible.ts';
import { consequencesOf } from '../constraints.ts';
import type { InstanceSource } from '../dictionaries.ts';
import type { Instance } from '../environment.ts';
import { completeFamilies } from '../families.ts';
import { addInstance, readInstance, type Unnamed } from '../instances.ts';
import { asType, checkKind, inferKind, introduce, kindOf, kindParts } from '../kinds.ts';
import { findInstance } from '../lookup.ts';
import { printPredicate, printType } from '../print.ts';
import {
  apply,
  constraintKind,
  functionOf,
  hasUnknown,
  leavesOf,
  mentions,
  meta,
  prune,
  samePredicate,
  sameType,
  spine,
  substitute,
  type Type,
  variablesOf,
} from '../type.ts';
import { unify } from '../unify.ts';
import { convert } from '../written.ts';
import { Code } from './code.ts';
import { inferContexts, type Request } from './contexts.ts';
import { NEVER_BORROWED, stockFor, stockPlan } from './stock.ts';

/** A `data` declaration or an instance of a data family, with the type that it declares. */
export interface Declared {
  readonly decl: Written.DataDecl;
  readonly type: Type;
}

/** Enters the instances that `deriving` clauses and declarations ask for, and gives those that need dictionaries. */
export function declareDerived(
  checker: Checker,
  module: Written.Module,
  declared: readonly Declared[],
): InstanceSource[] {
  const attempt = (at: Position, className: string, read: () => Request | undefined): Request[] => {
    if (className === knownTypes.Typeable) return [];
    const request = checker.recovering(at, read);
    if (!request) checker.env.own.lostInstances.add(sourceName(className));
    return request ? [request] : [];
  };
  const standalone = module.instances.flatMap((decl) =>
    decl.methods !== 'derived'
      ? []
      : attempt(decl.at, decl.head.className, () => {
          const instance = readInstance(checker, decl);
          return instance && plan(checker, module.name, decl.head.at, instance, decl.strategy, true);
        }),
  );
  const clauses = declared.flatMap(({ decl, type }) =>
    decl.deriving.flatMap((derivation) =>
      attempt(derivation.head.at, derivation.head.className, () => {
        const instance = readClause(checker, derivation, type);
        return instance && plan(checker, module.name, derivation.head.at, instance, derivation.strategy, false);
      }),
    ),
  );
  const sound = inferContexts(checker, clauses);
  const shared = shareDictionaries(checker, sound);
  return [...standalone, ...sound.filter((request) => !shared.has(request))].map(({ at, instance, via, methods }) => ({
    at,
    instance,
    methods: via ? { via } : () => methods?.(new Code(at, (text) => checker.freshName(text))) ?? [],
  }));
}

/** The instance for `type`, less as many of its last arguments as the class's kind asks. */
function readClause(checker: Checker, { vars, head }: Written.Derivation, type: Type): Unnamed | undefined {
  const { at, className } = head;
  if (!checker.env.classInfo(className))
    throw new Rejection(at, `${quote(className)} is not a class, so it cannot be derived`);
  introduce(checker, vars);
  const wanted = meta(0);
  if (unify(functionOf([wanted], constraintKind), inferKind(checker, asType(head))))
    throw new Rejection(
      at,
      `a class in a \`deriving\` clause must be given all its types but the last, and ${quote(className)} is not`,
    );
  const { head: constructor, args } = spine(type);
  if (constructor.kind !== 'con') return undefined;
  const kept = args.length - kindParts(wanted).params.length;
  const { params, result } = kindParts(kindOf(checker, constructor.name));
  if (kept < 0 || unify(wanted, functionOf(params.slice(kept), result)))
    throw new Rejection(
      at,
      `${quote(className)} is for types of kind ${printType(wanted)}, so it cannot be derived for ${quote(constructor.name)}`,
    );
  const types = [...head.types.map((each) => convert(checker, each)), apply(constructor, args.slice(0, kept))];
  const dropped = args.slice(kept).map(prune);
  if (dropped.some((arg) => arg.kind !== 'bound' || types.some((each) => mentions(each, arg.name))))
    throw new Rejection(
      at,
      `${quote(className)} cannot be derived, since the last arguments of ${printType(type)} are not free to vary`,
    );
  return hasUnknown(types)
    ? undefined
    : { vars: [...new Set([...variablesOf(types), ...vars])], context: [], head: { className, types } };
}

function plan(
  checker: Checker,
  module: string,
  at: Position,
  unnamed: Unnamed,
  written: Written.Strategy | undefined,
  isStandalone: boolean,
): Request {
  const { env } = checker;
  const { head } = unnamed;
  const { className, types } = head;
  const subject = types.at(-1);
  const strategy = written?.kind ?? defaultStrategy(checker, className, subject);
  const enter = (via?: Type): Instance => {
    const instance = addInstance(checker, module, at, unnamed);
    completeFamilies(checker, at, head, [], via);
    return instance;
  };
  if (strategy === 'anyclass') {
    checker.need('DeriveAnyClass', '`anyclass`', at);
    const { params, methods } = env.classInfo(className)!;
    const chosen = new Map(params.map((param, i) => [param, types[i]!]));
    const needs = methods.flatMap(({ defaultType }) => {
      const scheme = defaultType && prune(defaultType);
      if (scheme?.kind !== 'forall') return [];
      const outer = scheme.context.filter(
        (predicate) => !variablesOf(predicate.types).some((name) => scheme.vars.includes(name)),
      );
      return outer.map((predicate) => ({
        ...predicate,
        types: predicate.types.map((type) => substitute(type, chosen)),
      }));
    });
    return { at, instance: enter(), needs };
  }
  if (!subject)
    throw new Rejection(at, `${quote(className)} has no parameter, so it can be derived only by \`anyclass\``);
  const family = env.constructorsAt(subject);
  if (written?.kind !== 'via' && family.some(({ name }) => !checker.options.isVisible(name) && /^\p{Lu}/u.test(name)))
    throw new Rejection(
      at,
      `${printPredicate(head)} cannot be derived where the constructors of its type are not all in scope`,
    );
  if (strategy === 'stock') {
    const stock = stockPlan(checker, at, head, family, isStandalone);
    const instance = enter();
    stock.declare?.();
    return { at, instance, needs: stock.needs, methods: stock.methods };
  }
  const via =
    written?.kind === 'via'
      ? viaType(checker, written.type, head.className)
      : wrappedType(checker, at, className, subject);
  return {
    at,
    instance: enter(via),
    via,
    isWrapped: strategy === 'newtype',
    needs: [{ className, types: [...types.slice(0, -1), via] }],
  };
}

function defaultStrategy(checker: Checker, className: string, subject: Type | undefined): Written.Strategy['kind'] {
  const isStock = stockFor(className) !== undefined;
  const info = subject && newtypeOf(checker.env, subject);
  const anyClass = checker.has('DeriveAnyClass');
  if (!info || NEVER_BORROWED.includes(className)) return !isStock && anyClass ? 'anyclass' : 'stock';
  if (anyClass) return isStock ? 'stock' : 'anyclass';
  return !isStock || (checker.has('GeneralizedNewtypeDeriving') && unwrap(info, subject)) ? 'newtype' : 'stock';
}

function wrappedType(checker: Checker, at: Position, className: string, subject: Type): Type {
  const info = newtypeOf(checker.env, subject);
  if (!info) throw new Rejection(at, `${printType(subject)} is not a newtype`);
  checker.need('GeneralizedNewtypeDeriving', `deriving ${quote(className)} for a newtype`, at);
  const wrapped = unwrap(info, subject);
  if (wrapped) return wrapped;
  throw new Rejection(
    at,
    `${quote(className)} cannot be derived, since what ${printType(subject)} wraps does not end in its last parameters`,
  );
}

function viaType(checker: Checker, written: Written.Type, className: string): Type {
  checkKind(checker, written, kindParts(kindOf(checker, className)).params.at(-1) ?? meta(0));
  return convert(checker, written);
}

/**
 * A newtype takes the very dictionary of the type that it wraps, which costs nothing, if it does so for the superclasses
 * too. Otherwise they would be the wrapped type's, and not its own.
 */
function shareDictionaries(checker: Checker, requests: readonly Request[]): Set<Request> {
  const { env } = checker;
  const sharing = new Set(
    requests.filter(({ via, isWrapped, instance }) => {
      const own = spine(instance.head.types.at(-1) ?? meta(0)).head;
      return (
        isWrapped &&
        !leavesOf([via!]).some((leaf) => sameType(leaf, own)) &&
        env.classInfo(instance.head.className)!.families.length === 0
      );
    }),
  );
  for (const request of sharing) {
    const { head } = request.instance;
    const subject = head.types.at(-1)!;
    const supers = consequencesOf(env, [head]).filter(
      (each) =>
        each.className !== knownTypes.Force &&
        !samePredicate(each, head) &&
        each.types.some((type) => sameType(type, subject)),
    );
    const isShared = (name: string | undefined): boolean =>
      requests.some((other) => other.instance.name === name && other.isWrapped);
    if (!supers.every((each) => isShared(findInstance(env, each)?.instance.name))) sharing.delete(request);
  }
  for (const { at, instance, via } of sharing) {
    env.addInstance({ ...instance, via });
    checkRoles(checker, at, instance, via!);
  }
  return sharing;
}

/** Each method's type must be the same but for the newtype, which it is not if that stands under a type variable. */
function checkRoles(checker: Checker, at: Position, { vars, context, head }: Instance, via: Type): void {
  const { params, methods } = checker.env.classInfo(head.className)!;
  checker.recovering(at, () => {
    const { rigids } = checker.open(vars, context);
    for (const { name, type } of methods) {
      const typeAt = (types: readonly Type[]): Type =>
        substitute(type, new Map(params.map((param, i) => [param, substitute(types[i]!, rigids)])));
      checker.want(
        coercible(typeAt([...head.types.slice(0, -1), via]), typeAt(head.types)),
        at,
        () => `deriving ${quote(name)} for ${printPredicate(head)}`,
      );
    }
  });
}
