// Call by need over Core, with an explicit stack. The rules for exceptional values are those of Peyton Jones et al.,
// "A Semantics for Imprecise Exceptions", §4.2 to §4.4.
import type { Target } from '../core/target.ts';
import { faults, INT_SEQ, primitiveNamed } from '../primitives/primitives.ts';
import type { System } from '../primitives/system.ts';
import type { Literal, Program } from '../core/syntax.ts';
import type { Alternatives, Code, Part } from './code.ts';
import { BLACK_HOLE, BOTTOM, NO_EXCEPTIONS, union } from './exceptions.ts';
import { Explorer } from './explorer.ts';
import { Globals } from './globals.ts';
import { intOf } from './operands.ts';
import { applyPrimitive, unpack, type Context } from './primitives.ts';
import { bad, number, pick, Stuck, suspend, thunk } from './values.ts';
import type { Bad, Callable, Computation, Environment, Exception, Ref, Thunk, Value } from './values.ts';

/** What is to be evaluated next. */
type Task = Ref | Computation;

/** What waits for a value. */
type Frame =
  | { readonly kind: 'update'; readonly thunk: Thunk }
  | { readonly kind: 'apply'; readonly args: readonly Ref[] }
  | { readonly kind: 'select'; readonly alternatives: Alternatives; readonly environment: Environment }
  /** Operands are evaluated from the last to the first, as on the machine. */
  | { readonly kind: 'operand'; readonly primitive: string; readonly args: Ref[]; readonly index: number }
  | { readonly kind: 'then'; readonly next: Ref }
  | { readonly kind: 'catch'; readonly onRaise: Ref; readonly onFault: Ref }
  | { readonly kind: 'explore'; readonly found: Bad; readonly pending: Task[] };

export class Evaluator implements Context {
  /** Set when the entry has a value, or the program has exited. */
  result: Value | undefined;
  /** An exception was taken from ⊥, so any other would have been as right. */
  caughtBottom = false;
  private task: Task;
  private readonly stack: Frame[] = [];
  private readonly globals: Globals;
  private readonly explorer = new Explorer();

  constructor(
    program: Program,
    readonly target: Target,
    readonly system: System | undefined,
    private readonly choose: (count: number) => number,
  ) {
    this.globals = new Globals(program);
    this.task = this.globals.definition(program.entry);
  }

  get era(): number {
    return this.explorer.era;
  }

  get depth(): number {
    return this.stack.length;
  }

  construct(name: string, fields: readonly Ref[] = []): Value {
    return this.globals.construct(name, fields);
  }

  /** Throws Stuck if no rule applies. */
  step(): void {
    if (this.era === 0) {
      this.task = this.advance(this.task);
      return;
    }
    this.explorer.step();
    try {
      this.task = this.explorer.exhausted ? this.abandonExploring() : this.advance(this.task);
    } catch (error) {
      // An alternative that would never be chosen need not make sense: it may hold an unchecked cast.
      if (!(error instanceof Stuck)) throw error;
      this.task = NO_EXCEPTIONS;
    }
  }

  private advance(task: Task): Task {
    if (task.kind === 'thunk') return this.enter(task);
    if (task.kind === 'code') return this.execute(task.code, task.environment);
    if (task.kind === 'list') return task.next();
    const frame = this.stack.pop();
    if (!frame) return (this.result = task);
    return task.kind === 'bad' ? this.propagate(task, frame) : this.resume(task, frame);
  }

  private enter(entered: Thunk): Task {
    const { content } = entered;
    if (!content) return BLACK_HOLE;
    if (content.kind === 'list') return (entered.content = content.next());
    if (content.kind !== 'code') return content;
    this.explorer.remember(entered);
    entered.content = undefined;
    this.stack.push({ kind: 'update', thunk: entered });
    return content;
  }

