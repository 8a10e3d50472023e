// F-lite's expressions and local declarations become Core.
import { basename } from 'node:path';
import { tupleName } from '../core/builtin.ts';
import { asFunction } from '../core/shapes.ts';
import { app, con, int, lam, letIn, prim, string, variable } from '../core/syntax.ts';
import type { Binding, Expr, Global, Var } from '../core/syntax.ts';
import { freeVariables } from '../core/traverse.ts';
import type { Fixity } from '../scope/entities.ts';
import type { Position } from '../source/diagnostic.ts';
import type * as Source from '../syntax/ast.ts';
import { inPrelude } from './built-in.ts';
import { ifThenElse, match, withRest, type Pattern, type Row } from './match.ts';
import { translatePatterns } from './patterns.ts';
import { constructorName, groupInfix, isConstructor, MISTAKE, unsupported, valueOf, type Scope } from './scope.ts';

const NOT_IN_FLITE = {
  do: '`do` blocks',
  range: 'ranges',
  comprehension: 'list comprehensions',
  record: 'records',
  update: 'records',
  parallel: 'list comprehensions',
  multiWayIf: 'multi-way `if`s',
  typeArgument: 'type arguments',
} as const;

function translate(expr: Source.Expr, scope: Scope): Expr {
  switch (expr.kind) {
    case 'var':
      return valueOf(expr.name, scope);
    case 'con':
      return construct(expr.name.text, [], scope);
    case 'literal':
      return literal(expr.literal, expr.at, scope);
    case 'app':
      return call(translate(expr.fn, scope), expr.args, scope);
    case 'infix':
      return infix(expr.items, scope);
    case 'leftSection':
      return apply(operator(expr.operator, scope), [infix(expr.items, scope)], scope);
    case 'rightSection': {
      const [left, right] = [scope.unit.fresh('left'), scope.unit.fresh('right')];
      const applied = apply(operator(expr.operator, scope), [variable(left), variable(right)], scope);
      return letIn([{ name: right, value: infix(expr.items, scope) }], lam([left], applied));
    }
    case 'lambda': {
      const rhs = { choices: [{ guards: [], body: expr.body }], where: [] };
      return translateClauses([{ at: expr.at, patterns: expr.patterns, rhs }], 'lambda', scope);
    }
    case 'lambdaCase':
    case 'case': {
      if (expr.alts.length === 0) return unsupported('empty cases', expr.at, scope);
      const choice = translateClauses(expr.alts, 'case', scope);
      return expr.kind === 'case' ? scrutinise(translate(expr.scrutinee, scope), choice) : choice;
    }
    case 'let':
      return withDeclarations(expr.decls, scope, (inner) => translate(expr.body, inner));
    case 'if':
      return ifThenElse(translate(expr.condition, scope), translate(expr.then, scope), translate(expr.else, scope));
    case 'tuple': {
      const items = expr.items.map((item) =>
        item ? translate(item, scope) : unsupported('tuple sections', expr.at, scope),
      );
      return construct(tupleName(items.length), items, scope);
    }
    case 'list':
      return list(translateAll(expr.items, scope), scope);
    case 'typed':
      return translate(expr.expr, scope);
    case 'error':
      return MISTAKE;
    default:
      return unsupported(NOT_IN_FLITE[expr.kind], expr.at, scope);
  }
}

function translateAll(exprs: readonly Source.Expr[], scope: Scope): Expr[] {
  return exprs.map((expr) => translate(expr, scope));
}

/** The machine can only report a message that is a literal, so the prelude's `error` on one becomes the primitive. */
function call(fn: Expr, args: readonly Source.Expr[], scope: Scope): Expr {
  const [first] = args;
  const isError = fn.kind === 'global' && fn.name === inPrelude('error') && args.length === 1;
  if (isError && first?.kind === 'literal' && first.literal.kind === 'string')
    return app(prim('error'), [string(first.literal.value.map((code) => String.fromCodePoint(code)).join(''))]);
  return apply(fn, translateAll(args, scope), scope);
}

function apply(fn: Expr, args: readonly Expr[], scope: Scope): Expr {
  const applied = app(fn, args);
  const [head, count] = applied.kind === 'app' ? [applied.fn, applied.args.length] : [applied, 0];
  if (head.kind === 'con') scope.unit.families.applied(head.name, count);
  return applied;
}

function construct(text: string, fields: readonly Expr[], scope: Scope): Expr {
  return apply(con(constructorName(text, scope)), fields, scope);
}

function list(items: readonly Expr[], scope: Scope): Expr {
  return items.reduceRight((rest, item) => construct(':', [item, rest], scope), construct('[]', [], scope));
}

function literal(value: Source.Literal, at: Position, scope: Scope): Expr {
  if (value.kind === 'fractional') return unsupported('fractions', at, scope);
  return value.kind === 'string' ? list(value.value.map(int), scope) : int(value.value);
}

function operator(name: Source.Name, scope: Scope): Expr {
  return isConstructor(name) ? construct(name.text, [], scope) : valueOf(name, scope);
}

