// Types and contexts (Haskell 2010 Report §4.1).
import type { Constraint, Name, Type } from './ast.ts';
import { binder, builtInConstructor, nameOf, tupleName } from './names.ts';
import type { Parser } from './parser.ts';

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
  const allowed = outermost || p.has('RankNTypes');
  p.enter();
  let vars: Name[] | undefined;
  if (p.isWord('forall')) {
    if (!allowed) p.refuse('RankNTypes', '`forall` inside a type');
    if (!p.has('ExplicitForAll')) p.need('ScopedTypeVariables', '`forall`');
    vars = quantifier(p);
  }
  // GHC reads the whole of `(Eq a => a)` as it would without the parentheses.
  const wholeInParentheses = outermost && !vars && p.is('(') && !continuesType(p, p.after(p.index));
  let body = wholeInParentheses ? atomicType(p, signatureType) : appliedType(p);
  const context: Constraint[] = [];
  const hasContext = p.is('=>');
  if (hasContext && !allowed) p.refuse('RankNTypes', 'a context inside a type', at);
  while (p.accept('=>')) {
    for (const constraint of toContext(p, body)) context.push(constraint);
    body = p.isWord('forall') ? type(p) : appliedType(p);
  }
  if (p.is('->')) body = applied({ text: '->', at: p.next().at }, [body, type(p)], body.at);
  p.leave();
  return vars || hasContext ? { kind: 'forall', at, vars, context, body } : body;
}

function continuesType(p: Parser, index: number): boolean {
  return ['->', '=>', 'varid', 'conid', '(', '['].includes(p.kindAt(index));
}

/** `forall a b.` */
export function quantifier(p: Parser): Name[] {
  p.next();
  const vars: Name[] = [];
  while (p.is('varid')) vars.push(binder(p, nameOf(p.next())));
  if (!p.acceptWord('.')) p.expected('a type variable or `.`');
  return vars;
}

export function atAtomicType(p: Parser): boolean {
  const { kind } = p;
  return kind === 'varid' || kind === 'conid' || kind === '(' || kind === '[';
}

export function appliedType(p: Parser): Type {
  let result = atomicType(p);
  let levels = 0;
  for (; atAtomicType(p); levels++) {
    p.enter();
    result = { kind: 'app', at: result.at, fn: result, arg: atomicType(p) };
  }
  p.leave(levels);
  return result;
}

export function atomicType(p: Parser, inner = type): Type {
  const { at, qualifier } = p.token;
  if (p.is('conid')) return { kind: 'con', at, name: nameOf(p.next()) };
  if (p.is('varid') && qualifier === undefined && !p.isWord('forall'))
    return { kind: 'var', at, name: nameOf(p.next()) };
  const builtIn = builtInConstructor(p);
  if (builtIn) return { kind: 'con', at, name: builtIn };
  if (!p.is('(') && !p.is('[')) p.expected('a type');
  const opening = p.next();
  const result = opening.kind === '[' ? applied({ text: '[]', at }, [type(p)]) : parenthesised(p, at, inner);
  if (p.is('::')) p.refuse('KindSignatures', 'a kind signature');
  p.close(opening);
  return result;
}

function parenthesised(p: Parser, at: Type['at'], inner: (p: Parser) => Type): Type {
  if (p.accept('->')) return { kind: 'con', at, name: { text: '->', at } };
  const first = inner(p);
  if (!p.accept(',')) return first;
  const parts = [first, ...p.separated(',', type)];
  return applied(tupleName(p, parts.length, at), parts);
}

function applied(name: Name, args: readonly Type[], at = name.at): Type {
  return args.reduce<Type>((fn, arg) => ({ kind: 'app', at, fn, arg }), { kind: 'con', at: name.at, name });
}

/** A type as what is applied, and its arguments. */
export function spine(whole: Type): { head: Type; args: Type[] } {
  const args: Type[] = [];
  let head = whole;
  for (; head.kind === 'app'; head = head.fn) args.push(head.arg);
  return { head, args: args.reverse() };
}

/** A context looks like a type until its `=>`, so it is read as one. */
export function toContext(p: Parser, written: Type): Constraint[] {
  const { head, args } = spine(written);
  const isTuple = head.kind === 'con' && head.name.text.startsWith('(');
  return (isTuple ? args : [written]).map((part) => toConstraint(p, part));
}

export function toConstraint(p: Parser, written: Type): Constraint {
  const { head, args } = spine(written);
  if (!isNamed(head)) p.fail('expected a class and a type, such as `Eq a`', written.at);
  return { className: head.name, types: args };
}

/** Whether a type is a constructor with a name, unlike those of lists, tuples and functions. */
export function isNamed(head: Type): head is Type & { kind: 'con' } {
  return head.kind === 'con' && /^\p{L}/u.test(head.name.text);
}

/** `[context =>] T a b`, the start of a `data`, `class` or `instance` declaration. */
export function contextAndHead(p: Parser): { context: Constraint[]; head: Type } {
  const first = appliedType(p);
  return p.accept('=>') ? { context: toContext(p, first), head: appliedType(p) } : { context: [], head: first };
}
