// Driving gives every step a function of its own. This puts them together again, in the same way in every mode.
import { prune } from '../core/prune.ts';
import { asFunction, type FunctionShape } from '../core/shapes.ts';
import { type App, type Expr, lam, type Pass, type Program } from '../core/syntax.ts';
import { children, mentionCounts, rebuild } from '../core/traverse.ts';
import { sizeOf } from './terms.ts';
import { Variables } from './variables.ts';

/** A body this much larger than its call is still copied to each caller. */
const TINY = 6;

/** Inlines each of the functions `steps` that is tiny or has one caller, and no other function. */
export function inlineSteps(steps: ReadonlySet<string>): Pass {
  return { name: 'inlineSteps', run: (program) => prune(inlineFunctions(program, steps)) };
}

function inlineFunctions(program: Program, steps: ReadonlySet<string>): Program {
  const variables = Variables.beyond(program);
  const mentions = mentionCounts(program);
  const shapes = new Map(program.definitions.map(({ name, value }) => [name, asFunction(value)]));
  const expanded = new Map<string, FunctionShape>();
  /** A call of one of these closes a loop, and so stays a call. */
  const open = new Set<string>();
  const loops = new Set<string>();

  function expand(name: string): FunctionShape {
    if (!expanded.has(name)) {
      open.add(name);
      const shape = shapes.get(name)!;
      expanded.set(name, { ...shape, body: rewrite(shape.body) });
      open.delete(name);
    }
    return expanded.get(name)!;
  }

  function rewrite(original: Expr): Expr {
    const below = children(original);
    const expr = rebuild(original, below.map(rewrite), below);
    if (expr.kind !== 'app' || expr.fn.kind !== 'global' || !steps.has(expr.fn.name)) return expr;
    const { name } = expr.fn;
    if (open.has(name)) loops.add(name);
    if (open.has(name) || expr.args.length < shapes.get(name)!.params.length) return expr;
    const callee = expand(name);
    const isWorthwhile = mentions.get(name) === 1 || sizeOf(callee.body) <= callee.params.length + TINY;
    return isWorthwhile && !loops.has(name) ? enter(callee, expr, mentions.get(name) === 1) : expr;
  }

  /** A call passes the function's own parameters more often than not, and then its one caller can take the body as it is. */
  function enter(callee: FunctionShape, call: App, isOnly: boolean): Expr {
    const [{ params, body }, { args }] = [callee, call];
    const isSame =
      isOnly && args.length === params.length && args.every((arg, i) => arg.kind === 'var' && arg.name === params[i]);
    return isSame ? body : variables.instantiate(callee, args, call);
  }

  return {
    ...program,
    definitions: program.definitions.map((definition) => {
      const shape = expand(definition.name);
      return { ...definition, value: lam(shape.params, shape.body, shape) };
    }),
  };
}
