// Derived Enum, Bounded and Ix (Report §11.2, §11.3, §19.2).
import { FALSE, tupleName } from '../../core/builtin.ts';
import { sourceName } from '../../scope/names.ts';
import type { Expr, FunctionBinding, Pattern } from '../../scope/resolved.ts';
import type { ConstructorInfo } from '../environment.ts';
import { type Code, type Deriver, isEnumeration } from './code.ts';

export const deriveEnum: Deriver = (code, family) => {
  const type = sourceName(family[0]!.typeName);
  const [a, b, tag] = [code.variable('a'), code.variable('b'), code.variable('tag')];
  const [first, last] = [code.con(family[0]!.name), code.con(family.at(-1)!.name)];
  const bad = (method: string): Expr => code.call('error', code.text(`Prelude.Enum.${type}.${method}: bad argument`));
  const step = (method: 'succ' | 'pred', by: number): FunctionBinding =>
    code.method(
      method,
      ...family.map(({ name }, i): [Pattern[], Expr] => {
        const next = family[i + by];
        return [[code.pattern(name)], next ? code.con(next.name) : bad(method)];
      }),
    );
  const inRange = code.if(
    code.call('<=', code.int(0), tag),
    code.call('<=', tag, code.int(family.length - 1)),
    code.con(FALSE),
  );
  const ascends = code.call('<=', code.call('fromEnum', a), code.call('fromEnum', b));
  return [
    code.method('fromEnum', [[a], code.tagOf(family, a)]),
    code.method('toEnum', [[tag], code.if(inRange, code.fromTag(family, tag), bad('toEnum'))]),
    step('succ', 1),
    step('pred', -1),
    code.method('enumFrom', [[a], code.call('enumFromTo', a, last)]),
    code.method('enumFromThen', [[a, b], code.call('enumFromThenTo', a, b, code.if(ascends, last, first))]),
  ];
};

export const deriveBounded: Deriver = (code, family) => {
  const bound = (name: 'minBound' | 'maxBound', info: ConstructorInfo): FunctionBinding =>
    code.method(name, [
      [],
      code.con(
        info.name,
        info.fields.map(() => code.call(name)),
      ),
    ]);
  return [bound('minBound', family[0]!), bound('maxBound', family.at(-1)!)];
};

export const deriveIx: Deriver = (code, family) =>
  isEnumeration(family) ? enumerationIx(code, family) : productIx(code, family[0]!);

const PAIR = tupleName(2);

function enumerationIx(code: Code, family: readonly ConstructorInfo[]): FunctionBinding[] {
  const [low, high, a, tag] = [code.variable('low'), code.variable('high'), code.variable('a'), code.variable('tag')];
  const bounds = code.pattern(PAIR, [low, high]);
  const tags = code.con(PAIR, [code.tagOf(family, low), code.tagOf(family, high)]);
  return [
    code.method('range', [[bounds], code.comprehension(code.fromTag(family, tag), [[tag, code.call('range', tags)]])]),
    code.method('index', [[bounds, a], code.call('index', tags, code.tagOf(family, a))]),
    code.method('inRange', [[bounds, a], code.call('inRange', tags, code.tagOf(family, a))]),
  ];
}

function productIx(code: Code, info: ConstructorInfo): FunctionBinding[] {
  const [low, high, a] = [code.fieldsOf(info, 'low'), code.fieldsOf(info, 'high'), code.fieldsOf(info, 'a')];
  const bounds = code.pattern(PAIR, [low.pattern, high.pattern]);
  const axes = a.vars.map((value, i) => ({ value, range: code.con(PAIR, [low.vars[i]!, high.vars[i]!]) }));
  const offsets = axes.map(({ value, range }) => code.call('index', range, value));
  const rowMajor = offsets.reduce((before, offset, i) =>
    code.call('+', code.call('*', before, code.call('rangeSize', axes[i]!.range)), offset),
  );
  const inside = axes.map(({ value, range }) => code.call('inRange', range, value));
  const generators = axes.map(({ value, range }) => [value, code.call('range', range)] as const);
  return [
    code.method('range', [[bounds], code.comprehension(code.con(info.name, a.vars), generators)]),
    code.method('index', [[bounds, a.pattern], rowMajor]),
    code.method('inRange', [
      [bounds, a.pattern],
      inside.reduceRight((rest, first) => code.if(first, rest, code.con(FALSE))),
    ]),
  ];
}
