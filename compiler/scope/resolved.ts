// Haskell with every name resolved (names.ts), operators grouped, and bindings sorted by dependency.
import type { Position } from '../source/diagnostic.ts';
import type { Associativity, Literal, Overlap, Role } from '../syntax/ast.ts';

/** Quantification is explicit. A constraint is a type too. */
export type Type = { readonly at: Position } & (
  | { readonly kind: 'var' | 'con'; readonly name: string }
  | { readonly kind: 'app'; readonly fn: Type; readonly arg: Type }
  | {
      readonly kind: 'forall';
      readonly vars: readonly string[];
      readonly context: readonly Type[];
      readonly body: Type;
    }
  | { readonly kind: 'kinded'; readonly type: Type; readonly annotation: Type }
  | { readonly kind: 'wildcard' }
  | { readonly kind: 'error' }
);

/** A class applied to types: the head of an instance. */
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
  | { readonly kind: 'con' | 'synonym'; readonly name: string; readonly args: readonly Pattern[] }
  | { readonly kind: 'view'; readonly view: Expr; readonly pattern: Pattern }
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
  | { readonly kind: 'app'; readonly fn: Expr; readonly args: readonly Expr[]; readonly isSection?: boolean }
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
  | { readonly kind: 'typeArgument'; readonly type: Type }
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

/** `signature` is an instance's own for the method, or the class's for its default. */
export interface MethodBinding extends FunctionBinding {
  readonly signature?: Type;
}

export interface ConstructorDecl {
  readonly at: Position;
  readonly name: string;
  readonly form: 'prefix' | 'infix' | 'record';
  readonly precedence: number;
  readonly associativity: Associativity;
  /** Those that it binds itself. With a `result`, they are all that it has. */
  readonly vars: readonly string[];
  readonly context: readonly Type[];
  readonly fields: readonly { readonly label?: string; readonly strict: boolean; readonly type: Type }[];
  readonly result?: Type;
}

interface Head {
  readonly at: Position;
  readonly name: string;
  readonly params: readonly string[];
  readonly resultKind?: Type;
}

export type Strategy =
  { readonly kind: 'stock' | 'newtype' | 'anyclass' } | { readonly kind: 'via'; readonly type: Type };

export interface Derivation {
  /** Those that are not the data type's. */
  readonly vars: readonly string[];
  /** Without its last type. */
  readonly head: Constraint;
  readonly strategy?: Strategy;
}

export interface DataDecl extends Head {
  readonly kind: 'data';
  readonly isNewtype: boolean;
  readonly context: readonly Type[];
  readonly constructors: readonly ConstructorDecl[];
  readonly deriving: readonly Derivation[];
  /** For an instance of a data family, the family applied to types, whose variables are `params`. */
  readonly instanceOf?: Type;
}

export interface SynonymDecl extends Head {
  readonly kind: 'synonym';
  readonly type: Type;
}

export interface Equation {
  readonly vars: readonly string[];
  readonly left: Type;
  readonly right: Type;
}

export interface FamilyDecl extends Head {
  readonly kind: 'family';
  readonly isData: boolean;
  /** The class that it is declared in, with which it shares parameters. */
  readonly owner?: string;
  /** Those of a closed family. */
  readonly equations?: readonly Equation[];
}

export interface ClassDecl extends Head {
  readonly kind: 'class';
  readonly context: readonly Type[];
  /** By the places of the parameters. */
  readonly dependencies: readonly { readonly from: readonly number[]; readonly to: readonly number[] }[];
  /** Each type leaves the class's parameters free. */
  readonly methods: readonly { readonly name: string; readonly type: Type }[];
  readonly defaults: readonly MethodBinding[];
  /** The defaults of its type families. */
  readonly equations: readonly Equation[];
}

export type TypeDecl = DataDecl | SynonymDecl | ClassDecl | FamilyDecl;

export interface InstanceDecl {
  readonly at: Position;
  readonly overlap?: Overlap;
  readonly vars: readonly string[];
  readonly context: readonly Type[];
  readonly head: Constraint;
  readonly methods: readonly MethodBinding[] | 'derived';
  readonly strategy?: Strategy;
  /** Its instances of the class's families. */
  readonly equations: readonly Equation[];
  readonly data: readonly DataDecl[];
}

export interface Module {
  readonly name: string;
  readonly extensions: ReadonlySet<string>;
  readonly types: readonly TypeDecl[];
  /** The kinds that are written for type variables, and by standalone signatures for types. */
  readonly annotations: ReadonlyMap<string, Type>;
  readonly roles: readonly {
    readonly at: Position;
    readonly name: string;
    readonly roles: readonly (Role | undefined)[];
  }[];
  readonly instances: readonly InstanceDecl[];
  /** The instances of families that are in no instance of a class. */
  readonly equations: readonly Equation[];
  readonly dataInstances: readonly DataDecl[];
  /** Whether a constructor is in scope, under any spelling. */
  readonly isVisible: (name: string) => boolean;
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

/** A top-level function applied to arguments. */
export function call(at: Position, name: string, ...args: Expr[]): Expr {
  return { kind: 'app', at, fn: { kind: 'var', at, name }, args };
}

/** A type as what is applied, and its arguments. */
export function headOf(type: Type): { head: Type; args: Type[] } {
  if (type.kind === 'kinded') return headOf(type.type);
  if (type.kind !== 'app') return { head: type, args: [] };
  const { head, args } = headOf(type.fn);
  return { head, args: [...args, type.arg] };
}
