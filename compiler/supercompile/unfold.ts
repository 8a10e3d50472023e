// Which function to inline (Supero §3.2).
import { isNumber } from '../core/shapes.ts';
import { app, type Binding, con, type Expr, variable } from '../core/syntax.ts';
import { children, rebuild } from '../core/traverse.ts';
import type { Simplifier } from '../optimise/simplify.ts';
import type { Call, Source, SourceFunction } from '../optimise/source.ts';
import { bindOne, selectedFrom } from '../optimise/terms.ts';
import type { Variables } from '../optimise/variables.ts';
import { type Focused, focusOn, inFrames, inLets } from './focus.ts';

/** A function this small costs about as much code to call as to inline. */
const SMALL = 30;
const MOST_STEPS_TO_A_VALUE = 8;
const MOST_CONSTRUCTORS_TO_OPEN = 4;

export interface Unfolding {
  /** Simplified. */
  readonly term: Expr;
  readonly inlined?: SourceFunction;
}

export function isSmall({ size }: SourceFunction): boolean {
  return size <= SMALL;
}

export class Unfolder {
  private readonly notValues = new Set<Expr>();

  constructor(
    private readonly source: Source,
    private readonly variables: Variables,
    private readonly simplifier: Simplifier,
  ) {}

  /**
   * The one-step unfoldings that can improve the root of the term (§3.3), from left to right: in a let's binding, where
   * that makes it a value that can be substituted; at the point of evaluation; and in a let's body, where that may leave
   * the let's variable used once. Each is computed only when asked for.
   */
  *unfolds(focused: Focused, mayFuse: boolean): Generator<Unfolding> {
    const { lets, frames, focus } = focused;
    for (const [i, { recursive, bindings }] of lets.entries()) {
      const [{ name, value, representation }] = bindings as [Binding];
      const evaluated = recursive ? undefined : this.toValue(value);
      if (evaluated)
        yield this.finish(inLets(lets.slice(0, i), bindOne(name, evaluated, lets[i]!.body, representation)));
    }

    const call = this.source.asCall(focus);
    if (call && this.isWorthwhile(call, frames.length > 0, mayFuse))
      yield this.finish(inLets(lets, inFrames(frames, this.inline(call))), call.fn);
    const opened = mayFuse && this.openDemandedLet(focused);
    if (opened) yield this.finish(opened);

    if (frames.length > 0 || lets.length === 0) return;
    const shared = new Set(lets.flatMap(({ bindings }) => bindings.map(({ name }) => name)));
    const inner = this.inlineUser(focus, shared);
    if (inner) yield this.finish(inLets(lets, inner));
  }

  /**
   * Whether the body of the function could meet anything that is known here. If not, unfolding would only make another
   * copy of it, and the call is left to the one that is supercompiled for all its callers.
   */
  isWorthwhile({ fn, args }: Call, isScrutinised: boolean, mayFuse: boolean): boolean {
    if (args.length > fn.params.length || (mayFuse && isScrutinised && fn.produces)) return true;
    if (!fn.recursive && (isSmall(fn) || (args.some(isNumber) && fn.size <= 3 * SMALL))) return true;
    return this.hasKnownArgument(fn, args, mayFuse);
  }

  hasKnownArgument(fn: SourceFunction, args: readonly Expr[], mayFuse: boolean): boolean {
    return args.some((arg, i) => fn.inspects[i] && (mayFuse ? this.source.yields(arg) : this.source.missing(arg) > 0));
  }

  private inline({ fn, args }: Call): Expr {
    return this.variables.instantiate(fn, args, fn);
  }

  private finish(term: Expr, inlined?: SourceFunction): Unfolding {
    return { term: this.simplifier.simplify(term), inlined };
  }

  /** The value that a few unfoldings make of a call. A recursive structure is left, since it could go on for ever. */
  private toValue(expr: Expr): Expr | undefined {
    if (!this.source.asCall(expr) || this.notValues.has(expr)) return undefined;
    let term = expr;
    let isRecursive = false;
    for (let step = 0; step <= MOST_STEPS_TO_A_VALUE; step++) {
      const { lets, frames, focus } = focusOn(term);
      if (frames.length === 0 && this.source.isValue(focus) && (!isRecursive || this.source.missing(focus) > 0))
        return term;
      const call = this.source.asCall(focus);
      if (!call || call.fn.size > 4 * SMALL) break;
      isRecursive ||= call.fn.recursive;
      term = this.simplifier.simplify(inLets(lets, inFrames(frames, this.inline(call))));
    }
    this.notValues.add(expr);
    return undefined;
  }

  /**
   * `let x = e in case x of alts` evaluates `e` first, so it is `case e of C vs -> let x = C vs in case x of alts`.
   * That puts `e` at the point of evaluation without losing the sharing of `x`.
   */
  private openDemandedLet({ lets, frames, focus }: Focused): Expr | undefined {
    const frame = frames.at(-1);
    if (focus.kind !== 'var' || frame?.kind !== 'case') return undefined;
    const index = lets.findIndex(({ recursive, bindings }) => !recursive && bindings[0]!.name === focus.name);
    // To demand a field of a lazy pattern is to demand the whole.
    const binding = lets[index]?.bindings[0];
    if (binding && selectedFrom(binding.value)) return this.openDemandedLet({ ...focusOn(binding.value), lets });
    const { constructors } = this.source.constructors.get(frame.alts[0]!.con)!.type;
    const demanded = lets[index];
    if (!demanded || constructors.length > MOST_CONSTRUCTORS_TO_OPEN) return undefined;
    const { value } = demanded.bindings[0]!;
    if (!this.source.yields(value)) return undefined;

    const alts = constructors.map(({ name, arity }) => {
      const vars = Array.from({ length: arity }, () => this.variables.fresh('field'));
      return {
        con: name,
        vars,
        body: this.variables.copy(bindOne(focus.name, app(con(name), vars.map(variable), frame), demanded.body)),
      };
    });
    return inLets(lets.slice(0, index), { kind: 'case', scrutinee: value, alts, origin: frame.origin });
  }

  /** Inlines the first call of a small function that is given one of the `shared` variables. */
  private inlineUser(expr: Expr, shared: ReadonlySet<string>): Expr | undefined {
    const call = this.source.asCall(expr);
    const isUser = call?.args.some((arg) => arg.kind === 'var' && shared.has(arg.name));
    if (call && isUser && !call.fn.recursive && call.fn.size <= SMALL / 3) return this.inline(call);
    const parts = expr.kind === 'app' ? children(expr) : [];
    for (const [i, part] of parts.entries()) {
      const inlined = this.inlineUser(part, shared);
      if (inlined) return rebuild(expr, parts.with(i, inlined), parts);
    }
    return undefined;
  }
}
