// Names in type, class and instance declarations.
import type * as Ast from '../syntax/ast.ts';
import { resolveFunction } from './bindings.ts';
import { defaultFixity, type Entities, type Entity } from './entities.ts';
import { quote, sourceName } from './names.ts';
import type { ClassDecl, ConstructorDecl, DataDecl, FunctionBinding, InstanceDecl, TypeDecl } from './resolved.ts';
import { checkDistinct, type Scope, withTypeVariables } from './scope.ts';
import {
  bindTypeVariables,
  resolveClass,
  resolveContext,
  resolveSignature,
  resolveType,
  unboundVariables,
} from './types.ts';

type Written<Kind> = Ast.Decl & { kind: Kind };

/** `own` holds the entities that this module defines. */
export function resolveTypeDecl(scope: Scope, decl: Written<'data' | 'synonym' | 'class'>, own: Entities): TypeDecl {
  const { vars: params, inner } = bindTypeVariables(scope, decl.params);
  const head = { at: decl.name.at, name: own.types.get(decl.name.text)!.name, params };
  switch (decl.kind) {
    case 'synonym':
      return { ...head, kind: 'synonym', type: resolveType(inner, decl.type) };
    case 'data':
      return { ...head, kind: 'data', ...resolveData(inner, decl, own) };
    case 'class':
      return { ...head, kind: 'class', ...resolveClassBody(inner, decl, own) };
  }
}

function resolveData(
  scope: Scope,
  decl: Written<'data'>,
  own: Entities,
): Omit<DataDecl, 'kind' | 'at' | 'name' | 'params'> {
  const constructors = decl.constructors.map((constructor): ConstructorDecl => {
    const { vars: existentials, inner } = bindTypeVariables(scope, constructor.existentials);
    const { name, fixity = defaultFixity } = own.values.get(constructor.name.text)!;
    const labels = constructor.fields.flatMap(({ label }) => label ?? []);
    checkDistinct(labels, scope.report, 'is a field of this constructor twice');
    const fields = constructor.fields.map(({ label, strict, type }) => ({
      label: label && own.values.get(label.text)!.name,
      strict,
      type: resolveType(inner, type),
    }));
    const context = resolveContext(inner, constructor.context) ?? [];
    const { precedence } = fixity;
    return { at: constructor.name.at, name, form: constructor.form, precedence, existentials, context, fields };
  });
  const deriving = decl.deriving.flatMap((name) => {
    const className = resolveClass(scope, name);
    return className === undefined ? [] : [{ at: name.at, className }];
  });
  return { isNewtype: decl.isNewtype, context: resolveContext(scope, decl.context) ?? [], constructors, deriving };
}

function resolveClassBody(
  scope: Scope,
  decl: Written<'class'>,
  own: Entities,
): Pick<ClassDecl, 'context' | 'dependencies' | 'methods' | 'defaults'> {
  const scopedBy = new Map<string, ReadonlyMap<string, string>>();
  const methods = decl.decls.flatMap((member) => {
    if (member.kind !== 'signature') return [];
    const { type, scoped } = resolveSignature(scope, member.type);
    for (const { text } of member.names) scopedBy.set(text, scoped);
    return member.names.map(({ text }) => ({ name: own.values.get(text)!.name, type }));
  });
  const entities = methods.map(({ name }) => own.values.get(sourceName(name))!);
  const defaults = resolveMethods(scope, decl.decls, decl.name.text, entities, scopedBy);
  const places = (names: readonly Ast.Name[]): number[] =>
    names.map(({ text }) => decl.params.findIndex((param) => param.text === text));
  const dependencies = decl.dependencies.map(({ from, to }) => ({ from: places(from), to: places(to) }));
  return { context: resolveContext(scope, decl.context) ?? [], dependencies, methods, defaults };
}

/** Nothing if the class or the context is wrong. */
export function resolveInstance(scope: Scope, decl: Written<'instance' | 'deriving'>): InstanceDecl | undefined {
  const mentioned = [decl.head, ...decl.context].flatMap(({ types }) => types);
  const { vars, inner } = bindTypeVariables(scope, unboundVariables(scope, mentioned));
  const context = resolveContext(inner, decl.context);
  const head = resolveContext(inner, [decl.head])?.[0];
  if (!head) return undefined;
  if (decl.kind === 'deriving') return context && { at: decl.at, vars, context, head, methods: 'derived' };

  const methods = resolveMethods(inner, decl.decls, head.className, scope.top.membersOf(head.className));
  return context && { at: decl.at, vars, context, head, methods };
}

function resolveMethods(
  scope: Scope,
  decls: readonly Ast.ValueDecl[],
  className: string,
  methods: readonly Entity[],
  scopedBy?: ReadonlyMap<string, ReadonlyMap<string, string>>,
): FunctionBinding[] {
  const inner = scope.extensions.has('ScopedTypeVariables') ? scope : { ...scope, typeVariables: new Map() };
  const broken = decls.some(({ kind }) => kind === 'broken');
  const functions = decls.filter((decl) => decl.kind === 'function');
  const names = functions.map(({ name }) => name);
  if (!broken) checkDistinct(names, scope.report, 'is defined twice');

  return functions.flatMap((decl) => {
    const { text, at } = decl.name;
    const method = methods.find(({ name }) => sourceName(name) === text);
    if (method) return [resolveFunction(withTypeVariables(inner, scopedBy?.get(text) ?? new Map()), decl, method)];
    const lost = broken || scope.top.names.values.get(text)?.some(({ kind }) => kind === 'broken');
    if (!lost) scope.report(at, `\`${text}\` is not a visible method of the class ${quote(className)}`);
    return [];
  });
}
