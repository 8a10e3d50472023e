// Derived Generic and Generic1 (Magalhães, Dijkstra, Jeuring and Löh 2010): a type as a balanced sum of products.
import { FALSE, TRUE } from '../../core/builtin.ts';
import { promotedName } from '../../known.ts';
import { moduleOf, sourceName } from '../../scope/names.ts';
import type { Expr, Pattern } from '../../scope/resolved.ts';
import type { ConstructorInfo, FamilyEquation } from '../environment.ts';
import { apply, con, spine, type Type } from '../type.ts';
import type { Code, Deriver } from './code.ts';
import { type Shape, shapeOf } from './functor.ts';

const generic = (name: string): string => `Base.Generic.${name}`;
/** The types that only describe are in the module that users import. */
const tag = (name: string): Type => con(`GHC.Generics.${name}`);
const type = (name: string, ...args: Type[]): Type => apply(con(generic(name)), args);
const promoted = (name: string, ...args: Type[]): Type => apply(con(promotedName(name)), args);
const about = (name: string, ...args: Type[]): Type => promoted(`GHC.Generics.${name}`, ...args);
const symbol = (text: string): Type => con(JSON.stringify(text));
const truth = (holds: boolean): Type => promoted(holds ? TRUE : FALSE);

function balanced<Part>(parts: readonly Part[], join: (left: Part, right: Part) => Part, none: Part): Part {
  if (parts.length <= 1) return parts[0] ?? none;
  const half = parts.length >> 1;
  return join(balanced(parts.slice(0, half), join, none), balanced(parts.slice(half), join, none));
}

/** The equation for `Rep subject`, or with `isHigher` for `Rep1 subject`. */
export function representationOf(subject: Type, family: readonly ConstructorInfo[], isHigher: boolean): FamilyEquation {
  const contents = (shape: Shape, whole: Type): Type => {
    if (shape.kind !== 'inside') return shape.kind === 'itself' ? type('Par1') : type('K1', tag('R'), whole);
    const { container, element } = shape;
    return element.kind === 'itself' ? type('Rec1', container) : type(':.:', container, contents(element, whole));
  };
  const field = ({ label, strict, type: own }: ConstructorInfo['fields'][number]): Type => {
    const name =
      label === undefined ? promoted('Base.Types.Nothing') : promoted('Base.Types.Just', symbol(sourceName(label)));
    const strictness = strict ? ['SourceStrict', 'DecidedStrict'] : ['NoSourceStrictness', 'DecidedLazy'];
    const meta = about('MetaSel', name, about('NoSourceUnpackedness'), ...strictness.map((each) => about(each)));
    return type('M1', tag('S'), meta, contents(shapeOf(own, true), own));
  };
  const constructor = ({ name, form, precedence, associativity, fields }: ConstructorInfo): Type => {
    const side = { left: 'LeftAssociative', right: 'RightAssociative', none: 'NotAssociative' }[associativity];
    const fixity = form === 'infix' ? about('InfixI', about(side), con(String(precedence))) : about('PrefixI');
    const meta = about('MetaCons', symbol(sourceName(name)), fixity, truth(form === 'record'));
    return type(
      'M1',
      tag('C'),
      meta,
      balanced(fields.map(field), (a, b) => type(':*:', a, b), type('U1')),
    );
  };
  const { name } = spine(subject).head as { name: string };
  const meta = about(
    'MetaData',
    symbol(sourceName(name)),
    symbol(moduleOf(name)),
    symbol('main'),
    truth(!!family[0]?.isNewtype),
  );
  const result = type(
    'M1',
    tag('D'),
    meta,
    balanced(family.map(constructor), (a, b) => type(':+:', a, b), type('V1')),
  );
  return { name: generic(isHigher ? 'Rep1' : 'Rep'), args: [subject], result };
}

/** A value that can be written both as a pattern and as an expression. */
type Both = readonly [Pattern, Expr];

function deriver(from: string, to: string): Deriver {
  return (code, family) => {
    const node = (name: string, ...parts: Both[]): Both => [
      code.pattern(
        generic(name),
        parts.map(([pattern]) => pattern),
      ),
      code.con(
        generic(name),
        parts.map(([, expr]) => expr),
      ),
    ];
    const inject = (value: Both, index: number, size: number): Both => {
      const half = size >> 1;
      if (size === 1) return value;
      return index < half
        ? node('L1', inject(value, index, half))
        : node('R1', inject(value, index - half, size - half));
    };
    const representation = (index: number, fields: Both[]): Both =>
      inject(
        node(
          'M1',
          balanced(
            fields.map((field) => node('M1', field)),
            (a, b) => node(':*:', a, b),
            node('U1'),
          ),
        ),
        index,
        family.length,
      );
    const shapes = family.map(({ fields }) => fields.map((field) => shapeOf(field.type, true)));

    const value = code.variable('x');
    const forwards = family.map((info, i): Both => {
      const { pattern, vars } = code.fieldsOf(info, 'a');
      return [
        pattern,
        representation(
          i,
          vars.map((each, j) => [each, wrap(code, shapes[i]![j]!, each)]),
        )[1],
      ];
    });
    const backwards = family.map((info, i): Both => {
      const { vars } = code.fieldsOf(info, 'a');
      const fields = vars.map((each, j) => unwrap(code, shapes[i]![j]!, each));
      return [
        representation(
          i,
          vars.map((each) => [each, each]),
        )[0],
        code.con(info.name, fields),
      ];
    });
    const other = code.variable('x');
    return [
      code.define(generic(from), [[value], code.con(generic('M1'), [code.case(value, forwards)])]),
      code.define(generic(to), [[code.pattern(generic('M1'), [other])], code.case(other, backwards)]),
    ];
  };
}

function wrapperOf(shape: Shape): string {
  if (shape.kind !== 'inside') return generic(shape.kind === 'itself' ? 'Par1' : 'K1');
  return generic(shape.element.kind === 'itself' ? 'Rec1' : 'Comp1');
}

function composed(shape: Shape): Shape | undefined {
  return shape.kind === 'inside' && shape.element.kind !== 'itself' ? shape.element : undefined;
}

function wrap(code: Code, shape: Shape, value: Expr): Expr {
  const element = composed(shape);
  return code.con(wrapperOf(shape), [
    element
      ? code.call(
          'fmap',
          code.lambda((x) => wrap(code, element, x)),
          value,
        )
      : value,
  ]);
}

function unwrap(code: Code, shape: Shape, value: Expr): Expr {
  const [element, inner] = [composed(shape), code.variable('a')];
  const body = element
    ? code.call(
        'fmap',
        code.lambda((x) => unwrap(code, element, x)),
        inner,
      )
    : inner;
  return code.case(value, [[code.pattern(wrapperOf(shape), [inner]), body]]);
}

export const deriveGeneric = deriver('from', 'to');
export const deriveGeneric1 = deriver('from1', 'to1');
