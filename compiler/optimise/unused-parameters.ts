// A function that driving made takes every free variable of its term, though the residual code may not need them all.
import { stronglyConnected } from '../core/graph.ts';
import { representationOf, representationsFor } from '../core/representations.ts';
import { asFunction, type FunctionShape } from '../core/shapes.ts';
import { app, type Expr, int, lam, type Pass, type Program } from '../core/syntax.ts';
import { globalsOf, mentionCounts, subexpressions, transform } from '../core/traverse.ts';
import { occurrences } from './terms.ts';

/** Changes only the functions `steps`, and of those only the ones whose every call can be seen. */
export function dropUnusedParameters(steps: ReadonlySet<string>): Pass {
  return { name: 'dropUnusedParameters', run: (program) => dropUnused(program, steps) };
}

/** A parameter is unused if it is only ever passed on to others that are. */
function dropUnused(program: Program, steps: ReadonlySet<string>): Program {
  const mentions = mentionCounts(program);
  const shapes = new Map(program.definitions.map(({ name, value }) => [name, asFunction(value)]));
  const calls = callCounts(shapes);
  const needed = new Map<string, boolean[]>();
  for (const [name, { params }] of shapes) {
    // The first stays if no other does, or the function would become a constant.
    if (steps.has(name) && mentions.get(name) === calls.get(name))
      needed.set(
        name,
        params.map(() => false),
      );
  }
  const keep = <Item>(name: string, items: readonly Item[]): Item[] => {
    const flags = needed.get(name);
    return items.filter((_, i) => (flags?.[i] ?? true) || (i === 0 && !flags!.includes(true)));
  };
  const trim = (expr: Expr): Expr =>
    expr.kind === 'app' && expr.fn.kind === 'global' && needed.has(expr.fn.name)
      ? app(expr.fn, keepOrDummy(expr.fn.name, expr.args), expr)
      : expr;
  const keepOrDummy = (name: string, args: readonly Expr[]): Expr[] =>
    keep(name, needed.get(name)!.includes(true) ? args : args.with(0, int(0)));

  for (const group of stronglyConnected([...shapes.keys()], (name) => globalsOf(shapes.get(name)!.body))) {
    for (let changed = true; changed;) {
      changed = false;
      for (const name of group.filter((member) => needed.get(member)?.includes(false))) {
        const { params, body } = shapes.get(name)!;
        const uses = occurrences(transform(body, trim));
        const flags = params.map((param) => uses.has(param));
        changed ||= flags.join() !== needed.get(name)!.join();
        needed.set(name, flags);
      }
    }
  }
  return {
    ...program,
    definitions: program.definitions.map((definition) => {
      const shape = shapes.get(definition.name)!;
      const params = keep(definition.name, shape.params);
      const representations = representationsFor(params, (name) => representationOf(shape, name));
      return { ...definition, value: lam(params, transform(shape.body, trim), { ...shape, representations }) };
    }),
  };
}

/** How often each function is called with all its arguments. */
function callCounts(shapes: ReadonlyMap<string, FunctionShape>): Map<string, number> {
  const calls = new Map<string, number>();
  for (const { body } of shapes.values()) {
    for (const node of subexpressions(body)) {
      if (
        node.kind === 'app' &&
        node.fn.kind === 'global' &&
        node.args.length >= shapes.get(node.fn.name)!.params.length
      )
        calls.set(node.fn.name, (calls.get(node.fn.name) ?? 0) + 1);
    }
  }
  return calls;
}
