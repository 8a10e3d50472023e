// After a syntax error: where the next top-level declaration starts, and what the broken one was meant to define.
import { distance } from 'fastest-levenshtein';
import type { Name, ValueDecl } from './ast.ts';
import { nameOf } from './names.ts';
import { EXPLICIT, type Parser } from './parser.ts';
import { matchBrackets, type Token, type TokenKind } from './token.ts';

const DECLARATION_KEYWORDS: ReadonlySet<TokenKind> = new Set([
  'class',
  'data',
  'default',
  'foreign',
  'import',
  'infix',
  'infixl',
  'infixr',
  'instance',
  'newtype',
  'type',
]);
const OTHER_STARTS: ReadonlySet<TokenKind> = new Set(['varid', 'conid', 'literal', '_', '(', '[', '~', '!', 'error']);

/** Whether the token at `index` can only be part of the declaration before it, as `where` or `)` is. */
export function continuesDeclaration(tokens: readonly Token[], index: number): boolean {
  const { kind, text } = tokens[index]!;
  if (kind === 'deriving') {
    const [next, second] = [tokens[index + 1]!, tokens[index + 2]];
    return next.kind !== 'instance' && next.text !== 'via' && (second?.kind !== 'instance' || second.startsLine);
  }
  const isMinus = kind === 'varsym' && text === '-';
  return !(DECLARATION_KEYWORDS.has(kind) || OTHER_STARTS.has(kind) || isMinus || kind === 'end' || kind === ';');
}

/** Where to go on when the declaration that began at `start` has failed at the parser's present token. */
export function nextDeclaration(p: Parser, start: number, indentation: number): number {
  const { tokens, index: failure } = p;
  let next = boundaryAfter(p, start, indentation);
  while (next < failure) next = boundaryAfter(p, next, indentation);
  // A declaration that merely stopped short may go on in lines that lack their indentation.
  const stoppedShort = next === failure;
  while (next < tokens.length - 1 && indentation !== EXPLICIT) {
    const following = boundaryAfter(p, next, indentation);
    if (!continuesDeclaration(tokens, next) && (!stoppedShort || definesSomething(tokens.slice(next, following))))
      break;
    next = following;
  }
  return next;
}

function boundaryAfter(p: Parser, start: number, indentation: number): number {
  const { tokens } = p;
  const last = tokens.length - 1;
  for (let index = start; index < last;) {
    index = indentation === EXPLICIT && tokens[index]!.kind === '{' ? p.after(index) : index + 1;
    const { kind, startsLine, at } = tokens[index]!;
    const closesModule = kind === '}' && index === last - 1;
    if (indentation === EXPLICIT ? kind === ';' || closesModule : startsLine && at.column <= indentation) return index;
  }
  return last;
}

export function definesSomething(tokens: readonly Token[]): boolean {
  return DECLARATION_KEYWORDS.has(tokens[0]!.kind) || tokens.some(({ kind }) => kind === '=' || kind === '::');
}

/** The keyword that a failed declaration such as `dta T = A | B` was probably meant to start with. */
export function misspeltKeyword(first: Token, second: Token | undefined): TokenKind | undefined {
  if (!is('varid', 'conid')(first) || !is('conid')(second)) return undefined;
  const sorted = (word: string): string => [...word].sort().join('');
  const word = first.text.toLowerCase();
  return [...DECLARATION_KEYWORDS].find((keyword) => distance(word, keyword) <= 1 || sorted(word) === sorted(keyword));
}

