// Data types and their constructors, in the Report's notation (§4.2.1) and in that of GADTs.
import type { Position } from '../source/diagnostic.ts';
import type { ConstructorDecl, ConstructorField, DataBody, Derivation, Strategy, Type } from './ast.ts';
import { atConstructor, atConstructorOperator, binder, constructor, operator, variable } from './names.ts';
import type { Parser } from './parser.ts';
import {
  appliedType,
  atAtomicType,
  atomicType,
  expectClass,
  operatorType,
  optionalContext,
  optionalKind,
  optionalQuantifier,
  type,
} from './types.ts';

/** What follows the head of a `data` or `newtype` declaration. */
export function dataBody(p: Parser, at: Position, isNewtype: boolean): DataBody {
  const resultKind = optionalKind(p);
  let constructors: ConstructorDecl[] = [];
  if (p.is('where')) {
    if (!p.has('GADTSyntax')) p.need('GADTs', '`where` in a `data` declaration');
    p.next();
    constructors = p.block(atConstructor, constructorSignature).flat();
  } else if (p.accept('=')) constructors = p.separated('|', constructorDeclaration);
  if (isNewtype) {
    const fields = constructors[0]?.fields ?? p.expected('`=`');
    if (constructors.length !== 1 || fields.length !== 1) {
      p.fail('a newtype must have exactly one constructor, with exactly one field', at);
    }
    if (fields[0]!.strict) p.fail('the field of a newtype cannot be strict', fields[0]!.type.at);
  } else if (p.has('StrictData')) {
    constructors = constructors.map((each) => ({
      ...each,
      fields: each.fields.map((f) => ({ ...f, strict: !f.lazy })),
    }));
  }
  const deriving: Derivation[] = [];
  for (let clauses = 0; p.is('deriving'); clauses++) {
    if (clauses > 0) p.need('DerivingStrategies', 'a second `deriving` clause');
    deriving.push(...derivingClause(p));
  }
  return { isNewtype, resultKind, constructors, deriving };
}

function derivingClause(p: Parser): Derivation[] {
  p.next();
  const named = namedStrategy(p);
  const classes = p.is('(')
    ? p.inParentheses(() => expectClass(p, type(p)))
    : [p.is('conid') ? atomicType(p) : p.expected('the name of a class')];
  const strategy = named ?? viaStrategy(p);
  return classes.map((head) => ({ head, strategy }));
}

export function namedStrategy(p: Parser): Strategy | undefined {
  if (!p.is('newtype') && !p.isWord('stock') && !p.isWord('anyclass')) return undefined;
  p.need('DerivingStrategies', 'a deriving strategy');
  return { kind: p.next().text as 'newtype' | 'stock' | 'anyclass' };
}

export function viaStrategy(p: Parser): Strategy | undefined {
  if (!p.isWord('via')) return undefined;
  p.need('DerivingVia', '`via`');
  p.next();
  return { kind: 'via', type: type(p) };
}

function constructorDeclaration(p: Parser): ConstructorDecl {
  const { at } = p.token;
  const vars = optionalQuantifier(p, false);
  const context = optionalContext(p) ?? [];
  if ((vars || context.length > 0) && !p.has('GADTs'))
    p.need('ExistentialQuantification', '`forall` or a context on a constructor', at);
  const shape = constructorShape(p);
  if (shape.name.text === ':') p.fail('the constructor `:` is built in, and cannot be declared', shape.name.at);
  return { ...shape, vars, context };
}

/** `A, B :: forall a. context => field -> field -> result` */
function constructorSignature(p: Parser): ConstructorDecl[] {
  const names = p.separated(',', () => binder(p, constructor(p)));
  p.expect('::');
  const vars = optionalQuantifier(p);
  const context = optionalContext(p) ?? [];
  if (p.is('{')) {
    const fields = p.braced(labelledFields).flat();
    p.expect('->');
    const result = operatorType(p);
    return names.map((name) => ({ name, form: 'record', vars, context, fields, result }));
  }
  const fields = p.separated('->', () => field(p, operatorType));
  const result = fields.pop()!;
  if (result.strict) p.fail('the result of a constructor cannot be strict', result.type.at);
  return names.map((name) => ({ name, form: 'prefix', vars, context, fields, result: result.type }));
}

function constructorShape(p: Parser): Pick<ConstructorDecl, 'name' | 'form' | 'fields'> {
  let index = p.index;
  while (['varid', 'conid', '(', '[', '!', '~'].includes(p.kindAt(index))) index = p.after(index);
  const follower = p.kindAt(index);
  if (follower === 'consym' || follower === '`') {
    const left = field(p, appliedType);
    if (!atConstructorOperator(p)) p.expected('a constructor operator');
    return { form: 'infix', name: binder(p, operator(p)), fields: [left, field(p, appliedType)] };
  }
  const name = binder(p, constructor(p));
  if (p.is('{')) return { form: 'record', name, fields: p.braced(labelledFields).flat() };
  const fields: ConstructorField[] = [];
  while (atAtomicType(p) || p.is('!') || p.isWord('!') || p.is('~')) fields.push(field(p, atomicType));
  return { form: 'prefix', name, fields };
}

function field(p: Parser, plainType: (p: Parser) => Type): ConstructorField {
  if (p.is('~')) p.need('StrictData', 'a field marked lazy');
  if (p.accept('~')) return { strict: false, lazy: true, type: atomicType(p) };
  const strict = p.accept('!') || p.acceptWord('!');
  return { strict, type: strict ? atomicType(p) : plainType(p) };
}

/** `a, b :: T` */
function labelledFields(p: Parser): ConstructorField[] {
  const labels = p.separated(',', () => binder(p, variable(p, 'the name of a field')));
  p.expect('::');
  const shared = field(p, type);
  return labels.map((label) => ({ label, ...shared }));
}
