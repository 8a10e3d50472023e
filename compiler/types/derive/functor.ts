// Derived Functor, Foldable and Traversable. Each follows where the last parameter stands in the type of a field.
import { tupleSize } from '../../core/builtin.ts';
import { knownTypes } from '../../known.ts';
import { quote } from '../../scope/names.ts';
import type { Expr, FunctionBinding, Pattern } from '../../scope/resolved.ts';
import type { ConstructorInfo } from '../environment.ts';
import { ARROW, mentions, prune, spine, type Type, variablesOf } from '../type.ts';
import type { Code, Deriver, Variable } from './code.ts';

/** The name that the last parameter has in the fields that these functions are given. */
export const LAST = 'last@';

export type Shape =
  | { readonly kind: 'absent' | 'itself' | 'misplaced' }
  | { readonly kind: 'function'; readonly param: Shape; readonly result: Shape }
  | { readonly kind: 'tuple'; readonly name: string; readonly parts: readonly Shape[] }
  | { readonly kind: 'inside'; readonly container: Type; readonly element: Shape };

/** With `opaque`, tuples and functions are containers like any other. */
export function shapeOf(type: Type, opaque = false): Shape {
  const found = prune(type);
  if (!mentions(found, LAST)) return { kind: 'absent' };
  if (found.kind === 'forall') return shapeOf(found.body, opaque);
  if (found.kind !== 'app') return { kind: found.kind === 'bound' ? 'itself' : 'misplaced' };
  const { head, args } = spine(found);
  const name = head.kind === 'con' && !opaque ? head.name : '';
  if (name === ARROW) return { kind: 'function', param: shapeOf(args[0]!), result: shapeOf(args[1]!) };
  if (tupleSize(name) !== undefined) return { kind: 'tuple', name, parts: args.map((arg) => shapeOf(arg)) };
  return mentions(found.fn, LAST)
    ? { kind: 'misplaced' }
    : { kind: 'inside', container: found.fn, element: shapeOf(found.arg, opaque) };
}

/** The type constructors that the fields put around the last parameter. Refuses where the class cannot reach it. */
export function containersIn(
  info: ConstructorInfo,
  className: string,
  refuse: (reason: string) => never,
): { type: Type; isComposed: boolean }[] {
  const since = (problem: string): never => refuse(`cannot be derived, since ${quote(info.name)} ${problem}`);
  const last = prune(spine(info.result).args.at(-1) ?? info.result);
  const isConstrained =
    last.kind === 'bound' && info.context.some(({ types }) => variablesOf(types).includes(last.name));
  if (isConstrained && className !== knownTypes.Foldable) since('constrains the last parameter');
  const visit = (shape: Shape, isPositive: boolean): ReturnType<typeof containersIn> => {
    switch (shape.kind) {
      case 'absent':
        return [];
      case 'itself':
        return isPositive ? [] : since('has the last parameter in the argument of a function');
      case 'misplaced':
        return since('has the last parameter as an argument of a type that is not its last');
      case 'function':
        if (className !== knownTypes.Functor) since('has the last parameter in a function');
        return [...visit(shape.param, !isPositive), ...visit(shape.result, isPositive)];
      case 'tuple':
        return shape.parts.flatMap((part) => visit(part, isPositive));
      case 'inside': {
        // One that the constructor hides has its instance from the constructor's context.
        const isHidden = variablesOf([shape.container]).some((name) => name.endsWith("'"));
        const own = { type: shape.container, isComposed: shape.element.kind !== 'itself' };
        return [...(isHidden ? [] : [own]), ...visit(shape.element, isPositive)];
      }
    }
  };
  return info.fields.flatMap(({ type }) => visit(shapeOf(type, className === knownTypes.Generic1), true));
}

/** What a method does with the fields of a constructor or a tuple, given what it does with a value of some shape. */
interface Walk {
  readonly itself: Variable;
  readonly inside: (element: Expr, value: Expr) => Expr;
  readonly fields: (name: string, parts: readonly Part[]) => Expr;
}

/** `result` is absent where the last parameter is. */
interface Part {
  readonly field: Variable;
  readonly result?: Expr;
}

