import type { Position } from '../source/diagnostic.ts';
import type { Literal } from './ast.ts';

export const KEYWORDS = [
  'case',
  'class',
  'data',
  'default',
  'deriving',
  'do',
  'else',
  'foreign',
  'if',
  'import',
  'in',
  'infix',
  'infixl',
  'infixr',
  'instance',
  'let',
  'module',
  'newtype',
  'of',
  'then',
  'type',
  'where',
  '_',
] as const;

export const RESERVED_OPERATORS = ['..', '::', '=', '\\', '|', '<-', '->', '=>'] as const;

export const PUNCTUATION = ['(', ')', '[', ']', '{', '}', ',', ';', '`'] as const;

export type TokenKind =
  | (typeof KEYWORDS | typeof RESERVED_OPERATORS | typeof PUNCTUATION)[number]
  /** These have their meaning in patterns only where they touch what follows; elsewhere they are `varsym`s. */
  | '!'
  | '~'
  | '@'
  /** These are tokens only under an extension, but for the tick of a promoted constructor. */
  | 'mdo'
  | 'rec'
  | '(#'
  | '#)'
  | "'"
  | 'varid'
  | 'conid'
  | 'varsym'
  | 'consym'
  | 'literal'
  /** Text that is no lexeme. */
  | 'error'
  | 'end';

export interface Token {
  readonly kind: TokenKind;
  /** As written, less any qualifier. For an `error`, the message. */
  readonly text: string;
  readonly qualifier?: string;
  readonly literal?: Literal;
  /** The text of the pragma just before it. */
  readonly pragma?: string;
  readonly at: Position;
  /** Just past the last character. */
  readonly end: Position;
  /** No other token comes before it on its line, so layout looks at its column. */
  readonly startsLine: boolean;
}

const LONGEST_QUOTE = 40;

/** How a message refers to a token. */
export function describeToken({ kind, text, qualifier }: Token): string {
  if (kind === 'end') return 'the end of the file';
  if (kind === '`') return 'a backquote';
  const whole = qualifier === undefined ? text : `${qualifier}.${text}`;
  const shown = whole.length > LONGEST_QUOTE ? `${whole.slice(0, LONGEST_QUOTE)}…` : whole;
  const isKeyword = kind !== '_' && (KEYWORDS as readonly string[]).includes(kind);
  return `${isKeyword ? 'the keyword ' : ''}\`${shown.replace(/\s+/g, ' ')}\``;
}

const OPENERS: Partial<Record<TokenKind, TokenKind>> = { ')': '(', ']': '[', '}': '{', '#)': '(#' };

/** For each opening bracket that is closed, the index of what closes it. For any other token, its own index. */
export function matchBrackets(tokens: readonly Token[]): Int32Array {
  const partners = new Int32Array(tokens.length);
  const open: number[] = [];
  tokens.forEach(({ kind }, index) => {
    partners[index] = index;
    if (kind === '(' || kind === '[' || kind === '{' || kind === '(#') open.push(index);
    else if (open.length > 0 && OPENERS[kind] === tokens[open.at(-1)!]!.kind) partners[open.pop()!] = index;
  });
  return partners;
}
