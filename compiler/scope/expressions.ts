// Names in expressions. Sugar that is only a call of a known function is rewritten here.
import { tupleName } from '../core/builtin.ts';
import { knownValues } from '../known.ts';
import type { Position } from '../source/diagnostic.ts';
import type * as Ast from '../syntax/ast.ts';
import { resolveLocalBindings } from './bindings.ts';
import { checkOperand, type Grouped, groupOperators, type Item, minusFixity, type Operator } from './fixity.ts';
import { isConstructorName } from './names.ts';
import { bindPatterns } from './patterns.ts';
import { resolveConstruction, resolveUpdate } from './records.ts';
import { type Clause, type Expr, type Pattern, plainClause, type Rhs } from './resolved.ts';
import { defaultFixity } from './entities.ts';
import { resolveParallel, resolveRecursive, resolveStatements } from './statements.ts';
import { resolveConstructor, resolveValue, type Scope, withTypeVariables } from './scope.ts';
import { resolveSignature, resolveType } from './types.ts';

export function resolveExpr(scope: Scope, expr: Ast.Expr): Expr {
  const { at } = expr;
  switch (expr.kind) {
    case 'var':
    case 'con':
      return resolveOperator(scope, expr.name).expr;
    case 'literal':
    case 'error':
      return expr;
    case 'app':
      return { kind: 'app', at, fn: resolveExpr(scope, expr.fn), args: resolveAll(scope, expr.args) };
    case 'infix':
      return group(scope, expr.items, at).tree;
    case 'leftSection':
    case 'rightSection': {
      const operator = resolveOperator(scope, expr.operator);
      const { tree, root } = group(scope, expr.items, at);
      checkOperand(operator, expr.kind === 'leftSection' ? 'left' : 'right', root, scope.report);
      if (expr.kind === 'leftSection') return { kind: 'app', at, fn: operator.expr, args: [tree], isSection: true };
      return { kind: 'rightSection', at, operator: operator.expr, operand: tree };
    }
    case 'lambda': {
      const { patterns, inner } = bindPatterns(scope, expr.patterns);
      return { kind: 'lambda', at, clauses: [plainClause(patterns, resolveExpr(inner, expr.body))] };
    }
    case 'lambdaCase': {
      if (expr.alts.length > 0)
        return { kind: 'lambda', at, clauses: expr.alts.map((alt) => resolveClause(scope, alt)) };
      const scrutinee = { kind: 'var', at, name: scope.supply.fresh('x') } as const;
      return { kind: 'lambda', at, clauses: [plainClause([scrutinee], { kind: 'case', at, scrutinee, alts: [] })] };
    }
    case 'multiWayIf':
      return { kind: 'lambda', at, clauses: [{ at, patterns: [], rhs: resolveRhs(scope, { ...expr, where: [] }) }] };
    case 'let': {
      const { bindings, inner } = resolveLocalBindings(scope, expr.decls);
      return { kind: 'let', at, bindings, body: resolveExpr(inner, expr.body) };
    }
    case 'if': {
      const [condition, then, otherwise] = resolveAll(scope, [expr.condition, expr.then, expr.else]);
      return { kind: 'if', at, condition: condition!, then: then!, else: otherwise! };
    }
    case 'case': {
      const scrutinee = resolveExpr(scope, expr.scrutinee);
      return { kind: 'case', at, scrutinee, alts: expr.alts.map((alt) => resolveClause(scope, alt)) };
    }
    case 'do': {
      if (!expr.recursive) return { kind: 'do', at, statements: resolveStatements(scope, expr.statements).statements };
      const { statements, inner } = resolveRecursive(scope, expr.statements.slice(0, -1), true);
      const last = resolveStatements(inner, expr.statements.slice(-1));
      return { kind: 'do', at, statements: [...statements, ...last.statements] };
    }
    case 'parallel':
      return resolveParallel(scope, expr);
    case 'typeArgument': {
      const type = resolveType({ ...scope, onWildcard: (place) => ({ kind: 'wildcard', at: place }) }, expr.type);
      return { kind: 'typeArgument', at, type };
    }
    case 'tuple':
      return resolveTuple(scope, expr.items, at);
    case 'list':
      return { kind: 'list', at, items: resolveAll(scope, expr.items) };
    case 'range': {
      const name = knownValues[`enumFrom${expr.then ? 'Then' : ''}${expr.to ? 'To' : ''}`];
      const bounds = [expr.from, expr.then, expr.to].filter((bound) => bound !== undefined);
      return { kind: 'app', at, fn: { kind: 'var', at, name }, args: resolveAll(scope, bounds) };
    }
    case 'comprehension': {
      const { statements, inner } = resolveStatements(scope, expr.statements);
      return { kind: 'comprehension', at, statements, body: resolveExpr(inner, expr.body) };
    }
    case 'record':
      return resolveConstruction(scope, expr);
    case 'update':
      return resolveUpdate(scope, expr);
    case 'typed': {
      const { type, scoped } = resolveSignature(scope, expr.type);
      return { kind: 'typed', at, expr: resolveExpr(withTypeVariables(scope, scoped), expr.expr), type };
    }
  }
}

