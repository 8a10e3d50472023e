// Random Core programs that are well typed and that end. Each expression is made for a type, from what is in scope.
import fc from 'fast-check';
import type { Profile } from '../../../machines/reduceron/isa/index.ts';
import { FALSE, TRUE } from '../builtin.ts';
import { app, con, global, int, lam, letIn, prim, string, variable } from '../syntax.ts';
import type { Definition, Expr, Program } from '../syntax.ts';
import { DATA, DATA_NAMES, dataTypes, sameType, type DataName, type Type } from './types.ts';

/** What can be used, by name. A recursive function is listed as already applied to its counter. */
type Scope = ReadonlyMap<string, { readonly type: Type; readonly expr: Expr }>;

/** Few, so that bindings often shadow one another. */
const NAMES = [...'abcdefghijklmnopqrst'];

/** Shrinks towards smaller programs. */
export function programs(profile: Profile, largest = 120): fc.Arbitrary<Program> {
  return fc
    .tuple(fc.noShrink(fc.noBias(fc.integer())), fc.noBias(fc.integer({ min: 1, max: largest })))
    .map(([seed, size]) => generateProgram(profile, seed, size));
}

export function generateProgram(profile: Profile, seed: number, size: number): Program {
  return new Generator(profile, seed).program(size);
}

const call = (name: string, ...args: Expr[]) => app(prim(name), args);

function ifThenElse(scrutinee: Expr, whenTrue: Expr, whenFalse: Expr): Expr {
  const alts = [
    { con: TRUE, vars: [], body: whenTrue },
    { con: FALSE, vars: [], body: whenFalse },
  ];
  return { kind: 'case', scrutinee, alts };
}

function extend(scope: Scope, names: readonly string[], types: readonly Type[]): Scope {
  return new Map([...scope, ...names.map((name, at) => [name, { type: types[at], expr: variable(name) }] as const)]);
}

class Generator {
  private counter = 0;
  private readonly failing: boolean;

  constructor(
    private readonly profile: Profile,
    private state: number,
  ) {
    this.failing = this.below(3) === 0;
  }

  /** Some definitions, and a loop that calls the last often enough to fill a small heap. */
  program(size: number): Program {
    const scope = new Map();
    const definitions: Definition[] = [];
    const define = (name: string, value: Expr) => definitions.push({ name, value, origin: name });
    for (let left = this.below(4); left > 0; left--) {
      const [name, type] = [this.unique('top'), this.below(3) ? this.functionType() : this.type()];
      define(name, this.value(type, scope, size / 3));
      scope.set(name, { type, expr: global(name) });
    }
    define('step', lam(['a'], this.expr('Int', extend(scope, ['a'], ['Int']), size)));
    const [n, total] = [variable('n'), variable('total')];
    const next = app(global('loop'), [call('intSub', n, int(1)), call('intSub', app(global('step'), [n]), total)]);
    define('loop', lam(['n', 'total'], call('intSeq', total, ifThenElse(call('intLe', n, int(0)), total, next))));
    define('main', app(global('loop'), [int(1 + this.below(24)), int(0)]));
    return { types: dataTypes, definitions, entry: 'main' };
  }

  private expr(type: Type, scope: Scope, size: number): Expr {
    if (size < 1) return this.leaf(type, scope);
    const part = (wanted: Type, share = 2) => this.expr(wanted, scope, size / share - 1);
    const ways = [
      () => this.value(type, scope, size),
      () => this.value(type, scope, size),
      () => this.caseOf(type, scope, size),
      () => this.caseOf(type, scope, size),
      () => this.lets(type, scope, size),
      () => this.lets(type, scope, size),
      () => this.recursion(type, scope, size),
      () => this.cycle(type, scope, size),
      () => this.knownCall(type, scope, size),
      () => this.knownCall(type, scope, size),
      () => {
        const params = this.times(this.width(), () => this.type());
        const args = params.map((param) => part(param, 2 * params.length));
        return app(part({ params, result: type }), args);
      },
      () => (this.profile === 'large' ? call('seq', part(this.type()), part(type)) : part(type, 1)),
      () => call('intSeq', part('Int'), part(type)),
    ];
    if (this.failing && this.profile === 'large') {
      ways.push(() => call('catch', part(type), ...this.times(2, () => part({ params: ['Int'], result: type }, 4))));
    }
    return this.oneOf(ways)();
  }

