// Expressions. Each is checked against the type that its context expects, which may still be a meta.
import { prim } from '../core/syntax.ts';
import { knownTypes, knownValues } from '../known.ts';
import { quote } from '../scope/names.ts';
import type { Expr } from '../scope/resolved.ts';
import { checkLocalBindings } from './bindings.ts';
import { type Checker, Rejection } from './checker.ts';
import { checkClauses, checkFunction } from './clauses.ts';
import { constructorType } from './environment.ts';
import { forceAt } from './force.ts';
import { checkLiteral } from './literals.ts';
import { printType } from './print.ts';
import { constructionOf, updateOf, wantDemands } from './records.ts';
import { checkComprehension, checkDo } from './statements.ts';
import { abstracted, applied, COERCE, hole, reference, type Term } from './terms.ts';
import { asFunction, con, functionOf, listOf, prune, type Type, unknown } from './type.ts';
import { unify } from './unify.ts';
import { count, signatureType } from './written.ts';

export const boolType = con(knownTypes.Bool);

export interface Typed {
  readonly term: Term;
  readonly type: Type;
}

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
      return checkFunction(checker, expr.clauses, expected, { at, what: 'lambda' });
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
      return {
        kind: 'case',
        scrutinee,
        clauses: checkClauses(checker, expr.alts, [type], expected),
        site: { at, what: 'case' },
      };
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
    case 'error':
      checker.unit.tainted = true;
      checker.expect(at, expected, unknown);
      return hole();
  }
}

export function inferExpr(checker: Checker, expr: Expr): Typed {
  const type = checker.fresh();
  return { term: checkExpr(checker, expr, type), type };
}

export function checkPolymorphic(checker: Checker, expr: Expr, expected: Type): Term {
  if (prune(expected).kind !== 'forall') return checkExpr(checker, expr, expected);
  return checker.polymorphic(expected, (body) => checkExpr(checker, expr, body));
}

function checkApplication(checker: Checker, head: Expr, args: readonly Expr[], expected: Type, whole = head): Term {
  if (head.kind === 'app') return checkApplication(checker, head.fn, [...head.args, ...args], expected, whole);
  // `f $ x` is `f x`, as in GHC, so that `runST $ do …` has a type.
  if (head.kind === 'var' && head.name === knownValues.$ && args.length >= 2) {
    return checkApplication(checker, args[0]!, args.slice(1), expected, whole);
  }

  const fn = inferHead(checker, head);
  const params: Type[] = [];
  let { type } = fn;
  // A field or result that is itself polymorphic is instantiated where it appears.
  while (params.length < args.length && prune(type).kind !== 'forall') {
    const parts = splitFunction(checker, type);
    if (!parts) {
      const subject = head.kind === 'var' || head.kind === 'con' ? quote(head.name) : 'this expression';
      const takes = params.length === 0 ? 'is not a function' : `takes only ${params.length}`;
      throw new Rejection(
        whole.at,
        `${subject} is given ${count(args.length, 'argument')}, but its type ${printType(fn.type)} ${takes}`,
      );
    }
    params.push(parts.param);
    type = parts.result;
  }
  const isComplete = prune(type).kind !== 'forall';
  if (isComplete) checker.expect(whole.at, expected, type);
  const term = applied(
    fn.term,
    params.map((param, i) => checkPolymorphic(checker, args[i]!, param)),
  );
  if (isComplete) return term;

  const name = checker.freshName('field');
  checker.variables.set(name, type);
  const rest = checkApplication(
    checker,
    { kind: 'var', at: head.at, name },
    args.slice(params.length),
    expected,
    whole,
  );
  return { kind: 'let', bindings: [{ kind: 'value', name, term }], body: rest };
}

export function splitFunction(checker: Checker, type: Type): { param: Type; result: Type } | undefined {
  const known = asFunction(type);
  if (known) return known;
  const [param, result] = [checker.fresh(), checker.fresh()];
  return unify(type, functionOf([param], result)) ? undefined : { param, result };
}

function inferHead(checker: Checker, head: Expr): Typed {
  const { at } = head;
  switch (head.kind) {
    case 'var':
      return inferVariable(checker, head);
    case 'con':
      return inferConstructor(checker, head);
    case 'typed': {
      const type = signatureType(checker, head.type);
      checker.unit.tainted ||= type === unknown;
      return checker.instantiate(checkPolymorphic(checker, head.expr, type), type, at, () => 'this annotation');
    }
    default:
      return inferExpr(checker, head);
  }
}

export function inferVariable(checker: Checker, { at, name }: Pick<Expr, 'at'> & { readonly name: string }): Typed {
  const type = checker.variables.get(name) ?? checker.env.value(name);
  if (!type) throw new Rejection(at, `this needs ${name}, which is not imported at any distance`);
  if (prune(type).kind === 'unknown') checker.unit.tainted = true;
  const uses = checker.recursiveUses.get(name);
  const term = uses && prune(type).kind !== 'forall' ? hole() : reference(name);
  if (term.kind === 'hole') uses?.push(term);
  return checker.instantiate(term, type, at, () => `this use of ${quote(name)}`);
}

function inferConstructor(checker: Checker, { at, name }: Pick<Expr, 'at'> & { readonly name: string }): Typed {
  const info = checker.env.constructorInfo(name);
  const forces: (Term | undefined)[] = info.context.map(() => undefined);
  const head: Term = info.isNewtype ? prim(COERCE) : { kind: 'con', name, forces };
  const typed = checker.instantiate(head, constructorType(info), at, () => `this use of ${quote(name)}`);
  let rest = typed.type;
  for (const { strict } of info.fields) {
    const { param, result } = asFunction(rest)!;
    forces.push(strict ? forceAt(checker, param, at) : undefined);
    rest = result;
  }
  wantDemands(checker, info, rest, at);
  return typed;
}

/** `(op e)` is `\x -> x op e`, with `e` shared among the calls. */
function checkRightSection(
  checker: Checker,
  { at, operator, operand }: Expr & { kind: 'rightSection' },
  expected: Type,
): Term {
  const fn = inferHead(checker, operator);
  const [left, right, result] = [checker.fresh(), checker.fresh(), checker.fresh()];
  checker.expect(operator.at, functionOf([left, right], result), fn.type);
  checker.expect(at, expected, functionOf([left], result));
  const term = checkExpr(checker, operand, right);
  const [x, y] = [checker.freshName('x'), checker.freshName('y')];
  const section = (second: Term): Term => abstracted([x], applied(fn.term, [reference(x), second]));
  if (operand.kind === 'literal' && operand.literal.kind !== 'string') return section(term);
  return { kind: 'let', bindings: [{ kind: 'value', name: y, term }], body: section(reference(y)) };
}
