// The classes whose methods the compiler can write, and the types for which it can.
import { knownTypes } from '../../known.ts';
import { quote, sourceName } from '../../scope/names.ts';
import type { FunctionBinding } from '../../scope/resolved.ts';
import type { Position } from '../../source/diagnostic.ts';
import { type Checker, Rejection } from '../checker.ts';
import type { ConstructorInfo } from '../environment.ts';
import { addEquation } from '../families.ts';
import { match } from '../match.ts';
import { printType } from '../print.ts';
import {
  apply,
  bound,
  isPolymorphic,
  type Predicate,
  spine,
  substitute,
  substitutePredicate,
  type Type,
} from '../type.ts';
import { type Code, type Deriver, isEnumeration } from './code.ts';
import { deriveEq, deriveOrd } from './compare.ts';
import { deriveData } from './data.ts';
import { deriveBounded, deriveEnum, deriveIx } from './enumerate.ts';
import { containersIn, deriveFoldable, deriveFunctor, deriveTraversable, LAST } from './functor.ts';
import { deriveGeneric, deriveGeneric1, representationOf } from './generic.ts';
import { deriveRead, deriveShow } from './text.ts';

interface Stock {
  readonly methods: Deriver;
  readonly extension?: string;
  readonly only?: { readonly suits: (family: readonly ConstructorInfo[]) => boolean; readonly types: string };
  /** It is a class of type constructors, and its methods reach the last argument. */
  readonly isHigher?: boolean;
}

const enumerations = { suits: isEnumeration, types: 'a type whose constructors have no fields' };
const orProducts = {
  suits: (family: readonly ConstructorInfo[]) => family.length === 1 || isEnumeration(family),
  types: `${enumerations.types}, or that has only one`,
};

const STOCK = new Map<string, Stock>([
  [knownTypes.Eq, { methods: deriveEq }],
  [knownTypes.Ord, { methods: deriveOrd }],
  [knownTypes.Enum, { methods: deriveEnum, only: enumerations }],
  [knownTypes.Bounded, { methods: deriveBounded, only: orProducts }],
  [knownTypes.Ix, { methods: deriveIx, only: orProducts }],
  [knownTypes.Show, { methods: deriveShow }],
  [knownTypes.Read, { methods: deriveRead }],
  [knownTypes.Functor, { methods: deriveFunctor, extension: 'DeriveFunctor', isHigher: true }],
  [knownTypes.Foldable, { methods: deriveFoldable, extension: 'DeriveFoldable', isHigher: true }],
  [knownTypes.Traversable, { methods: deriveTraversable, extension: 'DeriveTraversable', isHigher: true }],
  [knownTypes.Generic, { methods: deriveGeneric, extension: 'DeriveGeneric' }],
  [knownTypes.Generic1, { methods: deriveGeneric1, extension: 'DeriveGeneric', isHigher: true }],
  [knownTypes.Data, { methods: deriveData, extension: 'DeriveDataTypeable' }],
]);

/** A newtype takes these from the type that it wraps only if a strategy says so. */
export const NEVER_BORROWED: readonly string[] = (
  ['Show', 'Read', 'Traversable', 'Generic', 'Generic1', 'Data'] as const
).map((name) => knownTypes[name]);

export function stockFor(className: string): Stock | undefined {
  return STOCK.get(className);
}

export interface StockPlan {
  readonly needs: readonly Predicate[];
  readonly methods: (code: Code) => FunctionBinding[];
  /** Enters the equations of the class's families. */
  readonly declare?: () => void;
}

export function stockPlan(
  checker: Checker,
  at: Position,
  { className, types }: Predicate,
  constructors: readonly ConstructorInfo[],
  isStandalone: boolean,
): StockPlan {
  const stock = STOCK.get(className);
  const refuse = (reason: string): never => {
    throw new Rejection(at, `${quote(className)} ${reason}`);
  };
  if (!stock)
    return refuse(
      `cannot be derived: only ${[...STOCK.keys()].map(sourceName).join(', ')} can\nThe extension DeriveAnyClass would give it an instance with no methods.`,
    );
  const subject = types[0]!;
  if (spine(subject).head.kind !== 'con') refuse(`cannot be derived for ${printType(subject)}, which is no data type`);
  if (stock.extension) checker.need(stock.extension, `deriving ${quote(className)}`, at);
  else if (constructors.length === 0 && !stock.only && !isStandalone)
    checker.need('EmptyDataDeriving', `deriving ${quote(className)} for a type with no constructors`, at);
  if (stock.only && !stock.only.suits(constructors)) refuse(`can be derived only for ${stock.only.types}`);

  const isGeneric = className === knownTypes.Generic || className === knownTypes.Generic1;
  const unusual = constructors.find(
    (info) => info.existentials.length + info.context.length > 0 || info.fields.some(({ type }) => isPolymorphic(type)),
  );
  if (unusual && (isGeneric || (!stock.isHigher && !isStandalone))) {
    const hint = isGeneric ? '' : '\nA `deriving instance` declaration may succeed.';
    refuse(
      `cannot be derived here, since ${quote(unusual.name)} has a context, a hidden or polymorphic type, or a refined result${hint}`,
    );
  }

  // From here on the fields are in terms of the instance's variables.
  const whole = stock.isHigher ? apply(subject, [bound(LAST)]) : subject;
  const family = constructors.map((info): ConstructorInfo => {
    const hidden = info.existentials.map((name) => [name, bound(`${name}'`)] as const);
    const chosen = new Map([...hidden, ...(match([info.result], [whole]) ?? [])]);
    const fields = info.fields.map((field) => ({ ...field, type: substitute(field.type, chosen) }));
    return { ...info, fields, demands: info.demands?.map((predicate) => substitutePredicate(predicate, chosen)) };
  });
  const fields = family.flatMap((info) => info.fields.map(({ type }) => type));
  const containers = stock.isHigher ? family.flatMap((info) => containersIn(info, className, refuse)) : [];
  const methods = (code: Code): FunctionBinding[] => stock.methods(code, family, subject);
  if (isGeneric) {
    const needs = containers
      .filter(({ isComposed }) => isComposed)
      .map(({ type }) => ({ className: knownTypes.Functor, types: [type] }));
    return {
      needs,
      methods,
      declare: () => addEquation(checker, at, representationOf(subject, family, !!stock.isHigher)),
    };
  }
  const params =
    className === knownTypes.Data
      ? spine(subject).args.filter((arg) => fields.length > 0 && isOfKindType(checker, arg))
      : [];
  const parts: Type[] = stock.isHigher ? containers.map(({ type }) => type) : [...fields, ...params];
  const needs = [
    ...parts.map((type) => ({ className, types: [type] })),
    ...family.flatMap(({ demands = [] }) => demands),
  ];
  return { needs, methods };
}

function isOfKindType(checker: Checker, type: Type): boolean {
  const kind = type.kind === 'bound' ? checker.kinds.get(type.name) : undefined;
  return kind !== undefined && spine(kind).head.kind === 'con' && spine(kind).args.length === 0;
}
