// Signatures, fixity declarations and bindings (Haskell 2010 Report §4.4).
import type { Associativity, Clause, Decl, Name, Pattern, Rhs, ValueDecl } from './ast.ts';
import { expression, statement } from './expressions.ts';
import { atOperator, atVariable, binder, operator, variable } from './names.ts';
import type { Kind, Parser } from './parser.ts';
import { atAtomicPattern, atomicPatterns, atPattern, patternSequence, withSignature } from './patterns.ts';
import { signatureType } from './types.ts';

const ASSOCIATIVITY: Partial<Record<Kind, Associativity>> = { infixl: 'left', infixr: 'right', infix: 'none' };
const TIGHTEST = 9;

export function atValueDeclaration(p: Parser): boolean {
  return atPattern(p) || p.kind in ASSOCIATIVITY;
}

/** The block after `let` or `where`. */
export function localDeclarations(p: Parser): ValueDecl[] {
  p.enter();
  const decls = p.block(atValueDeclaration, valueDeclaration);
  p.leave();
  return groupEquations(decls);
}

export function valueDeclaration(p: Parser): ValueDecl {
  const { at } = p.token;
  const associativity = ASSOCIATIVITY[p.kind];
  if (associativity) return fixity(p, associativity);
  if (atVariable(p)) {
    const afterName = p.kindAt(p.after(p.index));
    if (afterName === '::' || afterName === ',') return signature(p);
  }
  const left = leftHandSide(p);
  if (!('patterns' in left)) {
    return { kind: 'pattern', at, pattern: withSignature(p, left), rhs: rightHandSide(p, '=') };
  }
  const { name, ...clause } = left;
  return { kind: 'function', at, name, clauses: [{ at, ...clause, rhs: rightHandSide(p, '=') }] };
}

function fixity(p: Parser, associativity: Associativity): ValueDecl {
  const { at } = p.next();
  const { literal } = p.token;
  let precedence = TIGHTEST;
  if (p.is('literal')) {
    if (literal?.kind !== 'integer' || literal.value > TIGHTEST) p.expected(`a precedence from 0 to ${TIGHTEST}`);
    precedence = Number(literal.value);
    p.next();
  }
  return { kind: 'fixity', at, associativity, precedence, names: p.separated(',', () => binder(p, operator(p))) };
}

function signature(p: Parser): ValueDecl {
  const { at } = p.token;
  const names = p.separated(',', () => binder(p, variable(p)));
  p.expect('::');
  const type = signatureType(p);
  // A `=` on a later line is an equation that is indented by mistake, not a pattern binding.
  if (names.length > 1 || !p.is('=') || p.token.at.line !== at.line) return { kind: 'signature', at, names, type };
  p.need('ScopedTypeVariables', 'a type signature in a pattern', at);
  const pattern: Pattern = { kind: 'typed', at, pattern: { kind: 'var', at, name: names[0]! }, type };
  return { kind: 'pattern', at, pattern, rhs: rightHandSide(p, '=') };
}

interface FunctionHead extends Pick<Clause, 'patterns' | 'infix'> {
  readonly name: Name;
}

/** `f p q`, `p op q`, `(head) p q`, or else a pattern. */
function leftHandSide(p: Parser): FunctionHead | Pattern {
  const second = p.after(p.index);
  if (atVariable(p) && !['@', 'varsym', 'consym', '`'].includes(p.kindAt(second))) {
    return { name: binder(p, variable(p)), patterns: atomicPatterns(p) };
  }
  if (p.is('(') && second > p.index + 3 && atAtomicPattern(p, second) && p.kindAt(p.index + 1) !== ',') {
    const opening = p.next();
    p.enter();
    const inner = leftHandSide(p);
    p.leave();
    p.close(opening);
    if (!('patterns' in inner)) p.expected('`=` after this pattern');
    return { ...inner, patterns: [...inner.patterns, ...atomicPatterns(p)] };
  }
  // GHC 9.0 reads `a @ b = …` as the definition of an operator.
  const definesAt = p.is('varid') && p.kindAt(second) === 'varsym' && p.tokens[second]!.text === '@';
  const { at } = p.token;
  const left = definesAt
    ? { pattern: { kind: 'var', at, name: binder(p, variable(p)) } as const, bare: false }
    : patternSequence(p);
  if (!atOperator(p)) return left.pattern;
  const name = binder(p, operator(p));
  const right = patternSequence(p);
  return { name, patterns: [left.pattern, right.pattern], infix: { bareLeft: left.bare, bareRight: right.bare } };
}

/** What follows the patterns of an equation, or of a case alternative. */
export function rightHandSide(p: Parser, equals: '=' | '->'): Rhs {
  const choices = guardedChoices(p, equals);
  if (choices.length === 0) {
    p.expect(equals);
    choices.push({ guards: [], body: expression(p) });
  }
  return { choices, where: p.accept('where') ? localDeclarations(p) : [] };
}

export function guardedChoices(p: Parser, equals: '=' | '->'): Rhs['choices'][number][] {
  const choices: Rhs['choices'][number][] = [];
  while (p.accept('|')) {
    const guards = p.separated(',', statement);
    p.expect(equals, `\`${equals}\` after the guard`);
    choices.push({ guards, body: expression(p) });
  }
  return choices;
}

/** Joins the adjacent equations of each function. A broken declaration between two may have been one of them. */
export function groupEquations<D extends Decl>(decls: readonly D[]): D[] {
  const grouped: D[] = [];
  let open: { name: string; clauses: Clause[] } | undefined;
  for (const decl of decls) {
    if (decl.kind === 'function' && open?.name === decl.name.text) {
      open.clauses.push(...decl.clauses);
    } else if (decl.kind === 'function' && decl.clauses[0]!.patterns.length > 0) {
      open = { name: decl.name.text, clauses: [...decl.clauses] };
      grouped.push({ ...decl, clauses: open.clauses });
    } else {
      if (decl.kind !== 'broken') open = undefined;
      grouped.push(decl);
    }
  }
  return grouped;
}
