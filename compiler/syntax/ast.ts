// Haskell as it was written: names unresolved, operators not yet grouped by fixity.
// An `error` or `broken` node stands where a mistake has been reported; later phases say nothing more about it.
import type { Position } from '../source/diagnostic.ts';

/**
 * An identifier or operator, without backquotes or parentheses. Built-in syntax is spelt `[]`, `:`, `()`, `(,)`,
 * `(,,)` and `->`.
 */
export interface Name {
  readonly qualifier?: string;
  readonly text: string;
  readonly at: Position;
}

export type Literal =
  | { readonly kind: 'integer'; readonly value: bigint }
  /** Exactly `mantissa * 10 ^ exponent`. */
  | { readonly kind: 'fractional'; readonly mantissa: bigint; readonly exponent: number }
  | { readonly kind: 'char'; readonly value: number }
  /** Code points, since a Haskell string can hold lone surrogates side by side. */
  | { readonly kind: 'string'; readonly value: readonly number[] };

/** Lists, tuples and arrows are applications of the constructors `[]`, `(,)` and `->`. */
export type Type = { readonly at: Position } & (
  | { readonly kind: 'var'; readonly name: Name }
  | { readonly kind: 'con'; readonly name: Name }
  | { readonly kind: 'app'; readonly fn: Type; readonly arg: Type }
  /** `forall vars. context => body`; `vars` is absent where no `forall` was written. */
  | {
      readonly kind: 'forall';
      readonly vars?: readonly Name[];
      readonly context: readonly Constraint[];
      readonly body: Type;
    }
  | { readonly kind: 'error' }
);

export interface Constraint {
  readonly className: Name;
  readonly types: readonly Type[];
}

/** One item of `a + - b * c`. */
export type InfixItem<Operand> =
  | { readonly kind: 'operand'; readonly operand: Operand }
  | { readonly kind: 'operator'; readonly name: Name }
  | { readonly kind: 'minus'; readonly at: Position };

export interface Field<Value> {
  readonly name: Name;
  readonly value: Value;
}

/** Parentheses leave no node: an `infix` operand that is itself `infix` was in parentheses. */
export type Pattern = { readonly at: Position } & (
  | { readonly kind: 'var'; readonly name: Name }
  | { readonly kind: 'wildcard' }
  | { readonly kind: 'literal'; readonly literal: Literal; readonly negated: boolean }
  /** Tuples and `()` too. */
  | { readonly kind: 'con'; readonly name: Name; readonly args: readonly Pattern[] }
  | { readonly kind: 'record'; readonly name: Name; readonly fields: readonly Field<Pattern>[] }
  | { readonly kind: 'infix'; readonly items: readonly Exclude<InfixItem<Pattern>, { kind: 'minus' }>[] }
  | { readonly kind: 'list'; readonly items: readonly Pattern[] }
  | { readonly kind: 'as'; readonly name: Name; readonly pattern: Pattern }
  | { readonly kind: 'lazy' | 'bang'; readonly pattern: Pattern }
  | { readonly kind: 'typed'; readonly pattern: Pattern; readonly type: Type }
  | { readonly kind: 'error' }
);

export type Expr = { readonly at: Position } & (
  | { readonly kind: 'var' | 'con'; readonly name: Name }
  | { readonly kind: 'literal'; readonly literal: Literal }
  | { readonly kind: 'app'; readonly fn: Expr; readonly args: readonly Expr[] }
  | { readonly kind: 'infix'; readonly items: readonly InfixItem<Expr>[] }
  /** `(items operator)` and `(operator items)`; the items are as written, so that fixity can be checked. */
  | {
      readonly kind: 'leftSection' | 'rightSection';
      readonly operator: Name;
      readonly items: readonly InfixItem<Expr>[];
    }
  | { readonly kind: 'lambda'; readonly patterns: readonly Pattern[]; readonly body: Expr }
  | { readonly kind: 'lambdaCase'; readonly alts: readonly Clause[] }
  | { readonly kind: 'let'; readonly decls: readonly ValueDecl[]; readonly body: Expr }
  | { readonly kind: 'if'; readonly condition: Expr; readonly then: Expr; readonly else: Expr }
  | { readonly kind: 'case'; readonly scrutinee: Expr; readonly alts: readonly Clause[] }
  /** The last statement is an `expr`. */
  | { readonly kind: 'do'; readonly statements: readonly Statement[] }
  /** Two items or more; a tuple section leaves some out. */
  | { readonly kind: 'tuple'; readonly items: readonly (Expr | undefined)[] }
  | { readonly kind: 'list'; readonly items: readonly Expr[] }
  | { readonly kind: 'range'; readonly from: Expr; readonly then?: Expr; readonly to?: Expr }
  | { readonly kind: 'comprehension'; readonly body: Expr; readonly statements: readonly Statement[] }
  | { readonly kind: 'record'; readonly name: Name; readonly fields: readonly Field<Expr>[] }
  | { readonly kind: 'update'; readonly record: Expr; readonly fields: readonly Field<Expr>[] }
  | { readonly kind: 'typed'; readonly expr: Expr; readonly type: Type }
  | { readonly kind: 'error' }
);

