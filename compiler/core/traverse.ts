// Generic walks over Core. None recurses on JavaScript's stack, and each takes time linear in the expression.
import { app, type Expr, type Program } from './syntax.ts';

const NONE: readonly never[] = [];

/** The immediate subexpressions, in the order in which they are written. */
export function children(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'var':
    case 'global':
    case 'con':
    case 'prim':
    case 'lit':
      return NONE;
    case 'app':
      return [expr.fn, ...expr.args];
    case 'lam':
      return [expr.body];
    case 'let':
      return [...expr.bindings.map((binding) => binding.value), expr.body];
    case 'case': {
      const parts = [expr.scrutinee, ...expr.alts.map((alt) => alt.body)];
      return expr.fallback ? [...parts, expr.fallback] : parts;
    }
  }
}

/** `expr` with `parts` in the place of its `children`. It keeps its mark and its representations. */
export function withChildren(expr: Expr, parts: readonly Expr[]): Expr {
  switch (expr.kind) {
    case 'var':
    case 'global':
    case 'con':
    case 'prim':
    case 'lit':
      return expr;
    case 'app':
      return app(parts[0]!, parts.slice(1), expr);
    case 'lam':
      return { ...expr, body: parts[0]! };
    case 'let': {
      const bindings = expr.bindings.map((binding, index) => ({ ...binding, value: parts[index]! }));
      return { kind: 'let', recursive: expr.recursive, bindings, body: parts.at(-1)! };
    }
    case 'case': {
      const scrutinee = parts[0]!;
      const alts = expr.alts.map((alt, index) => ({ ...alt, body: parts[index + 1]! }));
      return expr.fallback ? { ...expr, scrutinee, alts, fallback: parts.at(-1)! } : { ...expr, scrutinee, alts };
    }
  }
}

/** Applies `change` to each immediate subexpression. */
export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  return withChildren(
    expr,
    children(expr).map((child) => change(child)),
  );
}

/**
 * Computes a result for each node from the results for its children.
 * `before` may replace a node on the way down; the walk then goes on into the replacement's children.
 */
export function fold<T>(root: Expr, combine: Combine<T>, before?: (expr: Expr) => Expr): T {
  const ancestors: { expr: Expr; below: readonly Expr[]; parts: T[] }[] = [];
  let next = root;
  for (;;) {
    const expr = before ? before(next) : next;
    const below = children(expr);
    if (below.length > 0) {
      ancestors.push({ expr, below, parts: [] });
      next = below[0]!;
      continue;
    }
    let result = combine(expr, NONE, NONE);
    for (;;) {
      const parent = ancestors[ancestors.length - 1];
      if (parent === undefined) return result;
      if (parent.parts.push(result) < parent.below.length) {
        next = parent.below[parent.parts.length]!;
        break;
      }
      ancestors.pop();
      result = combine(parent.expr, parent.parts, parent.below);
    }
  }
}

/** Gets a node, the results for its children, and those children. */
export type Combine<T> = (expr: Expr, parts: readonly T[], below: readonly Expr[]) => T;

/** `withChildren`, except that a node whose children are unchanged is kept. Most passes change few nodes. */
export function rebuild(expr: Expr, parts: readonly Expr[], below = children(expr)): Expr {
  for (let index = 0; index < parts.length; index++)
    if (parts[index] !== below[index]) return withChildren(expr, parts);
  // The head of an application that was written by hand can itself be one.
  return expr.kind === 'app' && expr.fn.kind === 'app' ? withChildren(expr, parts) : expr;
}

/** Applies `change` to every node, children first. */
export function transform(expr: Expr, change: (expr: Expr) => Expr): Expr {
  return fold<Expr>(expr, (node, parts, below) => change(rebuild(node, parts, below)));
}

/** Applies `change` to every node, and then to the children of what it returned. */
export function transformDown(expr: Expr, change: (expr: Expr) => Expr): Expr {
  return fold(expr, rebuild, change);
}

