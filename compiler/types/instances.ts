// Instance declarations (Report §4.3.2): their heads enter the environment, and their bodies become dictionaries.
import { knownTypes, knownValues } from '../known.ts';
import { qualify, quote, sourceName } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import type { Position } from '../source/diagnostic.ts';
import { checkSigned, withWantedsSimplified } from './bindings.ts';
import { type Checker, Rejection } from './checker.ts';
import type { ClassInfo, Instance } from './environment.ts';
import { printPredicate } from './print.ts';
import { abstracted, applied, type Binding, reference, type Term } from './terms.ts';
import {
  follow,
  hasUnknown,
  leavesOf,
  mentions,
  pairUp,
  type Predicate,
  prune,
  spine,
  substitute,
  substitutePredicate,
  type Type,
} from './type.ts';
import { match } from './unify.ts';
import { checkConstraintKinds, convert, convertConstraint, defaultKinds, introduce } from './written.ts';

/** An instance with the source of its methods. */
export interface InstanceSource {
  readonly at: Position;
  readonly instance: Instance;
  readonly methods: readonly Written.FunctionBinding[] | 'derived';
}

export interface DictionaryTerm {
  readonly name: string;
  readonly className: string;
  /** The constructor of the instance's first type. */
  readonly typeName?: string;
  readonly params: readonly string[];
  /** The superclasses' dictionaries and then the methods. Each is a global applied to dictionaries. */
  readonly fields: readonly Term[];
}

export function declareInstance(
  checker: Checker,
  module: string,
  decl: Written.InstanceDecl,
): InstanceSource | undefined {
  const { at, vars, methods } = decl;
  const instance = checker.recovering(at, () => {
    const kinds = introduce(checker, vars);
    for (const constraint of [decl.head, ...decl.context]) checkConstraintKinds(checker, constraint);
    defaultKinds(kinds);
    const head = { className: decl.head.className, types: decl.head.types.map((type) => convert(checker, type)) };
    const context = decl.context.map((constraint) => convertConstraint(checker, constraint));
    if (hasUnknown([head, ...context].flatMap(({ types }) => types))) return undefined;
    checkShape(checker, decl, head, context);
    return addInstance(checker, module, decl.head.at, { vars, context, head });
  });
  if (!instance) checker.env.own.lostInstances.add(sourceName(decl.head.className));
  return instance && { at, instance, methods };
}

function checkShape(
  checker: Checker,
  decl: Written.InstanceDecl,
  head: Predicate,
  context: readonly Predicate[],
): void {
  const { extensions } = checker.options;
  const { at } = decl.head;
  if (head.className === knownTypes.Typeable) throw new Rejection(at, 'every type is `Typeable` already');
  if (extensions.has('UndecidableInstances')) return;
  const loose = decl.vars.find((name) => !head.types.some((type) => mentions(type, name)));
  if (loose !== undefined)
    throw new Rejection(at, `${quote(loose)} is in the context of this instance but not in its head`);
  const size = ({ types }: Predicate): number => leavesOf(types).length;
  const large = context.find((predicate) => size(predicate) >= size(head));
  if (large)
    throw new Rejection(
      at,
      `the constraint ${printPredicate(large)} is no smaller than the instance, so the search for it might not end`,
    );
  if (extensions.has('FlexibleInstances')) return;
  if (
    !head.types.every(
      (type) => isPlain(type) && (follow(type).kind !== 'alias' || extensions.has('TypeSynonymInstances')),
    )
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

/** Names the instance and enters it, unless it is there already. */
export function addInstance(checker: Checker, module: string, at: Position, unnamed: Omit<Instance, 'name'>): Instance {
  const { className, types } = unnamed.head;
  if (
    checker.env
      .instancesOf(className, types[0])
      .some(({ head }) => match(head.types, types) && match(types, head.types))
  ) {
    throw new Rejection(at, `there is an instance ${printPredicate(unnamed.head)} already`);
  }
  const constructors = leavesOf(types).flatMap((leaf) => (leaf.kind === 'con' ? [sourceName(leaf.name)] : []));
  let name = qualify(module, [sourceName(className), ...constructors].join('@'));
  while (checker.env.own.instances.has(name)) name += "'";
  const instance = { ...unnamed, name };
  checker.env.addInstance(instance);
  return instance;
}

export function defaultMethodName(method: string): string {
  return `${method}@default`;
}

export function checkDefaultMethods(checker: Checker, decl: Written.ClassDecl): Binding[] {
  return decl.defaults.flatMap((binding) => {
    const check = (): Term => checkSigned(checker, binding, checker.env.value(binding.name)!);
    const term = checker.recovering(binding.at, () => withWantedsSimplified(checker, check));
    return term ? [{ kind: 'value', name: defaultMethodName(binding.name), term }] : [];
  });
}

export function checkInstance(
  checker: Checker,
  { at, instance }: InstanceSource,
  methods: readonly Written.FunctionBinding[],
): { dictionary: DictionaryTerm; bindings: Binding[] } {
  const { className } = instance.head;
  const info: ClassInfo = checker.env.classInfo(className)!;
  return checker.scoped(() => {
    const { rigids, params } = checker.open(instance.vars, instance.context);
    const head = substitutePredicate(instance.head, rigids);
    const chosen = pairUp(info.params, head.types);
    const withParams = (name: string): Term => applied(reference(name), params.map(reference));

    const cause = (): string => `the instance ${printPredicate(head)}`;
    const wantSupers = (): Term[] =>
      info.supers.map((predicate) => checker.want(substitutePredicate(predicate, chosen), at, cause));
    const supers = checker.recovering(at, () => withWantedsSimplified(checker, wantSupers)) ?? [];

    const bindings: Binding[] = [];
    const fields = info.methods.map((method) => {
      const binding = methods.find(({ name }) => name === method.name);
      if (!binding && method.hasDefault)
        return applied(reference(defaultMethodName(method.name)), [withParams(instance.name)]);
      const check = (): Term =>
        binding ? checkSigned(checker, binding, substitute(method.type, chosen)) : missingMethod(method.name, at);
      const term = checker.recovering(binding?.at ?? at, () => withWantedsSimplified(checker, check));
      const name = `${instance.name}@${sourceName(method.name)}`;
      if (term) bindings.push({ kind: 'value', name, term: abstracted(params, term) });
      return withParams(name);
    });
    const subject = spine(head.types[0]!).head;
    const typeName = subject.kind === 'con' ? subject.name : undefined;
    return {
      dictionary: { name: instance.name, className, typeName, params, fields: [...supers, ...fields] },
      bindings,
    };
  });
}

function missingMethod(name: string, at: Position): Term {
  const after = `: No instance nor default method for class operation ${sourceName(name)}`;
  return applied(reference(knownValues.noMethod), [{ kind: 'place', at, before: '', after }]);
}
