// Expressions. Each is checked against the type that its context expects, which may still be a meta.
import { knownTypes } from '../known.ts';
import type { Expr } from '../scope/resolved.ts';
import { checkApplication, checkRightSection } from './application.ts';
import { checkLocalBindings } from './bindings.ts';
import { type Checker, Rejection, type Typed } from './checker.ts';
import { checkClauses, checkFunction } from './clauses.ts';
import { forceAt } from './force.ts';
import { checkLiteral } from './literals.ts';
import { constructionOf, updateOf } from './records.ts';
import { checkComprehension, checkDo } from './statements.ts';
import { type Clause, hole, type Term, wildcard } from './terms.ts';
import { con, listOf, meta, prune, type Type, unknown } from './type.ts';

export const boolType = con(knownTypes.Bool);

export function checkExpr(checker: Checker, expr: Expr, expected: Type): Term {
  const { at } = expr;
  switch (expr.kind) {
    case 'var':
    case 'con':
    case 'typed':
      return checkApplication(checker, expr, [], expected);
    case 'app':
      return checkApplication(checker, expr.fn, expr.args, expected, expr);
    case 'literal':
      return checkLiteral(checker, expr.literal, at, expected);
    case 'rightSection':
      return checkRightSection(checker, expr, expected);
    case 'lambda':
      return checkFunction(checker, expr.clauses, expected, {
        at,
        what: expr.clauses[0]!.patterns.length > 0 ? 'lambda' : 'multi-way if',
      });
    case 'let':
      return {
        kind: 'let',
        bindings: checkLocalBindings(checker, expr.bindings),
        body: checkExpr(checker, expr.body, expected),
      };
    case 'if': {
      const condition = checkExpr(checker, expr.condition, boolType);
      return {
        kind: 'if',
        condition,
        then: checkExpr(checker, expr.then, expected),
        else: checkExpr(checker, expr.else, expected),
      };
    }
    case 'case': {
      const { term: scrutinee, type } = inferExpr(checker, expr.scrutinee);
      // With no alternatives, the scrutinee is evaluated and the match then fails.
      const none = (): Clause => ({
        patterns: [{ kind: 'bang', force: forceAt(checker, type, at), pattern: wildcard }],
        where: [],
        choices: [],
      });
      const clauses = expr.alts.length > 0 ? checkClauses(checker, expr.alts, [type], expected) : [none()];
      return { kind: 'case', scrutinee, clauses, site: { at, what: 'case' } };
    }
    case 'do':
      return checkDo(checker, expr, expected);
    case 'list': {
      const element = checker.fresh();
      checker.expect(at, expected, listOf(element));
      return { kind: 'list', items: expr.items.map((item) => checkExpr(checker, item, element)) };
    }
    case 'comprehension':
      return checkComprehension(checker, expr, expected);
    case 'record':
      return checkExpr(checker, constructionOf(checker, expr), expected);
    case 'update':
      return checkExpr(checker, updateOf(checker, expr), expected);
    case 'typeArgument':
      throw new Rejection(at, 'a type argument must follow a function');
    case 'error':
      checker.unit.tainted = true;
      checker.expect(at, expected, unknown);
      return hole();
  }
}

export function inferExpr(checker: Checker, expr: Expr): Typed {
  const type = meta(checker.level, true);
  const term = checkExpr(checker, expr, type);
  type.anyRank = false;
  return { term, type };
}

export function checkPolymorphic(checker: Checker, expr: Expr, expected: Type): Term {
  if (prune(expected).kind !== 'forall') return checkExpr(checker, expr, expected);
  return checker.polymorphic(expected, (body) => checkExpr(checker, expr, body));
}
