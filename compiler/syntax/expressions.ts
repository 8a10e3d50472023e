// Expressions (Haskell 2010 Report §3).
import type { Position } from '../source/diagnostic.ts';
import type { Clause, Expr, InfixItem, Name, Statement, ValueDecl } from './ast.ts';
import { guardedChoices, localDeclarations, rightHandSide } from './bindings.ts';
import {
  atConstructor,
  atOperator,
  atVariable,
  builtInConstructor,
  constructor,
  nameOf,
  operator,
  tupleName,
  unboxedTupleName,
  variable,
} from './names.ts';
import type { Kind, Parser } from './parser.ts';
import { atomicPattern, atomicPatterns, atPattern, pattern, recordFields, typedPattern } from './patterns.ts';
import { atomicType, signatureType } from './types.ts';

const ATOM_STARTS: ReadonlySet<Kind> = new Set(['varid', 'conid', 'literal', '(', '[', '(#', '_', '~', '@']);
const BLOCK_STARTS: ReadonlySet<Kind> = new Set(['\\', 'let', 'if', 'case', 'do', 'mdo']);

const TOO_FAR = 'If this line is meant to start a new statement, it is indented too far.';

export function expression(p: Parser): Expr {
  const { at } = p.token;
  return finish(p, at, operatorSequence(p, false));
}

/** Operands and operators in turn. In a `section`, an operator before `)` is left as the last item. */
function operatorSequence(p: Parser, section: boolean): InfixItem<Expr>[] {
  const items: InfixItem<Expr>[] = [];
  p.enter();
  do {
    if (p.isWord('-')) items.push({ kind: 'minus', at: p.next().at });
    items.push({ kind: 'operand', operand: operand(p) });
    const name = acceptOperator(p);
    if (!name) break;
    items.push({ kind: 'operator', name });
  } while (!(section && p.is(')')));
  p.leave();
  return items;
}

/** In `a !i` and `(!i)`, GHC 9.0 sees a misplaced bang pattern. The Report sees an operator, as older programs do. */
function acceptOperator(p: Parser): Name | undefined {
  return p.is('!') ? nameOf(p.next()) : atOperator(p) ? operator(p) : undefined;
}

/** Makes an expression of a sequence and any signature after it. */
function finish(p: Parser, at: Position, items: readonly InfixItem<Expr>[]): Expr {
  const first = items[0]!;
  const expr: Expr = items.length === 1 && first.kind === 'operand' ? first.operand : { kind: 'infix', at, items };
  return p.accept('::') ? { kind: 'typed', at, expr, type: signatureType(p) } : expr;
}

function operand(p: Parser): Expr {
  const { at } = p.token;
  const isBlock = BLOCK_STARTS.has(p.kind);
  const fn = isBlock ? blockExpression(p) : atomWithFields(p);
  if (isBlock && !p.has('BlockArguments')) return fn;
  const args: Expr[] = [];
  while (ATOM_STARTS.has(p.kind) || BLOCK_STARTS.has(p.kind)) args.push(argument(p));
  return args.length === 0 ? fn : { kind: 'app', at, fn, args };
}

function argument(p: Parser): Expr {
  const { at, startsLine } = p.token;
  if (p.is('@') && p.tokens[p.index - 1]!.end.column !== at.column) {
    p.need('TypeApplications', 'a type argument');
    p.next();
    return { kind: 'typeArgument', at, type: atomicType(p) };
  }
  if (!BLOCK_STARTS.has(p.kind)) return atomWithFields(p);
  if (p.has('BlockArguments')) return blockExpression(p);
  const hint = startsLine ? TOO_FAR : 'The extension BlockArguments lifts this rule.';
  p.fail(`an argument that starts with \`${p.kind}\` needs parentheses around it, or \`$\` before it\n${hint}`);
}

/** An expression that starts with a keyword or `\`, and goes as far to the right as it can. */
function blockExpression(p: Parser): Expr {
  const { at } = p.token;
  if (p.is('if')) return atMultiWayIf(p) ? multiWayIf(p) : conditional(p);
  if (p.accept('\\')) return lambda(p, at);
  if (p.accept('let')) return letBody(p, at, localDeclarations(p));
  if (!p.accept('case')) return doBlock(p, at, p.next().kind === 'mdo');
  const scrutinee = expression(p);
  p.expect('of');
  return { kind: 'case', at, scrutinee, alts: alternatives(p) };
}

