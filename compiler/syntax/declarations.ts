// The declarations that stand only at the top level (Haskell 2010 Report §4.2 and §4.3).
import type { Position } from '../source/diagnostic.ts';
import type { Constraint, ConstructorDecl, ConstructorField, Decl, Name, Type, ValueDecl } from './ast.ts';
import { atValueDeclaration, localDeclarations, valueDeclaration } from './bindings.ts';
import { atConstructorOperator, atOperator, binder, constructor, nameOf, operator, variable } from './names.ts';
import type { Parser } from './parser.ts';
import {
  appliedType,
  atAtomicType,
  atomicType,
  contextAndHead,
  isNamed,
  quantifier,
  signatureType,
  spine,
  toConstraint,
  toContext,
  type,
} from './types.ts';

export function topDeclaration(p: Parser): Decl {
  const { at } = p.token;
  if (p.is('data') || p.is('newtype')) return dataDeclaration(p, at, p.next().kind === 'newtype');
  if (p.accept('type')) {
    const head = declaredHead(p, appliedType(p));
    p.expect('=');
    return { kind: 'synonym', at, ...head, type: type(p) };
  }
  if (p.accept('class')) return classDeclaration(p, at);
  if (p.accept('instance')) return { kind: 'instance', at, ...instanceHead(p), decls: methods(p, 'instance') };
  if (p.accept('deriving')) {
    if (!p.accept('instance')) p.fail('`deriving` must be indented, to continue its `data` declaration', at);
    if (!p.has('StandaloneDeriving')) p.refuse('StandaloneDeriving', '`deriving instance`', at);
    return { kind: 'deriving', at, ...instanceHead(p) };
  }
  if (p.accept('default')) return { kind: 'default', at, types: inParentheses(p, type) };
  if (p.accept('foreign')) return primitive(p, at);
  const decl = atValueDeclaration(p) ? valueDeclaration(p) : p.expected('a declaration');
  if (decl.kind === 'pattern' && decl.pattern.kind === 'bang')
    p.fail('a binding at the top level cannot be strict', at);
  return decl;
}

function inParentheses<Item>(p: Parser, item: (p: Parser) => Item): Item[] {
  const opening = p.expect('(');
  const items = p.is(')') ? [] : p.separated(',', item);
  p.close(opening);
  return items;
}

/** `T a b` */
function declaredHead(p: Parser, written: Type): { name: Name; params: Name[] } {
  const { head, args } = spine(written);
  if (head.kind === 'var' && head.name.text === 'family') p.refuse('TypeFamilies', 'a type family', head.at);
  if (atOperator(p)) p.refuse('TypeOperators', 'an operator as a type');
  if (!isNamed(head)) p.fail('expected the name being declared, which starts with a capital letter', head.at);
  const params = args.map((arg) =>
    arg.kind === 'var' ? arg.name : p.fail(`expected a type variable as a parameter of \`${head.name.text}\``, arg.at),
  );
  return { name: binder(p, head.name), params };
}

function dataDeclaration(p: Parser, at: Position, isNewtype: boolean): Decl {
  const { context, head } = contextAndHead(p);
  const declared = declaredHead(p, head);
  if (p.is('where')) p.refuse('GADTs', '`where` in a `data` declaration');
  const constructors = p.accept('=') ? p.separated('|', constructorDeclaration) : [];
  if (isNewtype) {
    const fields = constructors[0]?.fields ?? p.expected('`=`');
    if (constructors.length !== 1 || fields.length !== 1) {
      p.fail('a newtype must have exactly one constructor, with exactly one field', at);
    }
    if (fields[0]!.strict) p.fail('the field of a newtype cannot be strict', fields[0]!.type.at);
  }
  return { kind: 'data', at, ...declared, isNewtype, context, constructors, deriving: derivedClasses(p) };
}

function derivedClasses(p: Parser): Name[] {
  if (!p.accept('deriving')) return [];
  if (p.is('newtype') || p.isWord('stock') || p.isWord('anyclass'))
    p.refuse('DerivingStrategies', 'a deriving strategy');
  return p.is('(') ? inParentheses(p, className) : [className(p)];
}

function className(p: Parser): Name {
  return nameOf(p.expect('conid', 'the name of a class'));
}

