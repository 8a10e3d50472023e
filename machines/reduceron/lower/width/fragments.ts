// Finds the part of a body whose early variables are best replaced by one closure.
import { MAX_ARITY } from '../../isa/word.ts';
import { app, type App, type Expr } from '../../../../compiler/core/syntax.ts';
import { bindersOf, fold, subexpressions } from '../../../../compiler/core/traverse.ts';

/** A subexpression, or the start of an application. */
export interface Fragment {
  /** The node that it is, or starts. */
  readonly site: Expr;
  readonly expr: Expr;
  /** The arguments that follow it there. */
  readonly rest: readonly Expr[];
  readonly early: readonly string[];
  /** Its other free variables. */
  readonly late: readonly string[];
  /** Whether it is a closure as it stands: a partial application to early variables, constants and other such closures. */
  readonly partial: boolean;
}

interface Summary {
  /** How often each free variable occurs. */
  readonly uses: ReadonlyMap<string, number>;
  readonly partial: boolean;
}

/** The fragment that frees the body of the most early variables, up to `excess`. It always removes some occurrences. */
export function bestFragment(
  body: Expr,
  early: ReadonlySet<string>,
  excess: number,
  arities: ReadonlyMap<string, number>,
): Fragment | undefined {
  const totals = new Map<string, number>();
  for (const node of subexpressions(body)) if (node.kind === 'var') count(totals, node.name, 1);
  let best: { fragment: Fragment; merit: readonly number[] } | undefined;

  /** Weighs the first `length` children of `site`. */
  function consider(site: Expr, length: number, uses: ReadonlyMap<string, number>, partial: boolean): void {
    const own = [...uses.keys()].filter((name) => early.has(name));
    if (own.length < 2) return;
    const freed = own.filter((name) => uses.get(name) === totals.get(name)).length - 1;
    const occurrences = own.reduce((sum, name) => sum + uses.get(name)!, 0);
    const merit = [Math.min(freed, excess), Number(partial), occurrences];
    if (best && !exceeds(merit, best.merit)) return;
    const expr = site.kind === 'app' ? app(site.fn, site.args.slice(0, length - 1), site) : site;
    const rest = site.kind === 'app' ? site.args.slice(length - 1) : [];
    const late = [...uses.keys()].filter((name) => !early.has(name));
    best = { merit, fragment: { site, expr, rest, early: own, late, partial } };
  }

  /** A function made from the fragment would have at most eight parameters, of which one must be late. */
  function fits(uses: ReadonlyMap<string, number>): boolean {
    return uses.size < MAX_ARITY || (uses.size === MAX_ARITY && [...uses.keys()].some((name) => !early.has(name)));
  }

  function summariseApplication(site: App, parts: readonly Summary[]): Summary {
    const arity = site.fn.kind === 'global' ? (arities.get(site.fn.name) ?? 0) : 0;
    const closed = parts.findIndex((part, index) => !part.partial || index >= arity);
    const partialLength = closed < 0 ? parts.length : closed;
    const uses = new Map<string, number>();
    parts.forEach((part, index) => {
      for (const [name, times] of part.uses) count(uses, name, times);
      const length = index + 1;
      if (length === partialLength) consider(site, length, uses, true);
      else if (length > partialLength && fits(uses)) consider(site, length, uses, false);
    });
    return { uses, partial: closed < 0 };
  }

  fold<Summary>(body, (site, parts) => {
    if (site.kind === 'var') return { uses: new Map([[site.name, 1]]), partial: early.has(site.name) };
    if (site.kind === 'app') return summariseApplication(site, parts);
    const uses = new Map<string, number>();
    for (const part of parts) for (const [name, times] of part.uses) count(uses, name, times);
    for (const name of bindersOf(site)) uses.delete(name);
    if (fits(uses)) consider(site, parts.length, uses, false);
    return { uses, partial: parts.length === 0 };
  });
  return best?.fragment;
}

function count(counts: Map<string, number>, name: string, times: number): void {
  counts.set(name, (counts.get(name) ?? 0) + times);
}

function exceeds(a: readonly number[], b: readonly number[]): boolean {
  const index = a.findIndex((value, at) => value !== b[at]);
  return index >= 0 && a[index]! > b[index]!;
}
