// Patterns. Checking one binds its variables; an existential constructor opens a scope that the caller must close.
import { quote } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import type { Position } from '../source/diagnostic.ts';
import { type Checker, Rejection } from './checker.ts';
import { matcherOf } from '../scope/synonyms.ts';
import { inferVariable, splitFunction } from './application.ts';
import { hasDictionary } from './constraints.ts';
import type { ConstructorInfo } from './environment.ts';
import { inferExpr } from './expressions.ts';
import { forceAt } from './force.ts';
import { checkKind, introduce } from './kinds.ts';
import { checkLiteralPattern, listPattern } from './literals.ts';
import { count, printType } from './print.ts';
import { argumentsFor, wantDemands } from './records.ts';
import { abstracted, binder, type Pattern, reference, wildcard } from './terms.ts';
import { asFunction, listOf, prune, star, substitute, type Type, unknown } from './type.ts';
import { isBox } from './unlifted.ts';
import { convert } from './written.ts';

export function checkPattern(checker: Checker, pattern: Written.Pattern, expected: Type): Pattern {
  const checked = checkShape(checker, pattern, expected);
  const named = checked.kind === 'bang' ? checked.pattern : checked;
  if (named.kind === 'as') checker.subjects.set(named.name, expected);
  return checked;
}

function checkShape(checker: Checker, pattern: Written.Pattern, expected: Type): Pattern {
  const { at } = pattern;
  if (prune(expected).kind === 'forall' && ['literal', 'con', 'record', 'synonym', 'list'].includes(pattern.kind)) {
    // A polymorphic field is instantiated before it is taken apart.
    const name = checker.freshName('field');
    const { term, type } = checker.instantiate({ term: reference(name), type: expected }, at, () => 'this pattern');
    return { kind: 'view', view: abstracted([name], term), pattern: checkPattern(checker, pattern, type) };
  }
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
      const order = pattern.fields.map(({ value }) => info.context.filter(hasDictionary).length + args.indexOf(value));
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
    case 'lazy': {
      const { level } = checker;
      const inner = checkPattern(checker, pattern.pattern, expected);
      if (checker.level !== level)
        throw new Rejection(at, 'a lazy pattern cannot match a constructor that hides a type or has a context');
      return { kind: 'lazy', pattern: inner, site: { at, what: 'a lazy pattern' } };
    }
    case 'synonym':
      return checkSynonym(checker, pattern, expected);
    case 'view': {
      const view = inferExpr(checker, pattern.view);
      const parts = splitFunction(checker, view.type, at);
      if (!parts) throw new Rejection(at, `a view must be a function, but this has type ${printType(view.type)}`);
      checker.expect(at, expected, parts.param);
      return { kind: 'view', view: view.term, pattern: checkPattern(checker, pattern.pattern, parts.result) };
    }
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
  const found = prune(type);
  if (found.kind === 'meta') found.anyRank = false;
  // A variable of a pattern binding has its type already, from its group.
  if (checker.recursiveUses.has(name)) checker.expect(at, checker.variables.get(name)!, type);
  else checker.variables.set(name, type);
  if (checker.has('MonoLocalBinds') && !checker.recursiveUses.has(name)) checker.openVariables.set(name, checker.level);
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
  let chosen = new Map<string, Type>(info.params.map((param) => [param, checker.fresh()]));
  const result = substitute(info.result, chosen);
  checker.unit.tainted ||= result === unknown;
  checker.expect(at, expected, result);
  wantDemands(checker, info, result, at);

  let dictionaries: Pattern[] = [];
  if (existentials.length + context.length > 0) {
    const { rigids, params } = checker.open(existentials, context, undefined, chosen);
    chosen = rigids;
    dictionaries = params.map(binder);
  }
  const parts = args.map((arg, i) =>
    checkPattern(checker, arg, result === unknown ? result : substitute(fields[i]!.type, chosen)),
  );
  if (info.isNewtype) return parts[0]!;
  return {
    kind: 'con',
    name,
    family: checker.env.typeInfo(info.typeName).constructors.length,
    args: [...dictionaries, ...parts],
  };
}

/** The type of a synonym's matcher (scope/synonyms.ts) says what it matches, hides, provides and binds. */
function checkSynonym(
  checker: Checker,
  { at, name, args }: Written.Pattern & { kind: 'con' | 'synonym' },
  expected: Type,
): Pattern {
  const matcher = inferVariable(checker, { at, name: matcherOf(name) });
  const split = (type: Type): { param: Type; result: Type } =>
    asFunction(type) ?? splitFunction(checker, type, at) ?? { param: unknown, result: unknown };
  const { param: subject, result } = split(matcher.type);
  checker.expect(at, expected, subject);
  let rest = split(result).param;
  const parts: Pattern[] = [];
  const scheme = prune(rest);
  if (scheme.kind === 'forall') {
    const { rigids, params } = checker.open(scheme.vars, scheme.context, undefined, new Map());
    parts.push(...params.map(binder));
    rest = substitute(scheme.body, rigids);
  }
  for (const arg of args) {
    const field = split(rest);
    parts.push(checkPattern(checker, arg, field.param));
    rest = field.result;
  }
  if (isBox(name)) return { kind: 'bang', force: forceAt(checker, subject, at), pattern: parts[0]! };
  return { kind: 'synonym', matcher: matcher.term, args: parts };
}
