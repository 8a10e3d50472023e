// Literals, in expressions and in patterns.
import { CONS, NIL } from '../core/builtin.ts';
import { int, prim, string } from '../core/syntax.ts';
import { knownTypes, knownValues } from '../known.ts';
import type { Position } from '../source/diagnostic.ts';
import type { Literal } from '../syntax/ast.ts';
import { type Checker, Rejection } from './checker.ts';
import { printType } from './print.ts';
import { applied, type Pattern, reference, type Term } from './terms.ts';
import { con, isCon, listOf, sameType, spine, type Type } from './type.ts';
import { unboxedLiteralTypes } from './unlifted.ts';

const charType = con(knownTypes.Char);
const stringType: Type = { kind: 'alias', name: 'String', args: [], expansion: listOf(charType) };

export function checkLiteral(checker: Checker, literal: Literal, at: Position, expected: Type): Term {
  if (literal.hashes)
    return checkLiteral(checker, { ...literal, hashes: 0 }, at, boxedType(checker, literal, at, expected));
  switch (literal.kind) {
    case 'char':
      checker.expect(at, expected, charType);
      return int(literal.value);
    case 'string':
      if (isOverloaded(checker, literal, expected))
        return method(checker, 'IsString', 'fromString', expected, literal, at, [string(literal.value)]);
      if (wantsOverloading(checker, expected))
        checker.need('OverloadedStrings', `a string at type ${printType(expected)}`, at);
      else checker.expect(at, expected, stringType);
      return string(literal.value);
    case 'integer':
      // The library's lowest modules come before `Num`.
      if (!checker.env.classInfo(knownTypes.Num)) checker.expect(at, expected, con(knownTypes.Int));
      if (isCon(expected, knownTypes.Int)) return int(BigInt.asIntN(64, literal.value));
      return method(checker, 'Num', 'fromInteger', expected, literal, at, [integer(literal.value)]);
    case 'fractional': {
      const ratio = applied(reference(knownValues.decimalLiteral), [integer(literal.mantissa), int(literal.exponent)]);
      return method(checker, 'Fractional', 'fromRational', expected, literal, at, [ratio]);
    }
  }
}

/** Checks an unboxed literal, and gives the type that it is made at. */
function boxedType(checker: Checker, literal: Literal, at: Position, expected: Type): Type {
  const types = unboxedLiteralTypes(literal);
  if (!types) throw new Rejection(at, 'this unboxed literal is not supported: the machine has no pointers');
  checker.expect(at, expected, types.unboxed);
  return types.boxed;
}

function wantsOverloading({ env }: Checker, expected: Type): boolean {
  const { head } = spine(expected);
  return head.kind === 'con' && head.name !== NIL && env.instancesOf(knownTypes.IsString, expected).length > 0;
}

function isOverloaded(checker: Checker, { kind }: Literal, expected: Type): boolean {
  return kind === 'string' && checker.has('OverloadedStrings') && !sameType(expected, stringType);
}

/** An Integer of any size; compiler/specialise/literals.ts deals with those that are no Int. */
function integer(value: bigint): Term {
  return applied(reference(knownValues.integerFromInt), [int(value)]);
}

function method(
  checker: Checker,
  className: keyof typeof knownTypes,
  name: keyof typeof knownValues,
  type: Type,
  literal: Literal,
  at: Position,
  args: readonly Term[],
): Term {
  const cause = (): string => (literal.kind === 'integer' ? `the literal \`${literal.value}\`` : 'this literal');
  const dictionary = checker.want({ className: knownTypes[className], types: [type] }, at, cause);
  return applied(reference(knownValues[name]), [dictionary, ...args]);
}

export function checkLiteralPattern(
  checker: Checker,
  literal: Literal,
  negated: boolean,
  at: Position,
  expected: Type,
): Pattern {
  if (literal.hashes)
    return checkLiteralPattern(
      checker,
      { ...literal, hashes: 0 },
      negated,
      at,
      boxedType(checker, literal, at, expected),
    );
  const overloaded = isOverloaded(checker, literal, expected);
  const magnitude = checkLiteral(checker, literal, at, expected);
  if (literal.kind === 'char') return charPattern(literal.value);
  if (literal.kind === 'string') {
    if (!overloaded) return listPattern(literal.value.map(charPattern));
    return {
      kind: 'equals',
      equals: method(checker, 'Eq', '==', expected, literal, at, []),
      value: magnitude,
      key: `"${literal.value.join()}`,
    };
  }
  const value = negated ? method(checker, 'Num', 'negate', expected, literal, at, [magnitude]) : magnitude;
  const key = `${negated ? '-' : ''}${literal.kind === 'integer' ? literal.value : `${literal.mantissa}e${literal.exponent}`}`;
  return { kind: 'equals', equals: method(checker, 'Eq', '==', expected, literal, at, []), value, key };
}

function charPattern(codePoint: number): Pattern {
  return { kind: 'equals', equals: prim('intEq'), value: int(codePoint), key: String(codePoint) };
}

export function listPattern(items: readonly Pattern[]): Pattern {
  const nil: Pattern = { kind: 'con', name: NIL, family: 2, args: [] };
  return items.reduceRight((tail, head) => ({ kind: 'con', name: CONS, family: 2, args: [head, tail] }), nil);
}
