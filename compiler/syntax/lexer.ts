// Text to tokens (Haskell 2010 Report §2). A mistake becomes an `error` token, which the parser reports on reaching it.
import type { Position } from '../source/diagnostic.ts';
import type { Literal } from './ast.ts';
import { describeCharacter, matchAt, negated, scanChar, scanNumber, scanString, type Scanned } from './literals.ts';
import { KEYWORDS, PUNCTUATION, RESERVED_OPERATORS, type Token, type TokenKind } from './token.ts';

/** Text to be read. Where CPP made it, `lines` gives for each of its lines the line of the file that it came from. */
export interface Source {
  readonly text: string;
  readonly lines?: readonly number[];
}

/** The text between `{-#` and `#-}`. */
export interface Pragma {
  readonly text: string;
  readonly at: Position;
}

const NAME_REST = String.raw`[\p{L}\p{Mn}\p{Nd}\p{No}_']*`;
const SYMBOL = String.raw`(?![(),;\[\]\x60{}_"'])[\p{S}\p{Pc}\p{Pd}\p{Po}]`;
const VARID = new RegExp(String.raw`[\p{Ll}\p{Lo}_]${NAME_REST}`, 'uy');
const CONID = new RegExp(String.raw`[\p{Lu}\p{Lt}]${NAME_REST}`, 'uy');
const OPERATOR = new RegExp(`(?:${SYMBOL})+`, 'uy');
const LINE_COMMENT = new RegExp(String.raw`--+(?!${SYMBOL})[^\n]*`, 'uy');
const SPACE = /[\t\v\f\r\p{Zs}]+/uy;
/** What GHC passes over at the start of a line: `#!`, and the marks that preprocessors leave. */
const HASH_LINE = /(?<![^\n])#(?:!|pragma|(?:line)? +\d)[^\n]*/y;
const COMMENT_BRACKET = /\{-|-\}/g;
const AFTER_CLOSING_TOKEN = /(?<=[\p{L}\p{N})\]"'_]|(?<!-)\})/uy;
const OPENING_TOKEN = /[\p{L}\p{N}(["'_]|\{(?!-)/uy;
const HASHES = /#+/y;
const UNBOXED_BRACKET = new RegExp(String.raw`\(#(?!${SYMBOL})|#\)`, 'uy');
const NEGATIVE_UNBOXED = /-\d[\w.]*(?:[-+]\d+)?#/y;
const TICK = /'(?=\p{Lu}[\p{L}\d_.]*(?![\p{L}\d_.'])|[[(:`])/uy;

const UNICODE = new Map(Object.entries({ '∷': '::', '⇒': '=>', '→': '->', '←': '<-', '∀': 'forall', '★': '*' }));
const RESERVED: ReadonlySet<string> = new Set([...KEYWORDS, ...RESERVED_OPERATORS]);
const SINGLES: ReadonlySet<string> = new Set(PUNCTUATION);
const TAB_STOP = 8;

export const UNCLOSED_COMMENT = 'this comment is not closed: `-}` is missing, and comments nest';

export function tokenize(source: Source, extensions: ReadonlySet<string> = new Set()): Token[] {
  const lexer = new Lexer(source, extensions);
  const tokens: Token[] = [];
  do tokens.push(lexer.next());
  while (tokens.at(-1)!.kind !== 'end');
  return tokens;
}

/** The pragmas that come before the first token. */
export function headerPragmas(source: Source): readonly Pragma[] {
  const lexer = new Lexer(source, new Set());
  lexer.next();
  return lexer.pragmas;
}

class Lexer {
  readonly pragmas: Pragma[] = [];
  private readonly text: string;
  private readonly lines: readonly number[] | undefined;
  private offset = 0;
  private line = 1;
  private column = 1;
  private startsLine = true;

  private pragma: string | undefined;

  constructor(
    { text, lines }: Source,
    private readonly extensions: ReadonlySet<string>,
  ) {
    this.text = text;
    this.lines = lines;
  }

  next(): Token {
    const { text } = this;
    while (this.offset < text.length) {
      if (text[this.offset] === '\n') {
        this.startsLine = true;
        this.advanceTo(this.offset + 1);
      } else if (text.startsWith('{-', this.offset)) {
        if (!this.skipComment()) return this.take('error', text.length, UNCLOSED_COMMENT);
      } else {
        const blank = this.endOf(SPACE) ?? this.endOf(LINE_COMMENT) ?? this.endOf(HASH_LINE);
        if (blank === undefined) return this.lexeme();
        this.advanceTo(blank);
      }
    }
    return this.take('end', this.offset);
  }

  private skipComment(): boolean {
    const { text, offset } = this;
    COMMENT_BRACKET.lastIndex = offset;
    let depth = 0;
    do {
      const bracket = COMMENT_BRACKET.exec(text);
      if (!bracket) return false;
      depth += bracket[0] === '{-' ? 1 : -1;
    } while (depth > 0);
    const end = COMMENT_BRACKET.lastIndex;
    if (text[offset + 2] === '#') {
      this.pragma = text.slice(offset + 3, end - 3);
      this.pragmas.push({ text: this.pragma, at: this.position() });
    }
    this.advanceTo(end);
    return true;
  }

  private lexeme(): Token {
    const { text, offset } = this;
    const first = text[offset]!;
    if (this.extensions.has('UnboxedTuples') && this.endOf(UNBOXED_BRACKET))
      return this.take(first === '(' ? '(#' : '#)', offset + 2);
    if (first === '-' && this.extensions.has('MagicHash') && this.endOf(NEGATIVE_UNBOXED))
      return this.literal(negated(scanNumber(text, offset + 1, this.extensions)));
    if (SINGLES.has(first)) return this.take(first as TokenKind, offset + 1);
    if (first >= '0' && first <= '9') return this.literal(scanNumber(text, offset, this.extensions));
    if (first === '"') return this.literal(scanString(text, offset));
    if (first === "'") {
      const scanned = scanChar(text, offset);
      return 'mistake' in scanned && this.endOf(TICK) ? this.take("'", offset + 1) : this.literal(scanned);
    }
    const name = this.name();
    if (name) return name;
    const code = text.codePointAt(offset)!;
    const message = `${describeCharacter(code)} cannot be used outside a comment or a literal`;
    return this.take('error', offset + (code > 0xffff ? 2 : 1), message);
  }

  /** An identifier or operator, with the longest qualifier that leaves one. */
  private name(): Token | undefined {
    const { text, offset } = this;
    let start = offset;
    let end = this.endOf(CONID);
    while (end !== undefined) {
      const after: number = end + 1;
      const goesOn = text[end] === '.' && [CONID, VARID, OPERATOR].some((part) => this.endOf(part, after));
      if (!goesOn) break;
      start = after;
      end = this.endOf(CONID, start);
    }
    const qualifier = start > offset ? text.slice(offset, start - 1) : undefined;
    if (end !== undefined) {
      end = this.afterHashes(end);
      return this.take('conid', end, text.slice(start, end), qualifier);
    }
    const identifierEnd = this.endOf(VARID, start);
    end = identifierEnd === undefined ? this.endOf(OPERATOR, start) : this.afterHashes(identifierEnd);
    if (end === undefined) return undefined;
    const spelt = text.slice(start, end);
    const word = (this.extensions.has('UnicodeSyntax') && UNICODE.get(spelt)) || spelt;
    const plain =
      identifierEnd !== undefined || word === 'forall' ? 'varid' : word.startsWith(':') ? 'consym' : 'varsym';
    return this.take((qualifier === undefined && this.reservedKind(word, end)) || plain, end, word, qualifier);
  }

  private afterHashes(end: number): number {
    return (this.extensions.has('MagicHash') && this.endOf(HASHES, end)) || end;
  }

  /** GHC 9.0 tells `f !x`, `f ~x` and `x@y` from operators by the white space around them (GHC proposal 229). */
  private reservedKind(word: string, end: number): TokenKind | undefined {
    if (RESERVED.has(word)) return word as TokenKind;
    if ((word === 'mdo' || word === 'rec') && this.extensions.has('RecursiveDo')) return word;
    if (word !== '!' && word !== '~' && word !== '@') return undefined;
    const touchesLeft = this.endOf(AFTER_CLOSING_TOKEN) !== undefined;
    const touchesRight = this.endOf(OPENING_TOKEN, end) !== undefined;
    if (word === '@') return touchesLeft || touchesRight ? word : undefined;
    return touchesRight && !touchesLeft ? word : undefined;
  }

  private literal(scanned: Scanned): Token {
    if ('literal' in scanned) {
      const hashes = Math.min(this.afterHashes(scanned.end) - scanned.end, 2);
      const literal = hashes > 0 ? { ...scanned.literal, hashes } : scanned.literal;
      return this.take('literal', scanned.end + hashes, undefined, undefined, literal);
    }
    // Layout must not take the column of the mistake for that of the literal.
    this.startsLine &&= scanned.at === this.offset;
    this.advanceTo(scanned.at);
    return this.take('error', scanned.end, scanned.mistake);
  }

  private take(
    kind: TokenKind,
    end: number,
    text = this.text.slice(this.offset, end),
    qualifier?: string,
    literal?: Literal,
  ): Token {
    const { startsLine, pragma } = this;
    this.pragma = undefined;
    const at = this.position();
    this.advanceTo(end);
    this.startsLine = false;
    return { kind, text, qualifier, literal, pragma, at, end: this.position(), startsLine };
  }

  private endOf(pattern: RegExp, offset = this.offset): number | undefined {
    return matchAt(pattern, this.text, offset) ? pattern.lastIndex : undefined;
  }

  private position(): Position {
    return { line: this.lines?.[this.line - 1] ?? this.line, column: this.column };
  }

  private advanceTo(end: number): void {
    for (; this.offset < end; this.offset++) {
      const unit = this.text.charCodeAt(this.offset);
      const endsSurrogatePair = unit >= 0xdc00 && unit <= 0xdfff;
      if (unit === 10) {
        this.line++;
        this.column = 1;
      } else if (unit === 9) this.column += TAB_STOP - ((this.column - 1) % TAB_STOP);
      else if (!endsSurrogatePair) this.column++;
    }
  }
}
