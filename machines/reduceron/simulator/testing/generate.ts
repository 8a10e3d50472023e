// Random programs, as text for the assemblers. They are typed, and recurse on a counter, so that most run for a while
// and then end. A few have a wrong type, a trap or a cycle put in.
import { MAX_APPLICATION, MAX_ARITY, type Profile } from '../../isa/index.ts';

/** `map` is a function from Int to Int. */
type Type = 'int' | 'bool' | 'list' | 'pair' | 'map' | 'double';
/** The nodes of an application, its head first. */
type Term = string[];
type Scope = readonly (readonly [name: string, type: Type])[];

interface Signature {
  readonly name: string;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

const PRELUDE = `
  Pair a b k = k a b
  first a b = a
  second a b = b
  sum xs = xs 0 sumCons
  sumCons x xs = sum xs (x intAdd)
  take n xs = n intLe 0 (xs Nil (takeCons n)) Nil
  takeCons n x xs = Cons x (take (n intSub 1) xs)`;

const words = (text: string): string[] => text.split(' ');
const SMALL = {
  tests: words('intEq intNe intLe'),
  operators: words('intAdd intSub'),
  literals: words('0 1 2 3 7 -1 -5 40'),
};
const LARGE = {
  tests: [...SMALL.tests, ...words('intLt intGt intGe wordLt intAddOverflows intMulOverflows')],
  operators: [...SMALL.operators, ...words('intAdd intMul intMul intQuot intMod intXor intShiftLeft wordMulHigh')],
  literals: [...SMALL.literals, ...words('268435455 -268435456 4294967297')],
};

export function generateProgram(seed: number, profile: Profile): string {
  return new Generator(seed, profile === 'large').program();
}

class Generator {
  private readonly lines: string[] = [];
  private readonly types: Type[] = ['int', 'int', 'int', 'bool', 'list', 'list', 'pair', 'map'];
  private readonly vocabulary;
  private signatures: Signature[] = [];
  private names = 0;
  private readonly faultRate;

  constructor(
    private state: number,
    private readonly isLarge: boolean,
  ) {
    this.vocabulary = isLarge ? LARGE : SMALL;
    if (isLarge) this.types.push('double');
    this.faultRate = this.pick([0, 0, 0, 0.03]);
  }

  program(): string {
    this.signatures = Array.from({ length: 2 + this.below(4) }, (_, index) => ({
      name: `f${index}`,
      parameters: Array.from({ length: 1 + this.below(3) }, () => this.pick(this.types)),
      result: index === 0 ? 'int' : this.pick(this.types),
    }));
    for (const { name, parameters, result } of this.signatures) {
      const scope = this.bind(parameters);
      const counted: Scope = [['n', 'int'], ...scope];
      const body = ['n', 'intLe', '0', atom(this.term(result, counted, 4)), atom(this.term(result, scope, 1))];
      this.define(name, counted, body);
    }
    // Each round has other arguments, and by the later ones everything has been translated.
    const round = apply(
      ['f0', `${3 + this.below(6)}`],
      this.signatures[0].parameters.map((type) => this.term(type, [['i', 'int']], 2)),
    );
    this.lines.push(
      `rounds i = i intLe 0 (${atom(round)} intLe 3 (rounds (i intSub 1)) (rounds (i intSub 1) intAdd 1)) 0`,
    );
    return [PRELUDE, ...this.lines, 'main = rounds 12'].join('\n');
  }

  private term(wanted: Type, scope: Scope, depth: number): Term {
    if (this.random() < this.faultRate) return this.pick([['error', '0'], this.leaf(this.pick(this.types), scope)]);
    if (depth <= 0 || this.below(8) === 0) return this.leaf(wanted, scope);
    const part = (type: Type): Term => this.term(type, scope, depth - 1);
    const lambda = (fields: Type[]): Term => this.lambda(fields, wanted, scope, depth - 1);
    const callees = scope.some(([name]) => name === 'n')
      ? this.signatures.filter(({ result }) => result === wanted)
      : [];
    const calls = callees.map(
      ({ name, parameters }) =>
        () =>
          apply([name, '(n intSub 1)'], parameters.map(part)),
    );
    const choices = [
      () => apply(part('bool'), [part(wanted), part(wanted)]),
      () => apply(part('list'), [part(wanted), lambda(['int', 'list'])]),
      () => apply(part('pair'), [lambda(['int', 'list'])]),
      () => {
        const shared = this.pick(this.types);
        return apply(lambda([shared]), [part(shared)]);
      },
      ...calls,
      ...calls,
      ...this.builders(wanted, scope, depth - 1),
      ...(this.isLarge ? [() => this.pick(this.largeForms(wanted, scope, depth - 1))()] : []),
    ];
    return this.pick(choices)();
  }

