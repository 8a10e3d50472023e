// Functions by cases: equations, lambdas and case alternatives.
import type * as Written from '../scope/resolved.ts';
import { checkLocalBindings } from './bindings.ts';
import { type Checker, Rejection } from './checker.ts';
import { checkPolymorphic, splitFunction } from './expressions.ts';
import { checkPattern } from './patterns.ts';
import { printType } from './print.ts';
import { checkQualifiers } from './statements.ts';
import type { Clause, Site, Term } from './terms.ts';
import type { Type } from './type.ts';
import { count } from './written.ts';

export function checkFunction(checker: Checker, clauses: readonly Written.Clause[], expected: Type, site: Site): Term {
  const arity = clauses[0]!.patterns.length;
  const params: Type[] = [];
  let result = expected;
  while (params.length < arity) {
    const parts = splitFunction(checker, result);
    if (!parts) {
      const takes = params.length === 0 ? 'is not a function' : `takes only ${params.length}`;
      throw new Rejection(
        site.at,
        `this function has ${count(arity, 'argument')}, but its expected type ${printType(expected)} ${takes}`,
      );
    }
    params.push(parts.param);
    result = parts.result;
  }
  return { kind: 'function', clauses: checkClauses(checker, clauses, params, result), site };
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
      return { patterns, where, choices };
    }),
  );
}
