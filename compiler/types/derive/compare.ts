// Derived Eq and Ord (Report §11.1).
import { FALSE, TRUE } from '../../core/builtin.ts';
import { knownValues } from '../../known.ts';
import type { Expr, FunctionBinding, Pattern } from '../../scope/resolved.ts';
import type { ConstructorInfo } from '../environment.ts';
import { type Code, type Deriver, isEnumeration } from './code.ts';

type Comparison = '==' | 'compare' | '<' | '<=' | '>' | '>=';

/** Up to this many constructors, telling two apart by a second `case` takes less code than numbering them. */
const FEW = 6;

export const deriveEq: Deriver = (code, family) => {
  const both = (first: Expr, rest: Expr): Expr => code.if(first, rest, code.con(FALSE));
  const outright = (i: number, j: number): Expr => code.con(i === j ? TRUE : FALSE);
  return [comparison(code, family, '==', both, outright)];
};

export const deriveOrd: Deriver = (code, family) => {
  const { LT, EQ, GT } = knownValues;
  const lexically = (first: Expr, rest: Expr): Expr =>
    code.case(first, [
      [code.pattern(LT), code.con(LT)],
      [code.pattern(EQ), rest],
      [code.pattern(GT), code.con(GT)],
    ]);
  const compare = comparison(code, family, 'compare', lexically, (i, j) => code.con(i < j ? LT : i === j ? EQ : GT));
  const operators = ['<', '<=', '>', '>='] as const;
  if (isEnumeration(family))
    return [compare, ...operators.map((name) => code.method(name, byTags(code, family, name)))];
  if (family.length === 0) return [compare];
  if (family[0]!.isNewtype)
    return [compare, ...operators.map((name) => code.method(name, byFields(code, family[0]!, name, lexically)))];

  // GHC defines the other three by `<`, which shows where a field is not a number.
  const [a, b] = [code.variable('a'), code.variable('b')];
  const not = (test: Expr): Expr => code.if(test, code.con(FALSE), code.con(TRUE));
  const isLess = (order: Expr): Expr =>
    code.case(order, [
      [code.pattern(LT), code.con(TRUE)],
      [code.wildcard, code.con(FALSE)],
    ]);
  return [
    compare,
    code.method('<', [[a, b], isLess(code.call('compare', a, b))]),
    code.method('<=', [[a, b], not(code.call('<', b, a))]),
    code.method('>', [[a, b], code.call('<', b, a)]),
    code.method('>=', [[a, b], not(code.call('<', a, b))]),
  ];
};

/** `combine` joins the comparisons of fields; `outright` answers for the i-th and j-th constructors without them. */
function comparison(
  code: Code,
  family: readonly ConstructorInfo[],
  name: Comparison,
  combine: (first: Expr, rest: Expr) => Expr,
  outright: (i: number, j: number) => Expr,
): FunctionBinding {
  if (family.length === 0) return code.method(name, [[code.wildcard, code.wildcard], outright(0, 0)]);
  if (family.length > FEW) {
    const withFields = family.filter(({ fields }) => fields.length > 0);
    return code.method(
      name,
      ...withFields.map((info) => byFields(code, info, name, combine)),
      byTags(code, family, name),
    );
  }
  const bare = ({ name: con, fields }: ConstructorInfo): Pattern =>
    code.pattern(
      con,
      fields.map(() => code.wildcard),
    );
  const equations = family.flatMap((left, i) =>
    family.map((right, j): [Pattern[], Expr] =>
      i === j && left.fields.length > 0
        ? byFields(code, left, name, combine)
        : [[bare(left), bare(right)], outright(i, j)],
    ),
  );
  return code.method(name, ...equations);
}

function byFields(
  code: Code,
  info: ConstructorInfo,
  name: Comparison,
  combine: (first: Expr, rest: Expr) => Expr,
): [Pattern[], Expr] {
  const [a, b] = [code.fieldsOf(info, 'a'), code.fieldsOf(info, 'b')];
  const fields = a.vars.map((field, i) => code.call(name, field, b.vars[i]!));
  return [[a.pattern, b.pattern], fields.reduceRight((rest, first) => combine(first, rest))];
}

function byTags(code: Code, family: readonly ConstructorInfo[], name: Comparison): [Pattern[], Expr] {
  const [a, b] = [code.variable('a'), code.variable('b')];
  return [[a, b], code.call(name, code.tagOf(family, a), code.tagOf(family, b))];
}
