// A G-machine (Johnsson, "Efficient compilation of lazy evaluation", 1984), as a machine of one's own in one file.
//
// Each supercombinator is compiled to instructions that build its body on the heap, overwrite the root of the call with
// it, and unwind the result. Applications are binary. docs/machines.md is the guide.
import {
  checkNeeds,
  constructorFunction,
  dropUnreachable,
  encodeData,
  FALSE,
  failureOf,
  flattenHeads,
  spellStrings,
  Tally,
  tidyLets,
  trapFailures,
  trapped,
  TRUE,
} from 'thunkbench';
import type { Ending, Expr, Lowering, Machine, Outcome, Program, Settings, SimulateOptions, Target } from 'thunkbench';

// ---- What it offers the compiler

/** Five primitives on integers, and no input or output. The library builds all else from those. */
const target: Target = { name: 'the G-machine', primitives: 'minimal', integerBits: 32, sharesConstants: true };

// ---- Its instructions

type Instruction =
  | { readonly op: 'pushInt'; readonly value: number }
  | { readonly op: 'pushGlobal'; readonly index: number }
  /** Copies the entry that is `depth` below the top. */
  | { readonly op: 'push'; readonly depth: number }
  | { readonly op: 'mkap' }
  /** Pushes a hole, for a recursive binding. */
  | { readonly op: 'alloc' }
  /** Pops a node, and points the entry that is then `depth` below the top at it. */
  | { readonly op: 'update'; readonly depth: number }
  /** Drops entries from under the top one. */
  | { readonly op: 'slide'; readonly count: number }
  | { readonly op: 'pop'; readonly count: number }
  | { readonly op: 'eval' }
  | { readonly op: 'primitive'; readonly name: string }
  | { readonly op: 'unwind' };

interface Supercombinator {
  readonly name: string;
  /** The source function that profiles charge it to. */
  readonly origin: string;
  readonly arity: number;
  readonly code: readonly Instruction[];
}

/** Plain data, so that thunkbench can cache it. */
interface Image {
  readonly globals: readonly Supercombinator[];
  readonly entry: number;
  readonly true: number;
  readonly false: number;
}

// ---- From Core to an image

function assemble({ definitions, entry }: Program): Image {
  const indices = new Map(definitions.map(({ name }, index) => [name, index]));
  const primitives: Supercombinator[] = [];

  function primitiveIndex(name: string): number {
    if (!primitives.some((one) => one.name === name)) primitives.push(primitive(name));
    return definitions.length + primitives.findIndex((one) => one.name === name);
  }

  /** The C scheme: code that leaves the graph of `expr` on the stack. `stack` names the entries, the top one last. */
  function construct(expr: Expr, stack: readonly string[]): Instruction[] {
    switch (expr.kind) {
      case 'var':
        return [{ op: 'push', depth: stack.length - 1 - stack.lastIndexOf(expr.name) }];
      case 'global':
        return [{ op: 'pushGlobal', index: indices.get(expr.name)! }];
      case 'prim':
        return [{ op: 'pushGlobal', index: primitiveIndex(expr.name) }];
      case 'lit':
        return [{ op: 'pushInt', value: Number(expr.literal.value) }];
      case 'app':
        return [
          ...inTurn([expr.fn, ...expr.args].reverse(), stack),
          ...expr.args.map((): Instruction => ({ op: 'mkap' })),
        ];
      case 'let': {
        const values = expr.bindings.map(({ value }) => value);
        const inner = [...stack, ...expr.bindings.map(({ name }) => name)];
        const tied = (): Instruction[] => [
          ...values.map((): Instruction => ({ op: 'alloc' })),
          ...values.flatMap((value, index): Instruction[] => [
            ...construct(value, inner),
            { op: 'update', depth: values.length - 1 - index },
          ]),
        ];
        const bound = expr.recursive ? tied() : inTurn(values, stack);
        return [...bound, ...construct(expr.body, inner), { op: 'slide', count: values.length }];
      }
      default:
        throw new Error(`lowering has left a ${expr.kind}`);
    }
  }

  function inTurn(exprs: readonly Expr[], stack: readonly string[]): Instruction[] {
    return exprs.flatMap((expr, index) => construct(expr, [...stack, ...Array<string>(index).fill('')]));
  }

  const own = definitions.map(({ name, origin, value }): Supercombinator => {
    const [params, body] = value.kind === 'lam' ? [value.params, value.body] : [[], value];
    return { name, origin, arity: params.length, code: returning(construct(body, params.toReversed()), params.length) };
  });
  const indexOf = (constructor: string): number => indices.get(constructorFunction(constructor))!;
  return { globals: [...own, ...primitives], entry: indices.get(entry)!, true: indexOf(TRUE), false: indexOf(FALSE) };
}

