// Types, kinds and contexts (Haskell 2010 Report §4.1).
import type { Position } from '../source/diagnostic.ts';
import type { Binder, InfixItem, Name, Type } from './ast.ts';
import { atOperator, binder, builtInConstructor, nameOf, operator, tupleName, unboxedTupleName } from './names.ts';
import type { Kind, Parser } from './parser.ts';

const ATOM_STARTS: ReadonlySet<Kind> = new Set(['varid', 'conid', '(', '[', '(#', "'", '_']);
const CONTEXT_PARTS: ReadonlySet<Kind> = new Set([...ATOM_STARTS, 'literal', 'varsym', 'consym', '`', '~']);

/** The type of a signature, which may start with `forall` and a context. */
export function signatureType(p: Parser): Type {
  return quantifiedType(p, true);
}

/** A type anywhere else. */
export function type(p: Parser): Type {
  return quantifiedType(p, false);
}

function quantifiedType(p: Parser, outermost: boolean): Type {
  const { at } = p.token;
  p.enter();
  if (p.isWord('forall') && !outermost) p.need('RankNTypes', '`forall` inside a type');
  const vars = optionalQuantifier(p, outermost);
  // GHC reads the whole of `(Eq a => a)` as it would without the parentheses.
  const wholeInParentheses = outermost && !vars && p.is('(') && !continuesType(p, p.after(p.index));
  const rest = (): Type => (p.isWord('forall') ? type(p) : operatorType(p));
  let body = wholeInParentheses ? atomicType(p, signatureType) : rest();
  const context: Type[] = [];
  const hasContext = p.is('=>');
  if (hasContext && !outermost) p.need('RankNTypes', 'a context inside a type', at);
  while (p.accept('=>')) {
    for (const constraint of toContext(p, body)) context.push(constraint);
    body = rest();
  }
  if (p.is('->')) body = applied({ text: '->', at: p.next().at }, [body, type(p)], body.at);
  p.leave();
  return vars || hasContext ? { kind: 'forall', at, vars, context, body } : body;
}

function continuesType(p: Parser, index: number): boolean {
  const kind = p.kindAt(index);
  return kind === '->' || kind === '=>' || CONTEXT_PARTS.has(kind);
}

/** `forall a (b :: k).`, if it comes next. It needs an extension unless the caller has seen to that. */
export function optionalQuantifier(p: Parser, needsExtension = true): Binder[] | undefined {
  if (!p.isWord('forall')) return undefined;
  if (needsExtension && !p.has('ExplicitForAll')) p.need('ScopedTypeVariables', '`forall`');
  p.next();
  const vars: Binder[] = [];
  while (p.is('varid') || p.is('(') || p.is('{')) {
    const inferred = p.is('{');
    const written = inferred ? p.braced(() => kinded(p, atomicType)) : [atomicType(p)];
    if (written.length !== 1) p.expected('one type variable in braces');
    vars.push({ ...toBinder(p, written[0]!, 'a type variable'), ...(inferred && { inferred }) });
  }
  if (!p.acceptWord('.')) p.expected('a type variable or `.`');
  return vars;
}

export function toBinder(p: Parser, written: Type, wanted: string): Binder {
  const inner = written.kind === 'kinded' ? written.type : written;
  if (inner.kind !== 'var') p.fail(`expected ${wanted}`, written.at);
  return { ...binder(p, inner.name), ...(written.kind === 'kinded' && { annotation: written.annotation }) };
}

/** `:: kind`, if it comes next. */
export function optionalKind(p: Parser): Type | undefined {
  if (!p.is('::')) return undefined;
  p.need('KindSignatures', 'a kind signature');
  p.next();
  return signatureType(p);
}

/** `context =>`, if it comes next. */
export function optionalContext(p: Parser): Type[] | undefined {
  let index = p.index;
  while (CONTEXT_PARTS.has(p.kindAt(index))) index = p.after(index);
  if (p.kindAt(index) !== '=>') return undefined;
  const context = toContext(p, operatorType(p));
  p.expect('=>');
  return context;
}

/** A type with no arrow and no `forall` outside brackets. */
export function operatorType(p: Parser): Type {
  const first = appliedType(p);
  const items: Exclude<InfixItem<Type>, { kind: 'minus' }>[] = [{ kind: 'operand', operand: first }];
  for (let name = typeOperator(p); name; name = typeOperator(p)) {
    const operand = appliedType(p);
    if (items.length === 1 && !atTypeOperator(p)) return applied(name, [first, operand], first.at);
    items.push({ kind: 'operator', name }, { kind: 'operand', operand });
  }
  return items.length === 1 ? first : { kind: 'infix', at: first.at, items };
}

function atTypeOperator(p: Parser): boolean {
  return (atOperator(p) && !p.isWord('!')) || (p.is("'") && ['consym', '`'].includes(p.kindAt(p.index + 1)));
}

function typeOperator(p: Parser): Name | undefined {
  if (!atTypeOperator(p)) return undefined;
  if (p.isWord('~')) {
    if (!p.has('GADTs')) p.need('TypeFamilies', 'an equality constraint');
  } else if (!p.has('TypeOperators')) p.refuse('TypeOperators', 'an operator in a type');
  return p.accept("'") ? { ...operator(p), promoted: true } : operator(p);
}

function atStar(p: Parser): boolean {
  return p.isWord('*') && !p.has('NoStarIsType');
}

export function atAtomicType(p: Parser): boolean {
  if (p.is("'")) return !atTypeOperator(p);
  return ATOM_STARTS.has(p.kind) || atStar(p) || p.is('literal');
}

