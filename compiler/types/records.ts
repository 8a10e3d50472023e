// Field labels (Report §3.15): construction and update as plain expressions, and the selector functions.
import { string } from '../core/syntax.ts';
import { knownValues } from '../known.ts';
import { quote, sourceName } from '../scope/names.ts';
import { type Clause, type Expr, type Field, plainClause } from '../scope/resolved.ts';
import type { Position } from '../source/diagnostic.ts';
import { type Checker, Rejection } from './checker.ts';
import { hasDictionary } from './constraints.ts';
import type { ConstructorInfo } from './environment.ts';
import { applied, binder, type Binding, type Pattern, reference, type Term, unguarded, wildcard } from './terms.ts';
import { pairUp, spine, substitutePredicate, type Type } from './type.ts';

/** The values of `fields` in the order of the constructor's arguments. */
export function argumentsFor<Value>(info: ConstructorInfo, fields: readonly Field<Value>[]): (Value | undefined)[] {
  const stray = fields.find(({ name }) => !hasField(info, name));
  if (stray) throw new Rejection(stray.at, `the constructor ${quote(info.name)} has no field ${quote(stray.name)}`);
  return info.fields.map(({ label }) => fields.find(({ name }) => name === label)?.value);
}

/** A constructor that builds or matches a `result` needs the context of its `data` declaration (Report §4.2.1). */
export function wantDemands(checker: Checker, info: ConstructorInfo, result: Type, at: Position): void {
  for (const predicate of info.demands ?? []) {
    const chosen = pairUp(info.params, spine(result).args);
    checker.want(substitutePredicate(predicate, chosen), at, () => `this use of ${quote(info.name)}`);
  }
}

function hasField(info: ConstructorInfo, name: string): boolean {
  return info.fields.some(({ label }) => label === name);
}

function failure(at: Position, name: string, text: string): Expr {
  const value = [...text].map((char) => char.codePointAt(0)!);
  return {
    kind: 'app',
    at,
    fn: { kind: 'var', at, name },
    args: [{ kind: 'literal', at, literal: { kind: 'string', value } }],
  };
}

function construct(at: Position, name: string, args: readonly Expr[]): Expr {
  return { kind: 'app', at, fn: { kind: 'con', at, name }, args };
}

export function constructionOf(checker: Checker, { at, name, fields }: Expr & { kind: 'record' }): Expr {
  const info = checker.env.constructorInfo(name);
  const args = argumentsFor(info, fields).map((arg, i) => {
    if (arg) return arg;
    const { label, strict } = info.fields[i]!;
    const field = label === undefined ? `${i + 1}` : sourceName(label);
    if (strict) throw new Rejection(at, `the strict field \`${field}\` of ${quote(name)} is not given`);
    return failure(at, knownValues.missingField, `Missing field in record construction ${field}`);
  });
  return construct(at, name, args);
}

export function updateOf(checker: Checker, { at, record, fields }: Expr & { kind: 'update' }): Expr {
  const family = checker.env.constructorsOf(checker.env.typeOfField(fields[0]!.name)!);
  const updatable = family.filter((info) => fields.every(({ name }) => hasField(info, name)));
  if (updatable.length === 0) {
    throw new Rejection(at, `no constructor has all of the fields ${fields.map(({ name }) => quote(name)).join(', ')}`);
  }
  const alts = updatable.map((info): Clause => {
    const old = info.fields.map(() => ({ kind: 'var', at, name: checker.freshName('field') }) as const);
    const args = argumentsFor(info, fields).map((arg, i) => arg ?? old[i]!);
    return plainClause([{ kind: 'con', at, name: info.name, args: old }], construct(at, info.name, args));
  });
  return { kind: 'case', at, scrutinee: record, alts };
}

export function selectorsOf(checker: Checker, typeName: string, at: Position): Binding[] {
  const family = checker.env.constructorsOf(typeName);
  const labels = new Set(family.flatMap(({ fields }) => fields.flatMap(({ label }) => label ?? [])));
  return [...labels].map((name) => {
    const owners = family.filter((info) => hasField(info, name));
    const clauses = owners.map((info) => {
      const field = checker.freshName('field');
      const args = [
        ...info.context.filter(hasDictionary).map(() => wildcard),
        ...info.fields.map(({ label }) => (label === name ? binder(field) : wildcard)),
      ];
      const pattern: Pattern = info.isNewtype
        ? args[0]!
        : { kind: 'con', name: info.name, family: family.length, args };
      return unguarded([pattern], reference(field));
    });
    const absent: Term = applied(reference(knownValues.noSuchField), [
      string(`No match in record selector ${sourceName(name)}`),
    ]);
    if (owners.length < family.length) clauses.push(unguarded([wildcard], absent));
    return { kind: 'value', name, term: { kind: 'function', clauses, site: { at, what: sourceName(name) } } };
  });
}