/** A statement of `do`, a qualifier of a comprehension, or a guard. */
export type Statement = { readonly at: Position } & (
  | { readonly kind: 'bind'; readonly pattern: Pattern; readonly expr: Expr }
  | { readonly kind: 'let'; readonly decls: readonly ValueDecl[] }
  | { readonly kind: 'expr'; readonly expr: Expr }
);

/** A plain `= e` is one choice with no guards. */
export interface Rhs {
  readonly choices: readonly { readonly guards: readonly Statement[]; readonly body: Expr }[];
  readonly where: readonly ValueDecl[];
}

/** An equation of a function, or a case alternative, which has one pattern. */
export interface Clause {
  readonly at: Position;
  readonly patterns: readonly Pattern[];
  readonly rhs: Rhs;
  /** Set for `l op r = …`: whether each side is a bare operator sequence, which must bind tighter than `op`. */
  readonly infix?: { readonly bareLeft: boolean; readonly bareRight: boolean };
}

export type Associativity = 'left' | 'right' | 'none';

export type ValueDecl = { readonly at: Position } & (
  | { readonly kind: 'signature'; readonly names: readonly Name[]; readonly type: Type }
  | {
      readonly kind: 'fixity';
      readonly names: readonly Name[];
      readonly associativity: Associativity;
      readonly precedence: number;
    }
  /** Adjacent equations of one name, of which the first has arguments, or a lone `x = e`, which is one clause of no patterns. */
  | { readonly kind: 'function'; readonly name: Name; readonly clauses: readonly Clause[] }
  | { readonly kind: 'pattern'; readonly pattern: Pattern; readonly rhs: Rhs }
  /**
   * A declaration that did not parse, with the names that it may have been meant to define. Sound declarations may
   * define them too: the other equations of a function, or the function under a broken signature.
   */
  | {
      readonly kind: 'broken';
      readonly values: readonly Name[];
      readonly types: readonly Name[];
      /** The classes of which it may have been meant to declare an instance. */
      readonly instances?: readonly Name[];
    }
);

export interface ConstructorField {
  readonly label?: Name;
  readonly strict: boolean;
  readonly type: Type;
}

export interface ConstructorDecl {
  readonly name: Name;
  readonly form: 'prefix' | 'infix' | 'record';
  /** `forall existentials. context => …`, which only the library may write. */
  readonly existentials: readonly Name[];
  readonly context: readonly Constraint[];
  readonly fields: readonly ConstructorField[];
}

/** The left of a `data`, `newtype`, `type` or `class` declaration. */
interface Head {
  readonly name: Name;
  readonly params: readonly Name[];
}

interface InstanceHead {
  readonly context: readonly Constraint[];
  readonly head: Constraint;
}

export type Decl =
  | ValueDecl
  | ({ readonly at: Position } & (
      | (Head & {
          readonly kind: 'data';
          readonly isNewtype: boolean;
          readonly context: readonly Constraint[];
          readonly constructors: readonly ConstructorDecl[];
          readonly deriving: readonly Name[];
        })
      | (Head & { readonly kind: 'synonym'; readonly type: Type })
      | (Head & {
          readonly kind: 'class';
          readonly dependencies: readonly { readonly from: readonly Name[]; readonly to: readonly Name[] }[];
          readonly context: readonly Constraint[];
          readonly decls: readonly ValueDecl[];
        })
      | (InstanceHead & { readonly kind: 'instance'; readonly decls: readonly ValueDecl[] })
      /** `deriving instance`, which only the library may write. */
      | (InstanceHead & { readonly kind: 'deriving' })
      | { readonly kind: 'default'; readonly types: readonly Type[] }
      /** `foreign import prim "primitive" name :: type`, which only the library may write. */
      | { readonly kind: 'primitive'; readonly primitive: string; readonly name: Name; readonly type: Type }
    ));

/** An item of an import or export list. `T` has no `members`, `T(..)` has `all`. */
export type Item =
  | { readonly kind: 'value'; readonly name: Name }
  | { readonly kind: 'type'; readonly name: Name; readonly members?: 'all' | readonly Name[] };

export type Export = Item | { readonly kind: 'module'; readonly module: string; readonly at: Position };

export interface Import {
  /** The position of the module's name. */
  readonly at: Position;
  readonly module: string;
  readonly qualified: boolean;
  readonly alias?: string;
  readonly hiding: boolean;
  readonly items?: readonly Item[];
}

export interface Module {
  /** Absent where the file has no `module` line. */
  readonly header?: { readonly name: string; readonly at: Position; readonly exports?: readonly Export[] };
  /** The language extensions in force. */
  readonly extensions: ReadonlySet<string>;
  readonly imports: readonly Import[];
  /** An import or a stretch of the file was not read, so a name that is missing may only follow from that. */
  readonly brokenImports: boolean;
  readonly decls: readonly Decl[];
}
