import { NameSupply, variablesOf } from './names.ts';
import { recurse, type Recursion } from './recurse.ts';
import { alternative, renamedRepresentations } from './representations.ts';
import { isAtom } from './shapes.ts';
import { lam, variable, type Alt, type Expr } from './syntax.ts';
import { bindersOf, children, freeVariables, withChildren } from './traverse.ts';

/** Replaces free variables, all at once. A binder that would capture a variable of a replacement is renamed. */
export function substitute(expr: Expr, replacements: ReadonlyMap<string, Expr>): Expr {
  if (replacements.size === 0) return expr;
  const incoming = new Set([...replacements.values()].flatMap((value) => [...freeVariables(value)]));
  let supply: NameSupply | undefined;
  return rebind(expr, replacements, (name) => {
    if (!incoming.has(name)) return name;
    supply ??= new NameSupply([...incoming, ...variablesOf(expr)]);
    return supply.fresh(name);
  });
}

/** Gives each binder its own name from `supply`, so that none shadows another. The supply must avoid the free variables. */
export function renameApart(expr: Expr, supply = new NameSupply(freeVariables(expr))): Expr {
  return rebind(expr, new Map(), (name) => supply.fresh(name));
}

/** Replaces free variables and renames binders, with no care for capture. */
function rebind(root: Expr, replacements: ReadonlyMap<string, Expr>, rename: (name: string) => string): Expr {
  /** What each variable stands for, innermost binding last. */
  const meanings = new Map([...replacements].map(([name, value]) => [name, [value]]));

  function bind(name: string): string {
    const renamed = rename(name);
    const outer = meanings.get(name);
    if (outer) outer.push(variable(renamed));
    else meanings.set(name, [variable(renamed)]);
    return renamed;
  }

  function unbind(names: readonly string[]): void {
    for (const name of names) meanings.get(name)!.pop();
  }

  function replaced(atom: Expr): Expr {
    return (atom.kind === 'var' && meanings.get(atom.name)?.at(-1)) || atom;
  }

  function* visit(expr: Expr): Recursion<Expr, Expr> {
    switch (expr.kind) {
      case 'var':
        return replaced(expr);
      case 'lam': {
        const params = expr.params.map(bind);
        const body = yield expr.body;
        unbind(expr.params);
        const representations = renamedRepresentations(expr, expr.params, params);
        return lam(params, body, { origin: expr.origin, representations });
      }
      case 'let': {
        const old = bindersOf(expr);
        const early = expr.recursive ? old.map(bind) : undefined;
        const values: Expr[] = [];
        for (const { value } of expr.bindings) values.push(yield value);
        const bindings = (early ?? old.map(bind)).map((name, index) => ({
          ...expr.bindings[index],
          name,
          value: values[index]!,
        }));
        const body = yield expr.body;
        unbind(old);
        return { kind: 'let', recursive: expr.recursive, bindings, body };
      }
      case 'case': {
        const scrutinee = yield expr.scrutinee;
        const alts: Alt[] = [];
        for (const alt of expr.alts) {
          const vars = alt.vars.map(bind);
          alts.push(alternative(alt.con, vars, yield alt.body, renamedRepresentations(alt, alt.vars, vars)));
          unbind(alt.vars);
        }
        if (!expr.fallback) return { ...expr, scrutinee, alts };
        return { ...expr, scrutinee, alts, fallback: yield expr.fallback };
      }
      default: {
        const parts: Expr[] = [];
        for (const child of children(expr)) parts.push(isAtom(child) ? replaced(child) : yield child);
        return withChildren(expr, parts);
      }
    }
  }

  return recurse(root, visit);
}