  private builders(wanted: Type, scope: Scope, depth: number): (() => Term)[] {
    const part = (type: Type): Term => this.term(type, scope, depth);
    const { tests, operators } = this.vocabulary;
    const operation = (names: string[], type: Type) => (): Term =>
      this.operation(this.pick(names), part(type), part(type));
    const cons = (): Term => apply(['Cons'], [part('int'), part('list')]);
    const onDoubles = (make: () => Term): (() => Term)[] => (this.isLarge ? [make] : []);
    switch (wanted) {
      case 'int':
        return [
          operation(operators, 'int'),
          operation(operators, 'int'),
          () => apply(part('map'), [part('int')]),
          () => ['sum', atom(['take', '4', atom(part('list'))])],
          () => apply(part('pair'), [['first']]),
          ...onDoubles(() => apply(part('double'), [['doubleToInt']])),
        ];
      case 'bool':
        return [operation(tests, 'int'), operation(tests, 'int'), ...onDoubles(operation(['doubleLt'], 'double'))];
      case 'list':
        return [cons, cons, () => apply(part('pair'), [['second']]), () => this.cycle(part('int'))];
      case 'pair':
        return [() => apply(['Pair'], [part('int'), part('list')])];
      case 'map':
        return [() => this.lambda(['int'], 'int', scope, depth)];
      case 'double':
        return [
          operation(words('doubleAdd doubleMul doubleDiv floatSub'), 'double'),
          () => apply(part('int'), [['intToDouble']]),
        ];
    }
  }

  private largeForms(wanted: Type, scope: Scope, depth: number): (() => Term)[] {
    const part = (type: Type): Term => this.term(type, scope, depth);
    const handler = (): Term => this.lambda(['int'], wanted, scope, depth);
    const seq = (): Term => apply(['seq'], [part(this.pick(this.types)), part(wanted)]);
    const risky = (): Term => apply(part('bool'), [part(wanted), ['raise', '3']]);
    const alternative = (): string =>
      this.define(this.name(), [['i', 'int']], this.term(wanted, [['i', 'int']], depth));
    return [
      seq,
      seq,
      () => apply(['catch'], [risky(), handler(), handler()]),
      () => apply(part('int'), [['intAnd'], ['1'], ['switch'], [`{${alternative()} ${alternative()}}`], part('int')]),
      () => apply(this.lambda(['list'], wanted, scope, depth), [['unpack', this.pick(['""', '"a"', '"abc"']), 'Nil']]),
      () => apply([this.arrayUser()], [part('int'), part(wanted), part(wanted)]),
    ];
  }

  /** `use i x y` fills an array with x, writes y at i, and reads element 1. */
  private arrayUser(): string {
    const use = this.name();
    const read = this.pick([`1 (a readArray) w second`, '1 (a indexArray)', 'a arrayLength intSub 1 (a indexArray)']);
    this.lines.push(
      `${use} i x y = 2 newArray x Unit (${use}write i y)`,
      `${use}write i y w a = i intAnd 1 (a writeArray) y w (${use}read a)`,
      `${use}read a w u = ${read}`,
    );
    return use;
  }

  private leaf(wanted: Type, scope: Scope): Term {
    const variables = scope.filter(([, type]) => type === wanted);
    if (variables.length > 0 && this.below(5) > 0) return [this.pick(variables)[0]];
    const literal = this.pick(this.vocabulary.literals);
    const term = {
      int: [literal],
      bool: [this.pick(['True', 'False'])],
      list: this.pick([['Nil'], ['Cons', literal, 'Nil']]),
      pair: ['Pair', literal, 'Nil'],
      map: ['first', literal],
      double: [this.pick(['0.5', '-3.0', '0.0', '1e300'])],
    }[wanted];
    return this.below(8) === 0 ? [this.define(this.name(), [], term)] : term;
  }

  /** `p a b` is `b (a p)`, or one of the shortcuts for literals. */
  private operation(primitive: string, a: Term, b: Term): Term {
    const isLiteral = (term: Term): boolean => term.length === 1 && /^-?\d/.test(term[0]);
    const partial = isLiteral(a) ? [primitive, ...a] : apply(a, [[primitive]]);
    return isLiteral(b) ? apply(partial, [b]) : apply(b, [partial]);
  }

  /** Lifted, and applied to some of the variables in scope. */
  private lambda(parameters: Type[], result: Type, scope: Scope, depth: number): Term {
    const free = scope.filter(() => this.below(4) > 0).slice(0, MAX_ARITY - 1 - parameters.length);
    const inner = [...free, ...this.bind(parameters)];
    return [this.define(this.name(), inner, this.term(result, inner, depth)), ...free.map(([name]) => name)];
  }

  private cycle(element: Term): Term {
    const name = this.name();
    this.lines.push(`${name} x = ring ; ring = Cons x (Cons 1 ring)`);
    return apply([name], [element]);
  }

  private define(name: string, scope: Scope, body: Term): string {
    this.lines.push([name, ...scope.map(([parameter]) => parameter), '=', ...body].join(' '));
    return name;
  }

  private bind(types: readonly Type[]): Scope {
    return types.map((type) => [this.name(), type]);
  }

  private name(): string {
    return `x${this.names++}`;
  }

  private pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  private below(bound: number): number {
    return Math.floor(this.random() * bound);
  }

  /** A Weyl sequence, hashed. */
  private random(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    for (const factor of [0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 15), factor);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
}

function atom(term: Term): string {
  return term.length === 1 ? term[0] : `(${term.join(' ')})`;
}

function apply(head: Term, args: readonly Term[]): Term {
  const fits = head.length + args.length <= MAX_APPLICATION;
  return [...(fits ? head : [atom(head)]), ...args.map(atom)];
}
