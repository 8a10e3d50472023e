// Core: the small untyped lazy language that every pass after the front end reads and writes.

export type Literal =
  /** `Int` and `Char`. */
  | { readonly kind: 'int'; readonly value: bigint }
  /** `Double`, and `Float` already rounded to single precision. */
  | { readonly kind: 'double'; readonly value: number }
  /** Short for the list of these characters, as code points. */
  | { readonly kind: 'string'; readonly value: readonly number[] };

/** How a value is held, if it is a number: `Char` and `Word` are `int`s, and `Float` is a `double`. */
export type Representation = 'int' | 'double';

export type Expr = Var | Global | Con | Prim | Lit | App | Lam | Let | Case;

/** A variable bound by a lambda, a let or a case alternative. An inner binding may shadow an outer one. */
export interface Var {
  readonly kind: 'var';
  readonly name: string;
}

/** A top-level definition. */
export interface Global {
  readonly kind: 'global';
  readonly name: string;
}

/** A constructor, as a curried function of its fields. All fields are lazy; the front end spells strictness out. */
export interface Con {
  readonly kind: 'con';
  readonly name: string;
}

/** One of compiler/primitives, as a curried function. */
export interface Prim {
  readonly kind: 'prim';
  readonly name: string;
}

export interface Lit {
  readonly kind: 'lit';
  readonly literal: Literal;
}

/** At least one argument. */
export interface App {
  readonly kind: 'app';
  readonly fn: Expr;
  readonly args: readonly Expr[];
}

/** At least one parameter. */
export interface Lam {
  readonly kind: 'lam';
  readonly params: readonly string[];
  readonly body: Expr;
}

export interface Binding {
  readonly name: string;
  readonly value: Expr;
}

/** The bindings see one another only if `recursive`. */
export interface Let {
  readonly kind: 'let';
  readonly recursive: boolean;
  readonly bindings: readonly Binding[];
  readonly body: Expr;
}

export interface Alt {
  readonly con: string;
  readonly vars: readonly string[];
  readonly body: Expr;
}

/**
 * Evaluates the scrutinee and chooses by its constructor. There is at least one alternative, all are of one data type,
 * and `fallback` is present exactly when they leave a constructor out. Literals are matched by comparison instead.
 */
export interface Case {
  readonly kind: 'case';
  readonly scrutinee: Expr;
  readonly alts: readonly Alt[];
  readonly fallback?: Expr;
}

export interface Constructor {
  readonly name: string;
  readonly arity: number;
}

export interface DataType {
  readonly name: string;
  /** In the order of their declaration. */
  readonly constructors: readonly Constructor[];
  /** To match one of them can prove that two types are equal, as with a GADT. */
  readonly refines?: boolean;
}

export interface Definition {
  readonly name: string;
  readonly value: Expr;
  /** The source function that profiles charge this code to, such as `Main.queens`. Code made from it inherits this. */
  readonly origin: string;
}

export interface Program {
  readonly types: readonly DataType[];
  readonly definitions: readonly Definition[];
  /** The definition that the machine evaluates: to an Int on a minimal target, for its effects on a full one. */
  readonly entry: string;
  /**
   * One variable may hold a number at one time and something else at another, as in F-lite or after `cast`, so a pass
   * may not take its uses as evidence of its type.
   */
  readonly untyped?: boolean;
}

/** A named step of the compiler. It leaves its argument unchanged. */
export interface Pass {
  readonly name: string;
  readonly run: (program: Program) => Program;
}

export const variable = (name: string): Var => ({ kind: 'var', name });
export const global = (name: string): Global => ({ kind: 'global', name });
export const con = (name: string): Con => ({ kind: 'con', name });
export const prim = (name: string): Prim => ({ kind: 'prim', name });
export const int = (value: bigint | number): Lit => ({ kind: 'lit', literal: { kind: 'int', value: BigInt(value) } });
export const double = (value: number): Lit => ({ kind: 'lit', literal: { kind: 'double', value } });

export function string(text: string | readonly number[]): Lit {
  const value = typeof text === 'string' ? [...text].map((char) => char.codePointAt(0)!) : text;
  return { kind: 'lit', literal: { kind: 'string', value } };
}

/** `fn` applied to `args`, which may be none; `(f a) b` becomes `f a b`. */
export function app(fn: Expr, args: readonly Expr[]): Expr {
  if (args.length === 0) return fn;
  return fn.kind === 'app' ? { kind: 'app', fn: fn.fn, args: [...fn.args, ...args] } : { kind: 'app', fn, args };
}

/** A function of `params`, which may be none. */
export function lam(params: readonly string[], body: Expr): Expr {
  return params.length === 0 ? body : { kind: 'lam', params, body };
}

/** `bindings`, which may be none, around `body`. */
export function letIn(bindings: readonly Binding[], body: Expr, recursive = false): Expr {
  return bindings.length === 0 ? body : { kind: 'let', recursive, bindings, body };
}
