// Declaration lists: what they define, their signatures and fixities, and their dependency order (Report §4.4, §4.5.1).
import { stronglyConnected } from '../core/graph.ts';
import { withinStack } from '../source/depth.ts';
import type { Report } from '../source/diagnostic.ts';
import type * as Ast from '../syntax/ast.ts';
import { defaultFixity, type Fixity } from './entities.ts';
import { resolveClause, resolveRhs } from './expressions.ts';
import { isGlobal } from './names.ts';
import { PatternResolver, strictly, variablesOf } from './patterns.ts';
import { spellOutBindings } from './records.ts';
import { type Binding, type Bindings, type FunctionBinding, noBindings, plainClause, type Type } from './resolved.ts';
import { checkDistinct, type Local, type Scope, withLocals, withTypeVariables } from './scope.ts';
import { resolveSignature } from './types.ts';

/** The variables that `decls` bind, in order and with any repeats. */
export function definedBy(decls: readonly Ast.Decl[]): Ast.Name[] {
  return decls.flatMap((decl) => {
    if (decl.kind === 'function') return [decl.name];
    return decl.kind === 'pattern' ? variablesOf(decl.pattern) : [];
  });
}

/**
 * Reports the names that are defined twice, and gives those whose meaning is in doubt: these, the ones in a
 * declaration that did not parse, and the ones that have only a signature.
 */
export function doubtfulNames(decls: readonly Ast.Decl[], defined: readonly Ast.Name[], report: Report): Set<string> {
  const doubtful = new Set(
    decls.flatMap((decl) => (decl.kind === 'broken' ? decl.values.map(({ text }) => text) : [])),
  );
  const sound = defined.filter(({ text }) => !doubtful.has(text));
  checkDistinct(sound, report, 'is defined twice');
  const seen = new Set<string>();
  for (const { text } of sound) (seen.has(text) ? doubtful : seen).add(text);

  const bound = new Set(definedBy(decls).map(({ text }) => text));
  const nameless = decls.some((decl) => decl.kind === 'broken' && decl.values.length + decl.types.length === 0);
  for (const { text, at } of decls.flatMap((decl) => (decl.kind === 'signature' ? decl.names : []))) {
    if (bound.has(text) || doubtful.has(text)) continue;
    if (!nameless) report(at, `\`${text}\` has a type signature but no definition beside it`);
    doubtful.add(text);
  }
  return doubtful;
}

export function fixitiesIn(
  decls: readonly Ast.Decl[],
  isDefined: (text: string) => boolean,
  report: Report,
): Map<string, Fixity> {
  const declared = decls.flatMap((decl) => (decl.kind === 'fixity' ? decl.names.map((name) => ({ name, decl })) : []));
  const names = declared.map(({ name }) => name);
  checkDistinct(names, report, 'has two fixity declarations');
  for (const { text, at } of names) {
    if (!isDefined(text)) report(at, `\`${text}\` has a fixity declaration but no definition beside it`);
  }
  return new Map(
    declared.map(({ name, decl: { associativity, precedence } }) => [name.text, { associativity, precedence }]),
  );
}

export function resolveLocalBindings(
  scope: Scope,
  written: readonly Ast.ValueDecl[],
): { bindings: Bindings; inner: Scope } {
  if (written.length === 0) return { bindings: noBindings, inner: scope };
  const spelt = spellOutBindings(scope, written);
  const decls = scope.extensions.has('Strict') ? spelt.flatMap((decl) => strictBindings(scope, decl, spelt)) : spelt;
  const defined = definedBy(decls);
  const doubtful = doubtfulNames(decls, defined, scope.report);
  const texts = new Set([...defined.map(({ text }) => text), ...doubtful]);
  const fixities = fixitiesIn(decls, (text) => texts.has(text), scope.report);
  const locals = new Map<string, Local>();
  for (const text of texts) {
    locals.set(text, { name: scope.supply.fresh(text), fixity: fixities.get(text), broken: doubtful.has(text) });
  }
  const inner = withLocals(scope, locals);
  return { bindings: resolveBindings(inner, decls, locals), inner };
}