  private leaf(type: Type, scope: Scope): Expr {
    if (this.failing && this.below(16) === 0) return this.failure();
    const fitting = [...scope.values()].filter((entry) => sameType(entry.type, type)).map(({ expr }) => expr);
    // Using everything at once gives lifted functions many parameters.
    if (type === 'Int' && this.below(5) === 0) return fitting.reduce((sum, expr) => call('intSub', expr, sum), int(1));
    return fitting.length > 0 && this.below(5) > 0 ? this.oneOf(fitting) : this.value(type, scope, 0);
  }

  private failure(): Expr {
    if (this.profile === 'large' && this.below(8) > 0) return call('raise', int(this.below(9)));
    return call(this.oneOf(['error', 'matchFailure']), string(this.unique('failure')));
  }

  /** A literal, a primitive, a constructor or a function. */
  private value(type: Type, scope: Scope, size: number): Expr {
    const parts = (types: readonly Type[]) => types.map((part) => this.expr(part, scope, size / types.length - 1));
    if (typeof type === 'object') return this.function(type.params, type.result, scope, size);
    if (type === 'Int') {
      const operators = this.profile === 'large' ? ['intAdd', 'intSub', 'intMul', 'intXor'] : ['intAdd', 'intSub'];
      return size < 1 ? int(this.below(12) - 2) : call(this.oneOf(operators), ...parts(['Int', 'Int']));
    }
    if (type === 'Bool' && size >= 1) return call(this.oneOf(['intEq', 'intNe', 'intLe']), ...parts(['Int', 'Int']));
    if (type === 'List' && this.below(4) === 0) return string('text'.slice(this.below(5)));
    if (type === 'Stream' && size < 1) {
      return letIn([{ name: 's', value: app(con('Next'), [int(this.below(9)), variable('s')]) }], variable('s'), true);
    }
    const constructors = Object.entries(DATA[type]);
    const [name, fields] = size < 1 && type !== 'Token' && type !== 'Bool' ? constructors[0] : this.oneOf(constructors);
    return app(con(name), parts(fields));
  }

  private function(params: readonly Type[], result: Type, scope: Scope, size: number): Expr {
    if (this.below(2) === 0) {
      const unsaturated: [Type[], Type, Expr][] = [
        [['Int', 'Int'], 'Int', prim('intAdd')],
        [['Int'], 'Int', call('intSub', int(3))],
        [['Int'], 'Bool', call('intLe', int(2))],
        [['Int'], 'Token', con('T1')],
        [['List'], 'Pair', app(con('Pair'), [int(4)])],
      ];
      const found = unsaturated.find(([from, to]) => sameType({ params: from, result: to }, { params, result }));
      if (found) return found[2];
    }
    const taken = this.below(3) === 0 ? 1 + this.below(params.length) : params.length;
    const names = this.names(taken);
    const rest = taken === params.length ? result : { params: params.slice(taken), result };
    return lam(names, this.expr(rest, extend(scope, names, params), size - 1));
  }

  private caseOf(type: Type, scope: Scope, size: number): Expr {
    const data = this.oneOf<DataName>(['Bool', ...DATA_NAMES]);
    const all = Object.entries(DATA[data]);
    const always = this.oneOf(all);
    const listed = all.filter((constructor) => constructor === always || this.below(all.length) < 2);
    const share = size / (listed.length + 1) - 1;
    const alts = listed.map(([con, fields]) => {
      const vars = this.names(fields.length);
      return { con, vars, body: this.expr(type, extend(scope, vars, fields), share) };
    });
    const fallback = listed.length < all.length ? { fallback: this.expr(type, scope, share) } : {};
    return { kind: 'case', scrutinee: this.expr(data, scope, share), alts, ...fallback };
  }

