// Driving gives every step a function of its own. This puts them together again, in the same way in every mode.
import { stronglyConnected } from '../core/graph.ts';
import { prune } from '../core/prune.ts';
import { asFunction, type FunctionShape } from '../core/shapes.ts';
import { app, type Expr, int, lam, type Program } from '../core/syntax.ts';
import {
  children,
  globalsOf,
  mapDefinitions,
  mentionCounts,
  rebuild,
  subexpressions,
  transform,
} from '../core/traverse.ts';
import { Simplifier } from './simplify.ts';
import { Source } from './source.ts';
import { occurrences, sizeOf, type Variables } from './terms.ts';

/** A body this much larger than its call is still copied to each caller. */
const TINY = 6;

/** Only functions that are not in `original` are inlined, so that the mode `none` inlines nothing of the source. */
export function tidy(program: Program, original: Source, variables: Variables): Program {
  const isGenerated = (name: string): boolean => !original.functions.has(name);
  const once = (input: Program): Program => {
    const joined = inlineFunctions(input, isGenerated, variables);
    const simplifier = new Simplifier(new Source(joined, original.target), variables, false);
    const simplified = mapDefinitions(joined, (value) => {
      const { params, body } = asFunction(value);
      return lam(params, simplifier.simplify(variables.copy(body)));
    });
    return dropUnusedParameters(prune(simplified), isGenerated);
  };
  return once(prune(once(program)));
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

function inlineFunctions(program: Program, mayInline: (name: string) => boolean, variables: Variables): Program {
  const mentions = mentionCounts(program);
  const shapes = new Map(program.definitions.map(({ name, value }) => [name, asFunction(value)]));
  const expanded = new Map<string, FunctionShape>();
  /** A call of one of these closes a loop, and so stays a call. */
  const open = new Set<string>();
  const loops = new Set<string>();

  function expand(name: string): FunctionShape {
    if (!expanded.has(name)) {
      open.add(name);
      const { params, body } = shapes.get(name)!;
      expanded.set(name, { params, body: rewrite(body) });
      open.delete(name);
    }
    return expanded.get(name)!;
  }

  function rewrite(original: Expr): Expr {
    const below = children(original);
    const expr = rebuild(original, below.map(rewrite), below);
    if (expr.kind !== 'app' || expr.fn.kind !== 'global' || !mayInline(expr.fn.name)) return expr;
    const { name } = expr.fn;
    if (open.has(name)) loops.add(name);
    if (open.has(name) || expr.args.length < shapes.get(name)!.params.length) return expr;
    const { params, body } = expand(name);
    const isWorthwhile = mentions.get(name) === 1 || sizeOf(body) <= params.length + TINY;
    return isWorthwhile && !loops.has(name) ? enter(params, body, expr.args, mentions.get(name) === 1) : expr;
  }

  /** A call passes the function's own parameters more often than not, and then its one caller can take the body as it is. */
  function enter(params: readonly string[], body: Expr, args: readonly Expr[], isOnly: boolean): Expr {
    const isSame =
      isOnly && args.length === params.length && args.every((arg, i) => arg.kind === 'var' && arg.name === params[i]);
    return isSame ? body : variables.instantiate(params, body, args);
  }

  return {
    ...program,
    definitions: program.definitions.map((definition) => {
      const { params, body } = expand(definition.name);
      return { ...definition, value: lam(params, body) };
    }),
  };
}

/** A parameter is unused if it is only ever passed on to others that are. */
function dropUnusedParameters(program: Program, mayChange: (name: string) => boolean): Program {
  const mentions = mentionCounts(program);
  const shapes = new Map(program.definitions.map(({ name, value }) => [name, asFunction(value)]));
  const calls = callCounts(shapes);
  const needed = new Map<string, boolean[]>();
  for (const [name, { params }] of shapes) {
    // The first stays if no other does, or the function would become a constant.
    if (mayChange(name) && mentions.get(name) === calls.get(name))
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
      ? app(expr.fn, keepOrDummy(expr.fn.name, expr.args))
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
      const { params, body } = shapes.get(definition.name)!;
      return { ...definition, value: lam(keep(definition.name, params), transform(body, trim)) };
    }),
  };
}