function walk(code: Code, rules: Walk, shape: Shape, value: Expr): Expr {
  const as = (inner: Shape): Expr =>
    inner.kind === 'itself' ? rules.itself : code.lambda((x) => walk(code, rules, inner, x));
  switch (shape.kind) {
    case 'itself':
      return code.apply(rules.itself, value);
    case 'inside':
      return rules.inside(as(shape.element), value);
    case 'function':
      return code.lambda((x) => walk(code, rules, shape.result, code.apply(value, walk(code, rules, shape.param, x))));
    case 'tuple':
      return code.case(value, [alternative(code, rules, shape.name, shape.parts)]);
    default:
      return value;
  }
}

function alternative(code: Code, rules: Walk, name: string, shapes: readonly Shape[]): [Pattern, Expr] {
  const parts = shapes.map((shape): Part => {
    const field = code.variable('a');
    return { field, result: shape.kind === 'absent' ? undefined : walk(code, rules, shape, field) };
  });
  return [
    code.pattern(
      name,
      parts.map(({ field }) => field),
    ),
    rules.fields(name, parts),
  ];
}

function method(
  code: Code,
  family: readonly ConstructorInfo[],
  name: 'fmap' | 'foldMap' | 'traverse',
  fields: Walk['fields'],
  ifEmpty: (value: Expr) => Expr,
): FunctionBinding {
  const [itself, value] = [code.variable('f'), code.variable('a')];
  const rules: Walk = { itself, fields, inside: (element, container) => code.call(name, element, container) };
  const alts = family.map((info) =>
    alternative(
      code,
      rules,
      info.name,
      info.fields.map(({ type }) => shapeOf(type)),
    ),
  );
  return code.method(name, [[itself, value], alts.length > 0 ? code.case(value, alts) : ifEmpty(value)]);
}

export const deriveFunctor: Deriver = (code, family) => {
  const rebuild: Walk['fields'] = (name, parts) =>
    code.con(
      name,
      parts.map(({ field, result }) => result ?? field),
    );
  return [method(code, family, 'fmap', rebuild, (value) => code.case(value, []))];
};

export const deriveFoldable: Deriver = (code, family) => {
  const combine: Walk['fields'] = (_, parts) => {
    const results = parts.flatMap(({ result }) => result ?? []);
    return results.length === 0
      ? code.call('mempty')
      : results.reduceRight((rest, first) => code.call('mappend', first, rest));
  };
  const [f, z, value] = [code.variable('f'), code.variable('z'), code.variable('a')];
  const folded = (name: string, shapes: readonly Shape[], end: Expr): [Pattern, Expr] => {
    const fields = shapes.map(() => code.variable('a'));
    return [code.pattern(name, fields), shapes.reduceRight((rest, shape, i) => fold(shape, fields[i]!, rest), end)];
  };
  const fold = (shape: Shape, subject: Expr, rest: Expr): Expr => {
    if (shape.kind === 'itself') return code.apply(f, subject, rest);
    if (shape.kind === 'tuple') return code.case(subject, [folded(shape.name, shape.parts, rest)]);
    if (shape.kind !== 'inside') return rest;
    const step = shape.element.kind === 'itself' ? f : code.lambda((x, later) => fold(shape.element, x, later));
    return code.call('foldr', step, rest, subject);
  };
  const alts = family.map((info) =>
    folded(
      info.name,
      info.fields.map(({ type }) => shapeOf(type)),
      z,
    ),
  );
  return [
    method(code, family, 'foldMap', combine, () => code.call('mempty')),
    code.method('foldr', [[f, z, value], alts.length > 0 ? code.case(value, alts) : z]),
  ];
};

export const deriveTraversable: Deriver = (code, family) => {
  const sequence: Walk['fields'] = (name, parts) => {
    const results = parts.map(({ field, result }) => (result ? code.variable('b') : field));
    const [first, second, ...more] = parts.flatMap(({ result }) => result ?? []);
    if (!first) return code.call('pure', code.con(name, results));
    const build = code.abstract(
      results.filter((_, i) => parts[i]!.result),
      code.con(name, results),
    );
    const start = second ? code.call('liftA2', build, first, second) : code.call('fmap', build, first);
    return more.reduce((before, next) => code.call('<*>', before, next), start);
  };
  return [method(code, family, 'traverse', sequence, (value) => code.call('pure', code.case(value, [])))];
};
