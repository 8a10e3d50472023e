// Derived instances (Report §4.3.3, chapter 11): which may be derived, and under what context.
import { knownTypes } from '../../known.ts';
import { quote, sourceName } from '../../scope/names.ts';
import type { DataDecl, FunctionBinding, Module } from '../../scope/resolved.ts';
import type { Position } from '../../source/diagnostic.ts';
import { type Checker, Rejection } from '../checker.ts';
import type { ConstructorInfo, Environment, Instance } from '../environment.ts';
import { addInstance, type InstanceSource } from '../instances.ts';
import { printPredicate } from '../print.ts';
import { findInstance, premisesOf } from '../solve.ts';
import {
  apply,
  bound,
  con,
  hasUnknown,
  leavesOf,
  pairUp,
  type Predicate,
  samePredicate,
  spine,
  substitutePredicate,
} from '../type.ts';
import { Code, type Deriver, isEnumeration } from './code.ts';
import { deriveEq, deriveOrd } from './compare.ts';
import { deriveBounded, deriveEnum, deriveIx } from './enumerate.ts';
import { deriveRead, deriveShow } from './text.ts';

interface Derivable {
  readonly methods: Deriver;
  readonly only?: { readonly suits: (family: readonly ConstructorInfo[]) => boolean; readonly types: string };
}

const enumerations = { suits: isEnumeration, types: 'a type whose constructors have no fields' };
const orProducts = {
  suits: (family: readonly ConstructorInfo[]) => family.length === 1 || isEnumeration(family),
  types: `${enumerations.types}, or that has only one`,
};

const derivable = new Map<string, Derivable>([
  [knownTypes.Eq, { methods: deriveEq }],
  [knownTypes.Ord, { methods: deriveOrd }],
  [knownTypes.Enum, { methods: deriveEnum, only: enumerations }],
  [knownTypes.Bounded, { methods: deriveBounded, only: orProducts }],
  [knownTypes.Ix, { methods: deriveIx, only: orProducts }],
  [knownTypes.Show, { methods: deriveShow }],
  [knownTypes.Read, { methods: deriveRead }],
]);

/** Enters the instances that the module's `deriving` clauses ask for. */
export function declareDerived(checker: Checker, module: Module): InstanceSource[] {
  const requests = module.types.flatMap((decl) => {
    if (decl.kind !== 'data') return [];
    return decl.deriving.flatMap(({ at, className }) => {
      if (className === knownTypes.Typeable) return [];
      const instance = checker.recovering(at, () => declare(checker, module.name, decl, className, at));
      if (!instance) checker.env.own.lostInstances.add(sourceName(className));
      return instance && !instance.via ? [{ at, instance }] : [];
    });
  });

  // The contexts are the least solution, found by growing each from nothing until none changes.
  for (let changed = true; changed;) {
    changed = false;
    for (const request of requests) {
      const context = needsOf(checker.env, request.instance).filter(isOnVariable);
      if (context.length === request.instance.context.length) continue;
      checker.env.addInstance((request.instance = { ...request.instance, context }));
      changed = true;
    }
  }

  return requests.flatMap(({ at, instance }) => {
    const missing = needsOf(checker.env, instance).find((predicate) => !isOnVariable(predicate));
    if (missing && !checker.env.mayHaveLostInstanceOf(missing.className)) {
      checker.options.report(
        at,
        `deriving ${printPredicate(instance.head)} needs an instance ${printPredicate(missing)}, and there is none`,
      );
    }
    return missing ? [] : [{ at, instance, methods: 'derived' as const }];
  });
}

function declare(checker: Checker, module: string, decl: DataDecl, className: string, at: Position): Instance {
  const family = checker.env.constructorsOf(decl.name);
  const plain = {
    vars: decl.params,
    context: [],
    head: { className, types: [apply(con(decl.name), decl.params.map(bound))] },
  };
  const isText = className === knownTypes.Show || className === knownTypes.Read;
  if (decl.isNewtype && !isText && checker.options.extensions.has('GeneralizedNewtypeDeriving')) {
    return addInstance(checker, module, at, { ...plain, via: family[0]!.fields[0]!.type });
  }

  const rule = derivable.get(className);
  if (!rule)
    throw new Rejection(
      at,
      `${quote(className)} cannot be derived: only ${[...derivable.keys()].map(sourceName).join(', ')} can`,
    );
  if (family.length === 0)
    throw new Rejection(at, `${quote(className)} cannot be derived for a type with no constructors`);
  if (rule.only && !rule.only.suits(family))
    throw new Rejection(at, `${quote(className)} can be derived only for ${rule.only.types}`);
  return addInstance(checker, module, at, plain);
}

function familyOf(env: Environment, { head }: Instance): ConstructorInfo[] {
  const subject = spine(head.types[0]!).head;
  return subject.kind === 'con' ? env.constructorsOf(subject.name) : [];
}

/** What the instance's fields and superclasses need, reduced as far as the instances so far allow. */
function needsOf(env: Environment, instance: Instance): Predicate[] {
  const { className, types } = instance.head;
  const { params, supers } = env.classInfo(className)!;
  const pending = [
    ...familyOf(env, instance).flatMap(({ fields }) => fields.map(({ type }) => ({ className, types: [type] }))),
    ...familyOf(env, instance).flatMap(({ demands = [] }) => demands),
    ...supers.map((predicate) => substitutePredicate(predicate, pairUp(params, types))),
  ];
  const seen: Predicate[] = [];
  const needs: Predicate[] = [];
  for (const predicate of pending) {
    if (hasUnknown(predicate.types) || seen.some((other) => samePredicate(other, predicate))) continue;
    seen.push(predicate);
    const found = findInstance(env, predicate);
    if (found) pending.push(...premisesOf(found.instance, found.chosen));
    else needs.push(predicate);
  }
  return needs;
}

/** GHC infers a context on distinct variables alone: `Show a` and `Show (f a)`, but not `Show (f (f a))`. */
function isOnVariable({ types }: Predicate): boolean {
  const leaves = leavesOf(types);
  return new Set(leaves.flatMap((leaf) => (leaf.kind === 'bound' ? [leaf.name] : []))).size === leaves.length;
}

export function derivedMethods(checker: Checker, { at, instance }: InstanceSource): FunctionBinding[] | undefined {
  const code = new Code(at, (text) => checker.freshName(text));
  return derivable.get(instance.head.className)?.methods(code, familyOf(checker.env, instance));
}
