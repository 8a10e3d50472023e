// Leaves only the lets that stand for shared graph or for a local function. No computation is copied or moved.
import { reachable, stronglyConnected } from '../core/graph.ts';
import { binding, representationOf, representationsFor } from '../core/representations.ts';
import { isAtom, isNumber } from '../core/shapes.ts';
import { renameApart } from '../core/substitute.ts';
import { app, lam, letIn, type Expr, type Let, type Pass, type Representation } from '../core/syntax.ts';
import { bindersOf, fold, mapDefinitions, rebuild } from '../core/traverse.ts';

/**
 * Turns an applied lambda into a let, replaces a variable that only renames an atom, drops unused bindings, and splits
 * what is left into the smallest groups. From here on no two binders of one definition have the same name.
 */
export function tidyLets({ constantsAreShared }: { readonly constantsAreShared: boolean }): Pass {
  return {
    name: 'tidyLets',
    run(program) {
      // Where the machine does not share a top-level constant, a let that names it does.
      const constants = program.definitions.filter(({ value }) => value.kind !== 'lam' && !constantsAreShared);
      const unshared = new Set(constants.map(({ name }) => name));
      return mapDefinitions(program, (value) => tidy(renameApart(value), unshared));
    },
  };
}

interface Scoped {
  readonly expr: Expr;
  /** Its free variables. The parent takes the set over. */
  readonly free: Set<string> | undefined;
}

function tidy(root: Expr, unshared: ReadonlySet<string>): Expr {
  const aliases = new Map<string, Expr>();

  function resolve(atom: Expr): Expr {
    while (atom.kind === 'var' && aliases.has(atom.name)) atom = aliases.get(atom.name)!;
    return atom;
  }

  function enter(original: Expr): Expr {
    const expr = bindArguments(resolve(original));
    if (expr.kind !== 'let') return expr;
    for (const { name, value } of expr.bindings) {
      const target = resolve(value);
      if (canCopy(target, unshared) && !(target.kind === 'var' && target.name === name)) aliases.set(name, target);
    }
    return expr;
  }

  return fold(root, leave, enter).expr;
}

function canCopy(expr: Expr, unshared: ReadonlySet<string>): boolean {
  if (expr.kind === 'lit') return isNumber(expr);
  return expr.kind === 'global' ? !unshared.has(expr.name) : isAtom(expr);
}

/** `(\x -> e) a` is `let x = a in e`. */
function bindArguments(expr: Expr): Expr {
  if (expr.kind !== 'app' || expr.fn.kind !== 'lam') return expr;
  const { fn, args } = expr;
  const said = (name: string): Representation | undefined => representationOf(fn, name);
  const bindings = fn.params.slice(0, args.length).map((name, index) => binding(name, args[index]!, said(name)));
  const params = fn.params.slice(bindings.length);
  const rest = lam(params, fn.body, { origin: fn.origin, representations: representationsFor(params, said) });
  return letIn(bindings, app(rest, args.slice(bindings.length), expr));
}

function leave(expr: Expr, parts: readonly Scoped[], below: readonly Expr[]): Scoped {
  if (isAtom(expr)) return { expr, free: expr.kind === 'var' ? new Set([expr.name]) : undefined };
  if (expr.kind === 'let') return regroup(expr, parts);
  const tidied = parts.map((part) => part.expr);
  return { expr: rebuild(expr, tidied, below), free: freeAbove(parts, bindersOf(expr)) };
}

function regroup(expr: Let, parts: readonly Scoped[]): Scoped {
  const names = bindersOf(expr);
  const values = new Map(names.map((name, index) => [name, parts[index]!]));
  const body = parts.at(-1)!;
  const given = new Map(expr.bindings.map((one) => [one.name, one]));

  function usedBy({ free }: Scoped): string[] {
    if (!free) return [];
    return free.size < names.length
      ? [...free].filter((name) => values.has(name))
      : names.filter((name) => free.has(name));
  }

  const uses = new Map(names.map((name) => [name, usedBy(values.get(name)!)]));
  const reached = reachable(usedBy(body), (name) => uses.get(name)!);
  const live = names.filter((name) => reached.has(name));
  const nested = stronglyConnected(live, (name) => uses.get(name)!).reduceRight((inner, group) => {
    const bindings = group.map((name) => binding(name, values.get(name)!.expr, given.get(name)!.representation));
    return letIn(bindings, inner, group.length > 1 || uses.get(group[0]!)!.includes(group[0]!));
  }, body.expr);
  return { expr: nested, free: freeAbove([body, ...live.map((name) => values.get(name)!)], names) };
}

/** Pours the smaller sets into the largest, so that a long chain of lets does not take quadratic time. */
function freeAbove(parts: readonly Scoped[], bound: readonly string[]): Set<string> | undefined {
  let largest: Set<string> | undefined;
  for (const { free } of parts) if (free && free.size > (largest?.size ?? 0)) largest = free;
  if (!largest) return undefined;
  for (const { free } of parts) if (free && free !== largest) for (const name of free) largest.add(name);
  for (const name of bound) largest.delete(name);
  return largest;
}
