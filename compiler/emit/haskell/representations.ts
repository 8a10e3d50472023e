// Core has no types, and GHC unboxes only what it knows the type of. Following the flow of values finds most of them.
import { CONS } from '../../core/builtin.ts';
import { constructorsOf } from '../../core/constructors.ts';
import { type Atom, isAtom } from '../../core/shapes.ts';
import type { Binding, Expr, Program } from '../../core/syntax.ts';
import { primitiveNamed } from '../../primitives/primitives.ts';
import { isRuntimeType, type Names } from './names.ts';
import { ANY, Place, type Representation } from './places.ts';

/** Of a known function, a constructor or a primitive. Anything else has no parameters. */
export interface Signature {
  readonly params: readonly Place[];
  readonly result: Place;
}

const UNKNOWN = new Place(ANY);
const INT = new Place('Int');
const LIST = '[V]';
const LITERALS = { int: 'Int', double: 'Double', string: LIST } as const;

/** By the words in a primitive's type. */
const OPERANDS: Readonly<Record<string, Representation>> = {
  Int: 'Int',
  Word: 'Int',
  Char: 'Int',
  Double: 'Double',
  Float: 'Double',
  Bool: 'Bool',
  String: LIST,
  Array: 'Array',
  Packed: 'Array',
};

const NEVER_RETURN = ['raise', 'raiseFault', 'error', 'matchFailure'];

/** The two sides of a saturated `seq`. */
export function asSeq(expr: Expr): { readonly first: Expr; readonly then: Expr; readonly isInt: boolean } | undefined {
  if (expr.kind !== 'app' || expr.fn.kind !== 'prim' || expr.args.length !== 2) return undefined;
  const { name } = expr.fn;
  return ['seq', 'intSeq'].includes(name)
    ? { first: expr.args[0]!, then: expr.args[1]!, isInt: name !== 'seq' }
    : undefined;
}

/** The binders of the whole program must all differ. */
export class Representations {
  private readonly signatures = new Map<string, Signature>();
  private readonly pending: [Expr, Place][] = [];
  /** The variables that `seq` evaluates, and those that are themselves operands or scrutinees. */
  private readonly forced = new Set<string>();
  private readonly inspected = new Set<string>();

  constructor(program: Program, names: Names) {
    for (const { name, arity, type } of constructorsOf(program).values()) {
      const fields = Array.from({ length: arity }, () => (isRuntimeType(type) ? UNKNOWN : new Place()));
      const params = name === CONS ? [UNKNOWN, new Place(LIST)] : fields;
      this.signatures.set(`con ${name}`, { params, result: new Place(names.type(type)) });
    }
    for (const definition of program.definitions) this.bind('global', definition);
    this.pending.push([{ kind: 'global', name: program.entry }, INT]);
    for (let next = this.pending.pop(); next; next = this.pending.pop()) this.follow(...next);
    // What is only forced might be a function, which GHC must not enter as if it were data.
    for (const name of this.forced)
      if (!this.inspected.has(name)) this.of({ kind: 'var', name }).result.flowsTo(UNKNOWN);
  }

  of(atom: Atom): Signature {
    if (atom.kind === 'lit') return { params: [], result: new Place(LITERALS[atom.literal.kind]) };
    return atom.kind === 'prim' ? primitiveSignature(atom.name) : this.signatures.get(`${atom.kind} ${atom.name}`)!;
  }

  private declare(name: string, result: Place): Place {
    this.signatures.set(`var ${name}`, { params: [], result });
    return result;
  }

  private bind(kind: 'var' | 'global', { name, value }: Binding): void {
    const [params, body] = value.kind === 'lam' ? [value.params, value.body] : [[], value];
    const result = new Place();
    this.signatures.set(`${kind} ${name}`, { params: params.map((param) => this.declare(param, new Place())), result });
    this.pending.push([body, result]);
  }

  /** Notes that the value of `expr` goes to `target`. */
  private follow(expr: Expr, target: Place): void {
    const seq = asSeq(expr);
    if (seq) {
      if (seq.first.kind === 'var' && !seq.isInt) this.forced.add(seq.first.name);
      else this.pending.push([seq.first, seq.isInt ? INT : UNKNOWN]);
      this.pending.push([seq.then, target]);
    } else if (isAtom(expr)) {
      if (expr.kind === 'var' && (target.fixed ?? ANY) !== ANY) this.inspected.add(expr.name);
      this.call(this.of(expr), [], target);
    } else if (expr.kind === 'app') {
      if (!isAtom(expr.fn)) this.pending.push([expr.fn, UNKNOWN]);
      this.call(isAtom(expr.fn) ? this.of(expr.fn) : { params: [], result: UNKNOWN }, expr.args, target);
    } else if (expr.kind === 'lam') {
      for (const param of expr.params) this.declare(param, UNKNOWN);
      this.pending.push([expr.body, UNKNOWN]);
      UNKNOWN.flowsTo(target);
    } else if (expr.kind === 'let') {
      for (const binding of expr.bindings) this.bind('var', binding);
      this.pending.push([expr.body, target]);
    } else {
      for (const { con, vars, body } of expr.alts) {
        this.of({ kind: 'con', name: con }).params.forEach((field, index) => this.declare(vars[index]!, field));
        this.pending.push([body, target]);
      }
      if (expr.fallback) this.pending.push([expr.fallback, target]);
      this.pending.push([expr.scrutinee, this.of({ kind: 'con', name: expr.alts[0]!.con }).result]);
    }
  }

  private call({ params, result }: Signature, args: readonly Expr[], target: Place): void {
    args.forEach((arg, index) => this.pending.push([arg, params[index] ?? UNKNOWN]));
    if (args.length === params.length) return result.flowsTo(target);
    // Nothing is known of who finishes a partial application, or of the function that a call returns.
    for (const param of params.slice(args.length)) UNKNOWN.flowsTo(param);
    result.flowsTo(UNKNOWN);
    UNKNOWN.flowsTo(target);
  }
}

/** The result of a primitive that never returns, which says nothing of the place that it would go to. */
class Nowhere extends Place {
  override flowsTo(): void {}
}

function primitiveSignature(name: string): Signature {
  const { type, kind } = primitiveNamed(name) ?? { type: 'Int -> a -> a', kind: 'control' }; // intSeq
  const places = type
    .replace(/\([^()]*\)/g, 'a')
    .split('->')
    .map((part) => new Place(OPERANDS[part.trim().split(' ')[0]!] ?? ANY));
  const last = places.pop()!;
  if (kind === 'effect') return { params: [...places, UNKNOWN], result: new Place('Result') };
  return { params: places, result: NEVER_RETURN.includes(name) ? new Nowhere(ANY) : last };
}
