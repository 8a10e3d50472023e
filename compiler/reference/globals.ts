// What the names in a program stand for. Core can be run after any pass of compiler/transform, so this knows the names that those add.
import { constructorsOf, type ConstructorInfo } from '../core/constructors.ts';
import { app, type Expr, type Program } from '../core/syntax.ts';
import { transformDown } from '../core/traverse.ts';
import { INT_SEQ, primitiveNamed } from '../primitives/primitives.ts';
import { constructorFunction } from '../transform/encode-data.ts';
import { failureOf, trap } from '../transform/trap-failures.ts';
import { toCode } from './code.ts';
import { stop } from './primitives.ts';
import { Stuck, thunk, type Callable, type Ref, type Value } from './values.ts';

export class Globals {
  private readonly definitions: ReadonlyMap<string, Expr>;
  private readonly constructors: ReadonlyMap<string, ConstructorInfo>;
  private readonly loaded = new Map<string, Ref>();
  /** The functions that stand for constructors, once `encodeData` has run. */
  private readonly encodings = new Map<string, Callable>();

  constructor(program: Program) {
    this.definitions = new Map(program.definitions.map(({ name, value }) => [name, value]));
    this.constructors = constructorsOf(program);
    for (const name of this.constructors.keys()) {
      const encoded = this.definitions.has(constructorFunction(name)) && this.definition(constructorFunction(name));
      if (encoded && encoded.kind === 'partial') this.encodings.set(name, encoded.fn);
    }
  }

  definition(name: string): Ref {
    let ref = this.loaded.get(name);
    if (ref) return ref;
    const code = toCode(transformDown(this.definitions.get(name)!, readLiterals));
    ref =
      code.kind === 'lam'
        ? { kind: 'partial', fn: { ...code, environment: [] }, args: [] }
        : thunk({ kind: 'code', code, environment: [] });
    this.loaded.set(name, ref);
    return ref;
  }

  /** A constructor with all of its fields, or with none. */
  construct(name: string, fields: readonly Ref[]): Value {
    const encoding = this.encodings.get(name);
    if (encoding) return { kind: 'partial', fn: encoding, args: fields };
    const { arity } = this.constructors.get(name)!;
    if (fields.length === arity) return { kind: 'data', name, fields };
    return { kind: 'partial', fn: { kind: 'con', name, arity }, args: fields };
  }

  primitive(name: string): Value {
    const arity = name === INT_SEQ ? 2 : (primitiveNamed(name)?.arity ?? 0);
    if (arity > 0) return { kind: 'partial', fn: { kind: 'prim', name, arity }, args: [] };
    const failure = failureOf(name);
    if (!failure) throw new Stuck(`there is no primitive named ${name}`);
    return stop(failure.kind, failure.text);
  }
}

/** The machine shows the message of a failure only if it is a literal. */
function readLiterals(expr: Expr): Expr {
  if (expr.kind !== 'app' || expr.fn.kind !== 'prim') return expr;
  const [message, ...rest] = expr.args;
  const call = app(expr.fn, [message!]);
  const failure = trap(call);
  return failure === call ? expr : app(failure, rest);
}