/** Under Strict, `x = e` is followed by `!_ = x`, unless its signature has a context and so makes it a function. */
function strictBindings(scope: Scope, decl: Ast.ValueDecl, all: readonly Ast.ValueDecl[]): Ast.ValueDecl[] {
  if (decl.kind === 'pattern') return [{ ...decl, pattern: strictly(scope, decl.pattern) }];
  if (decl.kind !== 'function' || decl.clauses[0]!.patterns.length > 0) return [decl];
  const { at, name } = decl;
  const signature = all.find(
    (other) => other.kind === 'signature' && other.names.some(({ text }) => text === name.text),
  );
  if (signature?.kind === 'signature' && signature.type.kind === 'forall' && signature.type.context.length > 0)
    return [decl];
  const rhs: Ast.Rhs = { choices: [{ guards: [], body: { kind: 'var', at, name } }], where: [] };
  return [decl, { kind: 'pattern', at, pattern: { kind: 'bang', at, pattern: { kind: 'wildcard', at } }, rhs }];
}

/** Resolves the signatures and bindings among `decls`, whose `binders` are already in `scope`. */
export function resolveBindings(
  scope: Scope,
  decls: readonly Ast.Decl[],
  binders: ReadonlyMap<string, Local>,
): Bindings {
  const signed = decls.flatMap((decl) => (decl.kind === 'signature' ? [decl] : []));
  const signedNames = signed.flatMap(({ names }) => names);
  checkDistinct(signedNames, scope.report, 'has two type signatures');
  const signatures = new Map<string, Type>();
  const scopedBy = new Map<string, ReadonlyMap<string, string>>();
  for (const decl of signed) {
    const { type, scoped } = resolveSignature(scope, decl.type);
    for (const { text } of decl.names) {
      const { name, broken } = binders.get(text)!;
      signatures.set(name, broken || signatures.has(name) ? { kind: 'error', at: decl.at } : type);
      scopedBy.set(text, scoped);
    }
  }
  for (const { text, at } of definedBy(decls)) {
    const { name, broken } = binders.get(text)!;
    if (broken) signatures.set(name, { kind: 'error', at });
  }

  // A use of a variable that has a signature is no dependency: its type is known already.
  const uses = new Map<Binding, Set<string>>();
  let used = new Set<string>();
  for (const { name } of binders.values()) if (!signatures.has(name)) scope.watchers.set(name, (use) => used.add(use));
  for (const decl of decls) {
    used = new Set();
    if (decl.kind === 'function') {
      const inner = withTypeVariables(scope, scopedBy.get(decl.name.text) ?? new Map());
      uses.set(resolveFunction(inner, decl, binders.get(decl.name.text)!), used);
    } else if (decl.kind === 'pattern') {
      const resolver = new PatternResolver(scope, binders);
      const pattern = resolver.resolve(decl.pattern);
      if (resolver.scope.typeVariables.size > scope.typeVariables.size) {
        scope.report(decl.at, 'a signature in a pattern binding cannot bring a new type variable into scope');
      }
      const names = variablesOf(decl.pattern).map(({ text }) => binders.get(text)!.name);
      uses.set({ kind: 'pattern', at: decl.at, names, pattern, rhs: resolveRhs(scope, decl.rhs) }, used);
    }
  }
  for (const { name } of binders.values()) scope.watchers.delete(name);
  return { signatures, groups: declarationGroups(uses) };
}

function declarationGroups(uses: ReadonlyMap<Binding, ReadonlySet<string>>): Binding[][] {
  const bindings = [...uses.keys()];
  const definer = new Map(bindings.flatMap((binding) => namesOf(binding).map((name) => [name, binding])));
  return stronglyConnected(bindings, (binding) => [...uses.get(binding)!].flatMap((name) => definer.get(name) ?? []));
}

export function namesOf(binding: Binding): readonly string[] {
  return binding.kind === 'function' ? [binding.name] : binding.names;
}

export function resolveFunction(scope: Scope, decl: Ast.Decl & { kind: 'function' }, binder: Local): FunctionBinding {
  const { at, name: written } = decl;
  const operator = { text: written.text, at, fixity: binder.fixity ?? defaultFixity };
  const resolve = (): FunctionBinding['clauses'] =>
    decl.clauses.map((clause) => resolveClause(scope, clause, operator));
  let clauses = isGlobal(binder.name) ? withinStack(at, scope.report, resolve) : resolve();

  const arity = decl.clauses[0]!.patterns.length;
  const odd = decl.clauses.find(({ patterns }) => patterns.length !== arity);
  if (odd) {
    const counts = `${odd.patterns.length} here, ${arity} in the first`;
    scope.report(odd.at, `the equations of \`${written.text}\` have different numbers of arguments: ${counts}`);
  }
  if (odd || !clauses) clauses = [plainClause([], { kind: 'error', at })];
  return { kind: 'function', at, name: binder.name, clauses };
}
