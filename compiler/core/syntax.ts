// Core: the small untyped lazy language that every pass after the front end reads and writes.
//
// Its optional fields `origin`, `representation` and `representations` do not change what a program means, and a pass may
// leave them out.

export type Literal =
  /** `Int` and `Char`. */
  | { readonly kind: 'int'; readonly value: bigint }
  /** `Double`, and `Float` already rounded to single precision. */
  | { readonly kind: 'double'; readonly value: number }
  /** Short for the list of these characters, as code points. */
  | { readonly kind: 'string'; readonly value: readonly number[] };

/** How a value is held, if it is a number: `Char` and `Word` are `int`s, and `Float` is a `double`. */
export type Representation = 'int' | 'double';

/** By name, for those variables of a lambda or an alternative that are known to be numbers whenever they are evaluated. */
export type Representations = Readonly<Record<string, Representation>>;

export interface Marked {
  /** The source function that this code was written in. Without a mark, it is that of the code around it. */
  readonly origin?: string;
}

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

/** One of compiler/primitives, as a curried function. It is marked only where lowering takes it out of its application. */
export interface Prim extends Marked {
  readonly kind: 'prim';
  readonly name: string;
}

export interface Lit {
  readonly kind: 'lit';
  readonly literal: Literal;
}

/** At least one argument. */
export interface App extends Marked {
  readonly kind: 'app';
  readonly fn: Expr;
  readonly args: readonly Expr[];
}

/** At least one parameter. */
export interface Lam extends Marked {
  readonly kind: 'lam';
  readonly params: readonly string[];
  readonly body: Expr;
  readonly representations?: Representations;
}

export interface Binding {
  readonly name: string;
  readonly value: Expr;
  readonly representation?: Representation;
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
  readonly representations?: Representations;
}

/**
 * Evaluates the scrutinee and chooses by its constructor. There is at least one alternative, all are of one data type,
 * and `fallback` is present exactly when they leave a constructor out. Literals are matched by comparison instead.
 */
export interface Case extends Marked {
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
  /** The source function that it was made from, such as `Main.queens`: the origin of any of its code that has no mark. */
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
  /**
   * A match can refine a type, as with a GADT, so a variable may be a number in one branch and not in another. Its binder
   * is then the only evidence of what it holds.
   */
  readonly refinesTypes?: boolean;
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

/** `fn` applied to `args`, which may be none; `(f a) b` becomes `f a b`. It has the mark of `f a`, or else of `like`. */
export function app(fn: Expr, args: readonly Expr[], like?: Marked): Expr {
  if (args.length === 0) return fn;
  if (fn.kind === 'app') return application(fn.fn, [...fn.args, ...args], fn.origin ?? like?.origin);
  return application(fn, args, like?.origin);
}

function application(fn: Expr, args: readonly Expr[], origin: string | undefined): App {
  return origin === undefined ? { kind: 'app', fn, args } : { kind: 'app', fn, args, origin };
}

/** A function of `params`, which may be none. It has the mark and the representations of `like`. */
export function lam(params: readonly string[], body: Expr, like?: Pick<Lam, 'origin' | 'representations'>): Expr {
  if (params.length === 0) return body;
  const [origin, representations] = [like?.origin, like?.representations];
  const plain: Lam = origin === undefined ? { kind: 'lam', params, body } : { kind: 'lam', params, body, origin };
  return representations ? { ...plain, representations } : plain;
}

/** `bindings`, which may be none, around `body`. */
export function letIn(bindings: readonly Binding[], body: Expr, recursive = false): Expr {
  return bindings.length === 0 ? body : { kind: 'let', recursive, bindings, body };
}
