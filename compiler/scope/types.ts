// Names in types, and implicit quantification (Report §4.1.2).
import type * as Ast from '../syntax/ast.ts';
import type { Constraint, Type } from './resolved.ts';
import { checkDistinct, type Scope, withTypeVariables } from './scope.ts';

export function resolveType(scope: Scope, type: Ast.Type): Type {
  const { at } = type;
  switch (type.kind) {
    case 'var': {
      const name = scope.typeVariables.get(type.name.text);
      if (name) return { kind: 'var', at, name };
      scope.report(at, `the type variable \`${type.name.text}\` is not in scope`);
      return { kind: 'error', at };
    }
    case 'con': {
      const entity = scope.top.resolve('types', type.name);
      if (entity?.kind === 'type') return { kind: 'con', at, name: entity.name };
      if (entity) scope.report(at, `\`${type.name.text}\` is a class, but a type is needed here`);
      return { kind: 'error', at };
    }
    case 'app':
      return { kind: 'app', at, fn: resolveType(scope, type.fn), arg: resolveType(scope, type.arg) };
    case 'forall':
      return quantified(scope, type.vars ?? [], type).type;
    case 'error':
      return type;
  }
}

function quantified(scope: Scope, names: readonly Ast.Name[], type: Ast.Type): { type: Type; inner: Scope } {
  const { vars, inner } = bindTypeVariables(scope, names);
  const context = resolveContext(inner, type.kind === 'forall' ? type.context : []);
  const body = resolveType(inner, type.kind === 'forall' ? type.body : type);
  if (!context) return { type: { kind: 'error', at: type.at }, inner };
  return {
    type: vars.length + context.length === 0 ? body : { kind: 'forall', at: type.at, vars, context, body },
    inner,
  };
}

/** A signature's type, and the type variables that it scopes over its binding: those of an explicit `forall`. */
export function resolveSignature(scope: Scope, type: Ast.Type): { type: Type; scoped: ReadonlyMap<string, string> } {
  const explicit = type.kind === 'forall' ? type.vars : undefined;
  const { type: resolved, inner } = quantified(scope, explicit ?? unboundVariables(scope, [type]), type);
  return { type: resolved, scoped: explicit ? inner.typeVariables : new Map() };
}

export function bindTypeVariables(scope: Scope, names: readonly Ast.Name[]): { vars: string[]; inner: Scope } {
  checkDistinct(names, scope.report, 'is bound twice');
  const bound = names.map(({ text }) => [text, scope.supply.fresh(text)] as const);
  return { vars: bound.map(([, name]) => name), inner: withTypeVariables(scope, new Map(bound)) };
}

/** The type variables of `types` that are not in scope, each once, from left to right. */
export function unboundVariables(scope: Scope, types: readonly Ast.Type[]): Ast.Name[] {
  const found = new Map<string, Ast.Name>();
  const visit = (type: Ast.Type, bound: readonly Ast.Name[]): void => {
    if (type.kind === 'var') {
      const { text } = type.name;
      const known = scope.typeVariables.has(text) || found.has(text) || bound.some((name) => name.text === text);
      if (!known) found.set(text, type.name);
    } else if (type.kind === 'app') {
      visit(type.fn, bound);
      visit(type.arg, bound);
    } else if (type.kind === 'forall') {
      const parts = [...type.context.flatMap(({ types }) => types), type.body];
      for (const part of parts) visit(part, [...bound, ...(type.vars ?? [])]);
    }
  };
  for (const type of types) visit(type, []);
  return [...found.values()];
}

export function resolveClass(scope: Scope, name: Ast.Name): string | undefined {
  const entity = scope.top.resolve('types', name);
  if (entity?.kind === 'class') return entity.name;
  if (entity) scope.report(name.at, `\`${name.text}\` is a type, but a class is needed here`);
  scope.top.lostClass = true;
  return undefined;
}

/** Nothing if one of the classes is wrong. */
export function resolveContext(scope: Scope, context: readonly Ast.Constraint[]): Constraint[] | undefined {
  const resolved = context.flatMap(({ className: name, types }) => {
    const className = resolveClass(scope, name);
    const args = types.map((type) => resolveType(scope, type));
    return className === undefined ? [] : [{ at: name.at, className, types: args }];
  });
  return resolved.length === context.length ? resolved : undefined;
}
