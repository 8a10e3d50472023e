// The equations of type families, and the instances of data families.
import { quote } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import { headOf } from '../scope/resolved.ts';
import type { Position } from '../source/diagnostic.ts';
import { type Checker, Rejection } from './checker.ts';
import { declareConstructors } from './constructors.ts';
import { checkParts, Reader } from './declared-kinds.ts';
import type { FamilyEquation } from './environment.ts';
import { checkKind, inferKind, introduce, kindParts, writtenKind } from './kinds.ts';
import { match } from './match.ts';
import { count, printType } from './print.ts';
import { areCompatible } from './reduce.ts';
import {
  apply,
  bound,
  con,
  hasFamily,
  hasUnknown,
  isPolymorphic,
  leavesOf,
  pairUp,
  type Predicate,
  sameType,
  star,
  substitute,
  subtypesOf,
  type Type,
  unknown,
} from './type.ts';
import { convert } from './written.ts';

/** Where an equation stands: in this closed family, in an instance with this head, or by itself. */
export interface Place {
  readonly closed?: string;
  readonly within?: Predicate;
}

export function checkEquationKinds(checker: Checker, { vars, left, right }: Written.Equation): void {
  introduce(checker, vars);
  checkKind(checker, right, inferKind(checker, left));
}

function familyNamed(left: Written.Type): string | undefined {
  const { head } = headOf(left);
  return head.kind === 'con' ? head.name : undefined;
}

function isKindIndexed(left: Written.Type): boolean {
  return headOf(left).args.some((arg) => arg.kind === 'kinded' && arg.type.kind !== 'con');
}

/** The arguments on the left of an instance of the family `name`. */
function patternsOf(checker: Checker, name: string, left: Written.Type, { within }: Place): Type[] {
  const args = headOf(left).args.map((arg) => convert(checker, arg));
  const odd = args.find((arg) => hasFamily([arg]) || isPolymorphic(arg));
  if (odd)
    throw new Rejection(left.at, `${printType(odd)} cannot be matched, since it has a family or a \`forall\` in it`);
  const { owner, params } = checker.env.typeInfo(name);
  if (owner !== within?.className) {
    const rule = owner
      ? `belongs in an instance of ${quote(owner)}`
      : `is not part of the class ${quote(within!.className)}`;
    throw new Rejection(left.at, `${quote(name)} ${rule}`);
  }
  const ofClass = within && pairUp(checker.env.classInfo(within.className)!.params, within.types);
  params.forEach((param, i) => {
    const expected = ofClass?.get(param);
    const isWildcard = (type: Type): boolean =>
      leavesOf([type]).some((leaf) => leaf.kind === 'bound' && leaf.name.startsWith('__'));
    if (expected && args[i] && !sameType(expected, args[i]) && !hasUnknown([args[i]]) && !isWildcard(args[i]))
      throw new Rejection(
        left.at,
        `this instance of ${quote(name)} must be for ${printType(expected)}, as that of the class is`,
      );
  });
  return args;
}

function readEquation(checker: Checker, equation: Written.Equation, name: string, place: Place): FamilyEquation {
  const { left, right } = equation;
  const { family, params } = checker.env.typeInfo(name);
  if (place.closed !== undefined && name !== place.closed)
    throw new Rejection(
      left.at,
      `this equation is in the family ${quote(place.closed)}, so it must start with that name`,
    );
  if (family !== 'open' && place.closed === undefined)
    throw new Rejection(left.at, `${quote(name)} is not an open type family`);
  if (place.closed === undefined) checkEquationKinds(checker, equation);
  const args = patternsOf(checker, name, left, place);
  if (args.length !== params.length)
    throw new Rejection(
      left.at,
      `the family ${quote(name)} has ${count(params.length, 'parameter')}, but this equation gives it ${args.length}`,
    );
  const result = convert(checker, right);
  if (isPolymorphic(result)) throw new Rejection(right.at, 'the result of a family cannot be polymorphic');
  const size = (types: readonly Type[]): number => leavesOf(types).length;
  const large = subtypesOf([result]).find(
    (type) => type.kind === 'family' && (hasFamily(type.args) || size(type.args) >= size(args)),
  );
  if (large)
    checker.need(
      'UndecidableInstances',
      `${printType(large)}, which is no smaller than the left of its equation,`,
      right.at,
    );
  return { name, args, result };
}