/** Applies `change` to the value of each definition. */
export function mapDefinitions(program: Program, change: (value: Expr) => Expr): Program {
  const definitions = program.definitions.map((definition) => ({ ...definition, value: change(definition.value) }));
  return { ...program, definitions };
}

/** Every node, each before its children. */
export function subexpressions(root: Expr): Expr[] {
  const found: Expr[] = [];
  const pending = [root];
  for (let expr = pending.pop(); expr; expr = pending.pop()) {
    found.push(expr);
    if (expr.kind === 'app') {
      // The commonest node is spared the array that `children` makes.
      for (let index = expr.args.length - 1; index >= 0; index--) pending.push(expr.args[index]!);
      pending.push(expr.fn);
    } else {
      const below = children(expr);
      for (let index = below.length - 1; index >= 0; index--) pending.push(below[index]!);
    }
  }
  return found;
}

/** The number of nodes. */
export function size(expr: Expr): number {
  return subexpressions(expr).length;
}

/** The top-level definitions that `expr` mentions, in order of first use. */
export function globalsOf(expr: Expr): Set<string> {
  const names = new Set<string>();
  for (const node of subexpressions(expr)) if (node.kind === 'global') names.add(node.name);
  return names;
}

/** How often the program mentions each top-level definition. `counts` can leave out some of the mentions. */
export function mentionCounts(
  { definitions }: Program,
  counts: (name: string, within: string) => boolean = () => true,
): Map<string, number> {
  const mentions = new Map<string, number>();
  for (const { name, value } of definitions) {
    for (const node of subexpressions(value)) {
      if (node.kind === 'global' && counts(node.name, name))
        mentions.set(node.name, (mentions.get(node.name) ?? 0) + 1);
    }
  }
  return mentions;
}

/** The variables that this node itself binds. */
export function bindersOf(expr: Expr): readonly string[] {
  if (expr.kind === 'lam') return expr.params;
  if (expr.kind === 'let') return expr.bindings.map((binding) => binding.name);
  return expr.kind === 'case' ? expr.alts.flatMap((alt) => alt.vars) : [];
}

/** The variables that this node binds around its `index`-th child. */
export function boundAt(expr: Expr, index: number): readonly string[] {
  if (expr.kind === 'case') return expr.alts[index - 1]?.vars ?? [];
  return expr.kind === 'let' && !expr.recursive && index < expr.bindings.length ? [] : bindersOf(expr);
}

/** The variables that `root` uses and does not bind, in order of first use. */
export function freeVariables(root: Expr): Set<string> {
  const free = new Set<string>();
  const bindings = new Map<string, number>();
  const pending: ScopeStep[] = [root];
  for (let step = pending.pop(); step; step = pending.pop()) {
    if (step.kind === 'scope') {
      for (const name of step.names) bindings.set(name, (bindings.get(name) ?? 0) + step.change);
    } else if (step.kind === 'var') {
      if (!bindings.get(step.name)) free.add(step.name);
    } else {
      const steps = scopedChildren(step);
      for (let index = steps.length - 1; index >= 0; index--) pending.push(steps[index]!);
    }
  }
  return free;
}

/** A subexpression, or the point at which some variables come into scope (1) or go out of it (-1). */
export type ScopeStep = Expr | { readonly kind: 'scope'; readonly names: readonly string[]; readonly change: 1 | -1 };

export function scopedChildren(expr: Expr): readonly ScopeStep[] {
  if (expr.kind === 'lam') return within(expr.params, [expr.body]);
  if (expr.kind === 'let') {
    if (expr.recursive) return within(bindersOf(expr), children(expr));
    return [...expr.bindings.map((binding) => binding.value), ...within(bindersOf(expr), [expr.body])];
  }
  if (expr.kind !== 'case') return children(expr);
  const alts = expr.alts.flatMap((alt) => within(alt.vars, [alt.body]));
  return expr.fallback ? [expr.scrutinee, ...alts, expr.fallback] : [expr.scrutinee, ...alts];
}

function within(names: readonly string[], exprs: readonly Expr[]): ScopeStep[] {
  return [{ kind: 'scope', names, change: 1 }, ...exprs, { kind: 'scope', names, change: -1 }];
}