function constructorDeclaration(p: Parser): ConstructorDecl {
  const { at } = p.token;
  const existentials = p.isWord('forall') ? quantifier(p) : [];
  let context: Constraint[] = [];
  if (p.kindAt(afterAtomicTypes(p)) === '=>') {
    context = toContext(p, appliedType(p));
    p.expect('=>');
  }
  if (existentials.length + context.length > 0 && !p.has('ExistentialQuantification')) {
    p.refuse('ExistentialQuantification', '`forall` or a context on a constructor', at);
  }
  const shape = constructorShape(p);
  if (shape.name.text === ':') p.fail('the constructor `:` is built in, and cannot be declared', shape.name.at);
  return { ...shape, existentials, context };
}

function afterAtomicTypes(p: Parser): number {
  let index = p.index;
  while (['varid', 'conid', '(', '[', '!'].includes(p.kindAt(index))) index = p.after(index);
  return index;
}

function constructorShape(p: Parser): Pick<ConstructorDecl, 'name' | 'form' | 'fields'> {
  const follower = p.kindAt(afterAtomicTypes(p));
  if (follower === 'consym' || follower === '`') {
    const left = field(p, appliedType);
    if (!atConstructorOperator(p)) p.expected('a constructor operator');
    return { form: 'infix', name: binder(p, operator(p)), fields: [left, field(p, appliedType)] };
  }
  const name = binder(p, constructor(p));
  if (p.is('{')) return { form: 'record', name, fields: p.braced(labelledFields).flat() };
  const fields: ConstructorField[] = [];
  while (atAtomicType(p) || p.is('!') || p.isWord('!')) fields.push(field(p, atomicType));
  return { form: 'prefix', name, fields };
}

function field(p: Parser, lazyType: (p: Parser) => Type): ConstructorField {
  const strict = p.accept('!') || p.acceptWord('!');
  return { strict, type: strict ? atomicType(p) : lazyType(p) };
}

/** `a, b :: T` */
function labelledFields(p: Parser): ConstructorField[] {
  const labels = p.separated(',', () => binder(p, variable(p, 'the name of a field')));
  p.expect('::');
  const shared = field(p, type);
  return labels.map((label) => ({ label, ...shared }));
}

function classDeclaration(p: Parser, at: Position): Decl {
  const { context, head } = contextAndHead(p);
  const { name, params } = declaredHead(p, head);
  const side = (): Name[] => {
    const names: Name[] = [];
    while (p.is('varid')) names.push(nameOf(p.next()));
    return names;
  };
  const dependencies = p.accept('|') ? p.separated(',', () => ({ from: side(), to: (p.expect('->'), side()) })) : [];
  if (params.length !== 1 && !p.has('MultiParamTypeClasses')) {
    p.refuse('MultiParamTypeClasses', `a class with ${params.length || 'no'} parameters`, name.at);
  }
  return { kind: 'class', at, name, params, context, dependencies, decls: methods(p, 'class') };
}

export function instanceHead(p: Parser): { context: Constraint[]; head: Constraint } {
  // An instance's variables are bound whether or not it lists them.
  if (p.isWord('forall')) {
    if (!p.has('ExplicitForAll')) p.need('ScopedTypeVariables', '`forall`');
    quantifier(p);
  }
  const { context, head } = contextAndHead(p);
  return { context, head: toConstraint(p, head) };
}

function methods(p: Parser, owner: 'class' | 'instance'): ValueDecl[] {
  const decls = p.accept('where') ? localDeclarations(p) : [];
  if (p.is('type') || p.is('data')) p.refuse('TypeFamilies', 'an associated type');
  for (const { kind, at } of decls) {
    if (kind === 'pattern') p.fail('a method must be defined by its name, not by a pattern', at);
    if (owner === 'instance' && kind === 'signature') p.refuse('InstanceSigs', 'a type signature in an instance', at);
    if (owner === 'instance' && kind === 'fixity') p.fail('a fixity declaration cannot stand in an instance', at);
  }
  return decls;
}

/** `foreign import prim "intAdd" name :: type` */
function primitive(p: Parser, at: Position): Decl {
  if (!p.dialect.library) p.fail('foreign declarations are not supported: the machine cannot call C', at);
  p.expect('import');
  if (!p.acceptWord('prim')) p.expected('`prim`');
  const { literal } = p.token;
  if (literal?.kind !== 'string') p.expected('the name of a primitive, in quotes');
  p.next();
  const name = binder(p, variable(p));
  p.expect('::');
  return { kind: 'primitive', at, primitive: String.fromCodePoint(...literal.value), name, type: signatureType(p) };
}
