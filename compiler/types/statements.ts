// `do` blocks, comprehensions and guards.
import { knownValues } from '../known.ts';
import type { Expr, Statement } from '../scope/resolved.ts';
import type { Position } from '../source/diagnostic.ts';
import { checkLocalBindings } from './bindings.ts';
import type { Checker } from './checker.ts';
import { boolType, checkExpr } from './expressions.ts';
import { checkPattern } from './patterns.ts';
import { applied, canFail, type Qualifier, reference, type Term, unguarded, wildcard } from './terms.ts';
import { apply, listOf, prune, type Type, unknown } from './type.ts';

/** `source` gives the type of `e` in `p <- e` from the type of `p`. */
export function checkQualifiers(
  checker: Checker,
  statements: readonly Statement[],
  source: (bound: Type) => Type,
): Qualifier[] {
  return statements.map((statement): Qualifier => {
    switch (statement.kind) {
      case 'let':
        return { kind: 'let', bindings: checkLocalBindings(checker, statement.bindings) };
      case 'expr':
        return { kind: 'test', term: checkExpr(checker, statement.expr, boolType) };
      case 'bind': {
        const type = checker.fresh();
        const term = checkExpr(checker, statement.expr, source(type));
        return { kind: 'bind', term, pattern: checkPattern(checker, statement.pattern, type) };
      }
    }
  });
}

export function checkComprehension(
  checker: Checker,
  { at, statements, body }: Expr & { kind: 'comprehension' },
  expected: Type,
): Term {
  const element = checker.fresh();
  checker.expect(at, expected, listOf(element));
  return checker.scoped(() => {
    const qualifiers = checkQualifiers(checker, statements, listOf);
    return { kind: 'comprehension', qualifiers, body: checkExpr(checker, body, element) };
  });
}

/** The translation of Report §3.14, where `fail` is needed only for a pattern that can fail. */
export function checkDo(checker: Checker, { at, statements }: Expr & { kind: 'do' }, expected: Type): Term {
  const monad = checker.fresh();
  if (statements.slice(0, -1).some(({ kind }) => kind !== 'let'))
    checker.expect(at, expected, apply(monad, [checker.fresh()]));
  return checker.scoped(() => {
    const steps = statements.slice(0, -1).map((statement) => checkStatement(checker, statement, monad));
    const last = statements.at(-1)!;
    const end = checkExpr(checker, last.kind === 'expr' ? last.expr : { kind: 'error', at }, expected);
    return steps.reduceRight((rest, step) => step(rest), end);
  });
}

/** Gives the function that puts the statement before the rest of the block. */
function checkStatement(checker: Checker, statement: Statement, monad: Type): (rest: Term) => Term {
  const { at } = statement;
  if (statement.kind === 'let') {
    const bindings = checkLocalBindings(checker, statement.bindings);
    return (body) => ({ kind: 'let', bindings, body });
  }
  const result = checker.fresh();
  if (prune(monad).kind === 'unknown') result.solution = unknown;
  const action = checkExpr(checker, statement.expr, apply(monad, [result]));
  const operator = monadMethod(checker, statement.kind === 'expr' ? '>>' : '>>=', monad, at, 'this statement');
  if (statement.kind === 'expr') return (rest) => applied(operator, [action, rest]);

  const pattern = checkPattern(checker, statement.pattern, result);
  const message: Term = { kind: 'place', at, before: 'Pattern match failure in do expression at ', after: '' };
  const failure = canFail(pattern)
    ? [
        unguarded(
          [wildcard],
          applied(monadMethod(checker, 'fail', monad, at, 'this pattern, which can fail,'), [message]),
        ),
      ]
    : [];
  return (rest) => {
    const clauses = [unguarded([pattern], rest), ...failure];
    return applied(operator, [action, { kind: 'function', clauses, site: { at, what: 'do' } }]);
  };
}

function monadMethod(checker: Checker, name: '>>' | '>>=' | 'fail', monad: Type, at: Position, cause: string): Term {
  const scheme = prune(checker.env.value(knownValues[name]) ?? unknown);
  if (scheme.kind !== 'forall') throw new Error(`\`do\` needs ${knownValues[name]}`);
  const dictionary = checker.want({ className: scheme.context[0]!.className, types: [monad] }, at, () => cause);
  return applied(reference(knownValues[name]), [dictionary]);
}
