// Derived Data (Lämmel and Peyton Jones 2003).
import { CONS, FALSE, TRUE, tupleName } from '../../core/builtin.ts';
import { sourceName } from '../../scope/names.ts';
import type { Expr, Pattern } from '../../scope/resolved.ts';
import { spine } from '../type.ts';
import type { Deriver } from './code.ts';

const data = (name: string): string => `Data.Data.${name}`;

/** `describeType :: String -> [(String, [String], Bool)] -> DataType` takes each constructor's labels and whether it is infix. */
export const deriveData: Deriver = (code, family, subject) => {
  const described = (): Expr => {
    const constructors = family.map(({ name, fields, form }) => {
      const labels = code.list(
        fields.flatMap(({ label }) => (label === undefined ? [] : [code.text(sourceName(label))])),
      );
      return code.con(tupleName(3), [
        code.text(name === CONS ? `(${CONS})` : sourceName(name)),
        labels,
        code.con(form === 'infix' ? TRUE : FALSE),
      ]);
    });
    const { name } = spine(subject).head as { name: string };
    return code.use(data('describeType'), code.text(sourceName(name)), code.list(constructors));
  };
  const [k, z, x] = [code.variable('k'), code.variable('z'), code.variable('x')];
  const folds = family.map((info): [Pattern, Expr] => {
    const { pattern, vars } = code.fieldsOf(info, 'a');
    return [pattern, vars.reduce((before, field) => code.apply(k, before, field), code.apply(z, code.con(info.name)))];
  });
  const [next, start, wanted, value] = [code.variable('k'), code.variable('z'), code.variable('c'), code.variable('x')];
  const unfolds = family.map(({ name, fields }) =>
    fields.reduce((before) => code.apply(next, before), code.apply(start, code.con(name))),
  );
  const isNumber = (index: number): Expr => code.call('==', code.use(data('constrIndex'), wanted), code.int(index + 1));
  const none = code.call('error', code.text('gunfold'));
  return [
    code.define(data('gfoldl'), [[k, z, x], code.case(x, folds)]),
    code.define(data('gunfold'), [
      [next, start, wanted],
      unfolds.reduceRight((rest, each, i) => code.if(isNumber(i), each, rest), none),
    ]),
    code.define(data('toConstr'), [
      [value],
      code.use(
        data('indexConstr'),
        code.use(data('dataTypeOf'), value),
        code.call('+', code.tagOf(family, value), code.int(1)),
      ),
    ]),
    code.define(data('dataTypeOf'), [[code.wildcard], described()]),
  ];
};
