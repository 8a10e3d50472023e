// Applications, of functions and constructors to values and types.
import { prim } from '../core/syntax.ts';
import { knownValues } from '../known.ts';
import { quote, sourceName } from '../scope/names.ts';
import type { Expr } from '../scope/resolved.ts';
import type { Position } from '../source/diagnostic.ts';
import { type Checker, Rejection, type Typed } from './checker.ts';
import { hasDictionary } from './constraints.ts';
import { checkPolymorphic, inferExpr } from './expressions.ts';
import { forceAt } from './force.ts';
import { inferKind } from './kinds.ts';
import { count, printType } from './print.ts';
import { wantDemands } from './records.ts';
import { abstracted, applied, COERCE, hole, reference, type Term } from './terms.ts';
import { ARROW, asFunction, functionOf, isPolymorphic, meta, prune, spine, type Type, unknown } from './type.ts';
import { isUnboxedTuple } from './unlifted.ts';
import { convert, signatureType } from './written.ts';

type Named = Pick<Expr, 'at'> & { readonly name: string };

/** The result is unified with `expected` before the arguments are checked, so that they profit from what is known. */
export function checkApplication(
  checker: Checker,
  head: Expr,
  args: readonly Expr[],
  expected: Type,
  whole = head,
): Term {
  if (head.kind === 'app') return checkApplication(checker, head.fn, [...head.args, ...args], expected, whole);
  // `f $ x` is `f x`, as in GHC, so that `runST $ do …` has a type.
  if (head.kind === 'var' && head.name === knownValues.$ && args.length >= 2 && args[0]!.kind !== 'typeArgument') {
    return checkApplication(checker, args[0]!, args.slice(1), expected, whole);
  }

  const subject = (): string => (head.kind === 'var' || head.kind === 'con' ? quote(head.name) : 'this expression');
  let next = 0;
  const withTypeArguments = (use: (types: Type[]) => Typed): Typed => {
    const types: Type[] = [];
    for (let arg = args[next]; arg?.kind === 'typeArgument'; arg = args[++next]) types.push(typeArgument(checker, arg));
    const typed = use(types);
    if (types.length === 0 || prune(typed.type).kind === 'unknown') return typed;
    throw new Rejection(
      args[next - types.length]!.at,
      `${subject()} has no variable left for this type argument\nonly those of a signature can be chosen`,
    );
  };

  const fn = withTypeArguments((types) => inferHead(checker, head, types));
  const steps: ((term: Term) => Term)[] = [];
  let { type } = fn;
  while (next < args.length) {
    const arg = args[next++]!;
    const parts = splitFunction(checker, type, whole.at);
    if (!parts) {
      const given = count(args.filter(({ kind }) => kind !== 'typeArgument').length, 'argument');
      const takes = steps.length === 0 ? 'is not a function' : `takes only ${steps.length}`;
      throw new Rejection(whole.at, `${subject()} is given ${given}, but its type ${printType(fn.type)} ${takes}`);
    }
    // A field or result that is itself polymorphic is instantiated where it appears.
    const result = { term: hole(), type: parts.result };
    const rest = withTypeArguments((types) =>
      checker.instantiate(result, head.at, () => `this use of ${subject()}`, types),
    );
    steps.push((term) => {
      const value = checkPolymorphic(checker, arg, parts.param);
      const call = term.kind === 'app' ? applied(term.fn, [...term.args, value]) : applied(term, [value]);
      return rest.term === result.term ? call : ((result.term.term = call), rest.term);
    });
    type = rest.type;
  }
  if (whole.kind === 'app' && whole.isSection) checkSection(checker, type, whole.at);
  checker.expect(whole.at, expected, type);
  return steps.reduce((term, step) => step(term), fn.term);
}

function typeArgument(checker: Checker, { at, type }: Expr & { kind: 'typeArgument' }): Type {
  inferKind(checker, type);
  const meaning = convert(checker, type, checker.typeVariables);
  if (isPolymorphic(meaning)) throw new Rejection(at, 'a type argument cannot be polymorphic');
  return meaning;
}

