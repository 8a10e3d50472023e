// Syntax errors that come from an extension which changes how the text is cut into words.
import type { Parser } from './parser.ts';
import type { Token } from './token.ts';

export interface Hint {
  readonly extension: string;
  readonly what: string;
  readonly token: Token;
}

function touches(left: Token | undefined, right: Token | undefined): boolean {
  return left !== undefined && left.end.line === right?.at.line && left.end.column === right.at.column;
}

function hintAt(tokens: readonly Token[], index: number): Omit<Hint, 'token'> | undefined {
  const [before, token, after] = [tokens[index - 1], tokens[index]!, tokens[index + 1]];
  const { kind, text } = token;
  if (kind === 'varid' && text === 'mdo') return { extension: 'RecursiveDo', what: '`mdo`' };
  if (kind === 'varid' && text === 'rec' && token.startsLine && token.at.column > 1 && after?.kind !== '=')
    return { extension: 'RecursiveDo', what: '`rec`' };
  if (kind === 'varsym' && /^#+$/.test(text) && touches(before, token)) {
    if (before!.kind === '(' && after?.kind !== ')') return { extension: 'UnboxedTuples', what: 'an unboxed tuple' };
    if (['varid', 'conid', 'literal'].includes(before!.kind)) return { extension: 'MagicHash', what: 'a final `#`' };
  }
  if (kind === 'varsym' && /^[∷→←⇒∀]$/.test(text)) return { extension: 'UnicodeSyntax', what: `\`${text}\`` };
  const isQuote = kind === '[' && after?.kind === '|' && touches(token, after);
  const isSplice = text === '$' && token.startsLine && token.at.column === 1 && after?.kind === '(';
  return isQuote || isSplice ? { extension: 'TemplateHaskell', what: 'a quotation or a splice' } : undefined;
}

/** The extension, not in force, that the declaration from `start` up to the parser's token seems to be written for. */
export function missingExtension(p: Parser, start: number): Hint | undefined {
  for (let index = start; index <= Math.min(p.index, p.tokens.length - 1); index++) {
    const hint = hintAt(p.tokens, index);
    if (hint && !p.has(hint.extension)) return { ...hint, token: p.tokens[index]! };
  }
  return undefined;
}
