// Names in type, class and instance declarations.
import type * as Ast from '../syntax/ast.ts';
import { resolveFunction } from './bindings.ts';
import {
  bindParameters,
  resolveDataBody,
  resolveDataInstance,
  resolveEquation,
  resolveFamily,
  resolveStrategy,
  typesOf,
} from './data.ts';
import type { Entities, Entity } from './entities.ts';
import { quote, sourceName } from './names.ts';
import type { ClassDecl, InstanceDecl, MethodBinding, TypeDecl } from './resolved.ts';
import { checkDistinct, type Scope, withTypeVariables } from './scope.ts';
import {
  bindTypeVariables,
  resolveConstraint,
  resolveContext,
  resolveSignature,
  resolveType,
  unboundVariables,
} from './types.ts';

type Written<Kind> = Ast.Decl & { kind: Kind };

/** `own` holds the entities that this module defines. A class comes with its families. */
export function resolveTypeDecl(
  scope: Scope,
  decl: Written<'data' | 'synonym' | 'class' | 'family'>,
  own: Entities,
): TypeDecl[] {
  if (decl.kind === 'family') return [resolveFamily(scope, decl, own)];
  const { vars: params, inner } = bindParameters(scope, decl);
  const head = { at: decl.name.at, name: own.types.get(decl.name.text)!.name, params };
  switch (decl.kind) {
    case 'synonym':
      return [{ ...head, kind: 'synonym', type: resolveType(inner, decl.type) }];
    case 'data': {
      const context = resolveContext(inner, decl.context) ?? [];
      return [{ ...head, kind: 'data', context, ...resolveDataBody(inner, decl, own) }];
    }
    case 'class': {
      const families = decl.associated.filter((member) => member.kind === 'family');
      return [
        { ...head, kind: 'class', ...resolveClassBody(inner, decl, own) },
        ...families.map((family) => resolveFamily(inner, family, own, head.name)),
      ];
    }
  }
}

function resolveClassBody(
  scope: Scope,
  decl: Written<'class'>,
  own: Entities,
): Omit<ClassDecl, 'kind' | 'at' | 'name' | 'params'> {
  const scopedBy = new Map<string, ReadonlyMap<string, string>>();
  const methods = decl.decls.flatMap((member) => {
    if (member.kind !== 'signature') return [];
    const { type, scoped } = resolveSignature(scope, member.type);
    for (const { text } of member.names) scopedBy.set(text, scoped);
    return member.names.map(({ text }) => ({ name: own.values.get(text)!.name, type }));
  });
  const entities = methods.map(({ name }) => own.values.get(sourceName(name))!);
  const places = (names: readonly Ast.Name[]): number[] =>
    names.flatMap(({ text, at }) => {
      const place = decl.params.findIndex((param) => param.text === text);
      if (place < 0) scope.report(at, `\`${text}\` is not a parameter of the class`);
      return place < 0 ? [] : [place];
    });
  const outside = { ...scope, typeVariables: new Map() };
  const functions = decl.decls.filter(({ kind }) => kind !== 'signature');
  return {
    context: resolveContext(scope, decl.context) ?? [],
    dependencies: decl.dependencies.map(({ from, to }) => ({ from: places(from), to: places(to) })),
    methods,
    defaults: resolveMethods(scope, [...functions, ...decl.defaultSignatures], decl.name.text, entities, scopedBy),
    equations: decl.associated.flatMap((member) =>
      member.kind === 'equation' ? resolveEquation(outside, member) : [],
    ),
  };
}

/** Nothing if the class or the context is wrong. */
export function resolveInstance(
  scope: Scope,
  decl: Written<'instance' | 'deriving'>,
  own: Entities,
): InstanceDecl | undefined {
  const { at, overlap } = decl;
  const via = decl.kind === 'deriving' ? typesOf(decl.strategy) : [];
  const inVia = unboundVariables(scope, via).filter(({ text }) => !decl.vars?.some((name) => name.text === text));
  const binders = decl.vars ? [...inVia, ...decl.vars] : unboundVariables(scope, [decl.head, ...decl.context, ...via]);
  const { vars, inner } = bindTypeVariables(scope, binders);
  const context = resolveContext(inner, decl.context);
  const head = resolveConstraint(inner, decl.head);
  const members = decl.kind === 'instance' ? decl.associated : [];
  const owner = head?.className;
  const associated = {
    equations: members.flatMap((member) => (member.kind === 'equation' ? resolveEquation(inner, member, owner) : [])),
    data: members.flatMap((member) =>
      member.kind === 'dataInstance' ? resolveDataInstance(inner, member, own, owner) : [],
    ),
  };
  if (!head || !context) {
    // The constructors are in scope all the same, so they need their types.
    scope.strayData.push(...associated.data.map((each) => ({ ...each, instanceOf: { kind: 'error', at } as const })));
    if (!head) return undefined;
  }
  const common = { at, overlap, vars, head, ...associated };
  if (decl.kind === 'deriving')
    return context && { ...common, context, methods: 'derived', strategy: resolveStrategy(inner, decl.strategy) };
  const methods = resolveMethods(inner, decl.decls, head.className, scope.top.membersOf(head.className));
  return context && { ...common, context, methods };
}

/** The signatures among `decls` are an instance's own, or those of a class's defaults. */
function resolveMethods(
  scope: Scope,
  decls: readonly Ast.ValueDecl[],
  className: string,
  methods: readonly Entity[],
  scopedBy?: ReadonlyMap<string, ReadonlyMap<string, string>>,
): MethodBinding[] {
  const inner = scope.extensions.has('ScopedTypeVariables') ? scope : { ...scope, typeVariables: new Map() };
  const broken = decls.some(({ kind }) => kind === 'broken');
  const functions = decls.filter((decl) => decl.kind === 'function');
  const names = functions.map(({ name }) => name);
  if (!broken) checkDistinct(names, scope.report, 'is defined twice');

  const signed = decls.filter((decl) => decl.kind === 'signature');
  checkDistinct(
    signed.flatMap((decl) => decl.names),
    scope.report,
    'has two type signatures',
  );
  const signatures = new Map(
    signed.flatMap((decl) => {
      const signature = resolveSignature(scope, decl.type);
      for (const { text, at } of decl.names.filter((name) => !names.some((other) => other.text === name.text)))
        scope.report(at, `\`${text}\` has a type signature but no definition beside it`);
      return decl.names.map(({ text }) => [text, signature]);
    }),
  );

  return functions.flatMap((decl) => {
    const { text, at } = decl.name;
    const method = methods.find(({ name }) => sourceName(name) === text);
    const signature = signatures.get(text);
    const body = withTypeVariables(inner, signature?.scoped ?? scopedBy?.get(text) ?? new Map());
    if (method) return [{ ...resolveFunction(body, decl, method), signature: signature?.type }];
    const lost = broken || scope.top.names.values.get(text)?.some(({ kind }) => kind === 'broken');
    if (!lost) scope.report(at, `\`${text}\` is not a visible method of the class ${quote(className)}`);
    return [];
  });
}