  private execute(code: Code, environment: Environment): Task {
    switch (code.kind) {
      case 'var':
        return environment[0]!;
      case 'global':
        return this.globals.definition(code.name);
      case 'con':
        return this.construct(code.name);
      case 'prim':
        return this.globals.primitive(code.name);
      case 'lit':
        return this.literal(code.literal);
      case 'lam':
        return { kind: 'partial', fn: { kind: 'lam', arity: code.arity, body: code.body, environment }, args: [] };
      case 'app':
        this.stack.push({ kind: 'apply', args: code.args.map((arg) => delay(arg, environment)) });
        return suspend(code.fn, environment);
      case 'let': {
        const thunks = code.values.map(() => thunk(undefined));
        const inner = [...environment, ...thunks];
        thunks.forEach((bound, index) => (bound.content = suspend(code.values[index]!, inner)));
        return suspend(code.body, inner);
      }
      case 'case': {
        const { alternatives } = code;
        this.stack.push({
          kind: 'select',
          alternatives: alternatives.code,
          environment: pick(alternatives, environment),
        });
        return suspend(code.scrutinee, environment);
      }
    }
  }

  private literal(literal: Literal): Ref {
    if (literal.kind === 'string') return unpack(literal.value, 0, this);
    return number(literal.kind === 'int' ? BigInt.asIntN(64, literal.value) : literal.value);
  }

  /** Hands a normal value to what waits for it. */
  private resume(value: Value, frame: Frame): Task {
    switch (frame.kind) {
      case 'update':
        return (frame.thunk.content = value);
      case 'apply':
        return this.apply(value, frame.args);
      case 'select':
        return select(value, frame.alternatives, frame.environment);
      case 'operand':
        frame.args[frame.index] = value;
        return this.withOperands(frame.primitive, frame.args, frame.index);
      case 'then':
        return frame.next;
      case 'catch':
        return value;
      case 'explore':
        return this.exploreNext(frame.found, frame.pending);
    }
  }

  private apply(value: Value, given: readonly Ref[]): Task {
    // The swap rule, which lowered Core and F-lite's `ld32` rely on.
    if (value.kind === 'number' || value.kind === 'array' || value.kind === 'packed')
      return this.call(given[0]!, [value, ...given.slice(1)]);
    if (value.kind !== 'partial') throw new Stuck('a constructor is applied to too many arguments');
    const { fn } = value;
    const args = value.args.length === 0 ? given : [...value.args, ...given];
    if (args.length < fn.arity) return { kind: 'partial', fn, args };
    if (args.length > fn.arity) this.stack.push({ kind: 'apply', args: args.slice(fn.arity) });
    return this.saturate(fn, args.slice(0, fn.arity));
  }

  private call(fn: Ref, args: readonly Ref[]): Task {
    this.stack.push({ kind: 'apply', args });
    return fn;
  }

  private saturate(fn: Callable, args: Ref[]): Task {
    if (fn.kind === 'lam') return suspend(fn.body, [...fn.environment, ...args]);
    if (fn.kind === 'con') return this.construct(fn.name, args);
    if (fn.name === 'seq' || fn.name === INT_SEQ) this.stack.push({ kind: 'then', next: args[1]! });
    else if (fn.name === 'catch') this.stack.push({ kind: 'catch', onRaise: args[1]!, onFault: args[2]! });
    else return this.withOperands(fn.name, args, primitiveNamed(fn.name)!.evaluated);
    return args[0]!;
  }

  /** The first `left` arguments have yet to be evaluated. */
  private withOperands(primitive: string, args: Ref[], left: number): Task {
    if (left > 0) {
      this.stack.push({ kind: 'operand', primitive, args, index: left - 1 });
      return args[left - 1]!;
    }
    if (primitive === 'exit' && this.era === 0) return (this.result = number(BigInt(intOf(args[0]))));
    return applyPrimitive(primitive, args, this);
  }

