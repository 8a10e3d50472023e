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
  /** In a type: a constructor that is written with a tick. */
  readonly promoted?: boolean;
}

/** A type variable where it is bound, perhaps with its kind. */
export interface Binder extends Name {
  readonly annotation?: Type;
  /** Written `{a}`, so that no type argument can choose it. */
  readonly inferred?: boolean;
}

/** `hashes` counts those of an unboxed literal, such as `1#`. */
export type Literal = { readonly hashes?: number } & (
  | { readonly kind: 'integer'; readonly value: bigint }
  /** Exactly `mantissa * 10 ^ exponent`. */
  | { readonly kind: 'fractional'; readonly mantissa: bigint; readonly exponent: number }
  | { readonly kind: 'char'; readonly value: number }
  /** Code points, since a Haskell string can hold lone surrogates side by side. */
  | { readonly kind: 'string'; readonly value: readonly number[] }
);

/** Lists, tuples and arrows are applications of the constructors `[]`, `(,)` and `->`. */
export type Type = { readonly at: Position } & (
  | { readonly kind: 'var'; readonly name: Name }
  | { readonly kind: 'con'; readonly name: Name }
  | { readonly kind: 'app'; readonly fn: Type; readonly arg: Type }
  /** Two operators or more. */
  | { readonly kind: 'infix'; readonly items: readonly Exclude<InfixItem<Type>, { kind: 'minus' }>[] }
  | { readonly kind: 'kinded'; readonly type: Type; readonly annotation: Type }
  | { readonly kind: 'literal'; readonly literal: Literal }
  | { readonly kind: 'star' | 'wildcard' }
  /** `forall vars. context => body`; `vars` is absent where no `forall` was written. */
  | (Quantifier & { readonly kind: 'forall'; readonly body: Type })
  | { readonly kind: 'error' }
);