function resolveAll(scope: Scope, exprs: readonly Ast.Expr[]): Expr[] {
  return exprs.map((expr) => resolveExpr(scope, expr));
}

function resolveOperator(scope: Scope, name: Ast.Name): Operator & { readonly expr: Expr } {
  const { at, text } = name;
  const found = isConstructorName(text) ? resolveConstructor(scope, name, 'expression') : resolveValue(scope, name);
  if (!found) return { text, at, expr: { kind: 'error', at } };
  const kind = 'kind' in found && found.kind === 'constructor' ? 'con' : 'var';
  return { text, at, fixity: found.fixity ?? defaultFixity, expr: { kind, at, name: found.name } };
}

function group(scope: Scope, items: readonly Ast.InfixItem<Ast.Expr>[], at: Position): Grouped<Expr> {
  const resolved = items.map((item): Item<Expr> => {
    if (item.kind === 'operand') return { kind: 'operand', tree: resolveExpr(scope, item.operand) };
    if (item.kind === 'minus') {
      const fn: Expr = { kind: 'var', at: item.at, name: knownValues.negate };
      return {
        ...item,
        text: '-',
        fixity: minusFixity,
        build: (arg: Expr): Expr => ({ kind: 'app', at: item.at, fn, args: [arg] }),
      };
    }
    const { expr: fn, ...operator } = resolveOperator(scope, item.name);
    return { ...operator, kind: 'binary', build: (l, r) => ({ kind: 'app', at: l.at, fn, args: [l, r] }) };
  });
  return groupOperators(resolved, scope.report) ?? { tree: { kind: 'error', at } };
}

function resolveTuple(scope: Scope, items: readonly (Ast.Expr | undefined)[], at: Position): Expr {
  const missing: Pattern[] = [];
  const args = items.map((item): Expr => {
    if (item) return resolveExpr(scope, item);
    const variable = { kind: 'var', at, name: scope.supply.fresh('x') } as const;
    missing.push(variable);
    return variable;
  });
  const tuple: Expr = { kind: 'app', at, fn: { kind: 'con', at, name: tupleName(items.length) }, args };
  return missing.length === 0 ? tuple : { kind: 'lambda', at, clauses: [plainClause(missing, tuple)] };
}

/** `defined` is the operator whose equation this is. */
export function resolveClause(scope: Scope, clause: Ast.Clause, defined?: Operator): Clause {
  const bare = [clause.infix?.bareLeft, clause.infix?.bareRight];
  const { patterns, inner } = bindPatterns(scope, clause.patterns, (resolver, pattern, i) =>
    defined && bare[i]
      ? resolver.operand(pattern, { ...defined, at: clause.at }, i === 0 ? 'left' : 'right')
      : resolver.resolve(pattern),
  );
  return { at: clause.at, patterns, rhs: resolveRhs(inner, clause.rhs) };
}

export function resolveRhs(scope: Scope, rhs: Ast.Rhs): Rhs {
  const { bindings, inner } = resolveLocalBindings(scope, rhs.where);
  const choices = rhs.choices.map(({ guards, body }) => {
    const guarded = resolveStatements(inner, guards);
    return { guards: guarded.statements, body: resolveExpr(guarded.inner, body) };
  });
  return { choices, where: bindings };
}