  /** Hands an exceptional value to what waits for it. */
  private propagate(value: Bad, frame: Frame): Task {
    switch (frame.kind) {
      case 'update':
        return (frame.thunk.content = value);
      case 'apply':
        return this.explore(value, frame.args);
      case 'select':
        // Effects happen in order (§4.4), so what follows a failed one adds nothing.
        return frame.alternatives.isSequence
          ? value
          : this.explore(value, branches(frame.alternatives, frame.environment));
      case 'operand':
        return this.explore(value, frame.args.slice(0, frame.index));
      case 'then':
        return this.explore(value, [frame.next]);
      case 'catch':
        return this.handle(value, frame.onRaise, frame.onFault);
      case 'explore':
        return this.exploreNext(union(frame.found, value), frame.pending);
    }
  }

  /** `getException` takes any member of the set. An exploration takes them all. */
  private handle({ exceptions, bottom }: Bad, onRaise: Ref, onFault: Ref): Task {
    const handled = exceptions.map((exception) => handling(exception, onRaise, onFault));
    if (this.era > 0) return this.explore(bottom ? BOTTOM : NO_EXCEPTIONS, handled);
    this.explorer.renew();
    // The set is empty only if the exception itself was built from the variables of an unmatched pattern.
    this.caughtBottom ||= bottom || handled.length === 0;
    if (handled.length === 0) return (this.result = BOTTOM);
    const chosen = handled[handled.length === 1 ? 0 : this.choose(handled.length)]!;
    return chosen.kind === 'bad' ? (this.result = chosen) : chosen;
  }

  private explore(found: Bad, tasks: readonly Task[]): Task {
    if (tasks.length === 0) return found;
    this.explorer.begin();
    return this.exploreNext(found, tasks.toReversed());
  }

  private exploreNext(found: Bad, pending: Task[]): Task {
    const next = pending.pop();
    if (next) this.stack.push({ kind: 'explore', found, pending });
    else this.explorer.end(found.bottom);
    return next ?? found;
  }

  private abandonExploring(): Bad {
    let found = this.task.kind === 'bad' ? union(this.task, BOTTOM) : BOTTOM;
    while (this.era > 0) {
      const frame = this.stack.pop()!;
      if (frame.kind !== 'explore') continue;
      found = union(frame.found, found);
      this.explorer.end(true);
    }
    return found;
  }
}

function delay(part: Part, environment: Environment): Ref {
  return part.code.kind === 'var' ? environment[part.picks[0]!]! : thunk(suspend(part, environment));
}

function select(value: Value, { byConstructor, fallback }: Alternatives, environment: Environment): Task {
  if (value.kind !== 'data') throw new Stuck('a case is given something that is not a constructor');
  const alternative = byConstructor.get(value.name);
  if (alternative) return suspend(alternative.body, [...environment, ...value.fields]);
  if (!fallback) throw new Stuck(`a case is given ${value.name}, which is of another type`);
  return suspend(fallback, environment);
}

/** Every alternative, with `Bad {}` for its variables. */
function branches({ byConstructor, fallback }: Alternatives, environment: Environment): Task[] {
  const listed = [...byConstructor.values()].map(({ fields, body }) =>
    suspend(body, [...environment, ...new Array<Ref>(fields).fill(NO_EXCEPTIONS)]),
  );
  return fallback ? [...listed, suspend(fallback, environment)] : listed;
}

/** The first variable of an environment applied to the second. */
const APPLICATION: Code = {
  kind: 'app',
  fn: { code: { kind: 'var' }, picks: [0] },
  args: [{ code: { kind: 'var' }, picks: [1] }],
};

function handling(exception: Exception, onRaise: Ref, onFault: Ref): Task {
  if (exception.kind === 'raised') return { kind: 'code', code: APPLICATION, environment: [onRaise, exception.value] };
  if (exception.kind !== 'fault') return bad(exception);
  return { kind: 'code', code: APPLICATION, environment: [onFault, number(BigInt(faults.indexOf(exception.fault)))] };
}