/** The R scheme: the result overwrites the root, which lies under the arguments. */
function returning(body: readonly Instruction[], arity: number): Instruction[] {
  return [...body, { op: 'update', depth: arity }, { op: 'pop', count: arity }, { op: 'unwind' }];
}

/** A primitive is a supercombinator too. `intSeq` evaluates only its first argument, and a failure has none. */
function primitive(name: string): Supercombinator {
  const evaluated = (depth: number): Instruction[] => [{ op: 'push', depth }, { op: 'eval' }];
  const [arity, body]: [number, Instruction[]] = failureOf(name)
    ? [0, [{ op: 'primitive', name }]]
    : name === 'intSeq'
      ? [2, [...evaluated(0), { op: 'pop', count: 1 }, { op: 'push', depth: 1 }]]
      : [2, [...evaluated(1), ...evaluated(1), { op: 'primitive', name }]];
  return { name, origin: name, arity, code: returning(body, arity) };
}

const lowering: Lowering<Image> = {
  passes: ({ liftLambdas }) => [
    trapFailures,
    tidyLets({ constantsAreShared: true }),
    dropUnreachable,
    checkNeeds(target), // refuses a program that needs more than the target has
    spellStrings,
    encodeData([TRUE, FALSE]), // constructors and cases become functions, so there is no instruction for them
    liftLambdas,
    flattenHeads,
  ],
  assemble,
  disassemble: ({ globals }) =>
    globals
      .flatMap(({ name, arity, code }) => [
        `${name}/${arity}:`,
        ...code.map((one) => `  ${Object.values(one).join(' ')}`),
      ])
      .map((line) => `${line}\n`)
      .join(''),
};

// ---- Running an image

const RULES = ['stack', 'build', 'update', 'unwind', 'eval', 'arithmetic'] as const;

/** An update overwrites a node in place, so every kind has the same fields. */
interface Node {
  kind: 'int' | 'global' | 'ap' | 'indirection' | 'hole';
  /** An integer, or the index of a global. */
  value: number;
  /** An application's function, or where an indirection leads. */
  left?: Node;
  right?: Node;
}

/** A tag, and a word for each field. */
const WORDS = { int: 2, ap: 3, hole: 3 };

const DEEPEST_STACK = 1 << 24;

const OPERATIONS: Readonly<Record<string, (x: number, y: number) => number | boolean>> = {
  intAdd: (x, y) => x + y,
  intSub: (x, y) => x - y,
  intEq: (x, y) => x === y,
  intNe: (x, y) => x !== y,
  intLe: (x, y) => x <= y,
};

function node(kind: Node['kind'], value: number, left?: Node, right?: Node): Node {
  return { kind, value, left, right };
}