/** The node for the tokens of a declaration that failed at the index `failure` among them. */
export function brokenDeclaration(tokens: readonly Token[], failure: number): ValueDecl {
  const first = tokens[0]!;
  const meant = misspeltKeyword(first, tokens[1]);
  const values = [...(meant ? names([first]) : []), ...swallowedNames(tokens, failure)];
  const broken = { kind: 'broken', at: first.at, types: [], values } as const;
  const plus = (more: readonly Token[]): Name[] => [...names(more), ...values];
  if (first.text === 'pattern' && tokens.some(is('conid', 'consym'))) {
    const left = until(tokens, ['=', '<-', '::']);
    return { ...broken, values: plus([...left.filter(is('conid', 'consym')), ...labels(left), first]) };
  }
  switch (meant ?? first.kind) {
    case 'data':
    case 'newtype':
      return { ...broken, types: declaredName(tokens), values: plus([...constructors(tokens), ...labels(tokens)]) };
    case 'type':
      return { ...broken, types: declaredName(tokens) };
    case 'class':
      return { ...broken, types: declaredName(tokens), values: plus([...labels(tokens), ...lineStarts(tokens)]) };
    case 'instance':
    case 'deriving':
      return { ...broken, instances: until(tokens, ['where']).filter(is('conid')).map(nameOf) };
    case 'infix':
    case 'infixl':
    case 'infixr':
      return { ...broken, values: plus(tokens.filter(is('varid', 'varsym', 'conid', 'consym'))) };
    case 'foreign':
      return { ...broken, values: plus(labels(tokens)) };
    default:
      return { ...broken, values: plus(boundVariables(until(tokens, ['=', '|', '::']))) };
  }
}

function is(...kinds: TokenKind[]): (token: Token | undefined) => boolean {
  return (token) => token !== undefined && kinds.includes(token.kind);
}

function names(tokens: readonly Token[]): Name[] {
  return tokens.map(({ text, at }) => ({ text, at }));
}

function until(tokens: readonly Token[], stops: TokenKind[]): readonly Token[] {
  const stop = tokens.findIndex(is(...stops));
  return stop < 0 ? tokens : tokens.slice(0, stop);
}

/** The first capitalised name after any context. One that lacks its capital is taken to have been meant with it. */
function declaredName(tokens: readonly Token[]): Name[] {
  const head = until(tokens.slice(1), ['=', 'where']);
  const afterContext = head.slice(head.findIndex(is('=>')) + 1);
  const name = afterContext.find(is('conid', 'consym', 'varsym')) ?? afterContext.find(is('varid'));
  return name ? names([capitalised(name)]) : [];
}

function capitalised(token: Token): Token {
  return { ...token, text: token.text.replace(/^./u, (first) => first.toUpperCase()) };
}

function constructors(tokens: readonly Token[]): Token[] {
  const irregular = !tokens.some(is('=')) || tokens.some((token) => token.text === 'forall' || token.kind === '=>');
  return tokens
    .filter((token, index) => {
      const leads = is('=', '|', '`')(tokens[index - 1]);
      if (token.kind === 'conid') return leads || irregular || token.startsLine;
      return token.kind === 'consym' || (token.kind === 'varid' && leads);
    })
    .map(capitalised);
}

/** What may be the fields of a record, or the names in signatures. */
function labels(tokens: readonly Token[]): Token[] {
  return tokens.filter((token, index) => {
    if (token.kind === 'varsym') return is('(')(tokens[index - 1]);
    return token.kind === 'varid' && (is('::', ',')(tokens[index + 1]) || is('{', ',')(tokens[index - 1]));
  });
}

function lineStarts(tokens: readonly Token[]): Token[] {
  return tokens.filter(
    (token, index) => token.kind === 'varid' && (token.startsLine || is('where')(tokens[index - 1])),
  );
}

/** What the left of an equation or a signature binds. */
function boundVariables(left: readonly Token[]): Token[] {
  const [first, second] = left;
  if (is('varid')(first) && !is('varsym', 'consym', '`', '@', ',')(second)) return [first!];
  const partners = matchBrackets(left);
  for (let index = 0; index < left.length; index = partners[index]! + 1) {
    if (is('varsym')(left[index])) return [left[index]!];
    if (is('`')(left[index]) && is('varid')(left[index + 1])) return [left[index + 1]!];
  }
  const operators = left.filter(is('varsym'));
  return operators.length > 0 && !left.some(is(',')) ? operators : left.filter(is('varid', 'varsym'));
}

/** A declaration that is indented by mistake is read as part of the one before, which then fails on its line. */
function swallowedNames(tokens: readonly Token[], failure: number): Name[] {
  const lineStart = tokens.slice(0, failure + 1).findLastIndex((token) => token.startsLine);
  const swallowed = lineStart > 0 && is('=', '::', '|')(tokens[failure]);
  return swallowed ? names(boundVariables(until(tokens.slice(lineStart), ['=', '|', '::']))) : [];
}
