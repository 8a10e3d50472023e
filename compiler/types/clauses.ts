// Functions by cases: equations, lambdas and case alternatives.
import type * as Written from '../scope/resolved.ts';
import { checkLocalBindings } from './bindings.ts';
import { type Checker, Rejection } from './checker.ts';
import { splitFunction } from './application.ts';
import { checkPolymorphic } from './expressions.ts';
import { forceAt } from './force.ts';
import { checkPattern } from './patterns.ts';
import { count, printType } from './print.ts';
import { checkQualifiers } from './statements.ts';
import { binder, type Clause, type Pattern, type Site, type Term } from './terms.ts';
import { prune, substitute, type Type } from './type.ts';
import { isUnlifted } from './unlifted.ts';

export function checkFunction(checker: Checker, clauses: readonly Written.Clause[], expected: Type, site: Site): Term {
  return checker.scoped(() => checkEquations(checker, clauses, expected, site));
}

function checkEquations(checker: Checker, clauses: readonly Written.Clause[], expected: Type, site: Site): Term {
  const arity = clauses[0]!.patterns.length;
  const params: Type[] = [];
  /** For each argument, the dictionaries of a `forall` that comes just before it. */
  const dictionaries: string[][] = [];
  let result = expected;
  while (params.length < arity) {
    const before: string[] = [];
    for (let scheme = prune(result); scheme.kind === 'forall'; scheme = prune(result)) {
      const opened = checker.open(scheme.vars, scheme.context);
      before.push(...opened.params);
      result = substitute(scheme.body, opened.rigids);
    }
    const parts = splitFunction(checker, result, site.at, true);
    if (!parts) {
      const takes = params.length === 0 ? 'is not a function' : `takes only ${params.length}`;
      throw new Rejection(
        site.at,
        `this function has ${count(arity, 'argument')}, but its expected type ${printType(expected)} ${takes}`,
      );
    }
    dictionaries.push(before);
    params.push(parts.param);
    result = parts.result;
  }
  const checked = checkClauses(checker, clauses, params, result).map((clause) => ({
    ...clause,
    patterns: clause.patterns.flatMap((pattern, i) => [...dictionaries[i]!.map(binder), pattern]),
  }));
  return { kind: 'function', clauses: checked, site };
}

export function checkClauses(
  checker: Checker,
  clauses: readonly Written.Clause[],
  params: readonly Type[],
  result: Type,
): Clause[] {
  return clauses.map(({ patterns: written, rhs }) =>
    checker.scoped(() => {
      const patterns = written.map((pattern, i) => checkPattern(checker, pattern, params[i]!));
      const where = checkLocalBindings(checker, rhs.where);
      const choices = rhs.choices.map(({ guards, body }) =>
        checker.scoped(() => ({
          guards: checkQualifiers(checker, guards, (type) => type),
          body: checkPolymorphic(checker, body, result),
        })),
      );
      const evaluated = patterns.map((pattern, i): Pattern => {
        const isLazy = pattern.kind === 'as' || pattern.kind === 'wildcard';
        return isLazy && isUnlifted(params[i]!)
          ? { kind: 'bang', force: forceAt(checker, params[i]!, written[i]!.at), pattern }
          : pattern;
      });
      return { patterns: evaluated, where, choices };
    }),
  );
}