export function appliedType(p: Parser): Type {
  let result = atomicType(p);
  let levels = 0;
  for (; atAtomicType(p) || p.is('@'); levels++) {
    p.enter();
    if (p.is('@')) p.need('TypeApplications', 'a kind argument');
    // A kind argument is passed over, since inference finds it and a checked type holds no kinds.
    if (p.accept('@')) atomicType(p);
    else result = { kind: 'app', at: result.at, fn: result, arg: atomicType(p) };
  }
  p.leave(levels);
  return result;
}

export function atomicType(p: Parser, inner = type): Type {
  const { at, qualifier } = p.token;
  if (p.is('conid')) return { kind: 'con', at, name: nameOf(p.next()) };
  if (p.is('varid') && qualifier === undefined && !p.isWord('forall'))
    return { kind: 'var', at, name: nameOf(p.next()) };
  if (p.accept('_')) return { kind: 'wildcard', at };
  if (atStar(p)) return (p.next(), { kind: 'star', at });
  if (p.is('literal')) return literalType(p);
  const promoted = p.accept("'");
  if (promoted) p.need('DataKinds', 'a promoted constructor', at);
  const name = promoted && p.is('conid') ? nameOf(p.next()) : (builtInConstructor(p) ?? bracketedOperator(p));
  if (name) return { kind: 'con', at, name: promoted ? { ...name, promoted } : name };
  if (!p.is('(') && !p.is('[') && !p.is('(#')) p.expected('a type');
  const opening = p.next();
  const parts = p.is('#)') ? [] : [kinded(p, opening.kind === '(' ? inner : type)];
  while (p.accept(',')) parts.push(kinded(p, type));
  p.close(opening);
  if (opening.kind === '[') return listType(p, parts, promoted, at);
  if (opening.kind === '(#') return applied(unboxedTupleName(p, parts.length, at), parts);
  return parts.length === 1 ? parts[0]! : applied({ ...tupleName(p, parts.length, at), promoted }, parts);
}

function bracketedOperator(p: Parser): Name | undefined {
  const inside = p.tokens[p.index + 1];
  if (!p.is('(') || p.kindAt(p.index + 2) !== ')' || !['->', 'varsym', 'consym'].includes(inside!.kind))
    return undefined;
  if (inside!.text === '*' && inside!.qualifier === undefined && !p.has('NoStarIsType')) return undefined;
  const { at } = p.token;
  p.index += 3;
  return { ...nameOf(inside!), at };
}

function literalType(p: Parser): Type {
  const { at, literal } = p.token;
  if (literal!.kind !== 'integer' && literal!.kind !== 'string') p.expected('a type');
  if (!p.has('DataKinds')) p.refuse('DataKinds', 'a literal in a type');
  return { kind: 'literal', at, literal: p.next().literal! };
}

export function kinded(p: Parser, inner: (p: Parser) => Type): Type {
  const written = inner(p);
  const annotation = optionalKind(p);
  return annotation ? { kind: 'kinded', at: written.at, type: written, annotation } : written;
}

function listType(p: Parser, parts: readonly Type[], promoted: boolean, at: Position): Type {
  if (parts.length === 1 && !promoted) return applied({ text: '[]', at }, parts);
  if (!p.has('DataKinds')) p.refuse('DataKinds', 'a list of types', at);
  const nil = applied({ text: '[]', at, promoted: true }, []);
  return parts.reduceRight((tail, head) => applied({ text: ':', at, promoted: true }, [head, tail]), nil);
}

export function applied(name: Name, args: readonly Type[], at = name.at): Type {
  const head: Type = { kind: /^[\p{Ll}_]/u.test(name.text) ? 'var' : 'con', at: name.at, name };
  return args.reduce<Type>((fn, arg) => ({ kind: 'app', at, fn, arg }), head);
}

/** A type as what is applied, and its arguments. */
export function spine(whole: Type): { head: Type; args: Type[] } {
  const args: Type[] = [];
  let head = whole;
  for (; head.kind === 'app'; head = head.fn) args.push(head.arg);
  return { head, args: args.reverse() };
}

/** A context looks like a type until its `=>`, so it is read as one. */
function toContext(p: Parser, written: Type): Type[] {
  const { head, args } = spine(written);
  if (head.kind === 'con' && head.name.text.startsWith('(')) return args.flatMap((part) => toContext(p, part));
  if (head.kind === 'forall') p.refuse('QuantifiedConstraints', 'a quantified constraint', head.at);
  if (head.kind === 'con' && !isNamed(head)) expectClass(p, written);
  return [written];
}

export function expectClass(p: Parser, written: Type): Type {
  const { head } = spine(written);
  if (head.kind !== 'infix' && !isNamed(head)) p.fail('expected a class and a type, such as `Eq a`', written.at);
  return written;
}

/** Whether a type is a constructor with a name, unlike those of lists, tuples and functions. */
export function isNamed(head: Type): head is Type & { kind: 'con' } {
  return head.kind === 'con' && !/^[([]|^->$/.test(head.name.text);
}

/** `[context =>] T a b`, the start of a `data`, `class` or `instance` declaration. */
export function contextAndHead(p: Parser): { context: Type[]; head: Type } {
  return { context: optionalContext(p) ?? [], head: operatorType(p) };
}

/** `T a b` or `a :+: b`, where it is declared. */
export function declaredHead(p: Parser, written: Type): { name: Name; params: Binder[] } {
  const { head, args } = spine(written);
  if (!isNamed(head)) p.fail('expected the name being declared, which starts with a capital letter', head.at);
  const params = args.map((arg) => toBinder(p, arg, `a type variable as a parameter of \`${head.name.text}\``));
  return { name: binder(p, head.name), params };
}
