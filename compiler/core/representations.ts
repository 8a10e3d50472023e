// What binders say of how their values are represented.
import { type Alt, type Binding, type Expr, lam, type Representation, type Representations } from './syntax.ts';
import { subexpressions } from './traverse.ts';

/** Of a variable that a lambda or an alternative binds. */
export function representationOf(
  { representations }: { readonly representations?: Representations },
  name: string,
): Representation | undefined {
  return representations && Object.hasOwn(representations, name) ? representations[name] : undefined;
}

/** For a lambda or an alternative that binds `names`. Nothing if none of them is a number. */
export function representationsFor(
  names: readonly string[],
  lookUp: (name: string, index: number) => Representation | undefined,
): Representations | undefined {
  let found: Record<string, Representation> | undefined;
  names.forEach((name, index) => {
    const representation = lookUp(name, index);
    if (representation) (found ??= {})[name] = representation;
  });
  return found;
}

/** Those of a binder of `before`, for a binder of `after` in its place. */
export function renamedRepresentations(
  binder: { readonly representations?: Representations },
  before: readonly string[],
  after: readonly string[],
): Representations | undefined {
  return binder.representations && representationsFor(after, (_, index) => representationOf(binder, before[index]!));
}

export function binding(name: string, value: Expr, representation?: Representation): Binding {
  return representation ? { name, value, representation } : { name, value };
}

export function alternative(con: string, vars: readonly string[], body: Expr, representations?: Representations): Alt {
  return representations ? { con, vars, body, representations } : { con, vars, body };
}

/** What all the binders of `root` say. No two of them may have one name. */
export function representationsIn(root: Expr, found = new Map<string, Representation>()): Map<string, Representation> {
  function note(binder: { readonly representations?: Representations }, names: readonly string[]): void {
    if (!binder.representations) return;
    for (const name of names) {
      const representation = representationOf(binder, name);
      if (representation) found.set(name, representation);
    }
  }

  for (const node of subexpressions(root)) {
    if (node.kind === 'lam') note(node, node.params);
    else if (node.kind === 'case') for (const alt of node.alts) note(alt, alt.vars);
    else if (node.kind === 'let')
      for (const { name, representation } of node.bindings) if (representation) found.set(name, representation);
  }
  return found;
}

/** `expr` with nothing said of the variables that it binds itself. */
export function withoutRepresentations(expr: Expr): Expr {
  if (expr.kind === 'lam' && expr.representations) return lam(expr.params, expr.body, { origin: expr.origin });
  if (expr.kind === 'let' && expr.bindings.some(({ representation }) => representation))
    return { ...expr, bindings: expr.bindings.map(({ name, value }) => ({ name, value })) };
  if (expr.kind === 'case' && expr.alts.some(({ representations }) => representations))
    return { ...expr, alts: expr.alts.map(({ con, vars, body }) => ({ con, vars, body })) };
  return expr;
}