  private lets(type: Type, scope: Scope, size: number): Expr {
    const names = this.names(this.width());
    const types = names.map(() => (this.below(4) ? this.type() : this.functionType()));
    const bindings = names.map((name, at) => ({ name, value: this.expr(types[at], scope, size / (2 * names.length)) }));
    return letIn(bindings, this.expr(type, extend(scope, names, types), size / 2));
  }

  /** Mutually recursive functions, whose first parameter counts down. */
  private recursion(type: Type, scope: Scope, size: number): Expr {
    const group = this.times(1 + this.below(3), () => ({ name: this.unique('f'), type: this.functionType(type) }));
    const counted = (counter: Expr): Scope =>
      new Map([
        ...scope,
        ...group.map(({ name, type }) => [name, { type, expr: app(variable(name), [counter]) }] as const),
      ]);
    const bindings = group.map(({ name, type: { params } }) => {
      const [counter, names] = [this.unique('n'), this.names(params.length)];
      const inner = extend(counted(call('intSub', variable(counter), int(1))), names, params);
      const base = this.leaf(type, extend(scope, names, params));
      const step = this.knownCall(type, inner, size / (2 * group.length));
      return {
        name,
        value: lam([counter, ...names], ifThenElse(call('intLe', variable(counter), int(0)), base, step)),
      };
    });
    return letIn(bindings, this.knownCall(type, counted(int(this.below(4))), size / 2), true);
  }

  /** Streams that run into one another. */
  private cycle(type: Type, scope: Scope, size: number): Expr {
    const names = this.times(this.width(), () => this.unique('s'));
    const bindings = names.map((name) => {
      const head = this.expr('Int', scope, size / (2 * names.length) - 1);
      return { name, value: app(con('Next'), [head, variable(this.oneOf(names))]) };
    });
    const heads = this.names(3);
    const inner = this.expr(type, extend(scope, heads, ['Int', 'Int', 'Int']), size / 2);
    const walk = heads.reduceRight<Expr>(
      (body, head) => ({
        kind: 'case',
        scrutinee: variable(names[0]),
        alts: [{ con: 'Next', vars: [head, names[0]], body }],
      }),
      inner,
    );
    return letIn(bindings, walk, true);
  }

  private knownCall(type: Type, scope: Scope, size: number): Expr {
    const known = [...scope.values()].filter(
      (entry) => typeof entry.type === 'object' && sameType(entry.type.result, type),
    );
    if (known.length === 0) return this.value(type, scope, size);
    const { expr, type: own } = this.oneOf(known.slice(-3));
    const { params } = own as Exclude<Type, string>;
    return app(
      expr,
      params.map((param) => this.expr(param, scope, size / params.length - 1)),
    );
  }

  private type(): Type {
    return this.below(3) > 0 ? 'Int' : this.oneOf(DATA_NAMES);
  }

  private functionType(result = this.type()) {
    return { params: this.times(this.width(), () => this.type()), result };
  }

  /** Usually small, and now and then past the machine's limit of eight. */
  private width(): number {
    return this.below(5) === 0 ? 6 + this.below(12) : 1 + this.below(3);
  }

  private names(count: number): string[] {
    const start = this.below(NAMES.length);
    return this.times(count, (index) => NAMES[(start + index) % NAMES.length]);
  }

  private unique(stem: string): string {
    return `${stem}${++this.counter}`;
  }

  private times<T>(count: number, make: (index: number) => T): T[] {
    return Array.from({ length: count }, (_, index) => make(index));
  }

  private oneOf<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** A counter, scrambled by multiplying and shifting. */
  private below(limit: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % limit;
  }
}
