// Names in types, and implicit quantification (Report §4.1.2).
import { promotedName, STAR } from '../known.ts';
import type * as Ast from '../syntax/ast.ts';
import { spine } from '../syntax/types.ts';
import { defaultFixity, type Fixity } from './entities.ts';
import { groupOperators, type Item } from './fixity.ts';
import { type Constraint, headOf, type Type } from './resolved.ts';
import { checkDistinct, need, type Scope, withTypeVariables } from './scope.ts';

export function resolveType(scope: Scope, type: Ast.Type): Type {
  const { at } = type;
  switch (type.kind) {
    case 'var': {
      const name = scope.typeVariables.get(type.name.text);
      if (name) return { kind: 'var', at, name };
      scope.report(at, `the type variable \`${type.name.text}\` is not in scope`);
      return { kind: 'error', at };
    }
    case 'con':
      return resolveConstructor(scope, type.name).type;
    case 'star':
      return { kind: 'con', at, name: STAR };
    case 'literal': {
      const { literal } = type;
      const name = literal.kind === 'string' ? JSON.stringify(String.fromCodePoint(...literal.value)) : undefined;
      return { kind: 'con', at, name: name ?? String((literal as { value: bigint }).value) };
    }
    case 'app':
      return { kind: 'app', at, fn: resolveType(scope, type.fn), arg: resolveType(scope, type.arg) };
    case 'infix':
      return resolveOperators(scope, type);
    case 'kinded':
      return {
        kind: 'kinded',
        at,
        type: resolveType(scope, type.type),
        annotation: resolveKind(scope, type.annotation),
      };
    case 'forall':
      return quantified(scope, type.vars ?? [], type).type;
    case 'wildcard':
      if (scope.onWildcard) return scope.onWildcard(at);
      need(scope, 'PartialTypeSignatures', '`_` in a type', at);
      return { kind: 'error', at };
    case 'error':
      return type;
  }
}

export function resolveKind(scope: Scope, kind: Ast.Type): Type {
  const [variable] = variablesIn([kind]);
  if (variable) need(scope, 'PolyKinds', 'a variable in a kind', variable.at);
  return resolveType(scope, kind);
}

/** A name that is no type may be a constructor, which DataKinds promotes. */
function resolveConstructor(scope: Scope, name: Ast.Name): { type: Type; fixity?: Fixity } {
  const { at } = name;
  const { top } = scope;
  const mayPromote = scope.extensions.has('DataKinds') && !top.has('types', name) && top.has('values', name);
  const promoted = name.promoted || mayPromote;
  const entity = top.resolve(promoted ? 'values' : 'types', name);
  if (entity?.kind === 'pattern') scope.report(at, `the pattern synonym \`${name.text}\` cannot be a type`);
  if (!entity || entity.kind === 'pattern') return { type: { kind: 'error', at } };
  const type: Type = { kind: 'con', at, name: promoted ? promotedName(entity.name) : entity.name };
  return { type, fixity: entity.fixity ?? defaultFixity };
}

function resolveOperators(scope: Scope, { at, items }: Ast.Type & { kind: 'infix' }): Type {
  const resolved = items.map((item): Item<Type> => {
    if (item.kind === 'operand') return { kind: 'operand', tree: resolveType(scope, item.operand) };
    const { type: fn, fixity } = resolveConstructor(scope, item.name);
    const build = (left: Type, arg: Type): Type => {
      return { kind: 'app', at: left.at, fn: { kind: 'app', at: left.at, fn, arg: left }, arg };
    };
    return { kind: 'binary', text: item.name.text, at: item.name.at, fixity, build };
  });
  return groupOperators(resolved, scope.report)?.tree ?? { kind: 'error', at };
}

function quantified(scope: Scope, names: readonly Ast.Binder[], type: Ast.Type): { type: Type; inner: Scope } {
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
  const scopes = explicit && scope.extensions.has('ScopedTypeVariables');
  return { type: resolved, scoped: scopes ? inner.typeVariables : new Map() };
}

export function bindTypeVariables(scope: Scope, names: readonly Ast.Binder[]): { vars: string[]; inner: Scope } {
  checkDistinct(names, scope.report, 'is bound twice');
  const bound = names.map(({ text, inferred }) => [text, scope.supply.fresh(inferred ? `{${text}}` : text)] as const);
  const inner = withTypeVariables(scope, new Map(bound));
  names.forEach(
    ({ annotation }, i) => annotation && scope.annotations.set(bound[i]![1], resolveKind(inner, annotation)),
  );
  return { vars: bound.map(([, name]) => name), inner };
}

/** Binds the variables of `types` that are not in scope yet. */
export function bindUnbound(scope: Scope, types: readonly Ast.Type[]): { vars: string[]; inner: Scope } {
  return bindTypeVariables(scope, unboundVariables(scope, types));
}

export function unboundVariables(scope: Scope, types: readonly Ast.Type[]): Ast.Name[] {
  return variablesIn(types).filter(({ text }) => !scope.typeVariables.has(text));
}

/** The free type variables of `types`, each once, from left to right but with a kind before its type. */
export function variablesIn(types: readonly Ast.Type[]): Ast.Name[] {
  const found = new Map<string, Ast.Name>();
  const visit = (type: Ast.Type, bound: readonly Ast.Name[]): void => {
    if (type.kind === 'var') {
      const { text } = type.name;
      if (!found.has(text) && !bound.some((name) => name.text === text)) found.set(text, type.name);
    } else {
      const inner = type.kind === 'forall' ? [...bound, ...(type.vars ?? [])] : bound;
      for (const part of partsOf(type)) visit(part, inner);
    }
  };
  for (const type of types) visit(type, []);
  return [...found.values()];
}

function partsOf(type: Ast.Type): Ast.Type[] {
  switch (type.kind) {
    case 'app':
      return [type.fn, type.arg];
    case 'infix':
      return type.items.flatMap((item) => (item.kind === 'operand' ? [item.operand] : []));
    case 'kinded':
      return [type.annotation, type.type];
    case 'forall':
      return [...annotationsOf(type.vars ?? []), ...type.context, type.body];
    default:
      return [];
  }
}

export function annotationsOf(binders: readonly Ast.Binder[]): Ast.Type[] {
  return binders.flatMap(({ annotation }) => annotation ?? []);
}

/** Nothing if one of the classes is wrong. */
export function resolveContext(scope: Scope, context: readonly Ast.Type[]): Type[] | undefined {
  const resolved = context.map((written) => {
    const type = resolveType(scope, written);
    const { head } = spine(written);
    if (headOf(type).head.kind === 'error') return undefined;
    if (head.kind !== 'con' || scope.top.peek('types', head.name)?.kind !== 'type') return type;
    scope.report(head.at, `\`${head.name.text}\` is a type, but a class is needed here`);
    return undefined;
  });
  if (resolved.every((type) => type !== undefined)) return resolved;
  scope.top.lostClass = true;
  return undefined;
}

/** The head of an instance, or a class in a `deriving` clause. */
export function resolveConstraint(scope: Scope, written: Ast.Type): Constraint | undefined {
  const [type] = resolveContext(scope, [written]) ?? [];
  const { head, args } = type ? headOf(type) : {};
  return head?.kind === 'con' ? { at: head.at, className: head.name, types: args! } : undefined;
}
