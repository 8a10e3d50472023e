// Patterns (Haskell 2010 Report §3.17).
import type { Field, InfixItem, Name, Pattern } from './ast.ts';
import {
  atConstructor,
  atConstructorOperator,
  atVariable,
  binder,
  builtInConstructor,
  constructor,
  operator,
  tupleName,
  variable,
} from './names.ts';
import type { Kind, Parser } from './parser.ts';
import { type } from './types.ts';

const ATOM_STARTS: ReadonlySet<Kind> = new Set(['varid', 'conid', 'literal', '_', '(', '[', '~', '!']);

export function atAtomicPattern(p: Parser, index = p.index): boolean {
  return ATOM_STARTS.has(p.kindAt(index));
}

export function atPattern(p: Parser): boolean {
  return atAtomicPattern(p) || p.isWord('-');
}

/** A pattern that may have a signature. */
export function typedPattern(p: Parser): Pattern {
  return withSignature(p, pattern(p));
}

export function withSignature(p: Parser, inner: Pattern): Pattern {
  if (!p.accept('::')) return inner;
  p.need('ScopedTypeVariables', 'a type signature in a pattern', inner.at);
  return { kind: 'typed', at: inner.at, pattern: inner, type: type(p) };
}

export function pattern(p: Parser): Pattern {
  return patternSequence(p).pattern;
}

/** A pattern, and whether it is a sequence of operators without parentheses around it. */
export function patternSequence(p: Parser): { pattern: Pattern; bare: boolean } {
  const { at } = p.token;
  const items: Exclude<InfixItem<Pattern>, { kind: 'minus' }>[] = [];
  for (;;) {
    const operand = appliedPattern(p);
    const more = atConstructorOperator(p);
    if (!more && items.length === 0) return { pattern: operand, bare: false };
    items.push({ kind: 'operand', operand });
    if (!more) return { pattern: { kind: 'infix', at, items }, bare: true };
    items.push({ kind: 'operator', name: operator(p) });
  }
}

function appliedPattern(p: Parser): Pattern {
  const { at } = p.token;
  if (p.acceptWord('-')) {
    const kind = p.is('literal') && p.token.literal!.kind;
    if (kind !== 'integer' && kind !== 'fractional') p.expected('a number after `-` in a pattern');
    return { kind: 'literal', at, literal: p.next().literal!, negated: true };
  }
  const name = anyConstructor(p);
  if (!name) return atomicPattern(p);
  return p.is('{') ? recordPattern(p, name) : { kind: 'con', at, name, args: atomicPatterns(p) };
}

function anyConstructor(p: Parser): Name | undefined {
  return atConstructor(p) ? constructor(p) : builtInConstructor(p);
}

export function atomicPatterns(p: Parser): Pattern[] {
  const patterns: Pattern[] = [];
  while (atAtomicPattern(p)) patterns.push(atomicPattern(p));
  return patterns;
}

export function atomicPattern(p: Parser): Pattern {
  p.enter();
  const result = atom(p);
  p.leave();
  return result;
}

function atom(p: Parser): Pattern {
  const { at } = p.token;
  if (atVariable(p)) {
    const name = binder(p, variable(p));
    // GHC 9.0 wants no space around `@` or after `~`. The Report allows it, and older programs have it.
    const named = p.accept('@') || p.acceptWord('@');
    return named ? { kind: 'as', at, name, pattern: atomicPattern(p) } : { kind: 'var', at, name };
  }
  const name = anyConstructor(p);
  if (name) return p.is('{') ? recordPattern(p, name) : { kind: 'con', at, name, args: [] };
  if (p.is('literal')) return { kind: 'literal', at, literal: p.next().literal!, negated: false };
  if (p.accept('_')) return { kind: 'wildcard', at };
  if (p.accept('~') || p.acceptWord('~')) return { kind: 'lazy', at, pattern: atomicPattern(p) };
  if (p.accept('!')) {
    p.need('BangPatterns', 'a bang pattern', at);
    return { kind: 'bang', at, pattern: atomicPattern(p) };
  }
  return p.is('(') || p.is('[') ? bracketedPattern(p) : p.expected('a pattern');
}

function bracketedPattern(p: Parser): Pattern {
  const opening = p.next();
  const { at } = opening;
  const items = p.separated(',', typedPattern);
  if (p.is('->')) p.refuse('ViewPatterns', 'a view pattern');
  if (p.isWord('+')) p.refuse('NPlusKPatterns', 'an n+k pattern', items.at(-1)!.at);
  if (items.at(-1)!.kind === 'var' && atAtomicPattern(p)) {
    p.fail('only a constructor can have arguments in a pattern, and this is a variable', items.at(-1)!.at);
  }
  p.close(opening);
  if (opening.kind === '[') return { kind: 'list', at, items };
  return items.length === 1 ? items[0]! : { kind: 'con', at, name: tupleName(p, items.length, at), args: items };
}

function recordPattern(p: Parser, name: Name): Pattern {
  p.enter();
  const fields = recordFields(p, typedPattern);
  p.leave();
  return { kind: 'record', at: name.at, name, fields };
}

/** `{ field = value, … }`, in a pattern or an expression. */
export function recordFields<Value>(p: Parser, value: (p: Parser) => Value): Field<Value>[] {
  return p.braced(() => {
    if (p.is('..')) p.refuse('RecordWildCards', '`..` in a record');
    const name = variable(p, 'the name of a field');
    if (p.is(',') || p.is('}')) p.refuse('NamedFieldPuns', 'a field without `=`', name.at);
    p.expect('=');
    return { name, value: value(p) };
  });
}
