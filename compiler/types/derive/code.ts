// Writes the source of derived methods, all placed at the `deriving` clause that asks for them.
import { knownTypes, knownValues } from '../../known.ts';
import { type Clause, type Expr, type FunctionBinding, type Pattern, plainClause } from '../../scope/resolved.ts';
import type { Position } from '../../source/diagnostic.ts';
import type { ConstructorInfo } from '../environment.ts';
import type { Type } from '../type.ts';

type Known = keyof typeof knownValues;
export type Variable = Expr & Pattern & { readonly kind: 'var' };

/** Gives the methods of one class for a type with these constructors. */
export type Deriver = (code: Code, family: readonly ConstructorInfo[], subject: Type) => FunctionBinding[];

export function isEnumeration(family: readonly ConstructorInfo[]): boolean {
  return family.length > 0 && family.every(({ fields }) => fields.length === 0);
}

export class Code {
  readonly wildcard: Pattern;

  constructor(
    private readonly at: Position,
    private readonly freshName: (text: string) => string,
  ) {
    this.wildcard = { kind: 'wildcard', at };
  }

  variable(text: string): Variable {
    return { kind: 'var', at: this.at, name: this.freshName(text) };
  }

  /** A pattern for the constructor, and the variables that it binds. */
  fieldsOf({ name, fields }: ConstructorInfo, text: string): { pattern: Pattern; vars: Variable[] } {
    const vars = fields.map(() => this.variable(text));
    return { pattern: this.pattern(name, [...vars]), vars };
  }

  pattern(name: string, args: readonly Pattern[] = []): Pattern {
    return { kind: 'con', at: this.at, name, args };
  }

  call(name: Known, ...args: Expr[]): Expr {
    return this.use(knownValues[name], ...args);
  }

  /** A call of the function that has this full name. */
  use(name: string, ...args: Expr[]): Expr {
    return this.apply({ kind: 'var', at: this.at, name }, ...args);
  }

  apply(fn: Expr, ...args: Expr[]): Expr {
    return { kind: 'app', at: this.at, fn, args };
  }

  abstract(params: readonly Pattern[], body: Expr): Expr {
    return { kind: 'lambda', at: this.at, clauses: [plainClause(params, body)] };
  }

  /** A function of as many variables as `body` takes. */
  lambda(body: (...params: Variable[]) => Expr): Expr {
    const params = Array.from({ length: body.length }, () => this.variable('x'));
    return this.abstract(params, body(...params));
  }

  con(name: string, args: readonly Expr[] = []): Expr {
    return { kind: 'app', at: this.at, fn: { kind: 'con', at: this.at, name }, args };
  }

  int(value: number): Expr {
    const { at } = this;
    return this.asInt({ kind: 'literal', at, literal: { kind: 'integer', value: BigInt(value) } });
  }

  private asInt(expr: Expr): Expr {
    const { at } = this;
    return { kind: 'typed', at, expr, type: { kind: 'con', at, name: knownTypes.Int } };
  }

  text(text: string): Expr {
    return {
      kind: 'literal',
      at: this.at,
      literal: { kind: 'string', value: [...text].map((char) => char.codePointAt(0)!) },
    };
  }

  list(items: readonly Expr[]): Expr {
    return { kind: 'list', at: this.at, items };
  }

  if(condition: Expr, then: Expr, otherwise: Expr): Expr {
    return { kind: 'if', at: this.at, condition, then, else: otherwise };
  }

  case(scrutinee: Expr, alts: readonly (readonly [Pattern, Expr])[]): Expr {
    return { kind: 'case', at: this.at, scrutinee, alts: alts.map(([pattern, body]) => plainClause([pattern], body)) };
  }

  /** `[body | variable <- source, …]`. */
  comprehension(body: Expr, generators: readonly (readonly [Variable, Expr])[]): Expr {
    const { at } = this;
    return {
      kind: 'comprehension',
      at,
      body,
      statements: generators.map(([pattern, expr]) => ({ kind: 'bind', at, pattern, expr })),
    };
  }

  /** The number of the constructor of `subject`, from 0. */
  tagOf(family: readonly ConstructorInfo[], subject: Expr): Expr {
    const alts = family.map(
      ({ name, fields }, i) =>
        [
          this.pattern(
            name,
            fields.map(() => this.wildcard),
          ),
          this.int(i),
        ] as const,
    );
    return this.asInt(this.case(subject, alts));
  }

  /** The constructor of an enumeration whose number is `tag`, found by halving. `tag` must be in range. */
  fromTag(family: readonly ConstructorInfo[], tag: Variable, first = 0): Expr {
    if (family.length === 1) return this.con(family[0]!.name);
    const half = family.length >> 1;
    const isLow = this.call('<=', tag, this.int(first + half - 1));
    return this.if(
      isLow,
      this.fromTag(family.slice(0, half), tag, first),
      this.fromTag(family.slice(half), tag, first + half),
    );
  }

  method(name: Known, ...equations: (readonly [readonly Pattern[], Expr])[]): FunctionBinding {
    return this.define(knownValues[name], ...equations);
  }

  /** The method that has this full name. */
  define(name: string, ...equations: (readonly [readonly Pattern[], Expr])[]): FunctionBinding {
    const clauses = equations.map(([patterns, body]): Clause => plainClause(patterns, body));
    return { kind: 'function', at: this.at, name, clauses };
  }
}
