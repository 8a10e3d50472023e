// Haskell with every name resolved (names.ts), operators grouped, and bindings sorted by dependency.
import type { Position } from '../source/diagnostic.ts';
import type { Literal } from '../syntax/ast.ts';

/** Quantification is explicit. */
export type Type = { readonly at: Position } & (
  | { readonly kind: 'var' | 'con'; readonly name: string }
  | { readonly kind: 'app'; readonly fn: Type; readonly arg: Type }
  | {
      readonly kind: 'forall';
      readonly vars: readonly string[];
      readonly context: readonly Constraint[];
      readonly body: Type;
    }
  | { readonly kind: 'error' }
);

export interface Constraint {
  readonly at: Position;
  readonly className: string;
  readonly types: readonly Type[];
}

export interface Field<Value> {
  readonly at: Position;
  readonly name: string;
  readonly value: Value;
}

export type Pattern = { readonly at: Position } & (
  | { readonly kind: 'var'; readonly name: string }
  | { readonly kind: 'wildcard' }
  | { readonly kind: 'literal'; readonly literal: Literal; readonly negated: boolean }
  | { readonly kind: 'con'; readonly name: string; readonly args: readonly Pattern[] }
  | { readonly kind: 'record'; readonly name: string; readonly fields: readonly Field<Pattern>[] }
  | { readonly kind: 'list'; readonly items: readonly Pattern[] }
  | { readonly kind: 'as'; readonly name: string; readonly pattern: Pattern }
  | { readonly kind: 'lazy' | 'bang'; readonly pattern: Pattern }
  /** `binds` are the type variables that this signature brings into scope. */
  | { readonly kind: 'typed'; readonly pattern: Pattern; readonly type: Type; readonly binds: readonly string[] }
  /** Its parts still bind their variables. */
  | { readonly kind: 'error'; readonly parts: readonly Pattern[] }
);

export type Expr = { readonly at: Position } & (
  | { readonly kind: 'var' | 'con'; readonly name: string }
  | { readonly kind: 'literal'; readonly literal: Literal }
  | { readonly kind: 'app'; readonly fn: Expr; readonly args: readonly Expr[] }
  | { readonly kind: 'rightSection'; readonly operator: Expr; readonly operand: Expr }
  | { readonly kind: 'lambda'; readonly clauses: readonly Clause[] }
  | { readonly kind: 'let'; readonly bindings: Bindings; readonly body: Expr }
  | { readonly kind: 'if'; readonly condition: Expr; readonly then: Expr; readonly else: Expr }
  | { readonly kind: 'case'; readonly scrutinee: Expr; readonly alts: readonly Clause[] }
  | { readonly kind: 'do'; readonly statements: readonly Statement[] }
  | { readonly kind: 'list'; readonly items: readonly Expr[] }
  | { readonly kind: 'comprehension'; readonly body: Expr; readonly statements: readonly Statement[] }
  | { readonly kind: 'record'; readonly name: string; readonly fields: readonly Field<Expr>[] }
  | { readonly kind: 'update'; readonly record: Expr; readonly fields: readonly Field<Expr>[] }
  | { readonly kind: 'typed'; readonly expr: Expr; readonly type: Type }
  | { readonly kind: 'error' }
);

export type Statement = { readonly at: Position } & (
  | { readonly kind: 'bind'; readonly pattern: Pattern; readonly expr: Expr }
  | { readonly kind: 'let'; readonly bindings: Bindings }
  | { readonly kind: 'expr'; readonly expr: Expr }
);

export interface Rhs {
  readonly choices: readonly { readonly guards: readonly Statement[]; readonly body: Expr }[];
  readonly where: Bindings;
}

export interface Clause {
  readonly at: Position;
  readonly patterns: readonly Pattern[];
  readonly rhs: Rhs;
}

export interface FunctionBinding {
  readonly kind: 'function';
  readonly at: Position;
  readonly name: string;
  /** All have the same number of patterns. */
  readonly clauses: readonly Clause[];
}

export interface PatternBinding {
  readonly kind: 'pattern';
  readonly at: Position;
  readonly names: readonly string[];
  readonly pattern: Pattern;
  readonly rhs: Rhs;
}

export type Binding = FunctionBinding | PatternBinding;

export interface Bindings {
  readonly signatures: ReadonlyMap<string, Type>;
  /** The declaration groups of Report §4.5.1, each after those that it depends on. */
  readonly groups: readonly (readonly Binding[])[];
}

export interface ConstructorDecl {
  readonly at: Position;
  readonly name: string;
  readonly form: 'prefix' | 'infix' | 'record';
  readonly precedence: number;
  readonly existentials: readonly string[];
  readonly context: readonly Constraint[];
  readonly fields: readonly { readonly label?: string; readonly strict: boolean; readonly type: Type }[];
}

interface Head {
  readonly at: Position;
  readonly name: string;
  readonly params: readonly string[];
}

export interface DataDecl extends Head {
  readonly kind: 'data';
  readonly isNewtype: boolean;
  readonly context: readonly Constraint[];
  readonly constructors: readonly ConstructorDecl[];
  readonly deriving: readonly { readonly at: Position; readonly className: string }[];
}

export interface SynonymDecl extends Head {
  readonly kind: 'synonym';
  readonly type: Type;
}

export interface ClassDecl extends Head {
  readonly kind: 'class';
  readonly dependencies: readonly { readonly from: readonly number[]; readonly to: readonly number[] }[];
  readonly context: readonly Constraint[];
  /** Each type leaves the class's parameters free. */
  readonly methods: readonly { readonly name: string; readonly type: Type }[];
  readonly defaults: readonly FunctionBinding[];
}

export type TypeDecl = DataDecl | SynonymDecl | ClassDecl;

export interface InstanceDecl {
  readonly at: Position;
  readonly vars: readonly string[];
  readonly context: readonly Constraint[];
  readonly head: Constraint;
  readonly methods: readonly FunctionBinding[] | 'derived';
}

export interface Module {
  readonly name: string;
  readonly extensions: ReadonlySet<string>;
  readonly types: readonly TypeDecl[];
  readonly instances: readonly InstanceDecl[];
  readonly primitives: readonly { readonly name: string; readonly primitive: string; readonly type: Type }[];
  readonly defaults?: readonly Type[];
  readonly bindings: Bindings;
  /** What the name `main` means here, if anything. */
  readonly main?: Expr;
  /** The classes, as spelt, or `*` for all, of which a reported mistake may have hidden an instance. */
  readonly lostInstances: readonly string[];
}

export const noBindings: Bindings = { signatures: new Map(), groups: [] };

/** `patterns -> body`, without guards. */
export function plainClause(patterns: readonly Pattern[], body: Expr): Clause {
  return { at: body.at, patterns, rhs: { choices: [{ guards: [], body }], where: noBindings } };
}
