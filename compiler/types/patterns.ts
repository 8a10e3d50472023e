// Patterns. Checking one binds its variables; an existential constructor opens a scope that the caller must close.
import { quote } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import type { Position } from '../source/diagnostic.ts';
import { type Checker, Rejection } from './checker.ts';
import { type ConstructorInfo, constructorResult } from './environment.ts';
import { forceAt } from './force.ts';
import { checkLiteralPattern, listPattern } from './literals.ts';
import { argumentsFor, wantDemands } from './records.ts';
import { binder, type Pattern, wildcard } from './terms.ts';
import { listOf, star, substitute, substitutePredicate, type Type, unknown } from './type.ts';
import { checkKind, convert, count, introduce } from './written.ts';

export function checkPattern(checker: Checker, pattern: Written.Pattern, expected: Type): Pattern {
  const checked = checkShape(checker, pattern, expected);
  const named = checked.kind === 'bang' ? checked.pattern : checked;
  if (named.kind === 'as') checker.subjects.set(named.name, expected);
  return checked;
}

function checkShape(checker: Checker, pattern: Written.Pattern, expected: Type): Pattern {
  const { at } = pattern;
  switch (pattern.kind) {
    case 'var':
      bindVariable(checker, pattern.name, at, expected);
      return binder(pattern.name);
    case 'wildcard':
      return wildcard;
    case 'literal':
      return checkLiteralPattern(checker, pattern.literal, pattern.negated, at, expected);
    case 'con':
      return checkConstructor(checker, checker.env.constructorInfo(pattern.name), pattern.args, at, expected);
    case 'record': {
      const info = checker.env.constructorInfo(pattern.name);
      const args = argumentsFor(info, pattern.fields).map((arg): Written.Pattern => arg ?? { kind: 'wildcard', at });
      // Fields are matched in the order in which the pattern names them (Report §3.17.3).
      const checked = checkConstructor(checker, info, args, at, expected);
      const order = pattern.fields.map(({ value }) => info.context.length + args.indexOf(value));
      return checked.kind === 'con' && !info.isNewtype ? { ...checked, order } : checked;
    }
    case 'list': {
      const element = checker.fresh();
      checker.expect(at, expected, listOf(element));
      return listPattern(pattern.items.map((item) => checkPattern(checker, item, element)));
    }
    case 'as':
      bindVariable(checker, pattern.name, at, expected);
      return { kind: 'as', name: pattern.name, pattern: checkPattern(checker, pattern.pattern, expected) };
    case 'lazy':
      return {
        kind: 'lazy',
        pattern: checkPattern(checker, pattern.pattern, expected),
        site: { at, what: 'a lazy pattern' },
      };
    case 'bang':
      return {
        kind: 'bang',
        force: forceAt(checker, expected, at),
        pattern: checkPattern(checker, pattern.pattern, expected),
      };
    case 'typed': {
      introduce(checker, pattern.binds);
      checkKind(checker, pattern.type, star);
      for (const name of pattern.binds) checker.typeVariables.set(name, checker.fresh());
      const type = convert(checker, pattern.type, checker.typeVariables);
      checker.expect(at, expected, type);
      return checkPattern(checker, pattern.pattern, type);
    }
    case 'error':
      checker.unit.tainted = true;
      checker.expect(at, expected, unknown);
      for (const part of pattern.parts) checkPattern(checker, part, unknown);
      return wildcard;
  }
}

function bindVariable(checker: Checker, name: string, at: Position, type: Type): void {
  // A variable of a pattern binding has its type already, from its group.
  if (checker.recursiveUses.has(name)) checker.expect(at, checker.variables.get(name)!, type);
  else checker.variables.set(name, type);
}

function checkConstructor(
  checker: Checker,
  info: ConstructorInfo,
  args: readonly Written.Pattern[],
  at: Position,
  expected: Type,
): Pattern {
  const { name, fields, existentials, context } = info;
  if (args.length !== fields.length) {
    throw new Rejection(
      at,
      `the constructor ${quote(name)} has ${count(fields.length, 'field')}, but this pattern gives it ${args.length}`,
    );
  }
  const chosen = new Map<string, Type>(info.params.map((param) => [param, checker.fresh()]));
  const result = substitute(constructorResult(info), chosen);
  checker.expect(at, expected, result);
  wantDemands(checker, info, result, at);

  let dictionaries: Pattern[] = [];
  if (existentials.length + context.length > 0) {
    const { rigids, params } = checker.open(
      existentials,
      context.map((predicate) => substitutePredicate(predicate, chosen)),
    );
    for (const [variable, rigid] of rigids) chosen.set(variable, rigid);
    dictionaries = params.map(binder);
  }
  const parts = args.map((arg, i) => checkPattern(checker, arg, substitute(fields[i]!.type, chosen)));
  if (info.isNewtype) return parts[0]!;
  return {
    kind: 'con',
    name,
    family: checker.env.typeInfo(info.typeName).constructors.length,
    args: [...dictionaries, ...parts],
  };
}