function atMultiWayIf(p: Parser): boolean {
  return ['|', '{'].includes(p.tokens[p.index + 1]!.kind);
}

function multiWayIf(p: Parser): Expr {
  p.need('MultiWayIf', '`if` with guards');
  const { at } = p.next();
  const choices = p.aligned(() => (p.is('|') ? guardedChoices(p, '->') : p.expected('a guard')));
  return { kind: 'multiWayIf', at, choices };
}

function lambda(p: Parser, at: Position): Expr {
  if (p.accept('case')) {
    p.need('LambdaCase', '`\\case`', at);
    return { kind: 'lambdaCase', at, alts: alternatives(p) };
  }
  const patterns = [atomicPattern(p), ...atomicPatterns(p)];
  p.expect('->');
  return { kind: 'lambda', at, patterns, body: expression(p) };
}

function letBody(p: Parser, at: Position, decls: readonly ValueDecl[]): Expr {
  p.expect('in', `\`in\` for the \`let\` at ${at.line}:${at.column}`);
  return { kind: 'let', at, decls, body: expression(p) };
}

/** Reads a chain of `else if`s in a loop, so that it does not count as nesting. */
function conditional(p: Parser): Expr {
  const branches: { at: Position; condition: Expr; then: Expr }[] = [];
  while (p.is('if') && !atMultiWayIf(p)) {
    const { at } = p.next();
    const condition = expression(p);
    branchKeyword(p, 'then', at);
    branches.push({ at, condition, then: expression(p) });
    branchKeyword(p, 'else', at);
  }
  return branches.reduceRight<Expr>((rest, branch) => ({ kind: 'if', ...branch, else: rest }), expression(p));
}

/** `then` and `else` may follow a semicolon, so that they can line up with their `if` in a `do` block. */
function branchKeyword(p: Parser, keyword: 'then' | 'else', start: Position): void {
  if (p.tokens[p.is(';') ? p.index + 1 : p.index]!.kind === keyword) p.acceptSeparator();
  if (!p.accept(keyword)) p.expected(`\`${keyword}\` for the \`if\` at ${start.line}:${start.column}`);
}

function alternatives(p: Parser): Clause[] {
  const { at, kind } = p.token;
  const alts = p.block(atPattern, alternative);
  if (alts.length > 0 || p.has('EmptyCase')) return alts;
  if (kind !== '{') p.expected('an alternative');
  p.need('EmptyCase', 'a `case` with no alternatives', at);
  return alts;
}

function alternative(p: Parser): Clause {
  return { at: p.token.at, patterns: [pattern(p)], rhs: rightHandSide(p, '->') };
}

function doBlock(p: Parser, at: Position, recursive: boolean): Expr {
  const statements = p.block(atStatement, doStatement, p.has('NondecreasingIndentation'));
  const last = statements.at(-1) ?? p.expected('a statement');
  if (last.kind === 'expr') return { kind: 'do', at, statements, recursive };
  if (p.token.kind === 'error') p.expected('a statement');
  p.fail('the last statement of a `do` block must be an expression', last.at);
}

function atStatement(p: Parser): boolean {
  return atPattern(p) || BLOCK_STARTS.has(p.kind) || p.is('rec');
}

function doStatement(p: Parser): Statement {
  const { at } = p.token;
  if (p.accept('rec')) {
    p.enter();
    const statements = p.block(atStatement, doStatement);
    p.leave();
    return { kind: 'rec', at, statements };
  }
  const result = statement(p);
  if (result.kind === 'expr' && p.is('=')) p.fail('found `=` in a statement; a definition in a `do` block needs `let`');
  return result;
}

/** A statement of a `do` block, a qualifier of a comprehension, or a guard. */
export function statement(p: Parser): Statement {
  const { at } = p.token;
  if (p.accept('let')) {
    const decls = localDeclarations(p);
    return p.is('in') ? { kind: 'expr', at, expr: letBody(p, at, decls) } : { kind: 'let', at, decls };
  }
  const arrow = bindingArrow(p);
  if (!arrow) return { kind: 'expr', at, expr: expression(p) };
  const bound = typedPattern(p);
  if (!p.is('<-') && arrow.line > at.line) {
    p.fail(`found \`<-\` in the middle of the statement that starts on line ${at.line}\n${TOO_FAR}`, arrow);
  }
  p.expect('<-');
  return { kind: 'bind', at, pattern: bound, expr: expression(p) };
}

