// Variables, constructors and operators in all their spellings (Haskell 2010 Report §3.2).
import type { Position } from '../source/diagnostic.ts';
import type { Name } from './ast.ts';
import { MAX_TUPLE, MAX_UNBOXED_TUPLE } from './limits.ts';
import type { Parser } from './parser.ts';
import type { Token } from './token.ts';

export function nameOf({ qualifier, text, at }: Token): Name {
  return qualifier === undefined ? { text, at } : { qualifier, text, at };
}

/** Whether `(op)` comes next. */
function atBracketed(p: Parser, symbol: 'varsym' | 'consym'): boolean {
  return p.is('(') && p.kindAt(p.index + 1) === symbol && p.kindAt(p.index + 2) === ')';
}

function bracketed(p: Parser): Name {
  const { at } = p.next();
  const name = { ...nameOf(p.next()), at };
  p.next();
  return name;
}

export function atVariable(p: Parser): boolean {
  return p.is('varid') || atBracketed(p, 'varsym');
}

export function atConstructor(p: Parser): boolean {
  return p.is('conid') || atBracketed(p, 'consym');
}

export function variable(p: Parser, wanted = 'a variable'): Name {
  return atBracketed(p, 'varsym') ? bracketed(p) : nameOf(p.expect('varid', wanted));
}

export function constructor(p: Parser, wanted = 'a constructor'): Name {
  return atBracketed(p, 'consym') ? bracketed(p) : nameOf(p.expect('conid', wanted));
}

/** `()`, `[]`, `(,)`, `(,,)` and so on, if one comes next. */
export function builtInConstructor(p: Parser): Name | undefined {
  const { at } = p.token;
  const square = p.is('[');
  if (!square && !p.is('(')) return undefined;
  let commas = 0;
  while (!square && p.kindAt(p.index + 1 + commas) === ',') commas++;
  if (p.kindAt(p.index + 1 + commas) !== (square ? ']' : ')')) return undefined;
  p.index += commas + 2;
  return square ? { text: '[]', at } : tupleName(p, commas + 1, at);
}

export function tupleName(p: Parser, size: number, at: Position): Name {
  if (size > MAX_TUPLE) p.fail(`this tuple has ${size} parts, and the limit is ${MAX_TUPLE}`, at);
  return { text: `(${','.repeat(size - 1)})`, at };
}

/** `(#,#)`, and for the two smallest `(##)` and `(#_#)`. */
export function unboxedTupleName(p: Parser, size: number, at: Position): Name {
  if (size > MAX_UNBOXED_TUPLE)
    p.fail(`this unboxed tuple has ${size} parts, and the limit is ${MAX_UNBOXED_TUPLE}`, at);
  return { text: `(#${size === 1 ? '_' : ','.repeat(Math.max(0, size - 1))}#)`, at };
}

export function atOperator(p: Parser): boolean {
  const { kind } = p;
  return kind === 'varsym' || kind === 'consym' || kind === '`';
}

export function atConstructorOperator(p: Parser): boolean {
  return p.is('consym') || (p.is('`') && p.kindAt(p.index + 1) === 'conid');
}

export function operator(p: Parser): Name {
  if (!atOperator(p)) p.expected('an operator');
  const first = p.next();
  if (first.kind !== '`') return nameOf(first);
  const name = nameOf(p.is('conid') ? p.next() : p.expect('varid', 'a name after the backquote'));
  p.expect('`', 'a closing backquote');
  return { ...name, at: first.at };
}

/** Checks a name that is being defined. */
export function binder(p: Parser, name: Name): Name {
  if (name.qualifier === undefined) return name;
  p.fail(`a name cannot be qualified where it is defined: \`${name.qualifier}.${name.text}\``, name.at);
}

export function moduleName(p: Parser): string {
  const { qualifier, text } = p.expect('conid', 'the name of a module');
  return qualifier === undefined ? text : `${qualifier}.${text}`;
}
