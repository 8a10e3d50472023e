// What the checker makes of a module: no types, and dictionaries passed as arguments, but patterns still nested.
import type { Position } from '../source/diagnostic.ts';
import type * as Core from '../core/syntax.ts';

/** A place for a term that is known only later: a dictionary, or a recursive use of a binding not yet generalised. */
export interface Hole {
  readonly kind: 'hole';
  term?: Term;
}

export interface Construction {
  readonly kind: 'con';
  readonly name: string;
  /** One entry an argument: for a strict field, the `seq` of its type. */
  readonly forces: readonly (Term | undefined)[];
}

/** Where a match is, and what it is, for the message when it fails. */
export interface Site {
  readonly at: Position;
  readonly what: string;
}

export type Term =
  | Hole
  | Construction
  | Core.Lit
  | Core.Prim
  | { readonly kind: 'var'; readonly name: string }
  | { readonly kind: 'app'; readonly fn: Term; readonly args: readonly Term[] }
  | { readonly kind: 'lam'; readonly params: readonly string[]; readonly body: Term }
  /** All clauses have the same number of patterns, which may be none. */
  | { readonly kind: 'function'; readonly clauses: readonly Clause[]; readonly site: Site }
  | { readonly kind: 'case'; readonly scrutinee: Term; readonly clauses: readonly Clause[]; readonly site: Site }
  | { readonly kind: 'if'; readonly condition: Term; readonly then: Term; readonly else: Term }
  | { readonly kind: 'let'; readonly bindings: readonly Binding[]; readonly body: Term }
  | { readonly kind: 'list'; readonly items: readonly Term[] }
  | { readonly kind: 'comprehension'; readonly body: Term; readonly qualifiers: readonly Qualifier[] }
  /** The text `before`, then the file and position, then `after`. */
  | { readonly kind: 'place'; readonly at: Position; readonly before: string; readonly after: string };

export type Pattern =
  | { readonly kind: 'wildcard' }
  | { readonly kind: 'as'; readonly name: string; readonly pattern: Pattern }
  /** `family` counts the constructors of the type. `order` lists the arguments to match first, if not left to right. */
  | {
      readonly kind: 'con';
      readonly name: string;
      readonly family: number;
      readonly args: readonly Pattern[];
      readonly order?: readonly number[];
    }
  /** Matches where `equals subject value`. Two with the same `key` match the same values. */
  | { readonly kind: 'equals'; readonly equals: Term; readonly value: Term; readonly key: string }
  | { readonly kind: 'view'; readonly view: Term; readonly pattern: Pattern }
  /** Matches if `matcher subject succeed fail` calls `succeed`, with values that match `args`. */
  | { readonly kind: 'synonym'; readonly matcher: Term; readonly args: readonly Pattern[] }
  | { readonly kind: 'lazy'; readonly pattern: Pattern; readonly site: Site }
  | { readonly kind: 'bang'; readonly force: Term; readonly pattern: Pattern };

/** A guard, or a qualifier of a comprehension. */
export type Qualifier =
  | { readonly kind: 'bind'; readonly pattern: Pattern; readonly term: Term }
  | { readonly kind: 'let'; readonly bindings: readonly Binding[] }
  | { readonly kind: 'test'; readonly term: Term };

export interface Clause {
  readonly patterns: readonly Pattern[];
  readonly where: readonly Binding[];
  readonly choices: readonly { readonly guards: readonly Qualifier[]; readonly body: Term }[];
}

export type Binding =
  | { readonly kind: 'value'; readonly name: string; readonly term: Term }
  | { readonly kind: 'pattern'; readonly pattern: Pattern; readonly term: Term; readonly site: Site };

/** The primitive that stands for a newtype's constructor, and never reaches the machine. */
export const COERCE = 'coerce';

/** What the names of dictionary parameters start with. */
export const DICTIONARY = '$d';

export const wildcard: Pattern = { kind: 'wildcard' };
export const hole = (): Hole => ({ kind: 'hole', term: undefined });
export const reference = (name: string): Term => ({ kind: 'var', name });
export const binder = (name: string): Pattern => ({ kind: 'as', name, pattern: wildcard });

export function applied(fn: Term, args: readonly Term[]): Term {
  return args.length === 0 ? fn : { kind: 'app', fn, args };
}

export function abstracted(params: readonly string[], body: Term): Term {
  return params.length === 0 ? body : { kind: 'lam', params, body };
}

export function unguarded(patterns: readonly Pattern[], body: Term): Clause {
  return { patterns, where: [], choices: [{ guards: [], body }] };
}

/** Whether a value other than bottom can fail to match. */
export function canFail(pattern: Pattern): boolean {
  switch (pattern.kind) {
    case 'wildcard':
    case 'lazy':
      return false;
    case 'as':
    case 'bang':
    case 'view':
      return canFail(pattern.pattern);
    case 'con':
      return pattern.family > 1 || pattern.args.some(canFail);
    case 'equals':
    case 'synonym':
      return true;
  }
}
