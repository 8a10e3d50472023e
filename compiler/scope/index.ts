// Scope resolution: from a module as written to one in which every name says what it refers to.
import type { Position, Report } from '../source/diagnostic.ts';
import type * as Ast from '../syntax/ast.ts';
import { resolveBindings } from './bindings.ts';
import { resolveInstance, resolveTypeDecl } from './declarations.ts';
import { resolveDataInstance, resolveEquation } from './data.ts';
import { isTypeDecl, ownEntities, withAssociated } from './definitions.ts';
import { type Entities, type Exports, namespaces } from './entities.ts';
import { resolveExports } from './exports.ts';
import { resolveExpr } from './expressions.ts';
import { withForeignImports } from './foreign.ts';
import { addImport } from './imports.ts';
import { type LocalNames, qualify, sourceName } from './names.ts';
import { spellOutBindings } from './records.ts';
import type { Expr, Module } from './resolved.ts';
import type { Scope } from './scope.ts';
import { expandSynonyms, matcherOf } from './synonyms.ts';
import { TopLevel } from './top-level.ts';
import { resolveSignature, resolveType } from './types.ts';

export interface Imported {
  readonly decl: Ast.Import;
  /** Absent where the module could not be read. */
  readonly exports?: Exports;
}

/** `name` qualifies the module's entities, and may differ from the name in its header. */
export function resolveModule(
  name: string,
  module: Ast.Module,
  imports: readonly Imported[],
  supply: LocalNames,
  report: Report,
): { resolved: Module; exports: Exports } {
  const { header, extensions } = module;
  const ownQualifier = header?.name ?? 'Main';
  const hasWildcards = extensions.has('RecordWildCards');
  const enter = (written: readonly Ast.Decl[], tell: Report, draft?: TopLevel): { own: Entities; scope: Scope } => {
    const top = new TopLevel(tell);
    const own = ownEntities(name, written, tell, draft);
    for (const namespace of namespaces) {
      for (const [text, entity] of own[namespace]) {
        top.add(namespace, text, entity);
        top.add(namespace, qualify(ownQualifier, text), entity);
      }
    }
    for (const { decl, exports } of imports) addImport(top, decl, exports, tell);
    if (module.brokenImports) top.uncertain.add('*');
    const tables = { watchers: new Map(), typeVariables: new Map(), annotations: new Map(), strayData: [] };
    return {
      own,
      scope: { module: name, top, supply, extensions, report, hasWildcards, missingExtensions: new Set(), ...tables },
    };
  };
  // What these declarations define depends on what is in scope, so a first pass finds that.
  const needsDraft = ({ kind }: Ast.Decl): boolean => kind === 'dataInstance' || (hasWildcards && kind === 'pattern');
  const draft = module.decls.flatMap(withAssociated).some(needsDraft) ? enter(module.decls, () => {}).scope : undefined;
  const decls = draft ? spellOutBindings(draft, module.decls) : module.decls;
  const { own, scope } = enter(decls, report, draft?.top);
  const { top } = scope;

  const types = decls.flatMap((decl) => {
    if (!isTypeDecl(decl)) return [];
    return resolveTypeDecl(scope, decl, own).filter((each) => own.types.get(sourceName(each.name))!.kind !== 'broken');
  });
  const instances = decls.flatMap((decl) =>
    decl.kind === 'instance' || decl.kind === 'deriving' ? [resolveInstance(scope, decl, own)] : [],
  );
  const equations = decls.flatMap((decl) => (decl.kind === 'equation' ? resolveEquation(scope, decl) : []));
  const dataInstances = decls.flatMap((decl) =>
    decl.kind === 'dataInstance' ? resolveDataInstance(scope, decl, own) : [],
  );
  const roles = decls.flatMap((decl) => {
    if (decl.kind !== 'kindSignature' && decl.kind !== 'roles') return [];
    const { text, at } = decl.name;
    const subject = own.types.get(text)?.name;
    if (subject === undefined) report(at, `\`${text}\` is not declared in this module`);
    else if (decl.kind === 'roles') return [{ at, name: subject, roles: decl.roles }];
    else scope.annotations.set(subject, resolveSignature(scope, decl.type).type);
    return [];
  });
  const primitives = decls.flatMap((decl) => {
    if (decl.kind !== 'primitive') return [];
    return [
      { name: qualify(name, decl.name.text), primitive: decl.primitive, type: resolveSignature(scope, decl.type).type },
    ];
  });
  const [defaults, ...moreDefaults] = decls.filter((decl) => decl.kind === 'default');
  for (const { at } of moreDefaults) report(at, 'a module can have only one default declaration');
  const binders = new Map(
    [...own.values].map(([text, entity]) => [text, { ...entity, broken: entity.kind === 'broken' }]),
  );
  for (const [text, binder] of [...binders].filter(([, { arity }]) => arity !== undefined))
    binders.set(matcherOf(text), { ...binder, name: matcherOf(binder.name) });
  const bindings = resolveBindings(scope, [...decls, ...expandSynonyms(scope, decls)], binders);

  const lostInstances = decls
    .flatMap((decl) => (decl.kind === 'broken' ? (decl.instances ?? []) : []))
    .map(({ text }) => text);
  if (top.uncertain.size > 0 || top.lostClass) lostInstances.push('*');

  const qualifiers = new Set([ownQualifier, ...imports.map(({ decl }) => decl.alias ?? decl.module)]);
  const exports = header?.exports
    ? resolveExports(header.exports, top, qualifiers, report)
    : { ...own, incomplete: false };
  const resolved: Module = {
    name,
    extensions,
    types,
    annotations: scope.annotations,
    roles,
    equations,
    dataInstances: [...dataInstances, ...scope.strayData],
    isVisible: (constructor) => top.isVisible(constructor),
    instances: instances.filter((instance) => instance !== undefined),
    primitives,
    defaults: defaults?.types.map((type) => resolveType(scope, type)),
    bindings: withForeignImports(scope, decls, bindings),
    main: resolveMain(scope, module, exports),
    lostInstances,
  };
  return { resolved, exports };
}

function resolveMain(scope: Scope, { header, decls }: Ast.Module, exports: Exports): Expr | undefined {
  const isMain = (header?.name ?? 'Main') === 'Main';
  const definition = decls.find((decl) => decl.kind === 'function' && decl.name.text === 'main');
  const at: Position = definition?.at ?? header?.at ?? { line: 1, column: 1 };
  if (!scope.top.names.values.has('main')) {
    const mayBeHidden = scope.top.uncertain.size > 0 || decls.some(({ kind }) => kind === 'broken');
    if (isMain && !mayBeHidden && !exports.values.has('main')) scope.report(at, 'the program does not define `main`');
    return undefined;
  }
  if (isMain && header?.exports && !exports.values.has('main'))
    scope.report(header.at, 'module Main does not export `main`');
  return isMain || definition ? resolveExpr(scope, { kind: 'var', at, name: { text: 'main', at } }) : undefined;
}