export interface Quantifier {
  readonly vars?: readonly Binder[];
  readonly context: readonly Type[];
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

/** `{ a = b, .. }`, where `wildcard` is the place of the dots. */
export interface Fields<Value> {
  readonly fields: readonly Field<Value>[];
  readonly wildcard?: Position;
}

/** Parentheses leave no node: an `infix` operand that is itself `infix` was in parentheses. */
export type Pattern = { readonly at: Position } & (
  | { readonly kind: 'var'; readonly name: Name }
  | { readonly kind: 'wildcard' }
  | { readonly kind: 'literal'; readonly literal: Literal; readonly negated: boolean }
  /** Tuples and `()` too. */
  | { readonly kind: 'con'; readonly name: Name; readonly args: readonly Pattern[] }
  | (Fields<Pattern> & { readonly kind: 'record'; readonly name: Name })
  | { readonly kind: 'infix'; readonly items: readonly Exclude<InfixItem<Pattern>, { kind: 'minus' }>[] }
  | { readonly kind: 'list'; readonly items: readonly Pattern[] }
  | { readonly kind: 'as'; readonly name: Name; readonly pattern: Pattern }
  | { readonly kind: 'lazy' | 'bang'; readonly pattern: Pattern }
  | { readonly kind: 'typed'; readonly pattern: Pattern; readonly type: Type }
  | { readonly kind: 'view'; readonly view: Expr; readonly pattern: Pattern }
  | { readonly kind: 'nPlusK'; readonly name: Name; readonly literal: Literal }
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
  | { readonly kind: 'multiWayIf'; readonly choices: Rhs['choices'] }
  | { readonly kind: 'case'; readonly scrutinee: Expr; readonly alts: readonly Clause[] }
  /** The last statement is an `expr`. */
  | { readonly kind: 'do'; readonly statements: readonly Statement[]; readonly recursive?: boolean }
  /** Two items or more; a tuple section leaves some out. */
  | { readonly kind: 'tuple'; readonly items: readonly (Expr | undefined)[] }
  | { readonly kind: 'list'; readonly items: readonly Expr[] }
  | { readonly kind: 'range'; readonly from: Expr; readonly then?: Expr; readonly to?: Expr }
  | { readonly kind: 'comprehension'; readonly body: Expr; readonly statements: readonly Statement[] }
  | (Fields<Expr> & { readonly kind: 'record'; readonly name: Name })
  | { readonly kind: 'update'; readonly record: Expr; readonly fields: readonly Field<Expr>[] }
  /** `[body | statements | statements]` */
  | { readonly kind: 'parallel'; readonly body: Expr; readonly branches: readonly (readonly Statement[])[] }
  | /** `@type`, among the arguments of an `app`. */
    { readonly kind: 'typeArgument'; readonly type: Type }
  | { readonly kind: 'typed'; readonly expr: Expr; readonly type: Type }
  | { readonly kind: 'error' }
);

/** A statement of `do`, a qualifier of a comprehension, or a guard. */
export type Statement = { readonly at: Position } & (
  | { readonly kind: 'bind'; readonly pattern: Pattern; readonly expr: Expr }
  | { readonly kind: 'let'; readonly decls: readonly ValueDecl[] }
  | { readonly kind: 'expr'; readonly expr: Expr }
  | { readonly kind: 'rec'; readonly statements: readonly Statement[] }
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
  /** Marked `~`, which exempts it from StrictData. */
  readonly lazy?: boolean;
  readonly type: Type;
}

export interface ConstructorDecl extends Quantifier {
  readonly name: Name;
  readonly form: 'prefix' | 'infix' | 'record';
  readonly fields: readonly ConstructorField[];
  /** In the notation of GADTs, where the variables of the declaration's head are not in scope. */
  readonly result?: Type;
}

export type Strategy =
  { readonly kind: 'stock' | 'newtype' | 'anyclass' } | { readonly kind: 'via'; readonly type: Type };

export interface Derivation {
  /** A class with all its types but the last. */
  readonly head: Type;
  readonly strategy?: Strategy;
}

export interface DataBody {
  readonly isNewtype: boolean;
  readonly resultKind?: Type;
  readonly constructors: readonly ConstructorDecl[];
  readonly deriving: readonly Derivation[];
}

/** The left of a `data`, `newtype`, `type` or `class` declaration. */
interface Head {
  readonly name: Name;
  readonly params: readonly Binder[];
}

export interface Equation {
  readonly left: Type;
  readonly right: Type;
}

export interface FamilyDecl extends Head {
  readonly kind: 'family';
  readonly isData: boolean;
  readonly resultKind?: Type;
  /** Those of a closed family. */
  readonly equations?: readonly Equation[];
}

export type Overlap = 'overlapping' | 'overlappable' | 'overlaps' | 'incoherent';
export type Role = 'nominal' | 'representational' | 'phantom';

export interface InstanceHead extends Quantifier {
  readonly overlap?: Overlap;
  readonly head: Type;
}

/** The body of a class or an instance. */
export interface Members {
  readonly decls: readonly ValueDecl[];
  /** Families, and instances of them. */
  readonly associated: readonly Decl[];
  readonly defaultSignatures: readonly (ValueDecl & { kind: 'signature' })[];
}

export type Decl =
  | ValueDecl
  | ({ readonly at: Position } & (
      | (Head & DataBody & { readonly kind: 'data'; readonly context: readonly Type[] })
      | (Head & { readonly kind: 'synonym'; readonly type: Type })
      | (Head &
          Members & {
            readonly kind: 'class';
            readonly context: readonly Type[];
            readonly dependencies: readonly { readonly from: readonly Name[]; readonly to: readonly Name[] }[];
          })
      | FamilyDecl
      | (Equation & { readonly kind: 'equation' })
      | (DataBody & { readonly kind: 'dataInstance'; readonly left: Type })
      | { readonly kind: 'kindSignature'; readonly name: Name; readonly type: Type }
      | { readonly kind: 'roles'; readonly name: Name; readonly roles: readonly (Role | undefined)[] }
      | (InstanceHead & Members & { readonly kind: 'instance' })
      | (InstanceHead & { readonly kind: 'deriving'; readonly strategy?: Strategy })
      | { readonly kind: 'default'; readonly types: readonly Type[] }
      | {
          readonly kind: 'patternSynonym';
          readonly name: Name;
          readonly params: readonly Name[];
          readonly isRecord: boolean;
          readonly pattern: Pattern;
          /** What it means in an expression: its pattern read backwards, these equations, or nothing. */
          readonly builder?: 'implicit' | readonly Clause[];
        }
      | {
          readonly kind: 'patternSignature';
          readonly names: readonly Name[];
          readonly required: Quantifier;
          readonly provided: Quantifier;
          readonly type: Type;
        }
      /** `foreign import ccall "callee" name :: type` */
      | { readonly kind: 'foreign'; readonly callee: string; readonly name: Name; readonly type: Type }
      /** `foreign import prim "primitive" name :: type`, which only the library may write. */
      | { readonly kind: 'primitive'; readonly primitive: string; readonly name: Name; readonly type: Type }
    ));

/** An item of an import or export list. `T` has no `members`, `T(..)` has `all`. */
export type Item =
  | { readonly kind: 'value'; readonly name: Name }
  | {
      readonly kind: 'type';
      readonly name: Name;
      readonly members?: 'all' | readonly Name[];
      /** The pattern synonyms in `T(.., P)`. */
      readonly bundled?: readonly Name[];
    };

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
  /** The language extensions in force, with those whose absence has been reported. */
  readonly extensions: ReadonlySet<string>;
  readonly imports: readonly Import[];
  /** An import or a stretch of the file was not read, so a name that is missing may only follow from that. */
  readonly brokenImports: boolean;
  readonly decls: readonly Decl[];
}