function checkSection(checker: Checker, type: Type, at: Position): void {
  const { head } = spine(type);
  if (head.kind === 'con' && head.name !== ARROW) checker.need('PostfixOperators', 'an operator of one argument', at);
}

/** With `defining`, the parts of a type that may be of any rank may be so too. */
export function splitFunction(
  checker: Checker,
  type: Type,
  at: Position,
  defining = false,
): { param: Type; result: Type } | undefined {
  const known = asFunction(type);
  if (known) return known;
  const [param, result] = [meta(checker.level, defining), meta(checker.level, defining)];
  return checker.unify(at, type, functionOf([param], result)) ? undefined : { param, result };
}

function inferHead(checker: Checker, head: Expr, typeArguments: Type[] = []): Typed {
  switch (head.kind) {
    case 'var':
      return inferVariable(checker, head, typeArguments);
    case 'con':
      return inferConstructor(checker, head, typeArguments);
    case 'typed': {
      const type = signatureType(checker, head.type);
      checker.unit.tainted ||= type === unknown;
      const term = checker.polymorphic(type, (body) => checkPolymorphic(checker, head.expr, body), 1);
      return checker.instantiate({ term, type }, head.at, () => 'this annotation', typeArguments);
    }
    default:
      return inferExpr(checker, head);
  }
}

/** The functions whose type variables can stand for unboxed types too. */
const ANY_RESULT =
  /^(error|errorWithoutStackTrace|undefined|throw|oneShot|runRW#|inline|coerce|unsafeCoerce#?|\$|.*@match)$/;

export function inferVariable(checker: Checker, { at, name }: Named, typeArguments: Type[] = []): Typed {
  const type = checker.variables.get(name) ?? checker.env.value(name);
  if (!type && checker.env.typeOfField(name))
    throw new Rejection(
      at,
      `the field ${quote(name)} has a type that its constructor hides, so it must be taken by a pattern`,
    );
  if (!type) throw new Rejection(at, `this needs ${name}, which is not imported at any distance`);
  if (prune(type).kind === 'unknown') checker.unit.tainted = true;
  checker.outermostUse = Math.min(checker.outermostUse, checker.openVariables.get(name) ?? Infinity);
  const uses = checker.recursiveUses.get(name);
  const term = uses && prune(type).kind !== 'forall' ? hole() : reference(name);
  if (term.kind === 'hole') uses?.push(term);
  const mark = checker.instantiations.length;
  const typed = checker.instantiate(
    { term, type },
    at,
    () => `this use of ${quote(name.replace(/@match$/, ''))}`,
    typeArguments,
  );
  if (checker.instantiations.length > mark && ANY_RESULT.test(sourceName(name))) checker.instantiations.length = mark;
  return typed;
}

function inferConstructor(checker: Checker, { at, name }: Named, typeArguments: Type[]): Typed {
  const info = checker.env.constructorInfo(name);
  const forces: (Term | undefined)[] = info.context.filter(hasDictionary).map(() => undefined);
  const term: Term = info.isNewtype ? prim(COERCE) : { kind: 'con', name, forces };
  const mark = checker.instantiations.length;
  const typed = checker.instantiate({ term, type: info.type }, at, () => `this use of ${quote(name)}`, typeArguments);
  if (isUnboxedTuple(name)) checker.instantiations.length = mark;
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
export function checkRightSection(
  checker: Checker,
  { at, operator, operand }: Expr & { kind: 'rightSection' },
  expected: Type,
): Term {
  const fn = inferHead(checker, operator);
  const [left, right, result] = [meta(checker.level, true), meta(checker.level, true), checker.fresh()];
  checker.expect(operator.at, functionOf([left, right], result), fn.type);
  left.anyRank = right.anyRank = false;
  checker.expect(at, expected, functionOf([left], result));
  const term = checkPolymorphic(checker, operand, right);
  const [x, y] = [checker.freshName('x'), checker.freshName('y')];
  const section = (second: Term): Term => abstracted([x], applied(fn.term, [reference(x), second]));
  if (operand.kind === 'literal' && operand.literal.kind !== 'string') return section(term);
  return { kind: 'let', bindings: [{ kind: 'value', name: y, term }], body: section(reference(y)) };
}