export function declareEquation(checker: Checker, equation: Written.Equation, place: Place = {}): void {
  const { at } = equation.left;
  const name = familyNamed(equation.left);
  if (name === undefined) return;
  const declare = (): true => {
    const read = readEquation(checker, equation, name, place);
    const isTwin = ({ args }: FamilyEquation): boolean => !!match(args, read.args) && !!match(read.args, args);
    if (place.closed !== undefined && checker.env.equationsOf(name).some(isTwin))
      throw new Rejection(
        at,
        `this equation of ${quote(name)} repeats an earlier one, or differs from it only by a kind, which is not supported`,
      );
    if (hasUnknown(read.args)) checker.env.own.lostEquations.add(name);
    else addEquation(checker, at, read, place.closed !== undefined);
    return true;
  };
  if (!checker.recovering(at, declare)) checker.env.own.lostEquations.add(place.closed ?? name);
}

export function addEquation(checker: Checker, at: Position, equation: FamilyEquation, mayOverlap = false): void {
  const { name, args } = equation;
  const rival = mayOverlap ? undefined : checker.env.equationsOf(name).find((other) => !areCompatible(other, equation));
  const call = (types: readonly Type[]): string => printType(apply(con(name), types));
  if (rival) throw new Rejection(at, `this instance for ${call(args)} conflicts with the one for ${call(rival.args)}`);
  checker.env.addEquation(equation);
}

/** The default that the class `owner` gives one of its families. */
export function defaultEquation(
  checker: Checker,
  owner: string,
  equation: Written.Equation,
): FamilyEquation | undefined {
  const name = familyNamed(equation.left);
  const within = { className: owner, types: [] };
  return name === undefined
    ? undefined
    : checker.recovering(equation.left.at, () => readEquation(checker, equation, name, { within }));
}

/** Gives an instance the equations that it leaves out: by the class's defaults, or as for the type `via`. */
export function completeFamilies(
  checker: Checker,
  at: Position,
  head: Predicate,
  written: readonly Written.Equation[],
  via?: Type,
): void {
  const info = checker.env.classInfo(head.className)!;
  for (const { name, fallback } of info.families) {
    const { params, family } = checker.env.typeInfo(name);
    if (written.some(({ left }) => familyNamed(left) === name)) continue;
    const argsAt = (types: readonly Type[]): Type[] =>
      params.map((param) => pairUp(info.params, types).get(param) ?? bound(`${param}_0`));
    const args = argsAt(head.types);
    const chosen = fallback && match(fallback.args, args);
    if (via && family === 'data')
      throw new Rejection(at, `${quote(info.name)} has a data family, so it cannot be derived from another type`);
    if (via)
      addEquation(checker, at, {
        name,
        args,
        result: { kind: 'family', name, args: argsAt([...head.types.slice(0, -1), via]) },
      });
    else if (chosen) addEquation(checker, at, { name, args, result: substitute(fallback.result, chosen) });
  }
}

/** Gives the type that the instance is for. */
export function declareDataInstance(checker: Checker, decl: Written.DataDecl, place: Place = {}): Type {
  const left = decl.instanceOf!;
  const name = familyNamed(left);
  const read = (): Type => {
    if (name === undefined) return unknown;
    if (checker.env.typeInfo(name).family !== 'data')
      throw new Rejection(decl.at, `${quote(name)} is not a data family`);
    introduce(checker, decl.params);
    const rest = decl.resultKind ? writtenKind(checker, decl.resultKind) : star;
    checkKind(checker, left, rest);
    const args = [
      ...patternsOf(checker, name, left, place),
      ...kindParts(rest).params.map(() => bound(checker.freshName('t'))),
    ];
    if (hasUnknown(args)) return unknown;
    // Instances that differ only in a kind look alike here, where types have no kinds.
    addEquation(checker, decl.at, { name, args, result: con(decl.name) }, isKindIndexed(left));
    return apply(con(name), args);
  };
  const template = checker.recovering(decl.at, read) ?? unknown;
  checker.env.own.types.set(decl.name, {
    kind: star,
    params: [],
    constructors: decl.constructors.map((each) => each.name),
  });
  const faulty = new Set<Written.Type>();
  checkParts(checker, decl, star, faulty);
  const constructors =
    template === unknown
      ? decl.constructors.map((each) => ({ ...each, result: { kind: 'error', at: each.at } as const }))
      : decl.constructors;
  declareConstructors(checker, new Reader(checker, faulty), { ...decl, constructors }, template);
  return template;
}