function reduce(image: Image, settings: Settings, tally: Tally<(typeof RULES)[number]>, deepest: number): Ending {
  const write = Number(settings.write);
  const globals = image.globals.map((_, index) => node('global', index));
  const stack = [globals[image.entry]!];
  /** What each `eval` has put aside. */
  const dump: { code: readonly Instruction[]; next: number; base: number }[] = [];
  let [code, next, base]: [readonly Instruction[], number, number] = [[{ op: 'unwind' }], 0, 0];

  const at = (depth: number): Node => stack[stack.length - 1 - depth]!;
  const build = (made: Node, words: number): void => {
    stack.push(made);
    tally.charge('build', words * write, words);
  };

  while (stack.length <= deepest) {
    const instruction = code[next++]!;
    switch (instruction.op) {
      case 'pushInt':
        build(node('int', instruction.value), WORDS.int);
        break;
      case 'mkap':
        build(node('ap', 0, stack.pop(), stack.pop()), WORDS.ap);
        break;
      case 'alloc':
        build(node('hole', 0), WORDS.hole);
        break;
      case 'pushGlobal':
      case 'push':
        stack.push(instruction.op === 'push' ? at(instruction.depth) : globals[instruction.index]!);
        tally.charge('stack', 1);
        break;
      case 'slide':
      case 'pop':
        stack.splice(stack.length - instruction.count - (instruction.op === 'slide' ? 1 : 0), instruction.count);
        tally.charge('stack', 1);
        break;
      case 'update': {
        const result = stack.pop()!;
        const root = at(instruction.depth);
        root.kind = 'indirection';
        root.left = result;
        root.right = undefined;
        tally.charge('update', 2 * write);
        break;
      }
      case 'eval':
        dump.push({ code, next, base });
        [code, next, base] = [[{ op: 'unwind' }], 0, stack.length - 1];
        tally.charge('eval', 2);
        break;
      case 'primitive': {
        const failure = failureOf(instruction.name);
        if (failure) return { status: 'failure', failure: trapped(failure.kind, failure.text) };
        const result = OPERATIONS[instruction.name]!(stack.pop()!.value, stack.pop()!.value);
        tally.charge('arithmetic', 1);
        if (typeof result === 'boolean') stack.push(globals[result ? image.true : image.false]!);
        else if (result === (result | 0)) build(node('int', result), WORDS.int);
        else return failed('overflow', `integer overflow: ${result} does not fit in 32 bits`);
        break;
      }
      case 'unwind': {
        const top = at(0);
        const args = stack.length - 1 - base;
        // It is done again until it reaches a supercombinator or a number.
        next--;
        tally.charge('unwind', 1);
        if (top.kind === 'ap') stack.push(top.left!);
        else if (top.kind === 'indirection') stack[stack.length - 1] = top.left!;
        else if (top.kind === 'global' && image.globals[top.value]!.arity <= args) {
          const { arity } = image.globals[top.value]!;
          // The spine gives way to the arguments. Its last node stays under them, as the root.
          for (let depth = 0; depth < arity; depth++) stack[stack.length - 1 - depth] = at(depth + 1).right!;
          [code, next] = [image.globals[top.value]!.code, 0];
          tally.enter(top.value);
        } else if (top.kind !== 'int' || args > 0) {
          return failed('ill-formed', 'the program is ill-formed: what should be a number is not one');
        } else if (dump.length === 0) return { status: 'result', value: top.value };
        else ({ code, next, base } = dump.pop()!);
      }
    }
  }
  return failed('stack-full', `stack overflow: the stack's ${deepest} words are full`);
}

function failed(kind: 'overflow' | 'ill-formed' | 'stack-full', message: string): Ending {
  return { status: 'failure', failure: { kind, message } };
}

function run(image: Image, settings: Settings, { profiling, stack = DEEPEST_STACK }: SimulateOptions): Outcome {
  const started = performance.now();
  const tally = new Tally(RULES, profiling);
  const ending = reduce(image, settings, tally, stack);
  const codeWords = image.globals.reduce((sum, { code }) => sum + code.length, 0);
  const counts = tally.metrics(codeWords, (index) => image.globals[index]!.origin);
  return { ...ending, metrics: { ...counts, seconds: { run: (performance.now() - started) / 1000 } } };
}

// ---- The machine

const gMachine: Machine = {
  name: 'g',
  description: 'a G-machine that takes a cycle for each instruction, and for each word that it writes',
  rules: RULES,
  parameters: { write: { description: 'the cycles of writing a word to the heap', default: 1, least: 1, most: 100 } },
  profiles: {
    minimal: {
      target,
      lowering,
      simulator: { run },
      remarks: () => ['the G-machine has no collector: its heap is without limit, and nothing is charged for that'],
    },
  },
};

export default gMachine;
