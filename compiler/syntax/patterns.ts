// Patterns (Haskell 2010 Report §3.17).
import type { Position } from '../source/diagnostic.ts';
import type { Field, Fields, InfixItem, Name, Pattern } from './ast.ts';
import { expression } from './expressions.ts';
import {
  atConstructor,
  atConstructorOperator,
  atVariable,
  binder,
  builtInConstructor,
  constructor,
  operator,
  tupleName,
  unboxedTupleName,
  variable,
} from './names.ts';
import type { Kind, Parser } from './parser.ts';
import { type } from './types.ts';

const ATOM_STARTS: ReadonlySet<Kind> = new Set(['varid', 'conid', 'literal', '_', '(', '[', '(#', '~', '!']);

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
  const { at } = p.token;
  const [plus, k] = [p.tokens[p.index + 1], p.tokens[p.index + 2]];
  if (!p.is('varid') || plus!.text !== '+' || k?.literal?.kind !== 'integer') return patternSequence(p).pattern;
  p.need('NPlusKPatterns', 'an n+k pattern');
  const name = binder(p, variable(p));
  p.index += 2;
  return { kind: 'nPlusK', at, name, literal: k.literal };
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
  return p.is('(') || p.is('[') || p.is('(#') ? bracketedPattern(p) : p.expected('a pattern');
}

function bracketedPattern(p: Parser): Pattern {
  const isClosed = p.after(p.index) > p.index + 1;
  const opening = p.next();
  const { at } = opening;
  const items = p.is('#)') ? [] : p.separated(',', isClosed ? enclosedPattern : typedPattern);
  if (items.at(-1)?.kind === 'var' && atAtomicPattern(p)) {
    p.fail('only a constructor can have arguments in a pattern, and this is a variable', items.at(-1)!.at);
  }
  p.close(opening);
  if (opening.kind === '[') return { kind: 'list', at, items };
  if (opening.kind === '(#') return { kind: 'con', at, name: unboxedTupleName(p, items.length, at), args: items };
  return items.length === 1 ? items[0]! : { kind: 'con', at, name: tupleName(p, items.length, at), args: items };
}

const NOT_IN_A_VIEW: ReadonlySet<Kind> = new Set([',', ')', ']', '}', '#)', '::', '=', 'end']);

/** A pattern between brackets or commas, where it may be a view pattern. */
function enclosedPattern(p: Parser): Pattern {
  const { at } = p.token;
  let index = p.index;
  while (p.tokens[index]!.kind !== '->' && !NOT_IN_A_VIEW.has(p.tokens[index]!.kind)) index = p.after(index);
  if (p.tokens[index]!.kind !== '->') return typedPattern(p);
  p.need('ViewPatterns', 'a view pattern', p.tokens[index]!.at);
  p.enter();
  const view = expression(p);
  p.expect('->');
  const inner = enclosedPattern(p);
  p.leave();
  return { kind: 'view', at, view, pattern: inner };
}

function recordPattern(p: Parser, name: Name): Pattern {
  p.enter();
  const fields = recordFields(p, enclosedPattern);
  p.leave();
  return { kind: 'record', at: name.at, name, ...fields };
}

interface Pun {
  readonly kind: 'var';
  readonly at: Position;
  readonly name: Name;
}

/** `{ field = value, field, .. }`, in a pattern or an expression. */
export function recordFields<Value>(p: Parser, value: (p: Parser) => Value): Fields<Value | Pun> {
  let wildcard: Position | undefined;
  const fields = p.braced((): Field<Value | Pun>[] => {
    if (p.is('..')) {
      p.need('RecordWildCards', '`..` in a record');
      wildcard = p.next().at;
      return p.is('}') ? [] : p.expected('`}` after `..`');
    }
    const name = variable(p, 'the name of a field');
    const { at, text } = name;
    if (!p.is(',') && !p.is('}')) return [{ name, value: (p.expect('='), value(p)) }];
    p.need('NamedFieldPuns', 'a field without `=`', at);
    return [{ name, value: { kind: 'var', at, name: { text, at } } }];
  });
  return { fields: fields.flat(), wildcard };
}