function infix(items: readonly Source.InfixItem<Source.Expr>[], scope: Scope): Expr {
  const grouped = groupInfix<Source.Expr, Expr>(
    items,
    {
      operand: (operand) => translate(operand, scope),
      binary: (name, left, right) => apply(operator(name, scope), [left, right], scope),
      minus: (operand) =>
        operand.kind === 'lit' && operand.literal.kind === 'int'
          ? int(-operand.literal.value)
          : app(prim('intSub'), [int(0), operand]),
    },
    scope,
  );
  return grouped ?? MISTAKE;
}

/** `choice` is a function of one parameter. The scrutinee is bound to that only if more than one case looks at it. */
function scrutinise(scrutinee: Expr, choice: Expr): Expr {
  const { params, body } = asFunction(choice);
  const name = params[0]!;
  const inspects = body.kind === 'case' && body.scrutinee.kind === 'var' && body.scrutinee.name === name;
  if (inspects && !freeVariables({ ...body, scrutinee: MISTAKE }).has(name)) return { ...body, scrutinee };
  return letIn([{ name, value: scrutinee }], body);
}

/** A function of the clauses' patterns, which may be none. `what` names it when no clause matches. */
export function translateClauses(clauses: readonly Source.Clause[], what: string, scope: Scope): Expr {
  const { unit } = scope;
  const arity = clauses[0]!.patterns.length;
  const rows = clauses.flatMap(({ patterns, rhs, at }): Row[] => {
    if (patterns.length !== arity) {
      unit.report(at, `the equations of ${what} have different numbers of arguments`);
      return [];
    }
    const values = new Map<string, Expr>();
    const inner = { unit, values, outer: scope };
    return [
      { patterns: translatePatterns(patterns, values, scope), body: (otherwise) => rightSide(rhs, otherwise, inner) },
    ];
  });
  const subjects = rows[0]!.patterns.map(() => unit.fresh('argument'));
  return lam(subjects, match(subjects, rows, failure(what, clauses[0]!.at, scope), unit));
}

function failure(what: string, { line, column }: Position, { unit }: Scope): Expr {
  return app(prim('matchFailure'), [string(`${basename(unit.file)}:${line}:${column}: ${what}`)]);
}

function rightSide({ choices, where }: Source.Rhs, otherwise: Expr, outer: Scope): Expr {
  return withDeclarations(where, outer, (scope) =>
    choices.reduceRight((rest, { guards, body }) => {
      const tests = guards.map((guard) =>
        guard.kind === 'expr' ? translate(guard.expr, scope) : unsupported('pattern guards', guard.at, scope),
      );
      const chosen = translate(body, scope);
      if (tests.length === 0) return chosen;
      return withRest(
        rest,
        (next) => tests.reduceRight((then, test) => ifThenElse(test, then, next), chosen),
        scope.unit,
      );
    }, otherwise),
  );
}

function withDeclarations(decls: readonly Source.ValueDecl[], outer: Scope, body: (scope: Scope) => Expr): Expr {
  if (decls.length === 0) return body(outer);
  const { scope, bindings } = translateDeclarations(decls, outer, (text) => variable(outer.unit.fresh(text)));
  return letIn(bindings, body(scope), true);
}

/** A group of declarations, which all see one another. `declare` gives the variable or the global for a name. */
export function translateDeclarations(
  decls: readonly Source.ValueDecl[],
  outer: Scope,
  declare: (text: string) => Var | Global,
): { scope: Scope; bindings: Binding[] } {
  const { unit } = outer;
  const values = new Map<string, Var | Global>();
  const fixities = new Map<string, Fixity>();
  const scope = { unit, values, fixities, outer };

  function define({ text, at }: Pick<Source.Name, 'text' | 'at'>): string {
    if (values.has(text)) unit.report(at, `\`${text}\` is defined twice; the equations of a function must be together`);
    else values.set(text, declare(text));
    return values.get(text)!.name;
  }

  // All the names are declared before any right-hand side is read.
  const delayed = decls.map((decl): (() => Binding[]) => {
    if (decl.kind === 'fixity') for (const { text } of decl.names) fixities.set(text, decl);
    if (decl.kind === 'function') {
      const name = define(decl.name);
      return () => [{ name, value: translateClauses(decl.clauses, `function ${decl.name.text}`, scope) }];
    }
    if (decl.kind !== 'pattern') return () => [];
    const parts = new Map<string, Expr>();
    const [pattern] = translatePatterns([decl.pattern], parts, scope);
    const selected = new Map([...parts].map(([text, part]) => [define({ text, at: decl.at }), part]));
    return () => patternBinding(pattern!, decl, selected, declare(unit.fresh('whole-value')), scope);
  });
  return { scope, bindings: delayed.flatMap((bindings) => bindings()) };
}

/** `whole` is the right-hand side, and each variable matches it against the pattern when it is demanded. */
function patternBinding(
  pattern: Pattern,
  { rhs, at }: { readonly rhs: Source.Rhs; readonly at: Position },
  selected: ReadonlyMap<string, Expr>,
  whole: Var | Global,
  scope: Scope,
): Binding[] {
  const unmatched = failure('pattern binding', at, scope);
  const selections = [...selected].map(([name, part]) => {
    const subject = scope.unit.fresh('argument');
    const selection = match([subject], [{ patterns: [pattern], body: () => part }], unmatched, scope.unit);
    return { name, value: scrutinise(whole, lam([subject], selection)) };
  });
  return [{ name: whole.name, value: rightSide(rhs, unmatched, scope) }, ...selections];
}
