// A call costs an unfold, three cycles or more on Wide, while eight more words in a body cost one. So a small body is
// built in the place of its call. This includes the call that closes a loop: each turn then takes one unfold, that of
// the alternative, and not two.
import { stronglyConnected } from '../../../../compiler/core/graph.ts';
import { NameSupply, variablesOf } from '../../../../compiler/core/names.ts';
import { prune } from '../../../../compiler/core/prune.ts';
import { asFunction, type FunctionShape, isAtom } from '../../../../compiler/core/shapes.ts';
import { renameApart, substitute } from '../../../../compiler/core/substitute.ts';
import { app, type Binding, type Expr, lam, letIn, type Marked, type Pass } from '../../../../compiler/core/syntax.ts';
import { globalsOf, mentionCounts, subexpressions } from '../../../../compiler/core/traverse.ts';
import { demandedArguments } from '../../../../compiler/optimise/demands.ts';
import { wordsOf } from './words.ts';

/** The most words that inlining may add where the call is sure to be evaluated, and where it may not be. */
const WHEN_NEEDED = 24;
const WHEN_LAZY = 12;

/** `required` are the functions that the machine itself needs. `growth` scales the code that may be added. */
export function inlineCalls(required: readonly string[], growth: number): Pass {
  return {
    name: 'inlineCalls',
    run(program) {
      const shapes = new Map(program.definitions.map(({ name, value }) => [name, asFunction(value)]));
      const uses = new Map([...shapes].map(([name, { body }]) => [name, globalsOf(body)]));
      const mentions = mentionCounts(program);
      // Callees come first, and within a loop the small ones, so that each call is weighed by its final size.
      for (const group of stronglyConnected([...shapes.keys()], (name) => uses.get(name)!)) {
        for (const name of group
          .toSorted((a, b) => wordsOf(shapes.get(b)!.body) - wordsOf(shapes.get(a)!.body))
          .toReversed()) {
          const shape = shapes.get(name)!;
          const { params, body } = shape;
          const inliner = new Inliner(shapes, mentions, growth, new NameSupply([...params, ...variablesOf(body)]));
          shapes.set(name, { ...shape, body: inliner.within(body, true, [name]) });
        }
      }
      const definitions = program.definitions.map((definition) => {
        const shape = shapes.get(definition.name)!;
        return { ...definition, value: lam(shape.params, shape.body, shape) };
      });
      return prune({ ...program, definitions }, required);
    },
  };
}

const DEEPEST = 4;

class Inliner {
  constructor(
    private readonly shapes: ReadonlyMap<string, FunctionShape>,
    private readonly mentions: ReadonlyMap<string, number>,
    private readonly growth: number,
    private readonly supply: NameSupply,
  ) {}

  /** `open` lists the functions whose bodies this is inside. */
  within(expr: Expr, isNeeded: boolean, open: readonly string[]): Expr {
    if (expr.kind === 'let') {
      const bindings = expr.bindings.map((one) => ({ ...one, value: this.within(one.value, false, open) }));
      return { ...expr, bindings, body: this.within(expr.body, isNeeded, open) };
    }
    if (expr.kind !== 'app') return expr;
    const demanded = demandedArguments(expr);
    const args = expr.args.map((arg, i) => this.within(arg, isNeeded && i < demanded, open));
    return this.call(this.within(expr.fn, isNeeded, open), args, expr, isNeeded, open);
  }

  private call(fn: Expr, args: readonly Expr[], like: Marked, isNeeded: boolean, open: readonly string[]): Expr {
    if (fn.kind === 'let') return { ...fn, body: this.call(fn.body, args, like, isNeeded, open) };
    if (fn.kind === 'app') return this.call(fn.fn, [...fn.args, ...args], fn.origin ? fn : like, isNeeded, open);
    const callee =
      fn.kind === 'global' && !open.includes(fn.name) && open.length <= DEEPEST ? this.shapes.get(fn.name) : undefined;
    if (fn.kind !== 'global' || !callee || callee.params.length === 0 || args.length < callee.params.length)
      return app(fn, args, like);

    const added = wordsOf(callee.body) - (callee.params.length + 1);
    const isOnlyCall = isNeeded && this.mentions.get(fn.name) === 1 && open.length === 1;
    if (added > this.growth * (isNeeded ? WHEN_NEEDED : WHEN_LAZY) && !isOnlyCall) return app(fn, args, like);
    return this.call(this.instantiate(callee, args), args.slice(callee.params.length), like, isNeeded, [
      ...open,
      fn.name,
    ]);
  }

  /** `x k`, where `k` returns one of its arguments. The collector knows such a thunk only if it stays apart. */
  private isSelector(expr: Expr): boolean {
    const [only, ...others] = expr.kind === 'app' && expr.fn.kind === 'var' ? expr.args : [];
    return only?.kind === 'global' && others.length === 0 && this.shapes.get(only.name)!.body.kind === 'var';
  }

  /** An argument that the body uses more than once is let-bound, which shares it at no cost. */
  private instantiate({ params, body }: FunctionShape, args: readonly Expr[]): Expr {
    const variables = subexpressions(body).flatMap((node) => (node.kind === 'var' ? [node.name] : []));
    const shared: Binding[] = [];
    const replacements = params.map((param, i): [string, Expr] => {
      const arg = args[i]!;
      const isShared = variables.indexOf(param) !== variables.lastIndexOf(param);
      // A global may be a constant that the machine does not share.
      const isFree = isAtom(arg) && (arg.kind !== 'global' || this.shapes.get(arg.name)!.params.length > 0);
      if (isFree || (!isShared && !this.isSelector(arg))) return [param, arg];
      shared.push({ name: this.supply.fresh(param), value: arg });
      return [param, { kind: 'var', name: shared.at(-1)!.name }];
    });
    const { params: renamed, body: copy } = asFunction(renameApart(lam(params, body), this.supply));
    return letIn(shared, substitute(copy, new Map(replacements.map(([, value], i) => [renamed[i]!, value]))));
  }
}