const PATTERN_PARTS: ReadonlySet<Kind> = new Set([...ATOM_STARTS, '!', '{', 'consym', 'varsym', '`', '::']);

/**
 * Looks for the statement's `<-`. Brackets are stepped over whole and any keyword ends the search, so no token is
 * looked at for more than one statement.
 */
function bindingArrow(p: Parser): Position | undefined {
  let inType = false;
  for (let index = p.index; ; index = p.after(index)) {
    const kind = p.kindAt(index);
    inType ||= kind === '::';
    if (kind === '<-') return p.tokens[index]!.at;
    if (!PATTERN_PARTS.has(kind) && !(inType && kind === '->')) return undefined;
  }
}

function atomWithFields(p: Parser): Expr {
  let result = atom(p);
  let levels = 0;
  for (; p.is('{'); levels++) {
    const { at } = result;
    p.enter();
    const { fields, wildcard } = recordFields(p, expression);
    if (result.kind === 'con') result = { kind: 'record', at, name: result.name, fields, wildcard };
    else if (wildcard) p.fail('a record update cannot have `..`', wildcard);
    else if (fields.length > 0) result = { kind: 'update', at, record: result, fields };
    else p.fail('a record update needs at least one field', at);
  }
  p.leave(levels);
  return result;
}

function atom(p: Parser): Expr {
  const { at } = p.token;
  if (atVariable(p)) return { kind: 'var', at, name: variable(p) };
  if (p.is('literal')) return { kind: 'literal', at, literal: p.next().literal! };
  const name = atConstructor(p) ? constructor(p) : builtInConstructor(p);
  if (name) return { kind: 'con', at, name };
  if (p.is('(') || p.is('[')) {
    const opening = p.next();
    const inside = opening.kind === '(' ? parenthesised(p, at) : listed(p, at);
    p.close(opening);
    return inside;
  }
  if (p.is('(#')) {
    const opening = p.next();
    const args = p.is('#)') ? [] : p.separated(',', expression);
    p.close(opening);
    return { kind: 'app', at, fn: { kind: 'con', at, name: unboxedTupleName(p, args.length, at) }, args };
  }
  p.expected('an expression');
}

function parenthesised(p: Parser, at: Position): Expr {
  const leading = p.isWord('-') ? undefined : acceptOperator(p);
  if (leading) return { kind: 'rightSection', at, operator: leading, items: operatorSequence(p, false) };
  if (p.is(',')) return tuple(p, at, undefined);
  const start = p.token.at;
  const items = operatorSequence(p, true);
  const trailing = trailingOperator(items);
  if (trailing) return { kind: 'leftSection', at, operator: trailing, items: items.slice(0, -1) };
  const first = finish(p, start, items);
  return p.is(',') ? tuple(p, at, first) : first;
}

function trailingOperator(items: readonly InfixItem<Expr>[]): Name | undefined {
  const last = items.at(-1)!;
  return last.kind === 'operator' ? last.name : undefined;
}

function tuple(p: Parser, at: Position, first: Expr | undefined): Expr {
  const items = [first];
  while (p.accept(',')) items.push(p.is(',') || p.is(')') ? undefined : expression(p));
  tupleName(p, items.length, at);
  if (items.includes(undefined)) {
    // Where the gap is a slip, the section's type would only lead to another error.
    p.need('TupleSections', 'a tuple with a part left out', at);
    if (!p.has('TupleSections')) return { kind: 'error', at };
  }
  return { kind: 'tuple', at, items };
}

function listed(p: Parser, at: Position): Expr {
  const items = p.separated(',', expression);
  const [from, then] = items as [Expr, Expr?];
  if (items.length === 1 && p.accept('|')) {
    const branch = (): Statement[] => p.separated(',', statement);
    const statements = branch();
    if (!p.is('|')) return { kind: 'comprehension', at, body: from, statements };
    p.need('ParallelListComp', 'a second `|` in a comprehension');
    p.next();
    return { kind: 'parallel', at, body: from, branches: [statements, ...p.separated('|', branch)] };
  }
  if (items.length > 2 || !p.accept('..')) return { kind: 'list', at, items };
  return { kind: 'range', at, from, then, to: p.is(']') ? undefined : expression(p) };
}
