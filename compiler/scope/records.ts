// Field labels in patterns and expressions, with those that `..` stands for.
import type { Position } from '../source/diagnostic.ts';
import type * as Ast from '../syntax/ast.ts';
import type { Entity } from './entities.ts';
import { resolveExpr } from './expressions.ts';
import { quote, sourceName } from './names.ts';
import { type Expr, type Field, plainClause } from './resolved.ts';
import { checkDistinct, isLocal, noteUse, resolveConstructor, type Scope } from './scope.ts';
import { matcherOf } from './synonyms.ts';

/** The fields of `constructor` that are in scope and that `written` leaves out, each as a pun. */
function punsFor(scope: Scope, constructor: Entity, written: Ast.Fields<unknown>): Ast.Field<Ast.Pattern & Ast.Expr>[] {
  const { wildcard: at, fields } = written;
  if (!at) return [];
  return (constructor.fields ?? [])
    .filter((label) => scope.top.isVisible(label))
    .map(sourceName)
    .filter((text) => !fields.some(({ name }) => name.text === text))
    .map((text) => ({ name: { text, at }, value: { kind: 'var', at, name: { text, at } } }));
}

/** `pattern`, with the fields that each `..` stands for written out. */
export function spellOut(scope: Scope, pattern: Ast.Pattern): Ast.Pattern {
  if (!scope.hasWildcards) return pattern;
  const inside = (part: Ast.Pattern): Ast.Pattern => spellOut(scope, part);
  switch (pattern.kind) {
    case 'record': {
      const constructor = scope.top.peek('values', pattern.name);
      const fields = pattern.fields.map((field) => ({ ...field, value: inside(field.value) }));
      const isKnown = constructor !== undefined && constructor.kind !== 'broken';
      if (pattern.wildcard && !isKnown) scope.top.lostFields = true;
      return { ...pattern, fields: [...fields, ...(isKnown ? punsFor(scope, constructor, pattern) : [])] };
    }
    case 'con':
      return { ...pattern, args: pattern.args.map(inside) };
    case 'list':
      return { ...pattern, items: pattern.items.map(inside) };
    case 'infix':
      return {
        ...pattern,
        items: pattern.items.map((item) =>
          item.kind === 'operand' ? { ...item, operand: inside(item.operand) } : item,
        ),
      };
    default:
      return 'pattern' in pattern ? { ...pattern, pattern: inside(pattern.pattern) } : pattern;
  }
}

export function spellOutBindings<D extends Ast.Decl>(scope: Scope, decls: readonly D[]): readonly D[] {
  if (!scope.hasWildcards) return decls;
  return decls.map((decl) => (decl.kind === 'pattern' ? { ...decl, pattern: spellOut(scope, decl.pattern) } : decl));
}

/** Pairs each field's name with its resolved value; nothing if a name is wrong. */
export function resolveFields<Value>(
  scope: Scope,
  { fields, wildcard }: Ast.Fields<unknown>,
  values: readonly Value[],
  constructor?: Entity,
): Field<Value>[] | undefined {
  const labels = fields.map(({ name }) => name);
  const byConstructor = wildcard || scope.extensions.has('DisambiguateRecordFields');
  const own = (byConstructor && constructor?.fields?.filter((label) => scope.top.isVisible(label))) || [];
  const names = labels.map(
    (label) => own.find((name) => sourceName(name) === label.text) ?? resolveField(scope, label),
  );
  if (wildcard && constructor?.fields?.length === 0) {
    scope.report(wildcard, `${quote(constructor.name)} has no labelled fields for \`..\` to stand for`);
    return undefined;
  }
  if (!checkDistinct(labels, scope.report, 'is given twice') || names.includes(undefined)) return undefined;
  return labels.map(({ at }, i) => ({ at, name: names[i]!, value: values[i]! }));
}

/** Field names skip local variables, which cannot be fields. */
function resolveField(scope: Scope, name: Ast.Name): string | undefined {
  const entity = scope.top.resolve('values', name);
  if (entity?.kind === 'field') return entity.name;
  if (entity) scope.report(name.at, `\`${name.text}\` is not a field of any record`);
  return undefined;
}

/** The values of `fields` in the order of a pattern synonym's arguments. */
export function inOrder<Value>(scope: Scope, synonym: Entity, fields: readonly Field<Value>[]): (Value | undefined)[] {
  const stray = fields.find(({ name }) => !synonym.fields?.includes(name));
  if (stray) scope.report(stray.at, `the pattern synonym ${quote(synonym.name)} has no field ${quote(stray.name)}`);
  return Array.from(
    { length: synonym.arity! },
    (_, i) => fields.find(({ name }) => name === synonym.fields?.[i])?.value,
  );
}

export function resolveConstruction(scope: Scope, expr: Ast.Expr & { kind: 'record' }): Expr {
  const { at } = expr;
  const constructor = resolveConstructor(scope, expr.name, 'expression');
  // `..` takes only the variables that are bound locally, or are something other than the selector itself.
  const isBound = ({ name }: Ast.Field<unknown>): boolean =>
    isLocal(scope, name.text) || scope.top.peek('values', name)?.kind === 'value';
  const written = [...expr.fields, ...(constructor ? punsFor(scope, constructor, expr).filter(isBound) : [])];
  const values = written.map(({ value }) => resolveExpr(scope, value));
  const fields = constructor && resolveFields(scope, { ...expr, fields: written }, values, constructor);
  if (!fields) return { kind: 'error', at };
  if (constructor.kind !== 'pattern') return { kind: 'record', at, name: constructor.name, fields };
  return built(scope, at, constructor, inOrder(scope, constructor, fields));
}

function built(scope: Scope, at: Position, synonym: Entity, args: readonly (Expr | undefined)[]): Expr {
  if (args.every((arg) => arg !== undefined))
    return { kind: 'app', at, fn: { kind: 'var', at, name: synonym.name }, args };
  scope.report(at, `the pattern synonym ${quote(synonym.name)} needs all of its fields`);
  return { kind: 'error', at };
}

export function resolveUpdate(scope: Scope, expr: Ast.Expr & { kind: 'update' }): Expr {
  const { at } = expr;
  const record = resolveExpr(scope, expr.record);
  const fields = resolveFields(
    scope,
    expr,
    expr.fields.map(({ value }) => resolveExpr(scope, value)),
  );
  if (!fields) return { kind: 'error', at };
  const synonym = expr.fields.map(({ name }) => scope.top.peek('values', name)?.synonym).find(Boolean);
  if (!synonym) return { kind: 'update', at, record, fields };
  if (!synonym.builds) scope.report(at, `the pattern synonym ${quote(synonym.name)} cannot be used in an expression`);
  for (const name of [synonym.name, matcherOf(synonym.name)]) noteUse(scope, name);
  const old = synonym.fields!.map(() => ({ kind: 'var', at, name: scope.supply.fresh('field') }) as const);
  const args = inOrder(scope, synonym, fields).map((arg, i) => arg ?? old[i]!);
  const body: Expr = synonym.builds ? built(scope, at, synonym, args) : { kind: 'error', at };
  return {
    kind: 'case',
    at,
    scrutinee: record,
    alts: [plainClause([{ kind: 'synonym', at, name: synonym.name, args: old }], body)],
  };
}
