// The names in scope at one point of a module.
import type { Position, Report } from '../source/diagnostic.ts';
import type { Name } from '../syntax/ast.ts';
import { needsExtension } from '../syntax/extensions.ts';
import { defaultFixity, type Entity, type Fixity } from './entities.ts';
import type { LocalNames } from './names.ts';
import type { DataDecl, Type } from './resolved.ts';
import { matcherOf } from './synonyms.ts';
import type { TopLevel } from './top-level.ts';

export interface Local {
  readonly name: string;
  readonly fixity?: Fixity;
  readonly broken?: boolean;
}

export interface Scope {
  /** The name that qualifies the module's entities. */
  readonly module: string;
  readonly top: TopLevel;
  readonly supply: LocalNames;
  readonly extensions: ReadonlySet<string>;
  readonly report: Report;
  /** For each variable of a declaration list that is being resolved, the function that notes a use of it. */
  readonly watchers: Map<string, (name: string) => void>;
  readonly frame?: Frame;
  readonly typeVariables: ReadonlyMap<string, string>;
  /** What `_` means in a type, where it may stand. */
  readonly onWildcard?: (at: Position) => Type;
  /** Whether a record may have a `..`. */
  readonly hasWildcards: boolean;
  /** These collect for the whole module: see `Module`, and `need` below. */
  readonly annotations: Map<string, Type>;
  readonly strayData: DataDecl[];
  readonly missingExtensions: Set<string>;
}

interface Frame {
  readonly locals: ReadonlyMap<string, Local>;
  readonly outer?: Frame;
}

export function withLocals(scope: Scope, locals: ReadonlyMap<string, Local>): Scope {
  return locals.size === 0 ? scope : { ...scope, frame: { locals, outer: scope.frame } };
}

export function withTypeVariables(scope: Scope, variables: ReadonlyMap<string, string>): Scope {
  return variables.size === 0 ? scope : { ...scope, typeVariables: new Map([...scope.typeVariables, ...variables]) };
}

/** What a variable refers to; nothing once a mistake in it has been reported. */
export function resolveValue(scope: Scope, name: Name): { readonly name: string; readonly fixity: Fixity } | undefined {
  const local = name.qualifier === undefined ? findLocal(scope.frame, name.text) : undefined;
  if (local?.broken) return undefined;
  const found = local ?? scope.top.resolve('values', name, () => localSpellings(scope.frame));
  if (!found) return undefined;
  noteUse(scope, found.name);
  return { name: found.name, fixity: found.fixity ?? defaultFixity };
}

export function noteUse(scope: Scope, name: string): void {
  scope.watchers.get(name)?.(name);
}

/** A constructor or a pattern synonym; nothing once a mistake in it has been reported. */
export function resolveConstructor(scope: Scope, name: Name, place: 'expression' | 'pattern'): Entity | undefined {
  const entity = scope.top.resolve('values', name);
  if (entity?.kind !== 'pattern') return entity;
  noteUse(scope, place === 'pattern' ? matcherOf(entity.name) : entity.name);
  if (place === 'pattern' || entity.builds) return entity;
  scope.report(
    name.at,
    `the pattern synonym \`${name.text}\` is defined with \`<-\` alone, so it cannot be used in an expression`,
  );
  return undefined;
}

/** Reports the first use of an extension that is not in force. */
export function need(scope: Scope, extension: string, what: string, at: Position): void {
  if (scope.extensions.has(extension) || scope.missingExtensions.has(extension)) return;
  scope.missingExtensions.add(extension);
  scope.report(at, needsExtension(what, extension));
}

export function isLocal(scope: Scope, text: string): boolean {
  return findLocal(scope.frame, text) !== undefined;
}

function findLocal(innermost: Frame | undefined, text: string): Local | undefined {
  for (let frame = innermost; frame; frame = frame.outer) {
    const local = frame.locals.get(text);
    if (local) return local;
  }
  return undefined;
}

function* localSpellings(innermost: Frame | undefined): Iterable<string> {
  for (let frame = innermost; frame; frame = frame.outer) yield* frame.locals.keys();
}

/** Reports each name that repeats an earlier one, and tells whether there was none. */
export function checkDistinct(names: readonly Name[], report: Report, complaint: string): boolean {
  const seen = new Map<string, Name>();
  for (const name of names) {
    const first = seen.get(name.text);
    if (!first) seen.set(name.text, name);
    else report(name.at, `\`${name.text}\` ${complaint} (first at ${first.at.line}:${first.at.column})`);
  }
  return seen.size === names.length;
}
