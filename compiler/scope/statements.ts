// Names in statements, and the translations of `rec`, `mdo` and parallel comprehensions.
import { tupleName } from '../core/builtin.ts';
import { knownValues } from '../known.ts';
import type { Position } from '../source/diagnostic.ts';
import type * as Ast from '../syntax/ast.ts';
import { definedBy, resolveLocalBindings } from './bindings.ts';
import { resolveExpr } from './expressions.ts';
import { bindPatterns, variablesOf } from './patterns.ts';
import { spellOut, spellOutBindings } from './records.ts';
import { call, type Expr, type Pattern, plainClause, type Statement } from './resolved.ts';
import { checkDistinct, type Local, resolveValue, type Scope, withLocals } from './scope.ts';

export interface Block {
  readonly statements: Statement[];
  readonly inner: Scope;
}

export function resolveStatements(scope: Scope, written: readonly Ast.Statement[]): Block {
  let inner = scope;
  const statements = written.flatMap((statement): Statement[] => {
    const { at } = statement;
    if (statement.kind === 'rec') {
      const block = resolveRecursive(inner, statement.statements, false);
      inner = block.inner;
      return block.statements;
    }
    if (statement.kind === 'let') {
      const resolved = resolveLocalBindings(inner, statement.decls);
      inner = resolved.inner;
      return [{ kind: 'let', at, bindings: resolved.bindings }];
    }
    const expr = resolveExpr(inner, statement.expr);
    if (statement.kind === 'expr') return [{ kind: 'expr', at, expr }];
    const bound = bindPatterns(inner, [statement.pattern]);
    inner = bound.inner;
    return [{ kind: 'bind', at, pattern: bound.patterns[0]!, expr }];
  });
  return { statements, inner };
}

function boundBy(scope: Scope, statement: Ast.Statement): Ast.Name[] {
  if (statement.kind === 'bind') return variablesOf(spellOut(scope, statement.pattern));
  if (statement.kind === 'let') return definedBy(spellOutBindings(scope, statement.decls));
  return statement.kind === 'rec' ? statement.statements.flatMap((inner) => boundBy(scope, inner)) : [];
}

/** A tuple of these variables, as a pattern and as an expression. */
function tupleOf(at: Position, names: readonly string[]): { pattern: Pattern; expr: Expr } {
  const args = names.map((name) => ({ kind: 'var', at, name }) as const);
  if (args.length === 1) return { pattern: args[0]!, expr: args[0]! };
  const name = tupleName(args.length);
  return { pattern: { kind: 'con', at, name, args }, expr: { kind: 'app', at, fn: { kind: 'con', at, name }, args } };
}

function namesIn(scope: Scope, variables: readonly Ast.Name[]): string[] {
  return variables.flatMap((variable) => resolveValue(scope, variable)?.name ?? []);
}

/**
 * Statements that may use what later ones bind become `vs <- mfix (\ ~vs -> do { statements; return vs })` (Erkök and
 * Launchbury 2002). With `segmented`, as for `mdo`, that is done for each shortest run that needs it.
 */
export function resolveRecursive(scope: Scope, written: readonly Ast.Statement[], segmented: boolean): Block {
  const variables = written.map((statement) => boundBy(scope, statement));
  checkDistinct(variables.flat(), scope.report, 'is bound twice');
  // A use that comes before a variable's statement finds it under another name, which `mfix` supplies.
  const early = new Map<string, Local>();
  let end = segmented ? -1 : written.length - 1;
  variables.forEach((names, index) => {
    for (const { text } of names) {
      early.set(text, { name: scope.supply.fresh(text) });
      scope.watchers.set(early.get(text)!.name, () => (end = Math.max(end, index)));
    }
  });

  let inner = withLocals(scope, early);
  const statements: Statement[] = [];
  let segment: Statement[] = [];
  let start = 0;
  written.forEach((statement, index) => {
    const block = resolveStatements(inner, [statement]);
    inner = block.inner;
    segment.push(...block.statements);
    if (index < end) return;
    if (index > end) statements.push(...segment);
    else {
      const { at } = written[start]!;
      const bound = variables.slice(start, index + 1).flat();
      const before = tupleOf(
        at,
        bound.map(({ text }) => early.get(text)!.name),
      );
      const after = tupleOf(at, namesIn(inner, bound));
      const result: Statement = { kind: 'expr', at, expr: call(at, knownValues.return, after.expr) };
      const loop = plainClause([{ kind: 'lazy', at, pattern: before.pattern }], {
        kind: 'do',
        at,
        statements: [...segment, result],
      });
      const expr = call(at, knownValues.mfix, { kind: 'lambda', at, clauses: [loop] });
      statements.push({ kind: 'bind', at, pattern: after.pattern, expr });
    }
    [segment, start] = [[], index + 1];
  });
  return { statements, inner };
}

/** `[e | p | q]` is `[e | (ps, qs) <- zip [ps | p] [qs | q]]`. */
export function resolveParallel(scope: Scope, { at, body, branches }: Ast.Expr & { kind: 'parallel' }): Expr {
  const locals = new Map<string, Local>();
  const all: Ast.Name[] = [];
  const sources = branches.map((branch): { pattern: Pattern; expr: Expr } => {
    const { statements, inner } = resolveStatements(scope, branch);
    const bound = [
      ...new Map(branch.flatMap((each) => boundBy(scope, each)).map((name) => [name.text, name])).values(),
    ];
    all.push(...bound);
    const outside = bound.map(({ text }) => locals.set(text, { name: scope.supply.fresh(text) }).get(text)!.name);
    const expr: Expr = { kind: 'comprehension', at, statements, body: tupleOf(at, namesIn(inner, bound)).expr };
    return { pattern: tupleOf(at, outside).pattern, expr };
  });
  checkDistinct(all, scope.report, 'is bound in two branches');
  const zipped = sources.reduceRight((rest, first) => ({
    pattern: { kind: 'con', at, name: tupleName(2), args: [first.pattern, rest.pattern] },
    expr: call(at, knownValues.zip, first.expr, rest.expr),
  }));
  const statements: Statement[] = [{ kind: 'bind', at, ...zipped }];
  return { kind: 'comprehension', at, statements, body: resolveExpr(withLocals(scope, locals), body) };
}
